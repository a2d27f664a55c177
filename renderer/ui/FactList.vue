<script setup lang="ts">
import type { Fact } from '../../shared/audit/describe.ts'

defineProps<{ facts: Fact[] }>()
</script>

<template>
  <dl>
    <template v-for="([label, text], index) in facts" :key="index">
      <dt class="faint">{{ label }}</dt>
      <dd>{{ text }}</dd>
    </template>
  </dl>
</template>

<style scoped>
dl {
  display: grid;
  grid-template-columns: max-content minmax(0, 1fr);
  align-content: start;
  gap: 0.12rem 0.9rem;
}

dd {
  overflow-wrap: anywhere;
}
</style>
