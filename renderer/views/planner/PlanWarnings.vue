<script setup lang="ts">
import { computed } from 'vue'
import { planWarnings } from '../../../shared/planner/real-wagons.ts'
import type { Task, Trip } from '../../../shared/planner/task.ts'
import { usePlanner } from '../../stores/planner.ts'
import { words } from '../../words.ts'

const { task, trips } = defineProps<{ task: Task; trips: Trip[] }>()
const planner = usePlanner()
const warnings = computed(() => planWarnings(task, trips, planner.wagons, words))
</script>

<template>
  <div v-for="(warning, index) in warnings" :key="index" class="problem" role="status">{{ warning }}</div>
</template>
