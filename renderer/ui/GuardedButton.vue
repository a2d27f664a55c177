<script setup lang="ts">
import { ref } from 'vue'
import { t } from '../words.ts'

/** For what would be slow to undo: the first press asks, and a second one soon after answers. */
const emit = defineEmits<{ confirm: [] }>()

const ASKS_FOR_MS = 4000
const isAsking = ref(false)
let timer: ReturnType<typeof setTimeout> | undefined

function press(): void {
  clearTimeout(timer)
  isAsking.value = !isAsking.value
  if (isAsking.value) timer = setTimeout(() => (isAsking.value = false), ASKS_FOR_MS)
  else emit('confirm')
}
</script>

<template>
  <button type="button" :class="{ asking: isAsking }" @click="press" @blur="isAsking = false">
    <span :class="{ hidden: isAsking }"><slot /></span>
    <span :class="{ hidden: !isAsking }">{{ t('pressAgain') }}</span>
  </button>
</template>

<style scoped>
button {
  display: grid;
  place-items: center;
}

span {
  grid-area: 1 / 1;
  white-space: nowrap;
}

.hidden {
  visibility: hidden;
}

.asking {
  background: var(--amber);
  color: var(--ink);
}
</style>
