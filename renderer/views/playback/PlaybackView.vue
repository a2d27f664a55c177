<script setup lang="ts">
import { computed, defineAsyncComponent, onUnmounted, provide, shallowRef, watch } from 'vue'
import { entryText } from '../../../shared/audit/describe.ts'
import { dayAndHour, elapsed } from '../../../shared/audit/times.ts'
import type { Moment, ShiftReport } from '../../../shared/audit/report.ts'
import { isAtHump } from '../../../shared/indications.ts'
import type { Showing } from '../../../shared/training/class.ts'
import type { DraftSource } from '../../../shared/training/draft.ts'
import JunctionSwitch from '../../panels/plant/JunctionSwitch.vue'
import { RECORDED_DESK, useLiveTower } from '../../stores/tower.ts'
import { useViews } from '../../stores/views.ts'
import PositionSwitch from '../../ui/instruments/PositionSwitch.vue'
import ShiftTags from '../../ui/ShiftTags.vue'
import { useBorrowedFocus } from '../../ui/focus/borrow-focus.ts'
import { figure, t, timeOfDay, words } from '../../words.ts'
import { colourOf } from '../audit/entry-colours.ts'
import DeskView from '../DeskView.vue'
import InstructorGate from '../instructor/InstructorGate.vue'
import { SPEEDS, usePlayer, type Start } from './use-player.ts'

type Position = Pick<Showing, 'clockMs' | 'isPlaying' | 'speed'>

const ExerciseEditor = defineAsyncComponent(() => import('../authoring/ExerciseEditor.vue'))
const JUMP_MS = 10_000
/** In real time. A playback that follows is left to run until it is further off than this. */
const DRIFT_MS = 1000
const MARKED = ['override', 'misroute', 'mishap', 'fault']

const { report, from, seat, collected, follows, isInset, plays } = defineProps<{
  report: ShiftReport
  from: Start
  backLabel?: string
  /** For a recording in a class. */
  seat?: string | null
  /** Someone else works the playback, and this is where they have it. */
  follows?: Position
  /** The tower, for a shift in a collected log. */
  collected?: string
  /** It is a part of another page, which keeps the focus. */
  isInset?: boolean
  plays?: boolean
}>()
const emit = defineEmits<{ leave: []; move: [position: Position] }>()

const endMs = Math.round(Math.max(report.shift.seconds, report.shift.playbackSeconds ?? 0) * 1000)
const { desk, state, clockMs, upTo, isPlaying, speed, problem, seek, step } = usePlayer(
  report.shift.id,
  endMs,
  from,
  { seat, tower: collected },
)
watch(state, () => plays && (isPlaying.value = true), { once: true })
provide(RECORDED_DESK, desk)

const marks = report.timeline.filter(({ kind, isHarmful }) => isHarmful || MARKED.includes(kind))
const speeds = computed(() =>
  SPEEDS.map((value) => ({ value, text: `${figure(value)}×`, tip: t('playbackSpeed') })),
)
const latest = computed(() => {
  const { clockMs: nowMs, record: last } = upTo.value
  const isPast = ({ seconds, record }: Moment): boolean =>
    Math.round(seconds * 1000) <= nowMs && record <= last
  return report.timeline.filter(isPast).at(-1)
})

const clockShown = computed(() => {
  const { shift, clock } = desk.shown
  const rate = clock.rate === 0 ? t('paused') : `${clock.rate}×`
  return t('deskShowed', { time: timeOfDay(shift.startedAtMs + clockMs.value), rate })
})

function scrub({ target }: Event): void {
  if (target instanceof HTMLInputElement) void seek(target.valueAsNumber)
}

watch(
  [clockMs, isPlaying, speed],
  () => emit('move', { clockMs: clockMs.value, isPlaying: isPlaying.value, speed: speed.value }),
  { immediate: true },
)
watch(
  () => follows,
  (position) => {
    if (!position) return
    const isOff =
      Math.abs(position.clockMs - clockMs.value) > (position.isPlaying ? DRIFT_MS * position.speed : 0)
    if (isOff) void seek(position.clockMs)
    speed.value = position.speed
    isPlaying.value = position.isPlaying
  },
  { immediate: true },
)

const tower = useLiveTower()
const drafting = shallowRef<DraftSource | null>(null)
const canDraft = computed(
  () =>
    seat === undefined &&
    !collected &&
    !isInset &&
    tower.office?.desk &&
    !tower.seat &&
    state.value !== 'unrecorded',
)

function draft(): void {
  const { clockMs: atMs, record } = upTo.value
  isPlaying.value = false
  drafting.value = { shift: report.shift.id, clockMs: atMs, ...(Number.isFinite(record) && { record }) }
}

// The live desk is to be found as it was left.
const views = useViews()
const { showsJunction } = views
onUnmounted(() => (views.showsJunction = showsJunction))

if (!isInset) useBorrowedFocus('play')
</script>

