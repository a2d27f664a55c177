<script setup lang="ts">
import { at } from '../../../../shared/at.ts'
import type { LeverIndication } from '../../../../shared/plant/indications.ts'
import type { Lever } from '../../../../shared/plant/track-plan.ts'
import DeskLamp from '../../../ui/instruments/DeskLamp.vue'
import { useHandles } from '../use-handles.ts'
import { usePlant } from '../use-plant.ts'

/** In percent of the width. */
const LEAST_APART = 4.6

const { levers } = defineProps<{ levers: Lever[] }>()
const { plan, machine } = usePlant()
const { ofPoints, asLever } = useHandles()
const stateOf = ({ index }: Lever): LeverIndication => at(machine.value.levers, index)

/** Each is in line with its points, unless its neighbour is in the way. */
const places = levers.map((lever) => ({ lever, x: plan.middleOf(lever).x })).sort((a, b) => a.x - b.x)
for (const [index, place] of places.entries())
  place.x = Math.max(place.x, (places[index - 1]?.x ?? -Infinity) + LEAST_APART)
</script>

<template>
  <div class="toggles">
    <button
      v-for="{ lever, x } in places"
      :key="lever.id"
      class="bare placed"
      :style="{ left: `${x}%` }"
      v-bind="asLever(ofPoints(lever))"
    >
      <span class="row">
        <DeskLamp :state="stateOf(lever).locked ? 'steady' : 'dark'" colour="red" />
        <DeskLamp
          :state="stateOf(lever).detected === stateOf(lever).stands ? 'dark' : 'steady'"
          colour="amber"
        />
      </span>
      <i />
      <b :class="{ amiss: stateOf(lever).failed || stateOf(lever).stands !== stateOf(lever).ordered }">{{
        lever.id
      }}</b>
    </button>
  </div>
</template>

<style scoped>
.toggles {
  position: relative;
  height: 3.3rem;
}

button {
  top: 50%;
  display: grid;
  grid-template: 0.9rem 2.2rem / 1.4rem 1.2rem;
  place-items: center;
  outline-offset: 0;
}

.row {
  grid-column: 1 / -1;
}

i {
  position: relative;
  width: 1.1rem;
  height: 1.1rem;
  border: 0.2rem solid var(--rim);
  border-radius: 50%;
  background: var(--glass);
}

/* Normal is downward. */
i::after {
  position: absolute;
  top: 0.2rem;
  left: 0.07rem;
  width: 0.56rem;
  height: 1.15rem;
  border-radius: 0.28rem;
  background: linear-gradient(90deg, #8f9188, #f1f0e4 45%, #8f9188);
  clip-path: polygon(28% 0, 72% 0, 100% 75%, 100% 100%, 0 100%, 0 75%);
  transform-origin: 50% 0.15rem;
  transition: scale 0.12s;
  content: '';
}

[aria-checked='true'] i::after {
  scale: 1 -1;
}

b {
  padding-inline: 0.1rem;
  font-size: 0.9rem;
  font-weight: 600;
}

.amiss {
  background: var(--amber);
  color: var(--ink);
}
</style>
