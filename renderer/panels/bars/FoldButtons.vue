<script setup lang="ts">
import { onMounted, onUnmounted } from 'vue'
import { useFolds, type Foldable } from '../../stores/folds.ts'
import { useDesk } from '../../stores/tower.ts'
import { ENLARGE_KEY } from '../../../shared/shortcuts.ts'
import KeyCap from '../../ui/KeyCap.vue'
import LampButton from '../../ui/LampButton.vue'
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
    <LampButton
      v-for="panel in foldable.length > 1 ? foldable : []"
      :key="panel"
      :class="{ hinted: hint.behind === panel }"
      :is-on="!isFolded(panel)"
      colour="green"
      :title="t('foldTip')"
      @click="fold([panel], !isFolded(panel))"
      >{{ nameOf(panel) }}</LampButton
    >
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
</style>
