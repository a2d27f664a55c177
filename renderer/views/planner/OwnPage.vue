<script setup lang="ts">
import { computed, ref, shallowRef, watch } from 'vue'
import { at, last } from '../../../shared/at.ts'
import { check } from '../../../shared/planner/check.ts'
import { tallyInWords } from '../../../shared/planner/describe.ts'
import { groupsOf, readTrips, tripText } from '../../../shared/planner/notation.ts'
import { isPlain, roundsOf, STAYS, type Task, type Trip } from '../../../shared/planner/task.ts'
import { addTrip } from '../../../shared/planner/trip-list.ts'
import { usePlanner } from '../../stores/planner.ts'
import GuardedButton from '../../ui/GuardedButton.vue'
import ProblemText from '../../ui/ProblemText.vue'
import { inWords, t, words } from '../../words.ts'
import OwnVerdict from './OwnVerdict.vue'
import PlanButtons from './PlanButtons.vue'
import { rowsOf } from './stage-plan.ts'
import TripStage from './TripStage.vue'

const { task } = defineProps<{ task: Task }>()
const { form } = usePlanner()
const read = computed(() => readTrips(form.ownTrips))
/** A trip that is half typed leaves the cars where they were. */
const trips = computed<Trip[]>((before = []) => ('value' in read.value ? read.value.value : before))
const verdict = computed(() => check(task, trips.value))
const stand = computed(() => last(verdict.value.stands))
const isSorted = computed(() => verdict.value.ok && 'value' in read.value)
const marked = ref(0)
/** Why the latest click did nothing. */
const refusal = shallowRef<(() => string) | null>(null)

const fault = computed(() => {
  if ('problem' in read.value) return inWords(read.value.problem)
  const { impossible, problems } = verdict.value
  const isDue = !isPlain(task) || stand.value.held.length === task.cars.length
  return impossible || isDue ? problems.map(inWords).join(' ') : ''
})
const goal = computed(() =>
  [
    task.trains
      ? t(task.lowestNext ? 'ownGoalTrainsLowest' : 'ownGoalTrainsHighest')
      : t(task.lowestNext ? 'ownGoalLowest' : 'ownGoalHighest'),
    task.cars.some(({ station }) => station === STAYS) ? words('taskOthersStay') : '',
  ].join(' '),
)
const isStuck = computed(() => 'problem' in read.value || verdict.value.impossible !== null)

watch(
  stand,
  ({ held }) => {
    marked.value = groupsOf(held.map((car) => at(task.cars, car)))[0]?.cars ?? 0
    refusal.value = null
  },
  { immediate: true },
)

function write(list: readonly Trip[]): void {
  form.ownTrips = roundsOf(list)
    .map((round) => round.map(tripText).join(' '))
    .join('\n')
}

function make(trip: Trip, meantCar?: number): void {
  if (isStuck.value) return
  const { impossible, stands } = check(task, [...trips.value, trip])
  if (meantCar !== undefined && last(stands).held[0] !== meantCar) refusal.value = () => t('outOfTurn')
  else if (impossible) refusal.value = () => inWords(impossible)
  else {
    // More cars left where the last ones were are one trip.
    const list = [...trips.value]
    if (trip.couples || list.at(-1)?.couples) list.push(trip)
    else addTrip(list, trip)
    write(list)
  }
}

function pickCar(car: number): void {
  const rows = rowsOf(stand.value)
  const row = rows.findIndex((cars) => cars.includes(car))
  const cars = rows[row]
  if (!cars) marked.value = stand.value.held.indexOf(car) + 1
  else
    make(
      { track: task.tracks[row]?.number ?? task.home, couples: true, cars: cars.length - cars.indexOf(car) },
      car,
    )
}
</script>

<template>
  <div class="own">
    <section class="plate sheet" :aria-label="t('ownPlan')">
      <header class="row">
        <h2>{{ t('ownPlan') }}</h2>
        <b v-if="'value' in read" role="status">{{ tallyInWords(trips, task, words) }}</b>
        <PlanButtons
          v-if="isSorted"
          class="pushed-right"
          :task
          :plan="{ trips, waitsApart: verdict.waitsApart }"
        />
      </header>
      <textarea v-model="form.ownTrips" class="digits" spellcheck="false" :aria-label="t('ownTrips')" />
      <ProblemText :text="refusal?.() ?? (isStuck ? fault : null)" />
      <div class="row">
        <button
          :disabled="trips.length === 0"
          @click="write(trips.slice(0, 'value' in read ? -1 : undefined))"
        >
          {{ t('undoTrip') }}
        </button>
        <GuardedButton :disabled="form.ownTrips === ''" @confirm="write([])">{{
          t('beginAgain')
        }}</GuardedButton>
      </div>
    </section>
    <OwnVerdict v-if="isSorted" :task :trips />
    <section v-else class="plate sheet" :aria-label="t('ownCompared')">
      <h2>{{ t('ownCompared') }}</h2>
      <p>{{ goal }} {{ t('ownNotYet') }}</p>
      <p v-if="!isStuck && trips.length > 1" role="status">{{ fault }}</p>
    </section>
    <section class="plate sheet whole" :aria-label="t('stage')">
      <p class="faint">{{ t('ownExplained') }}</p>
      <TripStage
        :task
        :stands="verdict.stands"
        :made="verdict.stands.length - 1"
        :marked
        @car="pickCar"
        @track="make({ track: $event, couples: false, cars: marked })"
      />
    </section>
  </div>
</template>

<style scoped>
.own {
  display: grid;
  grid-template: 16rem minmax(0, 1fr) / 1fr 1fr;
  gap: 0.25rem;
}

.whole {
  grid-column: span 2;
}

header {
  flex-wrap: wrap;
  min-height: 1.7rem;
}

b {
  color: var(--white);
  font-size: 1rem;
  font-weight: 600;
}

textarea {
  flex: 1;
  min-height: 0;
  font-family: var(--digits);
  resize: none;
}
</style>
