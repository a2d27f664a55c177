<script setup lang="ts">
import { t } from '../../../words.ts'
import OtherControls from '../OtherControls.vue'
import PlantDiagram from '../PlantDiagram.vue'
import PlantLegend from '../PlantLegend.vue'
import { usePlant } from '../use-plant.ts'
import SignalKnob from './SignalKnob.vue'
import ToggleRow from './ToggleRow.vue'

const { layout, plan } = usePlant()
/** Each lever is in the row nearest to its points. */
const levers = layout.levers.filter(({ kind }) => kind !== 'spring')
const above = levers.filter((lever) => plan.middleOf(lever).y < 50)
const below = levers.filter((lever) => !above.includes(lever))
</script>

<template>
  <section class="plate" :aria-label="t('controlPanelOf', { name: layout.plant.name })">
    <h2 :title="t('controlPanelTip')">{{ layout.plant.name }}</h2>
    <ToggleRow :levers="above" />
    <PlantDiagram class="tracks">
      <SignalKnob v-for="signal in layout.signals" :key="signal.id" :signal />
    </PlantDiagram>
    <ToggleRow :levers="below" />
    <OtherControls class="other-controls" />
    <PlantLegend class="legend" />
  </section>
</template>

<style scoped>
section {
  display: grid;
  grid-template-rows: auto minmax(0, 1fr) auto;
  padding: 0.35rem 0.7rem;
  background: #2f312e;
}

h2 {
  position: absolute;
  top: 0.6rem;
  left: 0.7rem;
  font-size: 0.85rem;
}

/* The levers stand in the track, and a train stops short of them. */
.tracks {
  --clear: 0.6rem;
}

.legend {
  position: absolute;
  top: 0.5rem;
  right: 0.7rem;
}

.other-controls {
  position: absolute;
  right: 0.7rem;
  bottom: 0.6rem;
}
</style>
