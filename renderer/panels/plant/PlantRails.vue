<script setup lang="ts">
import { computed } from 'vue'
import type { LockedRoute } from '../../../shared/plant/indications.ts'
import type { Rail } from '../../../shared/plant/track-plan.ts'
import { usePlant } from './use-plant.ts'

const { layout, plan, machine } = usePlant()
const { panel, platforms } = layout.plant

const platformPath = platforms
  .map(({ on, fromM, toM }) => {
    const [from, to] = [fromM, toM].map((atM) => plan.spot({ atM, row: plan.rowOf(on) }))
    return `M${from?.x} ${from?.y}H${to?.x}`
  })
  .join('')

/** For each lever, the two halves of its link. Spring points are trailed as they lie. */
const links = layout.levers.map(({ kind, joints }) =>
  joints
    .flatMap(({ rails }) =>
      kind === 'spring'
        ? []
        : [...rails.east.slice(1).map(({ east }) => east), ...rails.west.slice(1).map(({ west }) => west)],
    )
    .flatMap(({ rails }) => [...rails.west, ...rails.east]),
)

/** One path for each look, the lowest first. */
const paths = computed(() => {
  const { levers, circuits, routes, areas, powerOn } = machine.value
  const lies = levers.map(({ detected }) => detected)
  const of = (has: (rail: Rail) => boolean, showsJoints = panel === 'litDiagram'): string =>
    layout.rails
      .filter(has)
      .map((rail) => plan.path(rail, lies, showsJoints))
      .join('')
  const isFree = ({ circuit }: Rail): boolean =>
    powerOn && ['dark', 'route'].includes(circuits[circuit] ?? '')
  const routeOver = ({ index }: Rail): LockedRoute | undefined =>
    routes.find(({ rails }) => rails.includes(index))
  // On white lines, a link that is not lined is greyed, so that the unbroken line stands out.
  const isAside = (rail: Rail): boolean =>
    panel === 'pushButtons' &&
    layout.levers.some(({ index }) => lies[index] === 'plus' && links[index]?.includes(rail))
  const shutOff = layout.areas.flatMap((area) => (areas[area.index] === 'machine' ? [] : area.circuits))
  return {
    area: of(({ circuit }) => shutOff.includes(circuit), false),
    aside: of(isAside),
    track: of((rail) => !isAside(rail), false),
    free: panel === 'litDiagram' ? of(isFree) : '',
    route: of((rail) => isFree(rail) && routeOver(rail)?.releasesInS === null),
    releasing: of((rail) => isFree(rail) && typeof routeOver(rail)?.releasesInS === 'number'),
  }
})
</script>

<template>
  <svg :class="panel" viewBox="0 0 100 100" preserveAspectRatio="none" aria-hidden="true">
    <path class="platform" :d="platformPath" />
    <path v-for="(d, look) in paths" :key="look" :class="look" :d />
  </svg>
</template>

<style scoped>
svg {
  position: absolute;
  width: 100%;
  height: 100%;
  overflow: visible;
  pointer-events: none;
}

path {
  fill: none;
  vector-effect: non-scaling-stroke;
}

.platform {
  stroke: var(--rim);
  stroke-width: 1rem;
}

.area {
  stroke: #8a7440;
  stroke-linecap: round;
  stroke-width: 1.1rem;
}

.track {
  stroke: var(--glass);
  stroke-linecap: round;
  stroke-width: 0.52rem;
}

.free {
  stroke: #f0e2ac;
  stroke-width: 0.15rem;
}

.route {
  stroke: var(--green);
  stroke-width: 0.3rem;
}

.releasing {
  stroke: var(--amber);
  stroke-dasharray: 0.4rem 0.2rem;
  stroke-width: 0.3rem;
}

.aside {
  stroke: #7b7c72;
  stroke-width: 0.34rem;
}

.pushButtons .track {
  stroke: #d5d4c4;
  stroke-width: 0.34rem;
}

.pushButtons :is(.route, .releasing) {
  stroke-linecap: round;
  stroke-width: 0.42rem;
}

.pushButtons .releasing {
  stroke-dasharray: 0.2rem 0.8rem;
}
</style>
