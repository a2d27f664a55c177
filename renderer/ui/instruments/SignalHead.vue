<script setup lang="ts">
import type { Aspect } from '../../../shared/plant/indications.ts'

/** Null is dark. A dwarf's two lights stand as on the ground: level, slanting or upright. */
defineProps<{ aspect: Aspect | null; isDwarf: boolean }>()
</script>

<template>
  <span class="head" :class="[aspect, isDwarf ? 'dwarf' : 'main']"><i /><i /></span>
</template>

<style scoped>
.head {
  display: flex;
  flex: none;
  align-items: center;
  justify-content: center;
  gap: 0.08rem;
  height: 1.05rem;
  border-radius: 0.55rem;
  background: var(--glass);
}

i {
  width: 0.38rem;
  height: 0.38rem;
  border-radius: 50%;
  background: var(--light, #343a35);
}

.dwarf {
  width: 1.05rem;
}

.dwarf.stop {
  --light: var(--red);
}

.dwarf:is(.caution, .restricting) {
  --light: var(--amber);
  rotate: 45deg;
}

.dwarf.go {
  --light: var(--green);
  rotate: 90deg;
}

.dwarf.outOfUse {
  --light: var(--white);
  rotate: -45deg;
}

.main {
  width: 1.65rem;
  border-radius: 0.25rem;
}

.main i {
  width: 0.66rem;
  height: 0.66rem;
}

.main.stop i:first-child {
  --light: var(--red);
}

.main.go i:last-child {
  --light: var(--green);
}

.main:is(.caution, .restricting) i {
  --light: var(--amber);
}
</style>
