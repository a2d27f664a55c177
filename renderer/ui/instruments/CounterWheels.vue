<script setup lang="ts">
const DIGITS = 5
defineProps<{ label: string; reading: number }>()
</script>

<template>
  <output :aria-label="label">
    <span v-for="(digit, place) in String(reading).padStart(DIGITS, '0')" :key="place">{{ digit }}</span>
  </output>
</template>

<style scoped>
output {
  display: flex;
  gap: 1px;
  width: fit-content;
  padding: 0.15em;
  border-radius: 0.15rem;
  background: var(--rim);
  font: 500 var(--size, 1rem) var(--digits);
}

span {
  padding: 0.1em 0.14em;
  background: linear-gradient(#000, #333, #000);
}
</style>
