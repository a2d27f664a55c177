<script setup lang="ts">
import { isAtHump } from '../../shared/indications.ts'
import { useDesk } from '../stores/tower.ts'
import { useDeskUnits } from '../ui/desk-units.ts'
import HumpDesk from './HumpDesk.vue'
import StationDesk from './StationDesk.vue'

const { shown } = useDesk()
useDeskUnits()
</script>

<template>
  <HumpDesk v-if="isAtHump(shown)" />
  <StationDesk v-else />
</template>
