<script setup lang="ts">
import { computed, ref, watch } from 'vue'
import { boundInWords, formedInWords, partName } from '../../../shared/planner/describe.ts'
import { isAscending, isPlain, ranksOf, roundsOf, tally, type Task } from '../../../shared/planner/task.ts'
import { usePlanner } from '../../stores/planner.ts'
import { inWords, t, words } from '../../words.ts'
import DropDownTables from './DropDownTables.vue'
import PlanCard from './PlanCard.vue'
import StartPicture from './StartPicture.vue'
import TripPlayer from './TripPlayer.vue'

type Method = 'tableMethod' | 'optimiser'

const { task } = defineProps<{ task: Task }>()
const planner = usePlanner()
const byTable = computed(() => (planner.byTable && 'trips' in planner.byTable ? planner.byTable : null))
const plans = computed(() => ({ tableMethod: byTable.value, optimiser: planner.best }))
const aboutTable = computed(() =>
  planner.byTable && 'code' in planner.byTable
    ? inWords(planner.byTable)
    : isAscending(ranksOf(task))
      ? t('inOrderAlready')
      : '',
)
const aboutBest = computed(() => {
  const { best, searchProblem, progress } = planner
  if (!best) return progress === undefined ? (searchProblem ?? t('notSearchedYet')) : t('searching')
  const saved = byTable.value ? tally(byTable.value.trips, task.costs).cost - best.cost : 0
  return [
    saved > 0 ? t('savesOnTable', { saved }) : '',
    ...formedInWords(task, best.trips, words),
    boundInWords(best, words),
  ].join(' ')
})

/** The plan that is stepped through, and how many of its trips are made. */
const method = ref<Method>('tableMethod')
const made = ref(0)
const played = computed(() => plans.value[method.value])

function show(which: Method, trips: number): void {
  method.value = which
  made.value = trips
}
watch(plans, ({ optimiser }) => show(optimiser ? 'optimiser' : 'tableMethod', 0), { immediate: true })
</script>

<template>
  <div class="methods">
    <DropDownTables
      v-if="byTable"
      class="tables"
      :task
      :plan="byTable"
      :at-left="planner.form.locomotiveAtLeft"
    />
    <div class="plans">
      <PlanCard
        v-if="isPlain(task)"
        :task
        :title="words('tableMethod')"
        :plan="byTable"
        :parts="byTable?.parts.map((part) => ({ name: partName(part, words), trips: part.trips }))"
        :remark="aboutTable"
        :made="method === 'tableMethod' ? made : null"
        is-by-table
        @show="show('tableMethod', $event)"
      />
      <PlanCard
        :task
        :title="words('optimiser')"
        :plan="planner.best"
        :parts="roundsOf(planner.best?.trips ?? []).map((trips) => ({ trips }))"
        :remark="aboutBest"
        :made="method === 'optimiser' ? made : null"
        @show="show('optimiser', $event)"
      />
    </div>
    <TripPlayer v-if="played" v-model="made" class="player" :task :plan="played" :title="words(method)" />
    <StartPicture v-else class="player" :task />
  </div>
</template>

<style scoped>
.methods {
  display: flex;
  flex-direction: column;
  gap: 0.25rem;
  min-height: 0;
}

.tables {
  flex: none;
  max-height: 31%;
}

.plans {
  display: grid;
  flex: none;
  grid: minmax(0, 1fr) / auto-flow minmax(0, 1fr);
  gap: 0.25rem;
  height: 29%;
}

.player {
  flex: 1;
}
</style>
