<script setup lang="ts">
import { computed } from 'vue'
import { at } from '../../../shared/at.ts'
import type { Lamp } from '../../../shared/indications.ts'
import type { Lie, Point } from '../../../shared/yard/layout.ts'
import { useTower } from '../../stores/tower.ts'
import DeskLamp from '../../ui/DeskLamp.vue'
import { t } from '../../words.ts'

/** `lies` stand as their rails do in the diagram, the upper one first. */
const { point } = defineProps<{ point: Point; lies: Lie[] }>()
const { shown, send } = useTower()

const state = computed(() => at(shown.points, point.index))
const isNamedByHint = computed(() => shown.hint.control?.startsWith(`point:${point.id}:`))
const condition = computed(() =>
  state.value.local
    ? t('pointLocal')
    : state.value.failed
      ? t('pointHasFailed')
      : state.value.locked
        ? t('pointIsLocked')
        : state.value.slow
          ? t('pointIsSlow')
          : '',
)

function lampOf(lie: Lie): Lamp {
  const { detected, ordered } = state.value
  return detected === lie ? 'steady' : ordered === lie ? 'flashing' : 'dark'
}
</script>

<template>
  <div
    class="point"
    :class="{
      hinted: isNamedByHint,
      locked: state.locked,
      failed: state.failed || state.slow || state.local,
    }"
    role="group"
    :aria-label="t('point', { point: point.id })"
    :aria-description="condition"
  >
    <button
      v-for="lie in lies"
      :key="lie"
      :aria-label="t(`throwTo_${lie}`, { point: point.id })"
      :aria-pressed="state.detected === lie"
      :title="`${t(`throwTo_${lie}`, { point: point.id })}. ${condition}\n${t('pointTip')}`"
      @click="send({ type: 'throwPoint', point: point.id, lie })"
    >
      <DeskLamp :state="lampOf(lie)" colour="white">{{ lie === 'plus' ? '+' : '−' }}</DeskLamp>
    </button>
    <b>{{ point.id }}{{ state.local ? ' L' : state.failed ? ' !' : state.slow ? ' ~' : '' }}</b>
  </div>
</template>

<style scoped>
.point {
  display: grid;
  grid-template-rows: 1fr 1fr;
  width: 1.3rem;
  height: min(1.66rem, 1.96 * var(--pitch));
  border: 1px solid var(--rim);
  border-radius: 0.3rem;
  background: var(--key);
}

.locked {
  border-color: var(--red);
}

button {
  position: relative;
  display: grid;
  min-height: 0;
  padding: 0.04rem 0.12rem;
  border: none;
  background: none;
  box-shadow: none;
  font-size: 0.75rem;
  font-weight: 600;
  line-height: 0;
}

/* A finger needs more than the lamp to aim at. */
button::before {
  content: '';
  position: absolute;
  inset: 0 -0.7rem;
}

button:hover > span {
  border-color: var(--guide);
}

button > span {
  min-height: 0;
  padding-bottom: 0.12rem;
  border-radius: 0.2rem;
}

b {
  position: absolute;
  top: -0.12rem;
  left: 1.42rem;
  font-size: 0.68rem;
  font-weight: 600;
  line-height: 1;
  white-space: nowrap;
  pointer-events: none;
}

.failed b {
  padding: 0 0.15rem;
  background: var(--amber);
  color: var(--ink);
}
</style>
