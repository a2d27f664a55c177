<script setup lang="ts">
import { computed } from 'vue'
import { at } from '../../../shared/at.ts'
import type { Lamp } from '../../../shared/indications.ts'
import type { Lie, Point } from '../../../shared/yard/layout.ts'
import { useTower } from '../../stores/tower.ts'
import DeskLamp from '../../ui/instruments/DeskLamp.vue'
import { t } from '../../words.ts'

/** `lies` stand as their rails do in the diagram, the upper one first. Its key is the left one, and has its lamp high. */
const { point } = defineProps<{ point: Point; lies: Lie[] }>()
const { shown, send } = useTower()
const isAfterRetarder = point.leg.retarders.some(({ leg }) => leg.id === point.leg.id)

const state = computed(() => at(shown.points, point.index))
const isNamedByHint = computed(() => shown.hint.control?.startsWith(`point:${point.id}:`))
const mark = computed(() => (['local', 'failed', 'slow'] as const).find((each) => state.value[each]))
const isOccupied = computed(() => ['occupied', 'suspect'].includes(shown.circuits[point.circuit.index] ?? ''))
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
      occupied: isOccupied,
      failed: mark,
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
    <b :class="{ above: isAfterRetarder }">{{ point.id }} {{ mark && t(`pointMark_${mark}`) }}</b>
  </div>
</template>

<style scoped>
/* Side by side, the keys are large enough for a finger even where every other row has a point. */
.point {
  display: grid;
  grid-template: 100% / 1.5rem 1.5rem;
  height: min(1.5rem, 1.9 * var(--pitch));
  border-radius: 0.3rem;
  background: var(--key);
  box-shadow: 0 0 0 1px var(--rim);
}

.locked {
  box-shadow: 0 0 0 1px var(--red);
}

/* The switch covers most of its circuit's lamp, so it shows the same. */
.occupied {
  background: var(--red);
}

button {
  display: grid;
  align-content: start;
  min-height: 0;
  padding: 0.1rem 0.14rem;
  border: none;
  background: none;
  box-shadow: none;
  font-size: 0.85rem;
  font-weight: 600;
  line-height: 0;
}

button + button {
  align-content: end;
}

button:hover > span {
  border-color: var(--guide);
}

button > span {
  height: 0.85rem;
  padding-bottom: 0.12rem;
  border-radius: 0.2rem;
}

b {
  position: absolute;
  bottom: calc(50% + 0.2rem);
  left: 3.1rem;
  padding-inline: 0.06rem;
  background: var(--panel);
  font-size: 0.72rem;
  font-weight: 600;
  line-height: 0.95;
  white-space: nowrap;
  pointer-events: none;
}

/* A retarder's beams are drawn where the number would stand. */
b.above {
  inset: auto 1.15rem calc(100% + 0.15rem) auto;
}

.failed {
  z-index: 1;
}

.failed b {
  padding: 0 0.15rem;
  background: var(--amber);
  color: var(--ink);
}
</style>
