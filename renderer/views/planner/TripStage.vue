<script setup lang="ts">
import { computed, onUnmounted, ref, watch, type StyleValue } from 'vue'
import { at, last } from '../../../shared/at.ts'
import { notesOn } from '../../../shared/goods/notes.ts'
import type { Stand } from '../../../shared/planner/check.ts'
import { trainAsSeen } from '../../../shared/planner/describe.ts'
import { markOf } from '../../../shared/planner/notation.ts'
import { isPlain, type Task } from '../../../shared/planner/task.ts'
import { usePlanner } from '../../stores/planner.ts'
import { t, words } from '../../words.ts'
import { rowBetween, slotsFor, staged, type Spot } from './stage-plan.ts'
import { stationColours } from './station-colours.ts'

/** The way in, with a moment at the cars. The style sheet has the time of each move. */
const IN_MS = 600

const { task, stands, made, marked } = defineProps<{
  task: Task
  stands: Stand[]
  made: number
  /** Given where the trips are made by hand: how many of the held cars the next uncoupling leaves. */
  marked?: number
}>()
defineEmits<{ car: [place: number]; track: [number: number] }>()
const planner = usePlanner()
const { form } = planner
const notes = computed(() => planner.wagons.map((wagon) => notesOn([wagon], words)))
const stand = computed(() => stands[made] ?? last(stands))
const colours = computed(() => stationColours(task))
const hasApart = computed(() => at(stands, 0).apart.length > 0)

/** One trip on or back is shown as the way in and the way out. A longer leap is not. */
const visited = ref(0)
let timer: ReturnType<typeof setTimeout> | undefined
watch(
  () => ({ stand: stand.value, made, task }),
  (now, before) => {
    clearTimeout(timer)
    const isOneTrip = now.task === before.task && Math.abs(now.made - before.made) === 1
    visited.value = isOneTrip ? rowBetween(before.stand, now.stand) : 0
    timer = setTimeout(() => (visited.value = 0), IN_MS)
  },
)
onUnmounted(() => clearTimeout(timer))

const slots = computed(() => (isPlain(task) ? task.cars.length : slotsFor(stands)))
const staging = computed(() => staged(stand.value, slots.value, visited.value))
const placed = ({ row, slot }: Spot): StyleValue => ({ '--row': row, '--slot': slot })
const textOf = (cars: number[]): string =>
  trainAsSeen(
    cars.map((car) => at(task.cars, car)),
    form.locomotiveAtLeft,
  ) || '–'
const inWords = computed(() =>
  [
    t('stageHolds', { cars: textOf(stand.value.held) }),
    ...task.tracks.map(({ number: track }, index) =>
      t('stageTrackHas', { track, cars: textOf(at(stand.value.tracks, index)) }),
    ),
    ...(hasApart.value ? [`${t('stageApart')}: ${textOf(stand.value.apart)}`] : []),
  ].join('. '),
)
</script>

<template>
  <div
    class="stage scrolls"
    :class="{ 'by-hand': marked !== undefined, lettered: task.trains }"
    :dir="form.locomotiveAtLeft ? 'rtl' : 'ltr'"
    :style="{ '--rows': task.tracks.length + (hasApart ? 2 : 1), '--cars': slots }"
    tabindex="0"
  >
    <div class="names">
      <span>{{ t('stageLead') }}</span>
      <template v-for="{ number: track } in task.tracks" :key="track">
        <span v-if="marked === undefined">{{ track }}</span>
        <button
          v-else
          :disabled="marked === 0"
          :aria-label="t('leaveOnTrack', { track })"
          :title="t('leaveOnTrack', { track })"
          @click="$emit('track', track)"
        >
          {{ track }}
        </button>
      </template>
      <span v-if="hasApart">{{ t('stageApart') }}</span>
    </div>
    <div class="yard" role="img" :aria-label="inWords">
      <i class="lead" />
      <i
        v-for="row in task.tracks.length + Number(hasApart)"
        :key="row"
        class="rail"
        :class="{ apart: row > task.tracks.length }"
        :style="{ '--row': row }"
      />
      <span
        v-for="(mark, car) in task.cars.map(markOf)"
        :key="car"
        class="car"
        :class="{ marked: stand.held.slice(0, marked ?? 0).includes(car), special: notes[car] }"
        :title="notes[car] || undefined"
        :style="[placed(at(staging.cars, car)), { background: colours.get(mark) }]"
        @click="$emit('car', car)"
        >{{ mark }}</span
      >
      <span class="locomotive" :style="placed(staging.locomotive)" />
    </div>
  </div>
</template>

<style scoped>
.stage {
  display: flex;
  flex: 1;
  align-items: start;
  gap: 0.4rem;
  padding-inline: 0.4rem;
  border-radius: 0.15rem;
  background: var(--glass);
  container-type: size;
  user-select: none;
}

.stage > * {
  --pitch: clamp(1.6rem, (100cqh - 0.4rem) / var(--rows), 3.2rem);
  --car: clamp(0.85rem, (100cqw - 4rem) / (var(--cars) + 4), 4.2rem);
  --body: min(1.6rem, 0.66 * var(--pitch));
  flex: none;
}

.names {
  display: grid;
  grid-auto-rows: var(--pitch);
  align-items: end;
  width: 3.4rem;
  text-align: center;
}

.names > * {
  height: var(--body);
  padding: 0;
  font-weight: 600;
  line-height: calc(var(--body) - 2px);
}

.yard {
  position: relative;
  width: calc((var(--cars) + 4) * var(--car));
  height: calc(var(--rows) * var(--pitch) + 0.3rem);
}

.yard > * {
  position: absolute;
}

.lead {
  top: var(--pitch);
  width: 100%;
  border-top: 0.12rem solid #737d73;
}

/* Each track curves up to the lead, at the locomotive's end. */
.rail {
  top: var(--pitch);
  width: calc(100% - 0.5 * var(--car));
  height: calc(var(--row) * var(--pitch) + 0.12rem);
  border: solid #737d73;
  border-width: 0 0 0.12rem;
  border-inline-end-width: 0.12rem;
  border-end-end-radius: var(--pitch);
}

.apart {
  border-style: dashed;
}

.car,
.locomotive {
  top: calc((var(--row) + 1) * var(--pitch) - var(--body) - 0.06rem);
  inset-inline-start: calc(var(--slot) * var(--car));
  height: var(--body);
  transition:
    top 0.45s ease-in-out,
    left 0.45s ease-in-out,
    right 0.45s ease-in-out;
}

.car {
  width: calc(var(--car) - 0.08rem);
  border-radius: 0.15rem;
  color: var(--ink);
  font-size: min(0.95rem, 0.72 * var(--car));
  font-weight: 600;
  line-height: var(--body);
  text-align: center;
}

.lettered .car {
  font-size: min(0.95rem, 0.58 * var(--car));
}

.special {
  box-shadow: inset 0 0.22rem #a3281c;
}

.by-hand .car {
  cursor: pointer;
}

.by-hand .car:hover {
  filter: brightness(1.15);
}

.marked {
  outline: 0.16rem solid var(--white);
  outline-offset: -0.08rem;
  translate: 0 -0.25rem;
}

.locomotive {
  width: calc(1.6 * var(--car));
  background: #d9822b;
  clip-path: polygon(0 100%, 0 45%, 30% 45%, 34% 0, 66% 0, 70% 45%, 100% 45%, 100% 100%);
}

@media (prefers-reduced-motion: reduce) {
  .car,
  .locomotive {
    transition: none;
  }
}
</style>
