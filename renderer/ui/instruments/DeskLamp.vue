<script setup lang="ts">
import type { Lamp } from '../../../shared/indications.ts'

defineProps<{ state: Lamp; colour: 'white' | 'red' | 'green' | 'amber' }>()
</script>

<template>
  <span class="lamp" :class="[state, colour]"><slot /></span>
</template>

<style scoped>
.lamp {
  display: inline-grid;
  flex: none;
  place-content: center;
  min-width: 0.7rem;
  min-height: 0.7rem;
  border: 1px solid var(--glass);
  border-radius: 0.35rem;
}

.white {
  --light: var(--white);
}

.red {
  --light: var(--red);
}

.green {
  --light: var(--green);
}

.amber {
  --light: var(--amber);
}

.steady,
.flashing {
  background: var(--light);
  color: var(--glass);
}

.dark,
.flash-off .flashing {
  background: color-mix(in srgb, var(--light) 14%, var(--glass));
  color: var(--faint);
}
</style>
