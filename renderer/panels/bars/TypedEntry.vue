<script setup lang="ts">
import { useKeyboard } from '../../stores/keyboard.ts'
import { t } from '../../words.ts'

const keyboard = useKeyboard()
</script>

<template>
  <p class="row" :class="{ amiss: keyboard.isAmiss }" role="status" :aria-label="t('typedEntry')">
    <template v-if="keyboard.typed">
      <b aria-hidden="true">{{ keyboard.typed }}</b>
      <span>{{ keyboard.prompt }}</span>
    </template>
  </p>
</template>

<style scoped>
p {
  color: var(--white);
  font-size: 0.8rem;
}

p:not(:empty) {
  max-width: 17rem;
  margin-right: 0.25rem;
  padding-inline: 0.4rem;
  border: 1px solid;
  border-radius: 0.25rem;
  background: var(--glass);
}

b {
  font: 500 1.1rem var(--digits);
}

.amiss {
  color: var(--amber);
}
</style>
