<script setup lang="ts">
import { computed, watch } from 'vue'
import { tallyInWords } from '../../../shared/planner/describe.ts'
import { isPlain, tally, type Task, type Trip } from '../../../shared/planner/task.ts'
import { usePlanner } from '../../stores/planner.ts'
import FactList from '../../ui/FactList.vue'
import { inWords, t, words } from '../../words.ts'
import PlanWarnings from './PlanWarnings.vue'

/** For a plan that has put the train in order. */
const { task, trips } = defineProps<{ task: Task; trips: Trip[] }>()
const planner = usePlanner()
watch(
  () => task,
  () => planner.best ?? planner.search(),
  { immediate: true },
)

const judgement = computed(() => {
  const { best, searchProblem, progress } = planner
  if (!best) return progress === undefined ? searchProblem : t('searching')
  const { cost } = tally(trips, task.costs)
  if (cost <= best.lowerBound) return t('ownIsOptimal')
  const by = Math.abs(cost - best.cost)
  if (best.optimal) return t('ownAboveOptimal', { by })
  return by === 0 ? t('ownEqualsBest') : t(cost < best.cost ? 'ownBeatsBest' : 'ownCostsMore', { by })
})
const facts = computed(() => {
  const { byTable, best } = planner
  const table = byTable && ('code' in byTable ? inWords(byTable) : tallyInWords(byTable.trips, task, words))
  return [
    [t('ownPlan'), tallyInWords(trips, task, words)],
    ...(isPlain(task) ? [[words('tableMethod'), table]] : []),
    [words('optimiser'), best && tallyInWords(best.trips, task, words)],
  ].map(([name, value]): [string, string] => [name ?? '', value ?? '…'])
})
</script>

<template>
  <section class="plate sheet" :aria-label="t('ownCompared')">
    <h2>{{ t('ownCompared') }}</h2>
    <p role="status">{{ t(task.trains ? 'stageFormed' : 'stageSorted') }} {{ judgement }}</p>
    <FactList :facts />
    <PlanWarnings :task :trips />
    <button @click="planner.page = 'methods'">{{ t(isPlain(task) ? 'showBoth' : 'showBest') }}</button>
  </section>
</template>

<style scoped>
p {
  color: var(--white);
  font-size: 1.1rem;
}

button {
  align-self: start;
  margin-top: auto;
}
</style>
