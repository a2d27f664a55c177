<script setup lang="ts">
import MessageLine from '../panels/bars/MessageLine.vue'
import ExerciseCard from '../panels/exercise/ExerciseCard.vue'
import LeverMachine from '../panels/plant/lit/LeverMachine.vue'
import LitDiagram from '../panels/plant/lit/LitDiagram.vue'
import PermissionCounter from '../panels/plant/PermissionCounter.vue'
import PushPanel from '../panels/plant/push/PushPanel.vue'
import TrainList from '../panels/plant/TrainList.vue'
import { providePlant } from '../panels/plant/use-plant.ts'
import CallCard from '../panels/telephone/CallCard.vue'
import TelephonePanel from '../panels/telephone/TelephonePanel.vue'
import { useDesk } from '../stores/tower.ts'

const { shown } = useDesk()
const { panel } = providePlant().layout.plant
</script>

<template>
  <div class="station" :class="panel">
    <template v-if="panel === 'litDiagram'">
      <LitDiagram class="diagram" />
      <LeverMachine class="machine" />
    </template>
    <PushPanel v-else class="diagram" />
    <TrainList class="trains"><PermissionCounter /></TrainList>
    <div class="side">
      <ExerciseCard v-if="shown.exercise" :exercise="shown.exercise" />
      <CallCard v-if="shown.telephone" class="call scrolls" :telephone="shown.telephone" />
      <TelephonePanel class="telephone" />
    </div>
    <MessageLine class="messages" />
  </div>
</template>

<style scoped>
.station {
  display: grid;
  grid-template:
    'diagram diagram' minmax(16rem, 2.3fr)
    'machine side' auto
    'trains side' minmax(7.5rem, 1fr)
    'messages messages' 2.3rem
    / minmax(0, 1fr) 18rem;
  gap: 0.25rem;
  min-height: 0;
}

.pushButtons {
  grid-template-areas: 'diagram side' 'trains side' 'messages messages';
  grid-template-rows: minmax(24rem, 3fr) minmax(7.5rem, 1fr) 2.3rem;
}

.diagram {
  grid-area: diagram;
}

.machine {
  grid-area: machine;
}

.trains {
  grid-area: trains;
}

.messages {
  grid-area: messages;
}

/* Its cards come and go, and must not move the machine. */
.side {
  display: flex;
  flex-direction: column;
  grid-area: side;
  gap: 0.25rem;
  contain: size;
}

.side > .call {
  flex: 0 1 auto;
}

.telephone {
  flex: 1 0 5.4rem;
}
</style>
