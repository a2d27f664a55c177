<script setup lang="ts">
import { computed } from 'vue'
import { entryText } from '../../../shared/audit/describe.ts'
import { elapsed, hourOf } from '../../../shared/audit/times.ts'
import type { ShiftReport, TimelineEntry } from '../../../shared/audit/report.ts'
import { useAudit } from '../../stores/audit.ts'
import { vArrows } from '../../ui/focus/arrows.ts'
import { t, words } from '../../words.ts'
import { lanesOf } from './lanes.ts'
import type { Listing } from './listings.ts'

const TICKS = 4

const { report } = defineProps<{ report: ShiftReport }>()
const listing = defineModel<Listing>({ required: true })
const audit = useAudit()

const lengthS = computed(() => Math.max(1, report.shift.seconds))
const lanes = computed(() =>
  lanesOf(report).map((lane) => ({
    ...lane,
    // One path for a lane, since it may have a thousand marks.
    marks: lane.entries.map(({ seconds }) => `M${seconds / lengthS.value} 0v1`).join(''),
    name: words(`total_${lane.total}`),
    count: report.totals[lane.total],
  })),
)

function nearest(
  entries: readonly TimelineEntry[],
  { currentTarget, clientX }: MouseEvent,
): TimelineEntry | undefined {
  if (!(currentTarget instanceof Element)) return undefined
  const { left, width } = currentTarget.getBoundingClientRect()
  const awayS = ({ seconds }: TimelineEntry): number =>
    Math.abs(seconds - (lengthS.value * (clientX - left)) / width)
  return entries.reduce<TimelineEntry | undefined>(
    (best, entry) => (best && awayS(best) <= awayS(entry) ? best : entry),
    undefined,
  )
}

function name(entries: readonly TimelineEntry[], event: MouseEvent): void {
  const entry = nearest(entries, event)
  if (entry && event.currentTarget instanceof HTMLElement) {
    event.currentTarget.title = `${hourOf(entry.deskTime)} ${entryText(entry, words)}`
  }
}

function play(entries: readonly TimelineEntry[], event: MouseEvent): void {
  const entry = nearest(entries, event)
  if (entry) void audit.play(entry)
}
</script>

<template>
  <section v-arrows class="plate sheet" :aria-label="t('timeline')">
    <template v-for="lane in lanes" :key="lane.listing">
      <button
        class="line-item row"
        :aria-current="listing === lane.listing"
        :title="t('laneTip')"
        @click="listing = lane.listing"
      >
        {{ lane.name }} <b class="pushed-right">{{ lane.count }}</b>
      </button>
      <!-- The keyboard reaches the same records in the list below. -->
      <div
        class="lane"
        :class="[lane.listing, { marked: lane.marks }]"
        aria-hidden="true"
        @mousemove="name(lane.entries, $event)"
        @click="play(lane.entries, $event)"
      >
        <svg viewBox="0 0 1 1" preserveAspectRatio="none">
          <path :d="lane.marks" :stroke="lane.colour" />
        </svg>
      </div>
    </template>
    <h3>{{ words('shiftTime') }}</h3>
    <div class="row ticks faint digits" aria-hidden="true">
      <span v-for="tick in TICKS + 1" :key="tick">{{
        elapsed((report.shift.seconds * (tick - 1)) / TICKS)
      }}</span>
    </div>
  </section>
</template>

<style scoped>
section {
  display: grid;
  grid-template-columns: 8.2rem minmax(0, 1fr);
  grid-auto-rows: 1.1rem;
  align-items: center;
  gap: 0.1rem 0.6rem;
  padding: 0.5rem 0.8rem 0.25rem 0.3rem;
}

button {
  height: 100%;
  padding-block: 0;
}

b {
  font-weight: 600;
}

h3 {
  padding-left: 0.6rem;
}

.lane {
  height: 100%;
  padding: 0.15rem 0;
  border-radius: 0.1rem;
  background: var(--key);
}

.marked {
  cursor: pointer;
}

svg {
  display: block;
  width: 100%;
  height: 100%;
  overflow: visible;
}

path {
  stroke-width: 0.22rem;
  vector-effect: non-scaling-stroke;
}

:is(.cut, .hardCoupling) path {
  stroke-width: 0.08rem;
}

.ticks {
  justify-content: space-between;
}
</style>
