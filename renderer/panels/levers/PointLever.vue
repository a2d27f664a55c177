<script setup lang="ts">
import { computed } from 'vue'
import { at } from '../../../shared/at.ts'
import type { Point } from '../../../shared/yard/layout.ts'
import type { DiagramPlan } from '../../diagram/diagram-plan.ts'
import { useTower } from '../../stores/tower.ts'
import DeskLamp from '../../ui/instruments/DeskLamp.vue'
import { t } from '../../words.ts'

const { plan, point } = defineProps<{ plan: DiagramPlan; point: Point }>()
const { shown, send } = useTower()
const isAfterRetarder = point.leg.retarders.some(({ leg }) => leg.id === point.leg.id)
const lies = plan.liesFromTop(point)
const state = computed(() => at(shown.points, point.index))
const isOccupied = computed(() => ['occupied', 'suspect'].includes(shown.circuits[point.circuit.index] ?? ''))
const mark = computed(() => (['failed', 'trailed', 'slow'] as const).find((each) => state.value[each]))
const condition = computed(() => {
  const { ordered, failed, trailed, slow } = state.value
  return [
    `${t(`lever_${ordered}`)}.`,
    isOccupied.value && t('leverCircuitOccupied'),
    trailed && t('leverTrailed'),
    failed ? t('pointHasFailed') : slow && t('pointIsSlow'),
  ]
    .filter(Boolean)
    .join(' ')
})
</script>

<template>
  <DeskLamp
    v-for="lie in lies"
    :key="lie"
    class="placed opal"
    :style="plan.styleAt(point.branches[lie], point.circuit.toM)"
    :state="state.detected === lie ? 'steady' : 'dark'"
    colour="white"
    aria-hidden="true"
  />
  <button
    class="placed"
    :class="{
      hinted: shown.hint.control?.startsWith(`point:${point.id}:`),
      up: state.ordered === lies[0],
      troubled: mark,
    }"
    :style="plan.styleAt(point.leg, point.tipM)"
    role="switch"
    :aria-checked="state.ordered === 'minus'"
    :aria-label="t('lever', { point: point.id })"
    :aria-description="condition"
    :title="`${t('lever', { point: point.id })}: ${condition}\n${t('leverTip')}`"
    @click="send({ type: 'throwPoint', point: point.id, lie: state.ordered === 'plus' ? 'minus' : 'plus' })"
  >
    <i />
    <DeskLamp :state="isOccupied ? 'steady' : 'dark'" colour="red" />
    <b :class="{ above: isAfterRetarder }">{{ point.id }} {{ mark && t(`pointMark_${mark}`) }}</b>
  </button>
</template>

<style scoped>
button {
  display: grid;
  place-items: center;
  width: min(1.7rem, 1.9 * var(--pitch));
  height: min(1.7rem, 1.9 * var(--pitch));
  min-height: 0;
  padding: 0;
  border-color: #9aa39a;
  border-radius: 50%;
  background: #0d0f0e;
}

/* The handle points along the way that is lined. */
i {
  position: absolute;
  right: 50%;
  width: 1.35rem;
  height: 0.36rem;
  border-radius: 0.2rem;
  background: var(--ivory);
  rotate: -32deg;
  transform-origin: right;
  transition: rotate 0.15s;
}

.up i {
  rotate: 32deg;
}

button > span {
  position: relative;
  width: 0.75rem;
  height: 0.75rem;
  border-radius: 50%;
}

.opal {
  width: 0.55rem;
  height: 0.55rem;
  border-radius: 50%;
}

b {
  position: absolute;
  bottom: 72%;
  left: 96%;
  font-size: 0.8rem;
  font-weight: 600;
  white-space: nowrap;
}

/* A retarder's beams are drawn where the number would stand. */
b.above {
  bottom: 100%;
  left: 55%;
}

.troubled b {
  padding: 0 0.15rem;
  background: var(--amber);
  color: var(--ink);
}
</style>