<template>
  <section class="playback" :class="{ drafting }" :aria-label="t('playback')">
    <InstructorGate v-if="drafting">
      <template #default><ExerciseEditor :from="drafting" @leave="drafting = null" /></template>
      <template #leave
        ><button type="button" @click="drafting = null">‹ {{ t('playback') }}</button></template
      >
    </InstructorGate>
    <header v-show="!drafting">
      <div class="row">
        <button v-if="!follows && !isInset" @click="$emit('leave')">
          ‹ {{ backLabel ?? t('backToAudit') }}
        </button>
        <h1>{{ t('playback') }}</h1>
        <b class="cut-short">{{ t('shift', { id: report.shift.id, operator: report.shift.operator }) }}</b>
        <ShiftTags :shift="report.shift" />
        <span v-if="state === 'rebuilt'" class="tag" :title="t('rebuiltTip')">{{ t('rebuilt') }}</span>
        <p
          v-if="latest"
          class="cut-short latest"
          role="status"
          :aria-label="words('record')"
          :aria-live="isPlaying ? 'off' : 'polite'"
          :title="entryText(latest, words)"
        >
          <time class="digits faint">{{ dayAndHour(latest.deskTime) }}</time> {{ entryText(latest, words) }}
        </p>
        <span
          v-if="state === 'shown' || state === 'rebuilt'"
          class="pushed-right faint"
          :title="t('clockTip')"
          >{{ clockShown }}</span
        >
        <slot />
        <button v-if="canDraft" :title="t('makeExerciseTip')" @click="draft">{{ t('makeExercise') }}</button>
      </div>
      <p v-if="follows" class="row" role="status">{{ t('instructorShows') }}</p>
      <div v-else class="row">
        <button
          data-repeats
          :aria-label="t('jumpBack')"
          :title="t('jumpBack')"
          @click="seek(clockMs - JUMP_MS)"
        >
          −10 s
        </button>
        <button
          class="step"
          data-repeats
          :aria-label="t('stepBack')"
          :title="t('stepBack')"
          @click="step(-1)"
        >
          |‹
        </button>
        <button ref="play" class="chief play" @click="isPlaying = !isPlaying">
          {{ t(isPlaying ? 'pause' : 'play') }}
        </button>
        <button class="step" data-repeats :aria-label="t('stepOn')" :title="t('stepOn')" @click="step(1)">
          ›|
        </button>
        <button data-repeats :aria-label="t('jumpOn')" :title="t('jumpOn')" @click="seek(clockMs + JUMP_MS)">
          +10 s
        </button>
        <div class="scrubber">
          <div class="marks" aria-hidden="true">
            <i
              v-for="mark in marks"
              :key="mark.record"
              :style="{ left: `${(100_000 * mark.seconds) / endMs}%`, background: colourOf(mark) }"
            />
          </div>
          <input
            type="range"
            min="0"
            :max="Math.ceil(endMs / 1000) * 1000"
            step="1000"
            :value="clockMs"
            :aria-label="t('position')"
            :aria-valuetext="elapsed(clockMs / 1000)"
            @input="scrub"
          />
        </div>
        <time class="digits clock" :title="words('shiftTime')">
          {{ elapsed(clockMs / 1000) }}{{ figure(Math.floor((clockMs % 1000) / 100) / 10, 1).slice(1) }}
          <span class="faint">/ {{ elapsed(endMs / 1000) }}</span>
        </time>
        <JunctionSwitch v-if="desk.shown.plant && isAtHump(desk.shown)" />
        <PositionSwitch
          :label="t('playbackSpeed')"
          :positions="speeds"
          :value="speed"
          @turn="speed = $event"
        />
      </div>
    </header>
    <p v-if="problem || state === 'unrecorded'" class="plate sheet nothing" role="alert">
      {{ problem ?? t(collected && report.shift.state === 'open' ? 'notYetRecorded' : 'noRecording') }}
    </p>
    <DeskView v-else-if="state && !drafting" inert />
  </section>
</template>

<style scoped>
/* A blue frame, so that the past is never taken for the live desk. */
.playback {
  display: grid;
  grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
  gap: 0.2rem;
  border-radius: 0.25rem;
  outline: 0.15rem solid var(--guide);
  background: #1d3440;
}

.drafting {
  grid-template-rows: minmax(0, 1fr);
  outline: none;
  background: none;
}

header {
  display: grid;
  grid-template: 1.6rem 1.6rem / minmax(0, 1fr);
  gap: 0.2rem;
  padding: 0.2rem 0.3rem 0;
  white-space: nowrap;
}

header :is(button, .positions) {
  flex: none;
  height: 1.6rem;
  padding-block: 0;
}

h1 {
  margin: 0 0.4rem;
  color: var(--guide);
  font-size: 0.95rem;
  font-weight: 600;
  letter-spacing: 0.14em;
  text-transform: uppercase;
}

b {
  flex: none;
  max-width: 16rem;
  font-weight: 600;
}

.latest {
  margin-left: 1rem;
  font-size: 0.92rem;
}

.latest time {
  margin-right: 0.3rem;
}

.play {
  width: 4.5rem;
}

.step {
  width: 2.2rem;
}

.scrubber {
  position: relative;
  flex: 1;
  margin: 0 0.4rem;
}

.scrubber input {
  display: block;
  width: 100%;
  padding: 0;
  accent-color: var(--guide);
}

.marks {
  position: absolute;
  inset: -0.25rem 8px auto;
}

.marks i {
  position: absolute;
  width: 0.14rem;
  height: 0.4rem;
}

.clock {
  font-size: 0.95rem;
}

.nothing {
  align-items: center;
  justify-content: center;
  font-size: 1.1rem;
}
</style>
