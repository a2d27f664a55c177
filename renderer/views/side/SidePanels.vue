<script setup lang="ts">
import { isAtHump } from '../../../shared/indications.ts'
import TrackDiagram from '../../panels/automatic/TrackDiagram.vue'
import MessageLine from '../../panels/bars/MessageLine.vue'
import BillPanel from '../../panels/bill/BillPanel.vue'
import SortingCard from '../../panels/bill/SortingCard.vue'
import JunctionPanels from '../../panels/plant/JunctionPanels.vue'
import LeverMachine from '../../panels/plant/lit/LeverMachine.vue'
import LitDiagram from '../../panels/plant/lit/LitDiagram.vue'
import PushPanel from '../../panels/plant/push/PushPanel.vue'
import TrainList from '../../panels/plant/TrainList.vue'
import { providePlant } from '../../panels/plant/use-plant.ts'
import YardOutlook from '../../panels/window/YardOutlook.vue'
import { useDesk } from '../../stores/tower.ts'
import { useViews } from '../../stores/views.ts'
import { useDeskUnits } from '../../ui/desk-units.ts'

defineProps<{ page: 'diagram' | 'bill' }>()
const { shown } = useDesk()
const views = useViews()
const kind = isAtHump(shown) ? shown.yard.desk.kind : providePlant().layout.plant.panel
useDeskUnits()
</script>

<template>
  <div data-desk class="side-panels" :class="[`of-${page}`, kind]">
    <template v-if="isAtHump(shown)">
      <template v-if="page === 'bill'">
        <SortingCard v-if="shown.sorting" :sorting="shown.sorting" />
        <BillPanel class="fills" />
      </template>
      <JunctionPanels v-else-if="shown.plant && views.showsJunction" class="fills" />
      <template v-else>
        <TrackDiagram :key="`diagram ${shown.hump?.chosen}`" class="fills" />
        <YardOutlook class="view" />
      </template>
    </template>
    <TrainList v-else-if="page === 'bill'" class="fills" />
    <PushPanel v-else-if="kind === 'pushButtons'" class="fills" />
    <template v-else><LitDiagram class="fills" /><LeverMachine /></template>
    <MessageLine class="messages" />
  </div>
</template>

<style scoped>
.side-panels {
  display: flex;
  flex-direction: column;
  gap: 0.25rem;
  min-height: 0;
}

.plugBoard {
  --panel: #4a5560;
  --seam: #434d57;
}

.levers {
  --panel: #3b3a37;
  --seam: #3b3a37;
}

.fills {
  flex: 4 1 0;
}

.view {
  flex: 1 1 0;
}

.messages {
  flex: 0 0 2.3rem;
}

@media (max-aspect-ratio: 2 / 1) {
  .of-bill > .messages {
    flex-basis: 7rem;
    grid-template: 1fr 1fr / minmax(0, 1fr);
  }
}

/* The timetable is drawn for the width of a desk. */
.of-bill:is(.litDiagram, .pushButtons) > .fills {
  grid-template-rows: auto minmax(0, 1fr);
}

.of-bill > .fills > :deep(header) {
  flex-wrap: wrap;
}

.of-bill > .fills > :deep(.body) {
  flex-direction: column;
}

.of-bill > .fills > :deep(.body > .alarm) {
  width: auto;
}
</style>
