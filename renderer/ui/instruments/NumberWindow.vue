<script setup lang="ts">
defineProps<{ label: string; value: string | number; tip: string }>()
</script>

<template>
  <div class="labelled" :title="tip">
    <h3>{{ label }}</h3>
    <output :aria-label="label" aria-live="off">{{ value }}</output>
  </div>
</template>

<style scoped>
output {
  display: grid;
  place-content: center;
  min-width: 2.4rem;
  height: 1.7rem;
  padding: 0 0.35rem;
  border-radius: 0.15rem;
  background: var(--glass);
  color: var(--white);
  font: 500 1.1rem var(--digits);
}
</style>
