<script setup lang="ts">
import { useTemplateRef } from 'vue'
import { t } from '../words.ts'

// The column beside the Yard view and the board, which shows whatever has been opened there.
defineProps<{ canClose: boolean }>()
const emit = defineEmits<{ close: [] }>()
const column = useTemplateRef('column')
defineExpose({ panel: useTemplateRef<HTMLElement>('panel') })

/** The focus goes back to the track, wagon or train that was open, so that the arrow keys go on from there. */
function close(): void {
  column.value?.parentElement?.querySelector<HTMLElement>('[aria-current=true], .open button')?.focus()
  emit('close')
}
</script>

<template>
  <div ref="column" class="details">
    <slot name="above" />
    <section ref="panel" class="plate sheet panel" :aria-label="t('yardDetails')">
      <button v-if="canClose" class="close" @click="close">{{ t('close') }}</button>
      <slot />
    </section>
    <slot name="below" />
  </div>
</template>

<style scoped>
.details {
  display: flex;
  flex-direction: column;
  gap: 0.25rem;
  min-height: 0;
}

.panel {
  flex: 1;
  overflow: hidden auto;
  overflow-wrap: anywhere;
}

.panel :deep(h2) {
  flex: none;
  padding-right: 3.6rem;
  color: var(--white);
  font-size: 1rem;
  line-height: 1.5rem;
}

.panel :deep(.caution) {
  color: var(--amber);
}

.panel :deep(.actions) {
  display: flex;
  flex: none;
  flex-wrap: wrap;
  align-items: end;
  gap: 0.3rem;
}

.close {
  position: absolute;
  z-index: 1;
  top: 0.5rem;
  right: 0.7rem;
}
</style>
