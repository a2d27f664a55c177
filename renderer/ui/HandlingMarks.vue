<script setup lang="ts">
import type { Handling } from '../../shared/bill.ts'
import { t, words } from '../words.ts'

defineProps<{
  handling: Handling
  danger?: string
  together?: boolean
  /** The goods are written out, where there is room for more than a mark. */
  isSpelledOut?: boolean
}>()
</script>

<template>
  <span class="marks">
    <mark
      v-if="handling === 'careful'"
      role="img"
      :aria-label="t('careful')"
      :title="words('handling_careful')"
      >!</mark
    >
    <mark
      v-if="handling === 'no-hump'"
      class="no-hump"
      role="img"
      :aria-label="t('choice_no-hump')"
      :title="words('handling_noHump')"
      >!!</mark
    >
    <mark
      v-if="danger"
      class="danger"
      role="img"
      :aria-label="words('handling_danger', { goods: danger })"
      :title="words('handling_danger', { goods: danger })"
      >{{ isSpelledOut ? danger : 'RID' }}</mark
    >
    <mark
      v-if="together"
      class="together"
      role="img"
      :aria-label="words('handling_together')"
      :title="words('handling_together')"
      >=</mark
    >
  </span>
</template>

<style scoped>
.marks {
  display: inline-flex;
  gap: 0.1rem;
}

mark {
  padding: 0 0.22rem;
  background: var(--ink);
  color: var(--amber);
  font-weight: 600;
}

.no-hump {
  background: #a3281c;
  color: var(--white);
}

/* The colour of the plate that such a wagon carries. */
.danger {
  background: #f08a24;
  color: var(--ink);
}

.together {
  color: var(--white);
}
</style>
