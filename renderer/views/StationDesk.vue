<script setup lang="ts">
import FoldButtons from '../panels/bars/FoldButtons.vue'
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
import { useFolds } from '../stores/folds.ts'
import { useDesk } from '../stores/tower.ts'

const { shown } = useDesk()
const { panel } = providePlant().layout.plant
const { isEnlarged } = useFolds()
</script>

<template>
  <div data-desk class="station" :class="[panel, { enlarged: isEnlarged }]">
    <template v-if="panel === 'litDiagram'">
      <LitDiagram class="diagram" />
      <LeverMachine class="machine" />
    </template>
    <PushPanel v-else class="diagram" />
    <TrainList class="trains" :is-folded="isEnlarged"><PermissionCounter /><FoldButtons /></TrainList>
    <div class="side">
      <ExerciseCard v-if="shown.exercise" :exercise="shown.exercise" />
      <CallCard v-if="shown.telephone" :telephone="shown.telephone" />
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

.enlarged {
  grid-template-rows: minmax(16rem, 1fr) auto auto 2.3rem;
}

.enlarged.pushButtons {
  grid-template-rows: minmax(24rem, 1fr) auto 2.3rem;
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

.telephone {
  flex: 1 0 5.6rem;
}
</style>
