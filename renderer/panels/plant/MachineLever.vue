<script setup lang="ts">
import { useHandles, type Handle } from './use-handles.ts'

/** The slot holds its lamps. */
defineProps<{
  handle: Handle
  text: string
  paint: 'points' | 'dwarf' | 'main' | 'other'
  hasFailed?: boolean
}>()
const { asLever } = useHandles()
</script>

<template>
  <button class="bare" v-bind="asLever(handle)">
    <span class="row lamps"><slot /></span>
    <span class="knob" :class="[paint, { thrown: handle.isThrown }]" />
    <b :class="{ failed: hasFailed }">{{ text }}{{ hasFailed ? '!' : '' }}</b>
  </button>
</template>

<style scoped>
button {
  display: grid;
  justify-items: center;
  gap: 0.18rem;
  min-width: 2.1rem;
  outline-offset: 0;
}

.lamps {
  gap: 0.1rem;
  height: 1.1rem;
}

.knob {
  position: relative;
  width: 1.65rem;
  height: 1.65rem;
  border: 0.12rem solid var(--rim);
  border-radius: 50%;
  background: var(--glass);
  transition: rotate 0.15s;
}

.knob::after {
  position: absolute;
  inset: -0.2rem 0.42rem;
  border-radius: 0.3rem 0.3rem 0.15rem 0.15rem;
  background:
    linear-gradient(var(--white), var(--white)) top / 0.13rem 40% no-repeat,
    var(--paint);
  box-shadow: 0 0 0 1px var(--glass);
  content: '';
}

.thrown {
  rotate: 70deg;
}

.points {
  --paint: #4f7ba6;
}

.dwarf {
  --paint: #a8853c;
}

.main {
  --paint: #b0443a;
}

.other {
  --paint: #77817a;
}

b {
  min-width: 1.6rem;
  padding-inline: 0.15rem;
  border-radius: 0.12rem;
  background: var(--ivory);
  color: var(--ink);
  font-size: 0.8rem;
  font-weight: 600;
  white-space: nowrap;
}

.failed {
  background: var(--amber);
}
</style>
