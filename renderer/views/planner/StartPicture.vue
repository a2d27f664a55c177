<script setup lang="ts">
import { computed } from 'vue'
import { replay } from '../../../shared/planner/check.ts'
import type { Task } from '../../../shared/planner/task.ts'
import { t } from '../../words.ts'
import TripStage from './TripStage.vue'

/** Where the wagons stand, while there is no plan to step through. */
const { task } = defineProps<{ task: Task }>()
const stands = computed(() => replay(task, [], false).stands)
</script>

<template>
  <section class="plate sheet" :aria-label="t('stage')">
    <h2>{{ t('stageStanding') }}</h2>
    <TripStage :task :stands :made="0" />
  </section>
</template>
