<script setup lang="ts">
import type { Attempt } from '../../../shared/training/course.ts'
import { verdictText } from '../../../shared/training/describe.ts'
import { words } from '../../words.ts'

defineProps<{ attempt: Pick<Attempt, 'passed' | 'assisted' | 'score'> }>()
</script>

<template>
  <span class="tag" :class="{ passed: attempt.passed }">
    {{ verdictText(attempt, words) }} ·
    {{ attempt.score }}
  </span>
</template>

<style scoped>
.passed {
  color: #8fe0aa;
}
</style>
