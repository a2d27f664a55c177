<script setup lang="ts">
import { computed } from 'vue'
import { at } from '../../../shared/at.ts'
import type { TrainRow } from '../../../shared/plant/indications.ts'
import { styleOf } from '../../diagram/rail-plan.ts'
import type { Spot } from '../../diagram/use-canvas.ts'
import { usePlant } from './use-plant.ts'

const { layout, plan, trains, pointedAt } = usePlant()

function frontOf({ on: [front], heading, state, from }: TrainRow): Spot | undefined {
  if (front) return plan.spotOn(at(layout.rails, front[0]), front[heading === 'east' ? 2 : 1])
  const end = layout.ends.find(({ id, use }) => id === from && use !== 'out')
  return state === 'outside' && end ? plan.spot(end.joint) : undefined
}

const tags = computed(() =>
  trains.value.flatMap((train) => {
    const spot = frontOf(train)
    if (!spot) return []
    // A tag trails behind its train's front, but must stay on the panel.
    const isAtEdge = train.heading === 'east' ? spot.x < 4 : spot.x > 96
    const trailsWest = (train.heading === 'east') !== (isAtEdge || train.on.length === 0)
    return { ...train, trailsWest, style: styleOf(spot) }
  }),
)
</script>

<template>
  <!-- The list of trains says the same in words. -->
  <b
    v-for="{ id, train, heading, state, trailsWest, style } in tags"
    :key="id"
    :class="[heading, state, { 'trails-west': trailsWest, picked: pointedAt === `train ${id}` }]"
    :style
    aria-hidden="true"
    >{{ train }}</b
  >
</template>

<style scoped>
b {
  position: absolute;
  z-index: 1;
  padding: 0 0.25rem 0 0.55rem;
  translate: var(--clear, 0) -50%;
  background: var(--guide);
  color: var(--ink);
  font-size: 0.8rem;
  font-weight: 600;
  line-height: 0.95rem;
  clip-path: polygon(0 50%, 0.45rem 0, 100% 0, 100% 100%, 0.45rem 100%);
  pointer-events: none;
}

.east {
  padding: 0 0.55rem 0 0.25rem;
  clip-path: polygon(100% 50%, calc(100% - 0.45rem) 0, 0 0, 0 100%, calc(100% - 0.45rem) 100%);
}

.trails-west {
  translate: calc(-100% - var(--clear, 0rem)) -50%;
}

.outside {
  background: var(--faint);
}

.held {
  background: var(--amber);
}

.wrecked {
  background: var(--red);
}

.picked {
  z-index: 2;
  background: var(--white);
  font-size: 1rem;
  line-height: 1.3rem;
}
</style>
