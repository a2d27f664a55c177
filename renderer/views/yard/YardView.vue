<script setup lang="ts">
import { computed, defineAsyncComponent, nextTick, shallowRef, useTemplateRef } from 'vue'
import { placesIn } from '../../../shared/register/lists.ts'
import type { Step } from '../../../shared/register/register.ts'
import ExerciseCard from '../../panels/exercise/ExerciseCard.vue'
import { useAsking } from '../../stores/asking.ts'
import { useRegister, useYardView } from '../../stores/register.ts'
import { useLiveTower } from '../../stores/tower.ts'
import DetailsColumn from '../../ui/DetailsColumn.vue'
import { focusPanel } from '../../ui/focus/panels.ts'
import ProblemText from '../../ui/ProblemText.vue'
import { IN_YARD_VIEW } from '../../ui/shown-hint.ts'
import { t } from '../../words.ts'
import type { Start } from '../playback/use-player.ts'
import ExpectedPanel from './sidebar/ExpectedPanel.vue'
import FoundPanel from './sidebar/FoundPanel.vue'
import OverviewPanel from './sidebar/OverviewPanel.vue'
import PlacePanel from './sidebar/PlacePanel.vue'
import { provideRegister } from './shown-register.ts'
import StockPanel from './sidebar/StockPanel.vue'
import TimeSlider from './TimeSlider.vue'
import TrackGrid from './grid/TrackGrid.vue'
import WagonPanel from './sidebar/WagonPanel.vue'
import YardNews from './YardNews.vue'
import YardTools from './YardTools.vue'

const PlaybackView = defineAsyncComponent(() => import('../playback/PlaybackView.vue'))

const tower = useLiveTower()
const view = useYardView()
const register = useRegister(
  () => view.choice,
  () => view.record,
)
provideRegister(register)
const { yard, picture, isLive, problem } = register
const details = useTemplateRef('details')
const report = useAsking('openShift')
const playingFrom = shallowRef<Start | null>(null)

const opened = computed(() => (view.opened === 'stock' ? null : view.opened))
const place = computed(() => {
  const wanted = opened.value && 'place' in opened.value ? opened.value.place : null
  return yard.value && placesIn(yard.value).find((each) => each.place === wanted)
})
/** A lesson's wagon must be found before its button can be ringed. */
const isSearchHinted = computed(() => {
  const { control, message } = tower.hump?.hint ?? {}
  const open = picture.value?.wagons.find(
    ({ key }) => opened.value && 'key' in opened.value && key === opened.value.key,
  )
  return IN_YARD_VIEW.test(control ?? '') && open?.wagon.id !== message?.params.wagon
})

async function toPanel(): Promise<void> {
  await nextTick()
  if (details.value?.panel) focusPanel(details.value.panel)
}

function openFirstFound(): void {
  view.opened = null
  void nextTick(() => {
    const first = details.value?.panel?.querySelector<HTMLElement>('[data-found] button')
    first?.click()
    if (first) void toPanel()
  })
}

async function play({ shift, clockMs = 0 }: Step): Promise<void> {
  if (shift !== undefined && (await report.ask({ shift }))) playingFrom.value = { seconds: clockMs / 1000 }
}
</script>

<template>
  <div class="layers">
    <div class="yard" :class="{ covered: playingFrom }">
      <YardTools class="tools" :is-search-hinted @submit="openFirstFound" />
      <TrackGrid v-if="yard" class="tracks" :yard @open="$event && toPanel()" />
      <section v-else class="plate sheet tracks"><ProblemText :text="problem" /></section>
      <TimeSlider class="time" />
      <DetailsColumn ref="details" class="side" :can-close="Boolean(view.opened)" @close="view.opened = null">
        <template #above
          ><ExerciseCard v-if="isLive && tower.hump?.exercise" :exercise="tower.hump.exercise"
        /></template>
        <template v-if="yard">
          <StockPanel v-if="view.opened === 'stock' && isLive" />
          <PlacePanel v-else-if="place" :listed="place" />
          <WagonPanel
            v-else-if="opened && 'key' in opened"
            :key="`${opened.key} ${opened.record}`"
            :yard
            :wagon-key="opened.key"
            :left-by="opened.record"
            @play="play"
          />
          <ExpectedPanel v-else-if="opened && 'bill' in opened" :bill="opened.bill" :index="opened.index" />
          <FoundPanel v-else-if="view.search.trim()" :yard />
          <OverviewPanel v-else :yard />
          <ProblemText :text="problem ?? report.problem.value" />
          <p v-if="!isLive" class="read-only faint">
            {{ t(view.record !== null ? 'pastIsReadOnly' : 'registerIsReadOnly') }}
          </p>
        </template>
        <template #below><YardNews v-if="isLive" :key="tower.shown.shift.id" /></template>
      </DetailsColumn>
    </div>
    <PlaybackView
      v-if="playingFrom && report.result.value"
      :report="report.result.value"
      :from="playingFrom"
      :back-label="t('view_yard')"
      @leave="playingFrom = null"
    />
  </div>
</template>

<style scoped>
.yard {
  display: grid;
  grid-template:
    'tools side' 1.9rem
    'tracks side' minmax(0, 1fr)
    'time side' 1.9rem
    / minmax(0, 1fr) 19.5rem;
  gap: 0.25rem;
}

.tools {
  grid-area: tools;
}

.tracks {
  grid-area: tracks;
}

.time {
  grid-area: time;
}

.side {
  grid-area: side;
}

.read-only {
  margin-top: auto;
  padding-top: 0.4rem;
  border-top: 1px solid var(--rim);
}
</style>
