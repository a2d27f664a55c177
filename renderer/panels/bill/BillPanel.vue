<script setup lang="ts">
import { computed, inject } from 'vue'
import { USUAL_TRAINS } from '../../../shared/bills/wagon-mix.ts'
import { sum } from '../../../shared/numbers.ts'
import { useBills } from '../../stores/bills.ts'
import { usePracticeMix } from '../../stores/practice-mix.ts'
import { RECORDED_DESK, useLiveTower, useTower } from '../../stores/tower.ts'
import { useViews } from '../../stores/views.ts'
import FileButton from '../../ui/FileButton.vue'
import GuardedButton from '../../ui/GuardedButton.vue'
import { useHinted } from '../../ui/hinted.ts'
import MixChoice from '../../ui/MixChoice.vue'
import { useShownHint } from '../../ui/shown-hint.ts'
import { t } from '../../words.ts'
import BillTable from './BillTable.vue'
import CoverMenu from './CoverMenu.vue'
import PlannedMove from './PlannedMove.vue'
import RoomMenu from './RoomMenu.vue'

const { shown, send } = useTower()
const hinted = useHinted()
const hint = useShownHint()
const live = useLiveTower()
const views = useViews()
const bills = useBills()
const practice = usePracticeMix()
const isLive = inject(RECORDED_DESK, null) === null

const desk = shown.yard.desk.kind
const cuts = computed(() => shown.train?.cuts ?? [])
const isWaiting = computed(() => cuts.value.some(({ state }) => state === 'waiting'))
const isAway = computed(() => Boolean(shown.settingIn ?? shown.drawingOut))
const isSorting = computed(() => Boolean(shown.sorting && shown.sorting.state !== 'sorted'))
const isByTimetable = computed(() => shown.marshalling?.isDone === false)
const toSetIn = computed(() => {
  const next = cuts.value.find(({ state }) => state === 'waiting')
  return (next?.handling === 'no-hump' ||
    next?.staysCoupled ||
    (next && next.number === shown.cover?.held?.cut)) &&
    !isAway.value &&
    !(next.staysCoupled && isSorting.value)
    ? next
    : undefined
})
const queue = computed(() => (isLive ? (live.office?.bills?.queue ?? []) : []))
const returned = computed(() =>
  queue.value.flatMap(({ train, latestOrigin }) => (latestOrigin === 'returned' ? train : [])),
)

async function bringNext(version: number): Promise<void> {
  if (await bills.edit(version)) await bills.bringOrShow()
}
</script>

