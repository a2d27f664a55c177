<script setup lang="ts">
import { computed } from 'vue'
import { isPlain } from '../../../shared/planner/task.ts'
import { PLANNER_PAGES, usePlanner } from '../../stores/planner.ts'
import PositionSwitch from '../../ui/instruments/PositionSwitch.vue'
import { t } from '../../words.ts'
import '../../ui/ledger.css'
import MethodsPage from './MethodsPage.vue'
import OwnPage from './OwnPage.vue'
import TaskForm from './TaskForm.vue'

const planner = usePlanner()
const pages = computed(() =>
  PLANNER_PAGES.map((value) => {
    const name = value === 'methods' && planner.task && !isPlain(planner.task) ? 'best' : value
    return { value, text: t(`plannerPage_${name}`), tip: t(`plannerPageTip_${name}`) }
  }),
)
</script>

<template>
  <div class="planner">
    <TaskForm class="task" />
    <div class="row">
      <PositionSwitch
        class="pages"
        :label="t('view_planner')"
        :positions="pages"
        :value="planner.page"
        @turn="planner.page = $event"
      />
      <span class="faint pushed-right">{{ t('notationExplained') }}</span>
    </div>
    <p v-if="!planner.task" class="plate sheet nothing">{{ t('plannerEmpty') }}</p>
    <OwnPage v-else-if="planner.page === 'own'" :task="planner.task" />
    <MethodsPage v-else :task="planner.task" />
  </div>
</template>

<style scoped>
.planner {
  display: grid;
  grid-template: 1.8rem minmax(0, 1fr) / 19rem minmax(0, 1fr);
  gap: 0.25rem;
}

.task {
  grid-row: span 2;
}

.pages {
  width: 20rem;
}

.nothing {
  padding: 3rem 18rem 0 4rem;
  font-size: 1.1rem;
}
</style>
