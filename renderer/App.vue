<script setup lang="ts">
import AutomaticControls from './panels/automatic/AutomaticControls.vue'
import TrackDiagram from './panels/automatic/TrackDiagram.vue'
import MessageLine from './panels/bars/MessageLine.vue'
import TopBar from './panels/bars/TopBar.vue'
import BillPanel from './panels/bill/BillPanel.vue'
import SetupPanel from './panels/setup/SetupPanel.vue'
import TelephonePanel from './panels/telephone/TelephonePanel.vue'
import TowerWindow from './panels/window/TowerWindow.vue'
import { useTower } from './stores/tower.ts'
import { t } from './words.ts'

const tower = useTower()
</script>

<template>
  <!-- The panels stand in the order of the work, which is the order of the Tab key. -->
  <main v-if="tower.hasHeard" :class="{ lost: tower.isLost }" :inert="tower.isLost">
    <TopBar class="top" />
    <BillPanel class="bill" />
    <SetupPanel class="setup" />
    <AutomaticControls class="controls" />
    <TelephonePanel class="telephone" />
    <MessageLine class="messages" />
    <TrackDiagram class="diagram" />
    <TowerWindow class="window" />
  </main>
  <div id="menus" :hidden="tower.isLost" />
  <div v-if="tower.isLost" class="no-contact" role="alert">
    <strong>{{ t('noContact') }}</strong>
    <p>{{ t('noContactAdvice') }}</p>
  </div>
</template>

<style scoped>
main {
  display: grid;
  grid-template:
    'top top top' 1.9rem
    'diagram diagram bill' minmax(20rem, 3fr)
    'window window bill' minmax(6rem, 1fr)
    'setup controls telephone' 11.6rem
    'messages messages messages' 2.3rem
    / minmax(35rem, 35fr) minmax(30rem, 30fr) 18rem;
  gap: 0.25rem;
  height: 100vh;
  padding: 0.25rem;
}

.top {
  grid-area: top;
}

.bill {
  grid-area: bill;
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

.lost {
  filter: grayscale(1) brightness(0.45);
}

.no-contact {
  position: fixed;
  top: 35%;
  left: 50%;
  width: 34rem;
  padding: 1.4rem;
  translate: -50%;
  border: 0.2rem solid var(--red);
  border-radius: 0.4rem;
  background: var(--glass);
  font-size: 1.05rem;
  line-height: 1.4;
}

strong {
  font-size: 1.5rem;
  font-weight: 600;
}
</style>
