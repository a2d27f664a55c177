<script setup lang="ts">
import { computed } from 'vue'
import { at } from '../../../shared/at.ts'
import { EXIT_SPEED_MPS, RETARDER_SETTINGS } from '../../../shared/commands.ts'
import { clamp, round } from '../../../shared/numbers.ts'
import { useTower } from '../../stores/tower.ts'
import { useHinted } from '../../ui/hinted.ts'
import PositionSwitch from '../../ui/PositionSwitch.vue'
import { figure, t } from '../../words.ts'

const SPEED_STEP_MPS = 0.1

const { shown, send } = useTower()
const hinted = useHinted()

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

function stepSpeed(retarder: string, fromMps: number, steps: number): void {
  const speedMps = clamp(
    round(fromMps + steps * SPEED_STEP_MPS, 1),
    EXIT_SPEED_MPS.least,
    EXIT_SPEED_MPS.most,
  )
  if (speedMps !== fromMps) send({ type: 'setExitSpeed', retarder, speedMps })
}
</script>

<template>
  <div class="grid">
    <h3 class="heading">{{ t('retarders') }}</h3>
    <h3>{{ t('exitSpeed') }}</h3>
    <template v-for="{ id, setting, exitSpeedMps, predicts } in retarders" :key="id">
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
        <button data-repeats :aria-label="t('lower')" @click="stepSpeed(id, exitSpeedMps, -1)">−</button>
        <output :class="{ unused: predicts }">{{ figure(exitSpeedMps, 1) }}</output>
        <button data-repeats :aria-label="t('higher')" @click="stepSpeed(id, exitSpeedMps, 1)">+</button>
      </div>
    </template>
  </div>
</template>

<style scoped>
.grid {
  display: grid;
  grid-auto-rows: minmax(1.3rem, 1fr);
  grid-template: auto / auto 1fr auto;
  gap: 0.16rem 0.5rem;
  margin: -0.3rem;
  padding: 0.3rem;
  overflow-y: auto;
}

.heading {
  grid-column: span 2;
}

b {
  align-self: center;
  font-weight: 600;
}

.speed {
  display: grid;
  grid-template-columns: 2.3rem 1.4rem 1fr 1.4rem;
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
