<script setup lang="ts">
import type { ShownWagon } from '../../../shared/register/lists.ts'
import { colourOf, marksOf, nameOf } from './wagon-looks.ts'
import './wagon-marks.css'

// A component of its own, so that a track's wagons are drawn again only when they or their lights change.
const { wagons, lit } = defineProps<{
  wagons: ShownWagon[]
  /** The length that the strip's whole width stands for. */
  scaleM: number
  /** For each wagon, "1" if the search has found it. Empty while there is no search. */
  lit: string
  openKey: string | null
}>()
</script>

<template>
  <button
    v-for="(each, index) in wagons"
    :key="each.key"
    class="wagon-mark"
    :class="[marksOf(each), lit && (lit[index] === '1' ? 'lit' : 'unlit')]"
    :style="{
      '--colour': colourOf(each.wagon.destination),
      left: `${(100 * each.fromM) / scaleM}%`,
      width: `calc(${(100 * each.wagon.lengthM) / scaleM}% - 1px)`,
    }"
    tabindex="-1"
    :data-key="each.key"
    :aria-label="nameOf(each)"
    :aria-current="each.key === openKey || undefined"
    :title="nameOf(each)"
  />
</template>

<style scoped>
button.wagon-mark {
  position: absolute;
  top: 12%;
  height: 76%;
  padding: 0;
  border: 0;
}

button:not(.dangerous) {
  box-shadow: none;
}

.unlit {
  opacity: 0.2;
}

button.lit,
button:hover {
  box-shadow: 0 0 0 1px var(--white);
}

button[aria-current] {
  z-index: 1;
  box-shadow:
    0 0 0 0.1rem var(--glass),
    0 0 0 0.22rem var(--white);
  opacity: 1;
}

button:focus-visible {
  opacity: 1;
}
</style>
