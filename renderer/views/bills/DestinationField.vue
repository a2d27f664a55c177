<script setup lang="ts">
import { onBeforeUnmount, ref } from 'vue'
import { destinationsIn } from '../../../shared/bills/plan.ts'
import { MOST_CELL_CHARS } from '../../../shared/bills/schemas.ts'
import { t } from '../../words.ts'

/** Where destinations are typed for one track. `add` returns whether they were saved. */
const { track, add } = defineProps<{ track: number; add: (names: string[]) => Promise<boolean> }>()
const text = ref('')

async function enter(): Promise<void> {
  const typed = text.value
  const names = destinationsIn(typed)
  text.value = ''
  if (names.length > 0 && !(await add(names))) text.value ||= typed
}

/** A field would join the cells of a pasted column with spaces, as one name. */
function pasteList(event: ClipboardEvent): void {
  const pasted = event.clipboardData?.getData('text/plain') ?? ''
  if (!/[\t\r\n]/.test(pasted.trim())) return
  event.preventDefault()
  text.value = destinationsIn(`${text.value},${pasted}`).join(', ')
  void enter()
}

addEventListener('beforeunload', enter)
onBeforeUnmount(() => {
  removeEventListener('beforeunload', enter)
  void enter()
})
</script>

<template>
  <input
    v-model="text"
    :maxlength="MOST_CELL_CHARS"
    :placeholder="t('addDestination')"
    :aria-label="`${t('addDestination')}: ${t('track', { track })}`"
    @keydown.enter="enter"
    @blur="enter"
    @paste="pasteList"
  />
  <span v-if="text.trim() !== ''" role="status">{{ t('typedNotSaved') }}</span>
</template>

<style scoped>
input {
  padding-block: 0;
  border-color: transparent;
  background: none;
  color: var(--ink);
}

input::placeholder {
  color: #555b50;
}

input:is(:focus, :hover) {
  border-color: var(--ink);
  outline: none;
  background: var(--white);
}
</style>
