<script setup lang="ts">
import { FEW_ROWS, MANY_TRACKS } from '../../shared/yard/schema.ts'
import AutomaticControls from '../panels/automatic/AutomaticControls.vue'
import TrackDiagram from '../panels/automatic/TrackDiagram.vue'
import MessageLine from '../panels/bars/MessageLine.vue'
import BillPanel from '../panels/bill/BillPanel.vue'
import SortingCard from '../panels/bill/SortingCard.vue'
import ExerciseCard from '../panels/exercise/ExerciseCard.vue'
import ConductorPanel from '../panels/levers/ConductorPanel.vue'
import LeverControls from '../panels/levers/LeverControls.vue'
import JunctionPanels from '../panels/plant/JunctionPanels.vue'
import PlugBoard from '../panels/plugs/PlugBoard.vue'
import SetupPanel from '../panels/setup/SetupPanel.vue'
import CallCard from '../panels/telephone/CallCard.vue'
import TelephonePanel from '../panels/telephone/TelephonePanel.vue'
import YardOutlook from '../panels/window/YardOutlook.vue'
import { useFolds } from '../stores/folds.ts'
import { useTower } from '../stores/tower.ts'
import { useViews } from '../stores/views.ts'

const SETUP_PANELS = { magazines: SetupPanel, plugBoard: PlugBoard, levers: ConductorPanel }

const { shown } = useTower()
const { desk, tracks } = shown.yard
const views = useViews()
const { isFolded, isEnlarged } = useFolds()
const hasTallBoard = desk.kind === 'plugBoard' && desk.rows > FEW_ROWS
</script>

<template>
  <!-- The panels stand in the order of the work, which is the order of the Tab key. -->
  <div
    data-desk
    class="desk"
    :class="[
      desk.kind,
      {
        large: tracks.length > MANY_TRACKS,
        'tall-board': hasTallBoard,
        'no-window': isFolded('window'),
        'no-setup': isFolded('setup'),
      },
    ]"
  >
    <div class="bill">
      <ExerciseCard v-if="shown.exercise" :exercise="shown.exercise" />
      <SortingCard v-if="shown.sorting" :sorting="shown.sorting" />
      <BillPanel class="cuts" />
      <CallCard v-if="shown.telephone" :telephone="shown.telephone" />
      <TelephonePanel class="telephone" />
    </div>
    <component :is="SETUP_PANELS[desk.kind]" v-if="!isFolded('setup')" class="setup" />
    <LeverControls v-if="desk.kind === 'levers'" class="controls" />
    <AutomaticControls v-else class="controls" :is-low="isEnlarged" />
    <MessageLine class="messages" />
    <JunctionPanels v-if="shown.plant && views.showsJunction" class="junction" />
    <template v-else>
      <TrackDiagram :key="`diagram ${shown.hump?.chosen}`" class="diagram" />
      <YardOutlook v-if="!isFolded('window')" class="window" />
    </template>
  </div>
</template>

<style scoped>
.desk {
  display: grid;
  grid-template:
    'diagram diagram bill' minmax(20rem, 3fr)
    'window window bill' minmax(6rem, 1fr)
    'setup controls bill' 11.6rem
    'messages messages messages' 2.3rem
    / minmax(35rem, 35fr) minmax(30rem, 30fr) 18rem;
  gap: 0.25rem;
  min-height: 0;
}

.large {
  grid-template-rows: minmax(20rem, 1fr) 4.4rem 11.6rem 2.3rem;
}

.large .window :deep(h2) {
  display: none;
}

.plugBoard {
  --panel: #4a5560;
  --seam: #434d57;
}

.tall-board {
  grid-template-areas:
    'diagram diagram bill'
    'setup window bill'
    'setup controls bill'
    'messages messages messages';
  grid-template-rows: minmax(20rem, 1fr) 7rem 11.6rem 2.3rem;
}

/* A folded panel leaves its row to the diagram. The window then stands where the setup panel did. */
.no-window:not(.tall-board) {
  grid-template-areas: 'diagram diagram bill' 'diagram diagram bill' 'setup controls bill' 'messages messages messages';
}

.no-window.tall-board {
  grid-template-areas: 'diagram diagram bill' 'setup controls bill' 'setup controls bill' 'messages messages messages';
}

.desk.no-setup {
  grid-template-areas: 'diagram diagram bill' 'diagram diagram bill' 'window controls bill' 'messages messages messages';
}

.desk.no-setup.no-window {
  grid-template-areas: 'diagram diagram bill' 'controls controls bill' 'messages messages messages';
  grid-template-rows: minmax(20rem, 1fr) 5rem 2.3rem;
}

.levers {
  --panel: #3b3a37;
  --seam: #3b3a37;
}

.bill {
  display: flex;
  flex-direction: column;
  grid-area: bill;
  gap: 0.25rem;
  min-height: 0;
}

.cuts {
  flex: 1 0 auto;
}

/* The cards above and below give way, so that the bill keeps five rows. */
.cuts :deep(.paper) {
  min-height: 10rem;
  contain: size;
}

.setup {
  grid-area: setup;
}

.controls {
  grid-area: controls;
}

.telephone {
  flex: none;
}

.telephone:not(.in-call) {
  height: 11.6rem;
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

.junction {
  grid-area: diagram / diagram / window / diagram;
}

:is(.no-window, .no-setup) > .junction {
  grid-area: diagram;
}
</style>
