<script setup lang="ts">
import { computed } from 'vue'
import type { PlantIndications } from '../../../shared/plant/indications.ts'
import DeskLamp from '../../ui/instruments/DeskLamp.vue'
import KeyCap from '../../ui/KeyCap.vue'
import { t } from '../../words.ts'
import JunctionSwitch from './JunctionSwitch.vue'

// What the hump's operator needs to know of the junction while its panel is out of sight.
const { plant } = defineProps<{ plant: PlantIndications }>()

const trouble = computed(() => {
  const { powerOn, levers, signals, gates, circuits, trains, isAutomatic } = plant
  const hasFailure =
    [...levers, ...signals, ...gates].some(({ failed }) => failed) || circuits.includes('suspect')
  if (!powerOn || hasFailure || trains.some(({ state }) => state === 'wrecked')) return t('junctionTrouble')
  const waiting = trains.find(({ state }) => state === 'held' || state === 'outside')
  return waiting && !isAutomatic ? t('junctionWaits', { train: waiting.train }) : null
})
</script>

<template>
  <div class="row">
    <JunctionSwitch />
    <KeyCap name="J" />
    <p class="row pushed-right" :class="{ faint: !trouble }" role="status" :aria-label="t('junctionState')">
      <DeskLamp
        :state="trouble ? 'flashing' : plant.isAutomatic ? 'steady' : 'dark'"
        :colour="trouble ? 'amber' : 'green'"
      />
      {{ trouble ?? t(plant.isAutomatic ? 'junctionByOperator' : 'junctionByYou') }}
    </p>
  </div>
</template>

<style scoped>
.positions {
  height: 1.9rem;
  font-size: 0.95rem;
}
</style>
