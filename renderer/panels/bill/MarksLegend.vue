<script setup lang="ts">
import { computed } from 'vue'
import type { BillRow } from '../../../shared/indications.ts'
import HandlingMarks from '../../ui/HandlingMarks.vue'
import { t } from '../../words.ts'

// What the marks in this bill mean. A screen reader has that from the marks themselves.
const { cuts } = defineProps<{ cuts: BillRow[] }>()
const handlings = computed(() =>
  (['careful', 'no-hump'] as const).filter((each) => cuts.some(({ handling }) => handling === each)),
)
const danger = computed(() => cuts.map((cut) => cut.goods ?? cut.danger).find(Boolean))
</script>

<template>
  <ul aria-hidden="true">
    <li v-for="handling in handlings" :key="handling">
      <HandlingMarks :handling /> {{ t(`choice_${handling}`) }}
    </li>
    <li v-if="danger"><HandlingMarks handling="normal" :danger /> {{ t('dangerMark') }}</li>
    <li v-if="cuts.some((cut) => cut.together)">
      <HandlingMarks handling="normal" together /> {{ t('togetherMark') }}
    </li>
  </ul>
</template>

<style scoped>
ul {
  display: flex;
  flex-wrap: wrap;
  gap: 0.1rem 0.5rem;
  margin-top: auto;
  padding: 0.15rem 0.3rem;
  border-top: 1px solid var(--ink);
  font-size: 0.72rem;
}

ul:not(:has(li)) {
  display: none;
}
</style>
