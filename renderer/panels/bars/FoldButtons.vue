<script setup lang="ts">
import { onMounted, onUnmounted } from 'vue'
import { useFolds, type Foldable } from '../../stores/folds.ts'
import { useDesk } from '../../stores/tower.ts'
import { ENLARGE_KEY } from '../../../shared/display/shortcuts.ts'
import KeyCap from '../../ui/KeyCap.vue'
import { useShownHint } from '../../ui/shown-hint.ts'
import { t } from '../../words.ts'

const { shown } = useDesk()
const hint = useShownHint()
const { foldable, isEnlarged, isFolded, fold } = useFolds()

function nameOf(panel: Foldable): string {
  if (panel === 'window') return t('link' in shown && shown.link ? 'fieldLink' : 'towerWindow')
  return t('train' in shown && shown.yard.desk.kind === 'plugBoard' ? 'plugBoard' : 'setupPanel')
}

const toggle = (): void => fold(foldable, !isEnlarged.value)

function press({ key, repeat }: KeyboardEvent): void {
  if (key === ENLARGE_KEY && !repeat) toggle()
}

onMounted(() => addEventListener('keydown', press))
onUnmounted(() => removeEventListener('keydown', press))
</script>

<template>
  <div v-if="foldable.length > 0" class="row folds" role="group" :aria-label="t('panelsInSight')">
    <!-- Where only one panel folds, enlarging the diagram does just that. -->
    <button
      v-for="panel in foldable.length > 1 ? foldable : []"
      :key="panel"
      class="row"
      role="switch"
      :class="{ hinted: hint.behind === panel }"
      :aria-checked="!isFolded(panel)"
      :title="t('foldTip')"
      @click="fold([panel], !isFolded(panel))"
    >
      <svg viewBox="0 0 12 12" aria-hidden="true">
        <path d="M1 1h10v10H1z" />
        <path v-if="!isFolded(panel)" d="m3 6 2 2.5 4-5" /></svg
      >{{ nameOf(panel) }}
    </button>
    <button class="row" :aria-keyshortcuts="ENLARGE_KEY" :title="t('enlargeTip')" @click="toggle">
      {{ t(isEnlarged ? 'showAllPanels' : 'enlargeDiagram') }} <KeyCap :name="ENLARGE_KEY" />
    </button>
  </div>
</template>

<style scoped>
.folds {
  gap: 0.2rem;
  font-size: 0.75rem;
  white-space: nowrap;
}

button {
  gap: 0.25rem;
  padding: 0 0.3rem;
}

/* A tick, since a lamp would seem to tell of the yard or the link. */
svg {
  width: 0.75rem;
  fill: none;
  stroke: currentcolor;
  stroke-width: 1.3;
}
</style>
