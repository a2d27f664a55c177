<script setup lang="ts">
const PATHS = { turn: 'M9.8 7.5A4 4 0 1 1 9.3 3.7M10 1v3H7', release: 'M2.5 1.5h7l-7 9h7z' }

defineProps<{ of: keyof typeof PATHS }>()
</script>

<template>
  <svg viewBox="0 0 12 12"><path :d="PATHS[of]" /></svg>
</template>

<style scoped>
svg {
  width: 0.75rem;
  fill: none;
  stroke: currentcolor;
  stroke-linejoin: round;
  stroke-width: 1.4;
}
</style>
