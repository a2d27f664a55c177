<script setup lang="ts">
import { place, t } from '../../words.ts'
import { usePlant } from './use-plant.ts'

/** In percent of the width: with less room than this beyond an end, its name goes along the track. */
const ROOM_FOR_NAME = 6.5

const { layout, plan } = usePlant()
const { diagram, stands, panel } = layout.plant
const ends = layout.ends.map(({ id, side, joint }) => {
  const { x } = plan.spot(joint)
  const isCramped = (side === 'west' ? x : 100 - x) < ROOM_FOR_NAME
  return { id, style: plan.styleAt(joint), classes: [side, { cramped: isCramped }] }
})
</script>

<template>
  <span v-for="({ id, style, classes }, index) in ends" :key="index" class="end" :class="classes" :style>{{
    place(id)
  }}</span>
  <span
    v-for="(label, index) in diagram.labels"
    :key="index"
    class="placed place"
    :style="plan.styleAt(label)"
    >{{ place(label.text) }}</span
  >
  <b
    v-for="{ id, on, fromM, toM } in panel === 'litDiagram' ? stands : []"
    :key="id"
    class="placed"
    :style="plan.styleAt({ atM: (fromM + toM) / 2, row: plan.rowOf(on) })"
    :title="t('track', { track: place(id) })"
    >{{ place(id) }}</b
  >
</template>

<style scoped>
span,
b {
  font-size: 0.74rem;
  white-space: nowrap;
}

.end {
  position: absolute;
  translate: 0.5rem -50%;
}

.west {
  translate: calc(-100% - 0.5rem) -50%;
}

.cramped.west {
  translate: 0 0.35rem;
}

.cramped.east {
  translate: -100% calc(-100% - 0.35rem);
}

.place {
  color: var(--faint);
  font-weight: 600;
  letter-spacing: 0.07em;
  text-transform: uppercase;
  pointer-events: none;
}

b {
  padding: 0 0.3rem;
  border-radius: 0.15rem;
  background: var(--key);
  font-weight: 600;
}
</style>