<template>
  <section class="plate" :aria-label="t('bill')">
    <div class="row heading">
      <h2 :title="t('billTip')">{{ t('bill') }}</h2>
      <button
        v-if="isLive && !shown.link"
        class="pushed-right"
        :title="t('chartsTip')"
        @click="views.showCharts(null)"
      >
        {{ t('charts') }}
      </button>
    </div>
    <PlannedMove v-if="shown.marshalling && !isSorting" :marshalling="shown.marshalling" />
    <p v-if="shown.marshalling?.late[0]" class="cut-short unreadable" role="status">
      {{
        t('willBeLate', { trains: shown.marshalling.late.join(', '), minutes: shown.marshalling.lateMinutes })
      }}
    </p>
    <div v-if="!shown.exercise && !isSorting && !isByTimetable" class="buttons">
      <div v-if="!shown.link" class="practice">
        <button
          :class="{ hinted: hint.control === 'practiceTrain' }"
          :title="t('practiceTrainTip', USUAL_TRAINS[practice.mix])"
          @click="send({ type: 'loadPracticeTrain', mix: practice.mix })"
        >
          {{ t('practiceTrain') }}
        </button>
        <MixChoice v-if="isLive" />
      </div>
      <FileButton v-if="!live.seat" :title="t('openBillTip')" @pick="bills.takeFiles">{{
        t('openBill')
      }}</FileButton>
    </div>
    <div v-if="queue[0] && !isSorting && !isByTimetable" class="buttons">
      <button
        class="cut-short"
        :class="{ hinted: hint.control === 'bringNext' }"
        :title="t('bringNextTip')"
        @click="bringNext(queue[0].version)"
      >
        {{ t('bringNext', { train: queue[0].train, count: queue.length }) }}
      </button>
    </div>
    <p v-if="returned.length > 0 && !isSorting" class="cut-short" role="status">
      {{ t('backInQueue', { trains: returned.join(', ') }) }}
    </p>
    <p v-if="isLive && bills.problem" class="unreadable" role="alert">{{ bills.problem }}</p>
    <div class="paper">
      <template v-if="shown.train && shown.sorting?.made !== 0">
        <header class="row">
          <b :title="shown.train.name">{{ shown.train.name }}</b>
          <span class="pushed-right">{{
            t('trainSize', { wagons: sum(cuts, (cut) => cut.wagons), cuts: cuts.length })
          }}</span>
        </header>
        <BillTable :cuts @chart="isLive && !shown.link && views.showCharts($event)" />
      </template>
      <p v-else class="empty">
        {{
          t(
            isSorting || shown.drawingOut
              ? 'noBillUntilCoupled'
              : shown.exercise || isByTimetable || live.seat
                ? 'noTrainAtHump'
                : shown.link
                  ? 'noBillOnLink'
                  : 'noBill',
          )
        }}
      </p>
    </div>
    <RoomMenu v-if="!isSorting" />
    <CoverMenu v-if="!isSorting" />
    <div v-if="toSetIn" class="buttons">
      <button :class="hinted('setIn')" :title="t('setInTip')" @click="send({ type: 'setIn' })">
        {{ t('setIn', { cut: toSetIn.number }) }}
      </button>
    </div>
    <div class="buttons">
      <button
        v-if="desk !== 'levers'"
        :class="hinted('storeFromBill')"
        :disabled="!isWaiting"
        :title="t(desk === 'plugBoard' ? 'plugFromBillTip' : 'storeFromBillTip')"
        @click="send({ type: 'storeFromBill' })"
      >
        {{ t(desk === 'plugBoard' ? 'plugFromBill' : 'storeFromBill') }}
      </button>
      <GuardedButton
        v-if="!shown.exercise && !isSorting"
        :class="hinted('withdrawTrain')"
        :disabled="!isWaiting"
        :title="t(shown.link ? 'withdrawBillTip' : 'withdrawTip')"
        @confirm="send({ type: 'withdrawTrain' })"
      >
        {{ t(shown.link ? 'withdrawBill' : 'withdraw') }}
      </GuardedButton>
    </div>
  </section>
</template>

<style scoped>
section {
  display: flex;
  flex-direction: column;
  gap: 0.4rem;
  padding: 0.4rem 0.5rem 0.5rem;
}

.heading {
  height: 0.9rem;
}

.heading button {
  padding: 0.05rem 0.45rem;
  font-size: 0.72rem;
}

.buttons {
  display: flex;
  gap: 0.4rem;
}

.buttons :deep(button) {
  flex: auto;
  height: 1.8rem;
  white-space: nowrap;
}

.practice {
  display: flex;
  flex: auto;
  gap: 0.15rem;
}

.practice select {
  height: 1.8rem;
  padding: 0 0.1rem;
}

.paper {
  display: flex;
  flex: 1;
  flex-direction: column;
  min-height: 0;
  overflow: hidden;
  border-radius: 0.12rem;
  background: #bfbfac;
  color: var(--ink);
  color-scheme: light;
}

header {
  padding: 0.3rem 0.4rem;
  white-space: nowrap;
}

b {
  overflow: hidden;
  font-size: 0.95rem;
  font-weight: 600;
  text-overflow: ellipsis;
}

.empty {
  margin: 1.2rem;
  font-size: 1rem;
  line-height: 1.4;
  white-space: pre-line;
}

.unreadable {
  color: var(--amber);
}
</style>
