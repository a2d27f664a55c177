<script setup lang="ts">
import { computed } from 'vue'
import type { SeatDesk } from '../../../shared/training/class.ts'
import type { Yard } from '../../../shared/yard/schema.ts'
import { DiagramPlan } from '../../diagram/diagram-plan.ts'
import { layoutOf } from '../../diagram/layouts.ts'
import type { Spot } from '../../diagram/use-canvas.ts'

/** The diagram's rails and lamps, with no control. */
const { yard, lamps } = defineProps<{ yard: Yard; lamps: NonNullable<SeatDesk['lamps']> }>()

const pathOf = (lines: Spot[][]): string =>
  lines.map((spots) => `M${spots.map(({ x, y }) => `${x.toFixed(1)} ${y.toFixed(1)}`).join('L')}`).join('')
const plan = computed(() => new DiagramPlan(layoutOf(yard)))
const rails = computed(() => pathOf(plan.value.rails(plan.value.fromM)))

function lit(wanted: string): string {
  const lines = plan.value.layout.circuits.flatMap(({ index, point, leg, fromM, toM }) => {
    const lie = point && lamps.points[point.index]
    return lamps.circuits[index] === wanted
      ? [plan.value.line(lie ? point.branches[lie] : leg, fromM, toM)]
      : []
  })
  return pathOf(lines)
}
</script>

<template>
  <svg viewBox="0 0 100 100" preserveAspectRatio="none" aria-hidden="true">
    <path :d="rails" />
    <path v-for="lamp in ['route', 'occupied', 'suspect']" :key="lamp" :class="lamp" :d="lit(lamp)" />
  </svg>
</template>

<style scoped>
path {
  fill: none;
  stroke: #171b19;
  stroke-width: 1px;
  vector-effect: non-scaling-stroke;
}

.route {
  stroke: var(--white);
  stroke-width: 1.5px;
}

.occupied,
.suspect {
  stroke: var(--red);
  stroke-width: 3px;
}

.suspect {
  stroke: var(--amber);
  stroke-width: 5px;
}
</style>
