<script setup lang="ts">
import { at } from '../../../../shared/at.ts'
import { HEADINGS, type Heading } from '../../../../shared/plant/schema.ts'
import type { Signal } from '../../../../shared/plant/track-plan.ts'
import SignalHead from '../../../ui/instruments/SignalHead.vue'
import { vArrows } from '../../../ui/focus/arrows.ts'
import { t } from '../../../words.ts'
import MachineLever from '../MachineLever.vue'
import OtherControls from '../OtherControls.vue'
import PlantLegend from '../PlantLegend.vue'
import SignalExtras from '../SignalExtras.vue'
import { useHandles } from '../use-handles.ts'
import { usePlant } from '../use-plant.ts'
import PointsLever from './PointsLever.vue'

const { layout, machine } = usePlant()
const { ofSignal } = useHandles()
const levers = layout.levers.filter(({ kind }) => kind !== 'spring')

/** From west to east, as in the diagram above. */
function signalsFor(heading: Heading): Signal[] {
  return layout.signals.filter(({ facing }) => facing === heading).sort((a, b) => a.atM - b.atM)
}
</script>

<template>
  <section class="plate scrolls" :aria-label="t('interlockingMachine')">
    <div class="labelled" role="group" :aria-label="t('pointLevers')">
      <h3>{{ t('pointLevers') }}</h3>
      <div v-arrows class="levers"><PointsLever v-for="lever in levers" :key="lever.id" :lever /></div>
    </div>
    <div class="others"><OtherControls /><PlantLegend /></div>
    <div
      v-for="heading in HEADINGS"
      :key="heading"
      class="labelled"
      role="group"
      :aria-label="t(`signalsFor_${heading}`)"
    >
      <h3>{{ t(`signalsFor_${heading}`) }}</h3>
      <div v-arrows class="levers">
        <div v-for="signal in signalsFor(heading)" :key="signal.id">
          <MachineLever
            :handle="ofSignal(signal)"
            :text="signal.id"
            :paint="signal.kind === 'dwarf' ? 'dwarf' : 'main'"
            :has-failed="at(machine.signals, signal.index).failed"
          >
            <SignalHead
              :is-dwarf="signal.kind === 'dwarf'"
              :aspect="machine.powerOn ? at(machine.signals, signal.index).aspect : null"
            />
          </MachineLever>
          <div class="extras"><SignalExtras :signal /></div>
        </div>
      </div>
    </div>
  </section>
</template>

<style scoped>
section {
  display: grid;
  grid-template: auto auto / auto auto;
  grid-auto-flow: column;
  justify-content: space-between;
  gap: 0.1rem 0.8rem;
  padding: 0.4rem 0.6rem 0.25rem;
  background: var(--sheet);
}

.others {
  display: flex;
  gap: 1.5rem;
}

.levers {
  display: flex;
  gap: 0.03rem;
}

.extras {
  display: flex;
  justify-content: center;
  width: 2.1rem;
  height: 1.6rem;
  padding-top: 0.1rem;
}
</style>
