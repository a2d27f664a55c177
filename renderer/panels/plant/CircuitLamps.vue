<script setup lang="ts">
import { computed } from 'vue'
import { at } from '../../../shared/at.ts'
import { HEADINGS, type Heading } from '../../../shared/plant/schema.ts'
import { opposite, railBeyond, type Rail } from '../../../shared/plant/track-plan.ts'
import { styleOf } from '../../diagram/rail-plan.ts'
import { t } from '../../words.ts'
import { usePlant } from './use-plant.ts'

/** In percent of the width. A shorter rail has a lamp only if it is its circuit's longest. */
const ROOM_FOR_LAMP = 3.6

const { layout, plan, machine } = usePlant()
const widthOf = ({ west, east }: Rail): number => plan.spot(east).x - plan.spot(west).x
const places = layout.circuits.flatMap((id, circuit) =>
  layout.rails
    .filter((rail) => rail.circuit === circuit && rail.line !== null)
    .sort((a, b) => widthOf(b) - widthOf(a))
    .filter((rail, rank) => rank === 0 || widthOf(rail) >= ROOM_FOR_LAMP)
    .map((rail, rank) => {
      const { x, y } = plan.spot(rail.west)
      return { id, circuit, rail, isFirst: rank === 0, style: styleOf({ x: x + widthOf(rail) / 2, y }) }
    }),
)

/** Whether it leads, within its own circuit, to points that lie against it. */
function isCutOff(rail: Rail, heading: Heading): boolean {
  const joint = rail[heading]
  const lie =
    (joint.lever?.kind !== 'spring' && machine.value.levers[joint.lever?.index ?? -1]?.detected) || null
  if (lie && railBeyond(joint, opposite(heading), lie) !== rail) return true
  const next = railBeyond(joint, heading, lie)
  return next?.circuit === rail.circuit && isCutOff(next, heading)
}

/** An occupied circuit lights the lamps along the way that is lined, or all its lamps if that way has none. */
const lamps = computed(() => {
  const lined = places.filter(({ rail }) => !HEADINGS.some((heading) => isCutOff(rail, heading)))
  return places.map((place) => {
    const lamp = at(machine.value.circuits, place.circuit)
    const isLit =
      machine.value.powerOn &&
      ['occupied', 'suspect'].includes(lamp) &&
      (lined.includes(place) || lined.every(({ circuit }) => circuit !== place.circuit))
    return { ...place, lamp, isLit, label: `${t('circuit', { circuit: place.id })}: ${t(`section_${lamp}`)}` }
  })
})
</script>

<template>
  <!-- On an illuminated diagram the rails themselves are the lamps, and these only name them. -->
  <span
    v-for="({ id, lamp, label, isFirst, isLit, style }, index) in lamps"
    :key="index"
    class="placed"
    :class="[layout.plant.panel, { lit: isLit }]"
    :style
    role="img"
    :aria-label="label"
    :aria-hidden="!isFirst"
    :title="`${label}\n${t('circuitTip')}`"
  >
    <b v-if="lamp === 'suspect' && isFirst">{{ id }} ?</b>
  </span>
</template>

<style scoped>
span {
  width: 1.05rem;
  height: 0.68rem;
}

.pushButtons {
  border: 0.1rem solid var(--glass);
  border-radius: 0.34rem;
  background: #4a4a43;
}

.pushButtons.lit {
  background: white;
  box-shadow: 0 0 0.4rem 0.2rem #fffbe6cc;
}

b {
  position: absolute;
  z-index: 1;
  top: 50%;
  left: 50%;
  padding: 0 0.25rem;
  translate: -50% -50%;
  border-radius: 0.15rem;
  background: var(--amber);
  color: var(--ink);
  font-size: 0.72rem;
  font-weight: 600;
  white-space: nowrap;
}
</style>
