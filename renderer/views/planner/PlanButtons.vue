<script setup lang="ts">
import type { Plan, Task } from '../../../shared/planner/task.ts'
import { saveFile } from '../../files.ts'
import { useAsking } from '../../stores/asking.ts'
import { usePlanner } from '../../stores/planner.ts'
import { useLiveTower } from '../../stores/tower.ts'
import DeskMenu from '../../ui/DeskMenu.vue'
import ProblemText from '../../ui/ProblemText.vue'
import { language, t, words } from '../../words.ts'
import WorkForm from './WorkForm.vue'

const { task, plan, isByTable } = defineProps<{ task: Task; plan: Plan; isByTable?: boolean }>()
const tower = useLiveTower()
const planner = usePlanner()
const { ask, result, problem, isBusy } = useAsking('printTrips')

async function print(): Promise<void> {
  const { name: train, locomotiveAtLeft } = planner.form
  const wagons = planner.names
  const trips = isByTable ? undefined : plan.trips
  if ((await ask({ task, train, trips, wagons, locomotiveAtLeft, language: language.value })) && result.value)
    saveFile(result.value)
}
</script>

<template>
  <div class="row buttons">
    <ProblemText :text="problem" />
    <button :disabled="isBusy" :title="t('printTripsTip')" @click="print">{{ t('printTrips') }}</button>
    <DeskMenu side="bottom" :label="t('workPlan')">
      <p v-if="plan.waitsApart">{{ t('workPlanApart') }}</p>
      <p v-else-if="!tower.hump">{{ t('signOnToTake') }}</p>
      <p v-else-if="tower.hump.link">{{ words('notOnLink') }}</p>
      <WorkForm v-else :task :trips="plan.trips" />
    </DeskMenu>
  </div>
</template>

<style scoped>
.buttons :deep(button) {
  white-space: nowrap;
}
</style>
