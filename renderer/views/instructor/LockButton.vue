<script setup lang="ts">
import { useInstructor } from '../../stores/instructor.ts'
import { t } from '../../words.ts'

const instructor = useInstructor()
</script>

<template>
  <button
    v-if="instructor.name"
    :title="t('lockWindowTip', { name: instructor.name })"
    @click="instructor.lock"
  >
    {{ t('lockWindow') }}
  </button>
</template>
