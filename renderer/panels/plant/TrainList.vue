<script setup lang="ts">
import { timeOf } from '../../../shared/plant/time-of-day.ts'
import { useDesk } from '../../stores/tower.ts'
import { useHinted } from '../../ui/hinted.ts'
import LampButton from '../../ui/instruments/LampButton.vue'
import { vScrollStop } from '../../ui/focus/scroll-stop.ts'
import { t } from '../../words.ts'
import AlarmList from '../automatic/AlarmList.vue'
import TrainTable from './TrainTable.vue'
import { usePlant } from './use-plant.ts'

/** Folded, it keeps its switches and its alarms. */
defineProps<{ isFolded?: boolean }>()
const { shown, send } = useDesk()
const hinted = useHinted()
const { machine } = usePlant()
</script>

<template>
  <section class="plate" :aria-label="t('trainList')">
    <header class="row">
      <h2 :title="t('trainListTip')">{{ t('timetable') }}</h2>
      <time role="timer" :aria-label="t('timetableClock')" :title="t('timetableClock')">{{
        timeOf(machine.minute)
      }}</time>
      <span class="faint">{{ t('trainsThrough', { count: machine.tally.completed }) }}</span>
      <span v-if="!machine.hasTimetable" class="tag">{{ t('timetableOff') }}</span>
      <span v-if="!machine.powerOn" class="tag" role="status">{{ t('noPlantPower') }}</span>
      <span v-if="shown.clock.rate === 0" class="tag">{{ t('paused') }}</span>
      <span class="pushed-right" />
      <!-- An exercise is for the trainee to do. -->
      <LampButton
        v-if="!shown.exercise"
        :class="hinted('setDispatcher')"
        :is-on="machine.isAutomatic"
        colour="green"
        :title="t('dispatcherTip')"
        @click="send({ type: 'setDispatcher', on: !machine.isAutomatic })"
        >{{ t('automaticDispatcher') }}</LampButton
      >
      <slot />
    </header>
    <div v-if="!isFolded || shown.alarms?.length" class="body">
      <TrainTable v-if="!isFolded" class="table" />
      <AlarmList v-scroll-stop v-if="shown.alarms?.length" class="scrolls" :alarms="shown.alarms" />
    </div>
  </section>
</template>

<style scoped>
section {
  display: grid;
  grid-template: 1.6rem / minmax(0, 1fr);
  grid-auto-rows: minmax(0, 1fr);
  gap: 0.25rem;
  padding: 0.3rem 0.5rem 0.4rem;
}

header {
  gap: 0.7rem;
  white-space: nowrap;
}

time {
  padding: 0.1rem 0.4rem;
  border-radius: 0.15rem;
  background: var(--glass);
  color: var(--white);
  font: 500 1.05rem var(--digits);
}

.body {
  display: flex;
  gap: 0.4rem;
}

.table {
  flex: 1;
}

.body > .alarm:only-child {
  flex: 1;
}

.body > .alarm {
  align-content: start;
  width: var(--alarm-width, 26rem);
}
</style>
