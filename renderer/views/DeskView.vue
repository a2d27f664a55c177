<script setup lang="ts">
import AutomaticControls from '../panels/automatic/AutomaticControls.vue'
import TrackDiagram from '../panels/automatic/TrackDiagram.vue'
import MessageLine from '../panels/bars/MessageLine.vue'
import BillPanel from '../panels/bill/BillPanel.vue'
import SortingCard from '../panels/bill/SortingCard.vue'
import ExerciseCard from '../panels/exercise/ExerciseCard.vue'
import SetupPanel from '../panels/setup/SetupPanel.vue'
import CallCard from '../panels/telephone/CallCard.vue'
import TelephonePanel from '../panels/telephone/TelephonePanel.vue'
import TowerWindow from '../panels/window/TowerWindow.vue'
import { useTower } from '../stores/tower.ts'

const { shown } = useTower()
</script>

<template>
  <!-- The panels stand in the order of the work, which is the order of the Tab key. -->
  <div class="desk">
    <div class="bill">
      <ExerciseCard v-if="shown.exercise" :exercise="shown.exercise" />
      <SortingCard v-if="shown.sorting" :sorting="shown.sorting" />
      <BillPanel class="cuts" />
      <CallCard v-if="shown.telephone" :telephone="shown.telephone" />
    </div>
    <SetupPanel class="setup" />
    <AutomaticControls class="controls" />
    <TelephonePanel class="telephone" />
    <MessageLine class="messages" />
    <TrackDiagram class="diagram" />
    <TowerWindow class="window" />
  </div>
</template>

<style scoped>
.desk {
  display: grid;
  grid-template:
    'diagram diagram bill' minmax(20rem, 3fr)
    'window window bill' minmax(6rem, 1fr)
    'setup controls telephone' 11.6rem
    'messages messages messages' 2.3rem
    / minmax(35rem, 35fr) minmax(30rem, 30fr) 18rem;
  gap: 0.25rem;
  min-height: 0;
}

.bill {
  display: flex;
  flex-direction: column;
  grid-area: bill;
  gap: 0.25rem;
  min-height: 0;
}

.cuts {
  flex: 1;
}

.setup {
  grid-area: setup;
}

.controls {
  grid-area: controls;
}

.telephone {
  grid-area: telephone;
}

.messages {
  grid-area: messages;
}

.diagram {
  grid-area: diagram;
}

.window {
  grid-area: window;
}
</style>
