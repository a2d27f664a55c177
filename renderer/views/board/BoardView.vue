<script setup lang="ts">
import { computed, watch } from 'vue'
import ExerciseCard from '../../panels/exercise/ExerciseCard.vue'
import PlannedMove from '../../panels/bill/PlannedMove.vue'
import { useAsking } from '../../stores/asking.ts'
import { BOARD_PAGES, useBoardView } from '../../stores/board.ts'
import { useLiveTower, useTower } from '../../stores/tower.ts'
import DetailsColumn from '../../ui/DetailsColumn.vue'
import '../../ui/ledger.css'
import PositionSwitch from '../../ui/instruments/PositionSwitch.vue'
import ProblemText from '../../ui/ProblemText.vue'
import { inWords, t } from '../../words.ts'
import YardNews from '../yard/YardNews.vue'
import ArrivalPanel from './ArrivalPanel.vue'
import BookingsPage from './BookingsPage.vue'
import DeparturePanel from './DeparturePanel.vue'
import PlanPanel from './PlanPanel.vue'
import StepsPage from './StepsPage.vue'
import TimeChart from './TimeChart.vue'
import TimetablePage from './TimetablePage.vue'
import TrainTables from './TrainTables.vue'

const tower = useLiveTower()
const { shown } = useTower()
const view = useBoardView()
const { result: board, ask, problem, isBusy } = useAsking('openBoard')
const cancel = useAsking('cancel')

// One request at a time, and then the latest.
let isStale = false
async function look(): Promise<void> {
  isStale = isBusy.value
  if (isStale) return
  await ask({})
  if (isStale) await look()
}
watch(() => `${shown.marshalling?.revision} ${shown.marshalling?.nowMs} ${shown.register?.revision}`, look, {
  immediate: true,
})

const page = computed(() => (shown.marshalling ? view.page : 'timetable'))
const pages = computed(() =>
  BOARD_PAGES.filter((value) => (value === 'timetable' ? !shown.exercise : shown.marshalling)).map(
    (value) => ({
      value,
      text: t(`boardPage_${value}`),
      tip: t(`boardPageTip_${value}`),
    }),
  ),
)
const arrival = computed(() => board.value?.arrivals.find(({ run }) => run === view.run))
const departure = computed(() => board.value?.departures.find(({ run }) => run === view.run))
/** Most plans are made in a blink, and a bar for those would only flicker. */
const planned = computed(() => tower.office?.progress.planYard || null)
</script>

<template>
  <div class="board" :class="{ wide: page === 'timetable' }">
    <section class="plate row tools" :aria-label="t('view_board')">
      <PositionSwitch
        class="pages"
        :label="t('boardPages')"
        :positions="pages"
        :value="page"
        @turn="view.page = $event"
      />
      <ProblemText class="cut-short" :text="problem ?? (board?.problem ? inWords(board.problem) : null)" />
      <span v-if="planned" class="row">
        <progress :value="planned" :aria-label="t('planIsChecked')" />
        <button :title="t('makeDoTip')" @click="cancel.ask({ job: 'planYard' })">
          {{ t('makeDo') }}
        </button>
      </span>
      <span class="pushed-right" />
      <span v-if="shown.shift.simulated" class="tag">{{ t('simulated') }}</span>
      <span v-if="shown.marshalling" aria-hidden="true">{{ t('timetableClock') }}</span>
      <PlannedMove v-if="shown.marshalling" class="move" :marshalling="shown.marshalling" />
    </section>
    <template v-if="board">
      <TimetablePage v-if="page === 'timetable'" class="main" :board />
      <BookingsPage v-else-if="page === 'wagons'" class="main" :board />
      <StepsPage v-else-if="page === 'steps'" class="main" :board />
      <div v-else class="main trains">
        <TrainTables :board />
        <TimeChart :board />
      </div>
      <DetailsColumn
        v-if="page !== 'timetable'"
        class="side"
        :can-close="Boolean(arrival ?? departure)"
        @close="view.run = null"
      >
        <template #above><ExerciseCard v-if="shown.exercise" :exercise="shown.exercise" /></template>
        <ArrivalPanel v-if="arrival" :key="arrival.run" :arrival />
        <DeparturePanel v-else-if="departure" :key="departure.run" :departure :board />
        <PlanPanel v-else :board />
        <template #below><YardNews /></template>
      </DetailsColumn>
    </template>
  </div>
</template>

<style scoped>
.board {
  display: grid;
  grid-template:
    'tools tools' 2.3rem
    'main side' minmax(0, 1fr)
    / minmax(0, 1fr) 22rem;
  gap: 0.25rem;
}

.board.wide {
  grid-template-areas: 'tools tools' 'main main';
}

.tools {
  grid-area: tools;
  padding: 0 0.3rem;
}

.move {
  width: 21.4rem;
}

.main {
  grid-area: main;
  min-height: 0;
}

.trains {
  display: grid;
  grid-template: minmax(0, 1fr) minmax(0, 1fr) / minmax(0, 1fr);
  gap: 0.25rem;
}

.side {
  grid-area: side;
}
</style>
