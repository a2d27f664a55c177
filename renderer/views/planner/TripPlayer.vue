<script setup lang="ts">
import { computed, onUnmounted, ref, watch } from 'vue'
import { replay } from '../../../shared/planner/check.ts'
import { tripInWords } from '../../../shared/planner/describe.ts'
import { tripText } from '../../../shared/planner/notation.ts'
import { tripNotes } from '../../../shared/planner/real-wagons.ts'
import { isPlain, type Plan, type Task } from '../../../shared/planner/task.ts'
import { usePlanner } from '../../stores/planner.ts'
import { t, words } from '../../words.ts'
import TripStage from './TripStage.vue'

const TRIP_MS = 1500

const { task, plan } = defineProps<{ task: Task; plan: Plan; title: string }>()
const made = defineModel<number>({ required: true })
const stands = computed(() => replay(task, plan.trips, plan.waitsApart).stands)
const isAtEnd = computed(() => made.value >= plan.trips.length)
const caption = computed(() => {
  const trip = plan.trips[made.value - 1]
  if (!trip) return t(isPlain(task) ? 'stageStart' : 'stageStanding')
  const told = t('stageTrip', {
    number: made.value,
    of: plan.trips.length,
    trip: tripText(trip),
    words: tripInWords(trip, words),
  })
  return isAtEnd.value ? `${told} ${t(task.trains ? 'stageFormed' : 'stageSorted')}` : told
})

const planner = usePlanner()
const notes = computed(() => tripNotes(task, plan.trips, planner.wagons, words))

const playing = ref<ReturnType<typeof setInterval>>()

function pause(): void {
  clearInterval(playing.value)
  playing.value = undefined
}

function play(): void {
  made.value = isAtEnd.value ? 0 : made.value + 1
  playing.value = setInterval(() => (isAtEnd.value ? pause() : made.value++), TRIP_MS)
}

function goTo(trips: number): void {
  pause()
  made.value = Math.max(0, Math.min(plan.trips.length, trips))
}

watch(() => plan, pause)
onUnmounted(pause)
</script>

<template>
  <section
    class="plate sheet"
    :aria-label="t('stage')"
    @keydown.left="goTo(made - 1)"
    @keydown.right="goTo(made + 1)"
  >
    <header class="row">
      <h2>{{ t('stageOf', { plan: title }) }}</h2>
      <span class="caption cut-short" role="status">{{ caption }}</span>
      <button class="pushed-right" @click="goTo(0)">{{ t('tripsFromStart') }}</button>
      <button data-repeats @click="goTo(made - 1)">{{ t('tripBack') }}</button>
      <button data-repeats @click="goTo(made + 1)">{{ t('tripOn') }}</button>
      <button class="chief" @click="playing ? pause() : play()">
        {{ t(playing ? 'pauseTrips' : 'playTrips') }}
      </button>
    </header>
    <p v-if="notes.some(Boolean)" class="notes cut-short" :title="notes[made - 1]">{{ notes[made - 1] }}</p>
    <TripStage :task :stands :made />
  </section>
</template>

<style scoped>
.caption {
  margin-left: 0.5rem;
  color: var(--white);
  font-size: 1rem;
}

.notes {
  flex: none;
  min-height: 1.2rem;
  color: var(--amber);
}

button {
  min-width: 3.6rem;
  white-space: nowrap;
}
</style>
