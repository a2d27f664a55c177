<script setup lang="ts">
import { useFolds } from '../../stores/folds.ts'
import FoldButtons from '../bars/FoldButtons.vue'
import LeverMachine from './lit/LeverMachine.vue'
import LitDiagram from './lit/LitDiagram.vue'
import PushPanel from './push/PushPanel.vue'
import TrainList from './TrainList.vue'
import { providePlant } from './use-plant.ts'

// An interlocking beside a hump. It takes the place of the hump's diagram and window.
const { panel } = providePlant().layout.plant
const { isEnlarged } = useFolds()
</script>

<template>
  <div class="panels">
    <PushPanel v-if="panel === 'pushButtons'" />
    <template v-else><LitDiagram /><LeverMachine /></template>
    <TrainList class="trains" :class="{ whole: !isEnlarged }" :is-folded="isEnlarged"
      ><FoldButtons
    /></TrainList>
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
}

.whole {
  height: 7.6rem;
}
</style>
