<script setup lang="ts">
import { t } from '../../words.ts'
import ExtraIcon from './ExtraIcon.vue'
import { usePlant } from './use-plant.ts'

// What the levers' lamps and a signal's small buttons mean. A screen reader has that from their names.
const { layout } = usePlant()
</script>

<template>
  <ul aria-hidden="true">
    <li>{{ t(`legendLamps_${layout.plant.panel}`) }}</li>
    <li v-if="layout.signals.some(({ departure }) => departure)"><b>A</b>{{ t('legendDeparture') }}</li>
    <li v-if="layout.signals.some(({ callOn }) => callOn)"><ExtraIcon of="turn" />{{ t('legendTurn') }}</li>
    <li><ExtraIcon of="release" />{{ t('legendRelease') }}</li>
  </ul>
</template>

<style scoped>
ul {
  color: var(--faint);
  font-size: 0.72rem;
  white-space: nowrap;
}

li {
  display: flex;
  gap: 0.3rem;
}

b {
  width: 0.75rem;
  font-weight: 600;
  text-align: center;
}
</style>
