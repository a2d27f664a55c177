<script setup lang="ts">
import { onBeforeUnmount, onMounted } from 'vue'
import { isAtHump } from '../../shared/indications.ts'
import { useDesk } from '../stores/tower.ts'
import { units } from '../words.ts'
import HumpDesk from './HumpDesk.vue'
import StationDesk from './StationDesk.vue'

const { shown } = useDesk()
onMounted(() => (units.value = shown.yard.units ?? 'metric'))
onBeforeUnmount(() => (units.value = 'metric'))
</script>

<template>
  <HumpDesk v-if="isAtHump(shown)" />
  <StationDesk v-else />
</template>
