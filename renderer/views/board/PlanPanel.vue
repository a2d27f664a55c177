<script setup lang="ts">
import { computed, ref } from 'vue'
import type { Board } from '../../../shared/marshalling/office.ts'
import { METHODS } from '../../../shared/marshalling/plan.ts'
import { timeOf } from '../../../shared/marshalling/timetable.ts'
import { useAsking } from '../../stores/asking.ts'
import { useBoardView } from '../../stores/board.ts'
import { useOrder } from '../../stores/ordering.ts'
import { useTower } from '../../stores/tower.ts'
import PositionSwitch from '../../ui/instruments/PositionSwitch.vue'
import ProblemText from '../../ui/ProblemText.vue'
import { inWords, t } from '../../words.ts'

const { board } = defineProps<{ board: Board }>()
const { shown } = useTower()
const view = useBoardView()
const { order, problem } = useOrder()
const comparing = useAsking('compareMethods')
const toClose = ref<number | null>(null)

const methods = computed(() =>
  METHODS.map((value) => ({ value, text: t(`method_${value}`), tip: t(`methodTip_${value}`) })),
)
const late = computed(() =>
  board.departures.flatMap(({ train, lateCause }) => (lateCause ? { train, lateCause } : [])),
)
const missing = computed(() => board.leftBehind.filter(({ misses }) => misses !== undefined).length)
const waiting = computed(() => board.leftBehind.filter(({ run }) => run === undefined).length)
const open = computed(() =>
  shown.yard.tracks.map(({ number }) => number).filter((number) => !board.closedTracks.includes(number)),
)

async function close(): Promise<void> {
  if (toClose.value !== null && (await order({ type: 'closeTrack', track: toClose.value, on: true })))
    toClose.value = null
}
</script>

<template>
  <h2>{{ t('thePlan') }}</h2>
  <p role="status">{{ t('planTally', { ...board.tally }) }}</p>
  <p v-if="board.lowerBound > 0 && board.tally.pullOuts > 0">
    {{ t('planBound', { lowerBound: board.lowerBound }) }}
  </p>
  <p v-for="{ train, lateCause } in late.slice(0, 3)" :key="train" class="caution">
    {{ t('lateBecause', { train, cause: inWords(lateCause) }) }}
  </p>
  <p v-if="board.leftBehind.length > 0" :class="{ caution: missing > 0 }">
    {{ t('wagonsLeftBehind', { missing, waiting }) }}
    <button @click="view.page = 'wagons'">{{ t('showWhich') }}</button>
  </p>
  <template v-if="board.changes">
    <h3>{{ t('changedAt', { time: timeOf(board.changes.atMs) }) }}</h3>
    <ul :aria-label="t('planChanges')">
      <li
        v-for="(change, index) in board.changes.messages"
        :key="index"
        :class="{ caution: ['changeMisses', 'changeElsewhere'].includes(change.code) }"
      >
        {{ inWords(change) }}
      </li>
    </ul>
  </template>
  <h3>{{ t('planMethod') }}</h3>
  <PositionSwitch
    class="pages"
    :label="t('planMethod')"
    :positions="methods"
    :value="board.method"
    @turn="$event !== board.method && order({ type: 'chooseMethod', method: $event })"
  />
  <p class="faint">{{ t(`methodTip_${board.method}`) }}</p>
  <div class="actions">
    <button :disabled="comparing.isBusy.value" @click="comparing.ask({})">{{ t('compareMethods') }}</button>
    <button :title="t('planAnewTip')" @click="order({ type: 'planAnew' })">{{ t('planAnew') }}</button>
  </div>
  <p v-for="(tally, method) in comparing.result.value" :key="method" role="status">
    {{ t('methodTally', { ...tally, method: t(`method_${method}`) }) }}
  </p>
  <template v-if="!shown.exercise">
    <h3>{{ t('closedTracks') }}</h3>
    <form class="actions" @submit.prevent="close">
      <button
        v-for="track in board.closedTracks"
        :key="track"
        type="button"
        @click="order({ type: 'closeTrack', track, on: false })"
      >
        {{ t('openTrackAgain', { track }) }}
      </button>
      <select v-model="toClose" :aria-label="t('trackToClose')">
        <option :value="null">{{ t('trackToClose') }}</option>
        <option v-for="track in open" :key="track" :value="track">{{ t('track', { track }) }}</option>
      </select>
      <button :disabled="toClose === null" :title="t('closeTrackTip')">{{ t('closeTrack') }}</button>
    </form>
  </template>
  <ProblemText :text="problem ?? comparing.problem.value" />
</template>
