<script setup lang="ts">
import { useAsking } from '../../stores/asking.ts'
import { t } from '../../words.ts'

/** A form's button, which gives way to the job's progress while the job is under way. */
defineProps<{ job: 'verify' | 'backUp'; label: string; share?: number }>()
const { ask: cancel } = useAsking('cancel')
</script>

<template>
  <div class="row">
    <button v-if="share === undefined" class="chief">{{ label }}</button>
    <template v-else>
      <progress :aria-label="label" :value="share" />
      <span>{{ Math.round(share * 100) }} %</span>
      <button type="button" @click="cancel({ job })">{{ t('stopWork') }}</button>
    </template>
  </div>
</template>

<style scoped>
button {
  height: 2rem;
  padding-inline: 1rem;
}

progress {
  flex: 1;
  accent-color: var(--ivory);
}
</style>
