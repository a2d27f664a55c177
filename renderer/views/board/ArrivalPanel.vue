<script setup lang="ts">
import { computed, ref } from 'vue'
import type { BoardArrival } from '../../../shared/marshalling/office.ts'
import { timeOf } from '../../../shared/marshalling/timetable.ts'
import { useOrder } from '../../stores/ordering.ts'
import { useTower } from '../../stores/tower.ts'
import ProblemText from '../../ui/ProblemText.vue'
import { t, words } from '../../words.ts'

const { arrival } = defineProps<{ arrival: BoardArrival }>()
const { shown } = useTower()
const { order, problem } = useOrder()
const minutes = ref(arrival.delayMinutes)
const isToCome = computed(() => !['atHump', 'humped', 'cancelled'].includes(arrival.state))
</script>

<template>
  <h2>{{ words('listTitle', { train: arrival.train }) }}</h2>
  <p>
    {{ t('arrivalIsDue', { time: timeOf(arrival.dueMs), late: arrival.delayMinutes }) }}
    <template v-if="arrival.humpAtMs !== null">{{
      t(isToCome ? 'toBeHumpedAt' : 'cameToHumpAt', { time: timeOf(arrival.humpAtMs) })
    }}</template>
  </p>
  <p v-if="arrival.state === 'noBill'" class="caution">
    {{ t('noBillExplained', { train: arrival.train }) }}
  </p>
  <p v-if="arrival.state === 'noRoom'" class="caution">{{ t('noRoomExplained') }}</p>
  <form
    v-if="isToCome && !shown.exercise"
    class="actions"
    @submit.prevent="order({ type: 'delayArrival', run: arrival.run, minutes })"
  >
    <label class="field"
      >{{ t('delayInMinutes') }}<input v-model.number="minutes" type="number" min="0" max="2880" required
    /></label>
    <button>{{ t('setDelay') }}</button>
  </form>
  <div class="actions">
    <button
      v-if="isToCome"
      :title="t('humpFirstTip')"
      @click="order({ type: 'pinOrder', run: arrival.run, on: !arrival.isPinned })"
    >
      {{ t(arrival.isPinned ? 'humpInTurn' : 'humpFirst') }}
    </button>
    <button
      v-if="(isToCome || arrival.state === 'cancelled') && !shown.exercise"
      @click="order({ type: 'cancelRun', run: arrival.run, on: isToCome })"
    >
      {{ t(isToCome ? 'cancelTrain' : 'runAfterAll') }}
    </button>
  </div>
  <ProblemText :text="problem" />
</template>
