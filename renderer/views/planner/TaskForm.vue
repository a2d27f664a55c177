<script setup lang="ts">
import { computed } from 'vue'
import { lengthOf } from '../../../shared/bill.ts'
import { readTracks, tracksText, trainLetter } from '../../../shared/planner/notation.ts'
import { spareIn } from '../../../shared/planner/room.ts'
import { isByTrack } from '../../../shared/planner/standing-notation.ts'
import { MOST_TRAIN_CHARS } from '../../../shared/planner/task.ts'
import { usePlanner } from '../../stores/planner.ts'
import { useLiveTower } from '../../stores/tower.ts'
import ProblemText from '../../ui/ProblemText.vue'
import { t } from '../../words.ts'
import StationOrder from './StationOrder.vue'
import TakeMenus from './TakeMenus.vue'
import { tracksTaken } from './taken-wagons.ts'
import TakenWagons from './TakenWagons.vue'

const tower = useLiveTower()
const planner = usePlanner()
const { form } = planner
const tracks = computed(() => {
  const read = readTracks(form.tracks)
  return 'value' in read ? read.value : []
})
const usualHome = computed(() => tracks.value.find(({ number }) => !planner.outOfUse.includes(number)))
const hasTracks = computed(() => isByTrack(form.train))

function useFreeLengths(): void {
  const standsOn = planner.source ? tracksTaken(planner.source) : []
  form.tracks = tracksText(
    tracks.value.map((track) => {
      const freeM = tower.hump?.yardState.tracks.find(({ number }) => number === track.number)?.freeM
      if (freeM === undefined || tower.hump?.link?.state === 'down') return track
      const leastM = lengthOf(planner.wagons.filter((_, line) => standsOn[line] === track.number))
      return {
        number: track.number,
        lengthM: Math.ceil(leastM) + spareIn(freeM),
      }
    }),
  )
}
</script>

<template>
  <form class="plate sheet scrolls" :aria-label="t('taskHeading')" @submit.prevent="planner.search">
    <TakeMenus />
    <label class="row faint"
      >{{ t('planName') }} <input v-model="form.name" class="name" :maxlength="MOST_TRAIN_CHARS"
    /></label>
    <label class="field" :title="t('trainToSortTip')">
      {{ t(hasTracks ? 'trainsByTrack' : 'trainToSort') }}
      <textarea
        v-model="form.train"
        class="digits"
        rows="4"
        spellcheck="false"
        placeholder="4x3 7x2 1"
        @keydown.enter.exact.prevent="planner.search"
      />
    </label>
    <TakenWagons v-if="planner.taken" :taken="planner.taken" />
    <StationOrder v-if="planner.order" :order="planner.order" @change="planner.reorder" />
    <StationOrder
      v-for="({ name, stations }, train) in planner.trains"
      :key="train"
      :order="stations"
      :train="planner.hasLetters ? { name, letter: trainLetter(train) } : undefined"
      @change="planner.reorderTrain(train, $event)"
    />
    <label class="field" :title="t('sortingTracksTip')">
      {{ t('sortingTracks') }} <input v-model="form.tracks" class="digits" spellcheck="false" />
    </label>
    <p v-if="planner.outOfUse.length > 0" class="left-out" role="status">
      {{ t('tracksLeftOut', { count: planner.outOfUse.length, tracks: planner.outOfUse.join(', ') }) }}
    </p>
    <button
      v-if="tower.hump"
      type="button"
      :disabled="tracks.length === 0"
      :title="t('useFreeLengthsTip')"
      @click="useFreeLengths"
    >
      {{ t('useFreeLengths') }}
    </button>
    <div class="figures">
      <label v-if="planner.hasLetters" class="field wide" :title="t('formOnTip')">
        {{ t('formOn') }}
        <input v-model="form.formOn" spellcheck="false" :placeholder="t('formOnChosen')" />
      </label>
      <label v-else-if="!hasTracks" class="field wide" :title="t('homeTrackTip')">
        {{ t('homeTrack') }}
        <input v-model="form.home" inputmode="numeric" :placeholder="String(usualHome?.number ?? '')" />
      </label>
      <label
        class="field wide"
        :class="{ alone: hasTracks && !planner.hasLetters }"
        :title="t('pullLimitTip')"
      >
        {{ t('pullLimit') }}
        <input v-model="form.pullLimit" inputmode="numeric" :placeholder="t('noPullLimit')" />
      </label>
      <label class="field" :title="t('costTip')"
        >{{ t('couplingCost') }} <input v-model="form.coupling" inputmode="numeric"
      /></label>
      <label class="field" :title="t('costTip')"
        >{{ t('uncouplingCost') }} <input v-model="form.uncoupling" inputmode="numeric"
      /></label>
      <label class="field"
        >{{ t('searchSeconds') }} <input v-model="form.seconds" inputmode="decimal"
      /></label>
    </div>
    <label class="row">
      <input
        type="checkbox"
        :checked="form.locomotiveAtLeft"
        @change="planner.putLocomotive(!form.locomotiveAtLeft)"
      />
      {{ t('locomotiveAtLeft') }}
    </label>
    <label class="row"><input v-model="form.lowestNext" type="checkbox" /> {{ t('lowestNext') }}</label>
    <label v-if="!hasTracks" class="row" :title="t('restWaitsApartTip')"
      ><input v-model="form.restWaitsApart" type="checkbox" /> {{ t('restWaitsApart') }}</label
    >
    <ProblemText :text="planner.problem" />
    <div v-if="planner.progress !== undefined" class="row search">
      <progress :aria-label="t('searching')" :value="planner.progress" />
      <button type="button" :title="t('stopSearchTip')" @click="planner.stop">{{ t('stopSearch') }}</button>
    </div>
    <button
      v-else-if="planner.page === 'methods'"
      class="chief search"
      :disabled="!planner.task || planner.problem !== null"
    >
      {{ t('findBest') }}
    </button>
  </form>
</template>

<style scoped>
form > * {
  flex: none;
}

textarea {
  resize: vertical;
}

.figures {
  display: grid;
  grid-template-columns: repeat(6, 1fr);
  gap: 0.4rem;
  white-space: nowrap;
}

.figures > * {
  grid-column: span 2;
}

.figures > .wide {
  grid-column: span 3;
}

.figures > .alone {
  grid-column: span 6;
}

.left-out {
  color: var(--amber);
}

.name {
  flex: 1;
}

.search {
  height: 2rem;
}

progress {
  flex: 1;
  accent-color: var(--ivory);
}
</style>
