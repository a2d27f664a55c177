<script setup lang="ts">
import { computed, reactive, ref, shallowRef } from 'vue'
import { destinationKey } from '../../../shared/bills/plan.ts'
import { freeWagonsOn, keysFor } from '../../../shared/planner/from-register.ts'
import { trainLetter } from '../../../shared/planner/notation.ts'
import { placesIn } from '../../../shared/planner/stations.ts'
import { MOST_TRAINS } from '../../../shared/planner/task.ts'
import type { ListedWagon } from '../../../shared/register/office.ts'
import { liveRegister, planTrains } from '../../stores/plan-trains.ts'
import ProblemText from '../../ui/ProblemText.vue'
import { t } from '../../words.ts'
import { wagonCount } from '../bills/shown.ts'

/** Chooses tracks of the register, and a train for each destination on them. */
const emit = defineEmits<{ taken: [] }>()
const register = shallowRef<ListedWagon[] | null>(null)
const problem = ref<string | null>(null)
void liveRegister().then((picture) => {
  if (typeof picture === 'string') problem.value = picture
  else register.value = picture.wagons
})

const occupied = computed(() => {
  const tracks = (register.value ?? []).flatMap(({ place }) => (typeof place === 'number' ? place : []))
  return [...new Set(tracks)].sort((a, b) => a - b)
})
const ticked = ref<number[]>([])
const free = computed(() => freeWagonsOn(register.value ?? [], ticked.value))
const places = computed(() => placesIn(free.value.map(({ wagon }) => ({ wagon, track: null }))))
/** By destination, where it is not the first train. Null stays. */
const choices = reactive(new Map<string, number | null>())

function trainFor(place: string): number | null {
  const choice = choices.get(destinationKey(place))
  return choice === undefined ? 0 : choice
}

const letters = computed(() =>
  Array.from(
    {
      length: Math.min(
        MOST_TRAINS,
        Math.max(places.value.length, ...[...choices.values()].map((train) => (train ?? 0) + 1)),
      ),
    },
    (_, train) => trainLetter(train),
  ),
)
const trains = computed(() =>
  letters.value
    .map((_, train) => places.value.filter((place) => trainFor(place) === train))
    .filter(({ length }) => length > 0)
    .map((stations, train) => ({ name: trainLetter(train), stations, keys: keysFor(free.value, stations) })),
)

function choose(place: string, { target }: Event): void {
  if (target instanceof HTMLSelectElement)
    choices.set(destinationKey(place), target.value === '' ? null : Number(target.value))
}

async function take(): Promise<void> {
  problem.value = await planTrains({ trains: trains.value })
  if (problem.value === null) emit('taken')
}
</script>

<template>
  <div class="register">
    <template v-if="occupied.length > 0">
      <p>{{ t('fromRegisterExplained') }}</p>
      <div class="tracks" role="group" :aria-label="t('sortingTracks')">
        <label v-for="track in occupied" :key="track" class="row">
          <input v-model="ticked" type="checkbox" :value="track" :aria-label="t('track', { track })" />
          {{ track }}
        </label>
      </div>
      <label v-for="place in places" :key="place" class="row">
        <span class="cut-short">{{ place || t('noPlace') }}</span>
        <span class="faint pushed-right">{{ wagonCount(keysFor(free, [place]).length) }}</span>
        <select :value="trainFor(place) ?? ''" @change="choose(place, $event)">
          <option v-for="(train, index) in letters" :key="train" :value="index">
            {{ t('trainLettered', { train }) }}
          </option>
          <option value="">{{ t('leaveStanding') }}</option>
        </select>
      </label>
      <button class="chief" :disabled="trains.length === 0" @click="take">{{ t('takeThem') }}</button>
    </template>
    <p v-else-if="register">{{ t('noWagonsToTake') }}</p>
    <ProblemText :text="problem" />
  </div>
</template>

<style scoped>
.register {
  display: grid;
  gap: 0.5rem;
  width: 26rem;
  line-height: 1.3;
}

.tracks {
  display: grid;
  grid-template-columns: repeat(8, 1fr);
  gap: 0.3rem;
}
</style>
