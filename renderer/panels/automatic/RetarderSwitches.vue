<script setup lang="ts">
import { computed } from 'vue'
import { at } from '../../../shared/at.ts'
import { EXIT_SPEED_MPS, RETARDER_SETTINGS } from '../../../shared/commands.ts'
import { clamp, round } from '../../../shared/numbers.ts'
import { useTower } from '../../stores/tower.ts'
import { useHinted, useRingInSight } from '../../ui/hinted.ts'
import PositionSwitch from '../../ui/instruments/PositionSwitch.vue'
import { figure, t } from '../../words.ts'

const SPEED_STEP_MPS = 0.1

defineProps<{ isLow?: boolean }>()
const { shown, send, sendInTurn } = useTower()
const hinted = useHinted()
useRingInSight('rows')

const retarders = computed(() =>
  shown.yard.retarders.map(({ id }, index) => ({ id, ...at(shown.retarders, index) })),
)
const positions = computed(() =>
  RETARDER_SETTINGS.map((value) => ({
    value,
    text: String(value),
    tip: t(value === 'A' ? 'retarderAutomatic' : value === 0 ? 'retarderReleased' : 'retarderStep', {
      step: value,
    }),
  })),
)

function stepSpeed(retarder: string, index: number, steps: number): void {
  const present = (): number => at(shown.retarders, index).exitSpeedMps
  const stepped = (): number =>
    clamp(round(present() + steps * SPEED_STEP_MPS, 1), EXIT_SPEED_MPS.least, EXIT_SPEED_MPS.most)
  // A quick second press is ahead of the figure, and must go on from where the first leaves it.
  if (stepped() !== present()) sendInTurn(() => ({ type: 'setExitSpeed', retarder, speedMps: stepped() }))
}
</script>

<template>
  <div ref="rows" class="grid" :class="{ low: isLow }">
    <h3 class="heading">{{ t('retarders') }} <small>{{ t('retarderScale') }}</small></h3>
    <h3 class="exit">{{ t('exitSpeed') }}</h3>
    <template v-for="({ id, setting, exitSpeedMps, predicts }, index) in retarders" :key="id">
      <b>{{ id }}</b>
      <PositionSwitch
        :label="t('retarder', { retarder: id })"
        :positions="positions.map((each) => ({ ...each, ...hinted(`retarder:${id}:${each.value}`) }))"
        :value="setting"
        @turn="send({ type: 'setRetarder', retarder: id, setting: $event })"
      />
      <div
        class="speed"
        :class="hinted(`exitSpeed:${id}`)"
        role="group"
        :aria-label="t('exitSpeedOf', { retarder: id })"
        :title="t('exitSpeedTip')"
      >
        <button
          role="switch"
          :class="hinted(`prediction:${id}`)"
          :aria-checked="predicts === true"
          :aria-label="t('predictionOf', { retarder: id })"
          :title="t('predictionTip')"
          @click="send({ type: 'setPrediction', retarder: id, on: !predicts })"
        >
          {{ t('prediction') }}
        </button>
        <button data-repeats :aria-label="t('lower')" @click="stepSpeed(id, index, -1)">−</button>
        <output :class="{ unused: predicts }">{{ figure(exitSpeedMps, 1) }}</output>
        <button data-repeats :aria-label="t('higher')" @click="stepSpeed(id, index, 1)">+</button>
      </div>
    </template>
  </div>
</template>

<style scoped>
.grid {
  display: grid;
  grid-auto-rows: minmax(1.5rem, 2.6rem);
  grid-template: auto / auto 1fr auto;
  gap: 0.12rem 0.5rem;
  margin: -0.3rem;
  padding: 0.3rem;
  align-content: start;
  overflow-y: auto;
}

.heading {
  grid-column: span 2;
}

/* With no room above the rows, the headings stand at their sides. */
.low {
  position: relative;
  grid-template-rows: none;
  gap: 0 0.5rem;
  margin-block: -0.2rem;
  padding: 0.2rem 3.4rem 0.2rem 5.3rem;
}

.low h3 {
  position: absolute;
  top: 0.2rem;
}

.low .heading {
  left: 0.3rem;
}

.low .exit {
  right: 0.2rem;
  width: 2.9rem;
  white-space: normal;
}

.low small {
  display: block;
  white-space: pre-line;
}

small {
  font-size: inherit;
  font-weight: 500;
  letter-spacing: 0;
  text-transform: none;
}

b {
  align-self: center;
  font-weight: 600;
}

.speed {
  display: grid;
  grid-template-columns: 2.2rem 1.5rem 1fr 1.5rem;
  min-width: 7.4rem;
}

button {
  padding: 0;
}

[role='switch'] {
  margin-right: 0.15rem;
  font-size: 0.75rem;
}

[aria-checked='true'] {
  background: var(--ivory);
  color: var(--ink);
  font-weight: 600;
}

output.unused {
  color: var(--rim);
}

output {
  display: grid;
  place-content: center;
  background: var(--glass);
  color: var(--white);
  font-family: var(--digits);
}
</style>
