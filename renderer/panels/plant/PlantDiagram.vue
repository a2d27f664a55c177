<script setup lang="ts">
import CircuitLamps from './CircuitLamps.vue'
import CrossingMark from './CrossingMark.vue'
import PlantNames from './PlantNames.vue'
import PlantRails from './PlantRails.vue'
import PointMarks from './PointMarks.vue'
import TrainTags from './TrainTags.vue'
import { usePlant } from './use-plant.ts'

// What every interlocking's diagram has. Its signals come in the slot, since they differ from panel to panel.
const { layout } = usePlant()
</script>

<template>
  <div class="plant-diagram">
    <CrossingMark v-for="crossing in layout.crossings" :key="crossing.id" :crossing />
    <PlantRails />
    <CircuitLamps />
    <PlantNames />
    <PointMarks v-for="lever in layout.levers" :key="lever.id" :lever />
    <TrainTags />
    <slot />
  </div>
</template>

<style scoped>
.plant-diagram {
  position: relative;
}

/* Fainter than the ring on the lever itself. */
.plant-diagram :deep(.hinted-at) {
  outline: 0.1rem dotted var(--guide);
  outline-offset: 0.12rem;
}
</style>
