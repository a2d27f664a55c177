<script setup lang="ts">
import LeverMachine from './lit/LeverMachine.vue'
import LitDiagram from './lit/LitDiagram.vue'
import PushPanel from './push/PushPanel.vue'
import TrainList from './TrainList.vue'
import { providePlant } from './use-plant.ts'

// An interlocking beside a hump. It takes the place of the hump's diagram and window.
const { panel } = providePlant().layout.plant
</script>

<template>
  <div class="panels">
    <PushPanel v-if="panel === 'pushButtons'" />
    <template v-else><LitDiagram /><LeverMachine /></template>
    <TrainList class="trains" />
  </div>
</template>

<style scoped>
.panels {
  display: grid;
  grid-template: minmax(0, 1fr) / minmax(0, 1fr);
  gap: 0.25rem;
  min-height: 0;
}

.trains {
  /* The list is low here, so an alarm needs longer lines. */
  --alarm-width: 34rem;
  height: 7.6rem;
}
</style>
