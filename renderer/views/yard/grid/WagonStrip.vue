<script setup lang="ts">
import { computed } from 'vue'
import type { ShownWagon } from '../../../../shared/register/lists.ts'
import { colourOf, marksOf, nameOf } from '../wagon-looks.ts'
import '../wagon-marks.css'

// A component of its own, so that a track's wagons are drawn again only when they or their lights change.
const { wagons, scaleM, lit } = defineProps<{
  wagons: ShownWagon[]
  /** The length that the strip's whole width stands for. */
  scaleM: number
  /** For each wagon, "1" if the search has found it. Empty while there is no search. */
  lit: string
  openKey: string | null
}>()

const drawn = computed(() =>
  wagons.map((each) => ({
    key: each.key,
    name: nameOf(each),
    marks:
      Object.entries(marksOf(each))
        .flatMap(([mark, isSet]) => (isSet ? mark : []))
        .join(' ') || 'plain',
    style: {
      backgroundColor: colourOf(each.wagon.destination),
      left: `${(100 * each.fromM) / scaleM}%`,
      width: `calc(${(100 * each.wagon.lengthM) / scaleM}% - 1px)`,
    },
  })),
)
</script>

<template>
  <button
    v-for="({ key, name, marks, style }, index) in drawn"
    :key
    class="wagon-mark"
    :class="[marks, lit && (lit[index] === '1' ? 'lit' : 'unlit')]"
    :style
    tabindex="-1"
    :data-key="key"
    :aria-label="name"
    :aria-current="key === openKey || undefined"
    :title="name"
  />
</template>

<style scoped>
button.wagon-mark {
  position: absolute;
  top: 12%;
  height: 76%;
  padding: 0;
  contain: size layout;
  border: 0;
}

button:not(.dangerous) {
  box-shadow: none;
}

/* A layer of its own for each of a thousand wagons would make the search slow. */
.unlit.plain:not([aria-current], :focus-visible) {
  background-color: #4d574e !important;
}

.unlit:not(.plain) {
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
}

button.unlit:is([aria-current], :focus-visible) {
  opacity: 1;
}
</style>
