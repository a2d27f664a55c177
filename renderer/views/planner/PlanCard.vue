<script setup lang="ts">
import { computed, useTemplateRef, watchPostEffect } from 'vue'
import { sum } from '../../../shared/numbers.ts'
import { tallyInWords, tripInWords } from '../../../shared/planner/describe.ts'
import { tripText } from '../../../shared/planner/notation.ts'
import { tripNotes } from '../../../shared/planner/real-wagons.ts'
import type { Plan, Task, Trip } from '../../../shared/planner/task.ts'
import { usePlanner } from '../../stores/planner.ts'
import { vArrows } from '../../ui/focus/arrows.ts'
import { t, words } from '../../words.ts'
import PlanButtons from './PlanButtons.vue'
import PlanWarnings from './PlanWarnings.vue'

const {
  task,
  plan,
  parts = [],
  made,
} = defineProps<{
  task: Task
  title: string
  plan: Plan | null
  parts?: { name?: string; trips: Trip[] }[]
  remark: string
  /** How far this plan has been stepped through. Null while the other is. */
  made: number | null
  isByTable?: boolean
}>()
defineEmits<{ show: [trips: number] }>()

const numbered = computed(() =>
  parts.map((part, index) => ({
    ...part,
    first: 1 + sum(parts.slice(0, index), ({ trips }) => trips.length),
  })),
)
const planner = usePlanner()
const notes = computed(() => tripNotes(task, plan?.trips ?? [], planner.wagons, words))
const list = useTemplateRef('list')
watchPostEffect(() =>
  list.value?.querySelector(`[data-trip="${made}"]`)?.scrollIntoView({ block: 'nearest' }),
)
</script>

<template>
  <section class="plate sheet" :class="{ played: plan && made !== null }" :aria-label="title">
    <header class="row">
      <h2>{{ title }}</h2>
      <template v-if="plan">
        <b :title="words('minutesExplained')">{{ tallyInWords(plan.trips, task, words) }}</b>
        <PlanButtons v-if="plan.trips.length > 0" class="pushed-right" :task :plan :is-by-table />
      </template>
    </header>
    <p class="faint" role="status">{{ remark }} {{ plan?.waitsApart ? words('restStandsApart') : '' }}</p>
    <div v-arrows ref="list" class="scrolls parts">
      <PlanWarnings v-if="plan" :task :trips="plan.trips" />
      <p v-for="{ name, trips, first } in numbered" :key="first">
        <span v-if="name" class="faint">{{ name }}</span>
        <button
          v-for="(trip, index) in trips"
          :key="index"
          class="digits"
          :class="{ couples: trip.couples, noted: notes[first + index - 1] }"
          :data-trip="first + index"
          :aria-current="first + index === made"
          :aria-label="t('tripNumbered', { number: first + index, trip: tripText(trip) })"
          :title="[tripInWords(trip, words), notes[first + index - 1]].filter(Boolean).join('\n')"
          @click="$emit('show', first + index)"
        >
          {{ tripText(trip) }}
        </button>
      </p>
    </div>
  </section>
</template>

<style scoped>
section {
  gap: 0.25rem;
}

.played {
  box-shadow: inset 0 0.15rem var(--ivory);
}

header {
  flex: none;
  flex-wrap: wrap;
  min-height: 1.7rem;
}

b {
  color: var(--white);
  font-size: 1rem;
  font-weight: 600;
  white-space: nowrap;
}

.parts p {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  gap: 0.15rem;
  padding-block: 0.1rem;
}

.parts span {
  min-width: 4rem;
  padding-right: 0.3rem;
}

.parts button {
  padding: 0.1rem 0.3rem;
  font-family: var(--digits);
  font-size: 0.8rem;
}

.parts button:focus-visible {
  outline-offset: -0.14rem;
}

.couples {
  background: var(--panel);
  color: var(--white);
}

.noted::after {
  content: '!';
  margin-left: 0.15rem;
  font-weight: 600;
}

.parts [aria-current='true'] {
  background: var(--ivory);
  color: var(--ink);
}
</style>
