<script setup lang="ts">
import { computed, ref, watch } from 'vue'
import { departureFacts } from '../../../shared/marshalling/describe.ts'
import type { Board, BoardDeparture } from '../../../shared/marshalling/office.ts'
import { timeOf } from '../../../shared/marshalling/timetable.ts'
import { MOST_WHY_CHARS } from '../../../shared/register/commands.ts'
import { numberText } from '../../../shared/register/describe.ts'
import { useAsking } from '../../stores/asking.ts'
import { useOrder } from '../../stores/ordering.ts'
import { planTrains } from '../../stores/plan-trains.ts'
import { useTower } from '../../stores/tower.ts'
import FactList from '../../ui/FactList.vue'
import ProblemText from '../../ui/ProblemText.vue'
import { inWords, language, t, words } from '../../words.ts'
import { colourOf, marksOf } from '../yard/wagon-looks.ts'
import '../yard/wagon-marks.css'
import ListPapers from './ListPapers.vue'

const { departure, board } = defineProps<{ departure: BoardDeparture; board: Board }>()
const { shown } = useTower()
const { order, refusal, problem } = useOrder()
const listing = useAsking('departureList')
const why = ref('')
const flatProblem = ref<string | null>(null)
const { run, train } = departure

const hasWagons = computed(() => departure.booked > 0)
watch(
  () => board,
  () => hasWagons.value && listing.ask({ run }),
  { immediate: true },
)
const list = computed(() => (hasWagons.value ? listing.result.value : undefined))
const isOpen = computed(() => ['empty', 'forming', 'complete'].includes(departure.state))
/** The tower names all that is wrong with the train as it stands, which may be more than with the one that is booked. */
const needsDecision = ref(false)
watch(refusal, (now) => (needsDecision.value ||= now?.code === 'trainNeedsDecision'))
const asksWhy = computed(
  () => needsDecision.value || departure.breaches.length > 0 || departure.state === 'forming',
)
const standing = computed(() => {
  const step = board.steps.find((each) => each.kind === 'depart' && each.run === run)
  const wagons = step?.kind === 'depart' ? step.wagons.flatMap((name) => board.wagons[name] ?? []) : []
  return wagons.flatMap(({ key, track }) => (key && track !== null ? key : []))
})

function pin({ target }: Event): void {
  if (!(target instanceof HTMLSelectElement)) return
  void order({ type: 'pinTrack', run, track: Number(target.value) || null }).then(
    (isTaken) => isTaken || (target.value = pinned.value),
  )
}
const pinned = computed(() => String(departure.pinnedTrack ?? ''))

async function toFlatPlanner(): Promise<void> {
  flatProblem.value = await planTrains({
    trains: [{ name: train, stations: departure.stations, keys: standing.value }],
  })
}
</script>

<template>
  <h2>{{ words('listTitle', { train }) }}</h2>
  <p role="status">
    {{
      t(`departureIs_${departure.state}`, {
        time: timeOf(departure.leavesAtMs ?? departure.dueMs),
        inPlace: departure.inPlace,
        booked: departure.booked,
      })
    }}
  </p>
  <p v-if="departure.lateCause" class="caution">{{ inWords(departure.lateCause) }}</p>
  <p v-for="(breach, index) in list?.breaches" :key="index" class="caution">{{ inWords(breach) }}</p>
  <p v-if="list?.decision">{{ words('departureDecision', { ...list.decision }) }}</p>
  <form
    v-if="isOpen && departure.inPlace > 0"
    class="actions"
    @submit.prevent="order({ type: 'reportReady', run, decision: why.trim() || undefined })"
  >
    <label v-if="asksWhy" class="field why">
      {{ t(departure.state === 'forming' ? 'whyLeaveIncomplete' : 'whyLeaveAnyhow') }}
      <input v-model="why" :maxlength="MOST_WHY_CHARS" autocomplete="off" />
    </label>
    <button :class="{ chief: departure.state === 'complete' }" :title="t('reportReadyTip')">
      {{ t('reportReady') }}
    </button>
  </form>
  <div class="actions">
    <select
      v-if="isOpen"
      :value="pinned"
      :aria-label="t('pinnedTrack')"
      :title="t('pinnedTrackTip')"
      @change="pin"
    >
      <option value="">{{ t('anyTrack') }}</option>
      <option
        v-for="{ number } in shown.yard.tracks"
        :key="number"
        :value="number"
        :disabled="board.closedTracks.includes(number)"
      >
        {{ t('onlyTrack', { track: number }) }}
      </option>
    </select>
    <button v-if="departure.state === 'ready'" @click="order({ type: 'withdrawReady', run })">
      {{ t('withdrawReady') }}
    </button>
    <template v-if="!shown.exercise">
      <button
        v-if="isOpen || departure.state === 'cancelled'"
        @click="order({ type: 'cancelRun', run, on: isOpen })"
      >
        {{ t(isOpen ? 'cancelTrain' : 'runAfterAll') }}
      </button>
      <button
        v-if="departure.state === 'forming' && standing.length > 1"
        :title="t('toFlatPlannerTip')"
        @click="toFlatPlanner"
      >
        {{ t('toFlatPlanner') }}
      </button>
    </template>
  </div>
  <ProblemText :text="problem ?? flatProblem" />
  <template v-if="list">
    <ListPapers :run />
    <FactList :facts="departureFacts(list, words, language)" />
    <h3 v-if="list.missed.length > 0">{{ t('missedBy') }}</h3>
    <p v-for="({ id, cause }, index) in list.missed" :key="index" class="caution">
      {{ numberText({ id }, words) }}: {{ inWords(cause) }}
    </p>
    <h3>{{ t('fromTheEngine') }}</h3>
    <ol :aria-label="t('fromTheEngine')">
      <li
        v-for="({ wagon }, place) in list.wagons"
        :key="place"
        class="row"
        :class="{ faint: place >= departure.inPlace }"
      >
        <i
          class="wagon-mark"
          :class="marksOf({ wagon })"
          :style="{ backgroundColor: colourOf(wagon.destination) }"
        />
        {{ numberText(wagon, words) }} <span class="cut-short">{{ wagon.destination }}</span>
        <span class="pushed-right">{{ place < departure.inPlace ? '✓' : '' }} {{ place + 1 }}</span>
      </li>
    </ol>
  </template>
</template>

<style scoped>
.why {
  flex: 1;
}

li {
  white-space: nowrap;
}
</style>
