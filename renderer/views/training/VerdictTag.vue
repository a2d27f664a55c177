<script setup lang="ts">
import type { Attempt } from '../../../shared/training/course.ts'
import { words } from '../../words.ts'

defineProps<{ attempt: Attempt }>()
</script>

<template>
  <span class="tag" :class="{ passed: attempt.passed }">
    {{ words(`${attempt.passed ? 'passed' : 'notPassed'}${attempt.assisted ? 'Assisted' : ''}`) }} ·
    {{ attempt.score }}
  </span>
</template>

<style scoped>
.passed {
  color: #8fe0aa;
}
</style>
