<script setup lang="ts">
import { computed } from 'vue'
import { SAFE_SCAN_MS, type LinkIndication } from '../../shared/link/field-link.ts'
import { t } from '../words.ts'
import DeskLamp from './instruments/DeskLamp.vue'

const COLOURS = { connecting: 'red', down: 'red', settling: 'amber', slow: 'amber', up: 'green' } as const

const { link } = defineProps<{ link: LinkIndication }>()
const state = computed(() => {
  if (link.state === 'down' && !link.cause) return 'connecting'
  return link.state === 'up' && link.isSlow ? 'slow' : link.state
})
</script>

<template>
  <output class="row" :aria-label="t('fieldLink')">
    <DeskLamp :state="state === 'up' ? 'steady' : 'flashing'" :colour="COLOURS[state]" />
    {{ t(`link_${state}`) }}
  </output>
  <span class="faint cut-short">
    <span
      v-if="link.scanMs !== undefined"
      :class="{ problem: link.isSlow }"
      :title="t('scanTimeTip', { most: SAFE_SCAN_MS })"
    >
      {{ t('scanTime', { ms: link.scanMs }) }} ·
    </span>
    <span class="digits" :title="link.address">{{ link.address }}</span>
  </span>
</template>

<style scoped>
output {
  flex: none;
  font-size: 1rem;
  font-weight: 600;
}
</style>
