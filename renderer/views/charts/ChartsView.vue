<script setup lang="ts">
import { computed, ref, watch } from 'vue'
import { speedsAlong } from '../../../shared/hump/charts.ts'
import { spreadOf } from '../../../shared/numbers.ts'
import { layOutFrom } from '../../../shared/yard/layout.ts'
import { useAsking } from '../../stores/asking.ts'
import { useLiveTower } from '../../stores/tower.ts'
import ProblemText from '../../ui/ProblemText.vue'
import { useBorrowedFocus } from '../../ui/focus/borrow-focus.ts'
import { figure, t, words } from '../../words.ts'
import ChartPlate from './ChartPlate.vue'
import { couplingDrawing, errorDrawing, GENTLE_MPS } from './shift-drawings.ts'
import { marginText, speedDrawing, TIGHT_S, timeDrawing } from './train-drawings.ts'

const MARGINS_LISTED = 4

/** `cut` is the id of the one to begin with. Without it, the charts begin with the whole of the latest train. */
const {
  shift,
  collected,
  cut = null,
} = defineProps<{ shift: number; collected?: string; cut?: number | null; backLabel: string }>()
defineEmits<{ leave: [] }>()
const tower = useLiveTower()
const { ask, result: charts, problem, isBusy } = useAsking('charts')
const trainIndex = ref(0)
const chosen = ref<number | null>(null)
/** False where the cut that was asked for has no run to show, and the charts are of all cuts. */
const hasCut = ref(true)

watch(
  () => [shift, cut],
  () => {
    charts.value = undefined
    void ask({ tower: collected, shift, cut: cut ?? undefined })
  },
  { immediate: true },
)
watch(charts, (now, before) => {
  if (!now || (before?.trains.length && hasCut.value)) return
  const index = now.trains.findIndex(({ traces }) => traces.some(({ id }) => id === cut))
  trainIndex.value = index < 0 ? now.trains.length - 1 : index
  chosen.value = train.value?.traces.find(({ id }) => id === cut)?.number ?? null
  hasCut.value = cut === null || index >= 0
})

const layout = computed(() => charts.value && layOutFrom(charts.value.yard, train.value?.hump))
const train = computed(() => charts.value?.trains[trainIndex.value])
const margins = computed(() =>
  (train.value?.margins ?? [])
    .filter(({ ahead, behind }) => chosen.value === null || [ahead, behind].includes(chosen.value))
    .sort((a, b) => a.seconds - b.seconds),
)
const speedSummary = computed(() => {
  const traces = train.value?.traces.filter(({ number }) => (chosen.value ?? number) === number) ?? []
  const speeds = traces.flatMap(speedsAlong).map(({ speedMps }) => speedMps)
  const distance = figure(Math.max(0, ...traces.flatMap(({ placesM }) => placesM)), 0)
  return t('speedSummary', { speed: figure(Math.max(0, ...speeds), 1), distance })
})
const errors = computed(() => charts.value?.exitErrors.filter(({ errorsMps }) => errorsMps.length > 0) ?? [])
const errorSummary = computed(() => {
  const all = errors.value.flatMap(({ errorsMps }) => errorsMps)
  const { mean, sd } = spreadOf(all)
  return all.length === 0
    ? t('noErrors')
    : t('errorSummary', { count: all.length, mean: figure(mean, 2), sd: figure(sd, 2) })
})
const couplings = computed(() => charts.value?.couplingsMps ?? [])
const couplingSummary = computed(() => {
  const hard = couplings.value.filter((speedMps) => speedMps > GENTLE_MPS).length
  const count = couplings.value.length
  return count === 0
    ? t('noCouplings')
    : t('couplingSummary', { count, hard, most: figure(Math.max(...couplings.value), 1) })
})
const drawings = computed(() => {
  const [plan, shown] = [layout.value, train.value]
  return (
    plan &&
    shown && { speed: speedDrawing(plan, shown, chosen.value), time: timeDrawing(plan, shown, chosen.value) }
  )
})
const errorsDrawn = computed(() => (errors.value.length > 0 ? errorDrawing(errors.value) : null))
const couplingsDrawn = computed(() => (couplings.value.length > 0 ? couplingDrawing(couplings.value) : null))

useBorrowedFocus('back')
</script>

<template>
  <section class="charts" :aria-label="t('charts')" :aria-busy="isBusy">
    <header class="row">
      <button ref="back" @click="$emit('leave')">‹ {{ backLabel }}</button>
      <h1>{{ t('charts') }}</h1>
      <b>{{ words('shiftNumber', { shift: charts?.shift ?? shift }) }}</b>
      <span v-if="charts?.simulated" class="tag">{{ t('simulated') }}</span>
      <template v-if="train">
        <select v-model="trainIndex" :aria-label="t('whichTrain')" @change="chosen = null">
          <option v-for="({ name }, index) in charts?.trains" :key="index" :value="index">
            {{ t('trainNamed', { train: name }) }}
          </option>
        </select>
        <select v-model="chosen" :aria-label="t('whichCut')">
          <option :value="null">{{ t('allCuts') }}</option>
          <option v-for="{ number } in train.traces" :key="number" :value="number">
            {{ t('cutNumber', { cut: number }) }}
          </option>
        </select>
      </template>
      <p v-if="train && !hasCut" class="faint" role="status">{{ t('cutNotCharted') }}</p>
      <ProblemText :text="problem" />
      <button
        v-if="!collected && tower.office?.desk?.shift?.id === (charts?.shift ?? shift)"
        class="pushed-right"
        :title="t('refreshTip')"
        @click="ask({ shift, cut: cut ?? undefined })"
      >
        {{ t('refresh') }}
      </button>
    </header>
    <template v-if="charts && drawings">
      <ChartPlate
        :title="t('speedChart')"
        :summary="speedSummary"
        :drawing="drawings.speed"
        @pick="chosen = $event"
      />
      <ChartPlate :title="t('errorChart')" :summary="errorSummary" :drawing="errorsDrawn" />
      <ChartPlate
        :title="t('timeChart')"
        :summary="t(margins.length > 0 ? 'timeSummary' : 'noMargins')"
        :drawing="drawings.time"
        @pick="chosen = $event"
      >
        <ol class="row" :aria-label="t('tightestMargins')">
          <li v-for="margin in margins.slice(0, MARGINS_LISTED)" :key="`${margin.point} ${margin.behind}`">
            <button :class="{ tight: margin.seconds < TIGHT_S }" @click="chosen = margin.behind">
              {{ marginText(margin) }}
            </button>
          </li>
        </ol>
      </ChartPlate>
      <ChartPlate :title="t('couplingChart')" :summary="couplingSummary" :drawing="couplingsDrawn" />
    </template>
    <p v-else-if="!problem" class="plate sheet empty" role="status">
      {{ t(charts ? 'noCharts' : 'readingCharts') }}
    </p>
  </section>
</template>

<style scoped>
.charts {
  display: grid;
  grid-template: 1.8rem minmax(0, 1fr) minmax(0, 1.15fr) / minmax(0, 5fr) minmax(0, 3fr);
  gap: 0.25rem;
}

header {
  grid-column: 1 / -1;
  gap: 0.7rem;
  white-space: nowrap;
}

h1 {
  font-size: 1.1rem;
  font-weight: 600;
}

select {
  max-width: 18rem;
}

.empty {
  grid-area: 2 / 1 / -1 / -1;
  align-items: center;
  justify-content: center;
  font-size: 1rem;
}

li button {
  padding-block: 0.1rem;
  white-space: nowrap;
}

.tight {
  color: var(--amber);
}
</style>
