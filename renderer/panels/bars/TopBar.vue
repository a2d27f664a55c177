<script setup lang="ts">
import { computed } from 'vue'
import { RATES } from '../../../shared/commands.ts'
import { useTower } from '../../stores/tower.ts'
import { hinted } from '../../ui/hinted.ts'
import PositionSwitch from '../../ui/PositionSwitch.vue'
import { chooseLanguage, language, t, timeOfDay } from '../../words.ts'
import HelpMenu from './HelpMenu.vue'

const { shown, send } = useTower()

const rates = computed(() =>
  RATES.map((value) => ({
    value,
    text: value === 0 ? t('pause') : `${value}×`,
    tip: value === 0 ? t('pauseTip') : t('rateTip', { rate: value }),
    ...hinted(`rate:${value}`),
  })),
)
const languages = [
  { value: 'en', text: 'English', tip: 'The desk in English' } as const,
  { value: 'sv', text: 'Svenska', tip: 'Ställverket på svenska' } as const,
]
</script>

<template>
  <header class="row">
    <h1>Rangertorn</h1>
    <b>{{ shown.yard.name }}</b>
    <span v-if="shown.shift.simulated" class="simulated" :title="t('simulatedTip')">{{
      t('simulated')
    }}</span>
    <span>{{
      t('weather', { temperature: shown.shift.weather.temperatureC, wind: shown.shift.weather.headWindMps })
    }}</span>
    <span class="pushed-right">{{ t('shift', { id: shown.shift.id, operator: shown.shift.operator }) }}</span>
    <time :title="t('clockTip')">{{ timeOfDay(shown.shift.startedAtMs + shown.clock.clockMs) }}</time>
    <PositionSwitch
      class="switch"
      :label="t('rate')"
      :positions="rates"
      :value="shown.clock.rate"
      @turn="send({ type: 'setRate', rate: $event })"
    />
    <PositionSwitch
      class="switch"
      :label="t('language')"
      :positions="languages"
      :value="language"
      @turn="chooseLanguage"
    />
    <HelpMenu />
  </header>
</template>

<style scoped>
header {
  gap: 1rem;
  padding-left: 0.5rem;
  white-space: nowrap;
}

h1 {
  color: var(--faint);
  font-size: 0.9rem;
  font-weight: 600;
  letter-spacing: 0.18em;
  text-transform: uppercase;
}

b {
  font-size: 1.1rem;
  font-weight: 600;
}

.simulated {
  padding: 0.1rem 0.4rem;
  border: 1px solid;
  border-radius: 0.15rem;
  color: var(--amber);
  font-size: 0.75rem;
  letter-spacing: 0.08em;
  text-transform: uppercase;
}

time {
  font: 500 1.05rem var(--digits);
}

.switch {
  height: 1.6rem;
}
</style>
