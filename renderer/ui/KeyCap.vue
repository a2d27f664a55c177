<script setup lang="ts">
defineProps<{ name: string }>()
</script>

<template>
  <kbd aria-hidden="true">{{ name }}</kbd>
</template>

<style scoped>
kbd {
  padding: 0 0.3rem;
  border: 1px solid var(--rim);
  border-radius: 0.2rem;
  color: var(--faint);
  font: 500 0.75rem var(--digits);
}
</style>
