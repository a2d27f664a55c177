<script setup lang="ts">
import { at } from '../../../shared/at.ts'
import type { Lamp } from '../../../shared/indications.ts'
import type { DiagramPlan } from '../../diagram/diagram-plan.ts'
import { useTower } from '../../stores/tower.ts'
import DeskLamp from '../../ui/instruments/DeskLamp.vue'
import { useHinted } from '../../ui/hinted.ts'
import { t } from '../../words.ts'

defineProps<{ plan: DiagramPlan; bars: Lamp[] }>()
const { layout, send } = useTower()
const hinted = useHinted()
</script>

<template>
  <small aria-hidden="true">{{ t('barWord') }}</small>
  <button
    v-for="{ number, index, leg, farCircuit } in layout.tracks"
    :key="number"
    class="placed bare row"
    :class="hinted(`bar:${number}`)"
    :style="plan.styleAt(leg, farCircuit.toM)"
    role="switch"
    :aria-checked="at(bars, index) !== 'dark'"
    :aria-label="t('barTrack', { track: number })"
    :aria-description="t(`bar_${at(bars, index)}`)"
    :title="`${t('track', { track: number })}: ${t(`bar_${at(bars, index)}`)}\n${t('barTip')}`"
    @click="send({ type: 'setBar', track: number, on: at(bars, index) === 'dark' })"
  >
    <i /><DeskLamp :state="at(bars, index)" colour="red" />
  </button>
</template>

<style scoped>
small {
  position: absolute;
  top: 0.45rem;
  left: 0.15rem;
  writing-mode: vertical-rl;
  rotate: 180deg;
  color: var(--faint);
  font-size: 0.7rem;
}

button {
  --size: min(1rem, 0.92 * var(--pitch));
  justify-content: end;
  gap: 0.08rem;
  width: 1.5rem;
  height: min(1.5rem, var(--pitch));
  min-height: 0;
  margin-left: -0.72rem;
  border-width: 0;
  outline-offset: 0.04rem;
}

i {
  width: var(--size);
  height: var(--size);
  border: 1px solid var(--rim);
  border-radius: 50%;
  background:
    linear-gradient(var(--ivory), var(--ivory)) top / 0.1rem 55% no-repeat,
    var(--glass);
}

button:hover i {
  border-color: var(--white);
}

[aria-checked='true'] i {
  rotate: 70deg;
}

button > .lamp {
  min-width: 0.36rem;
  min-height: var(--size);
  border-radius: 0;
}
</style>
