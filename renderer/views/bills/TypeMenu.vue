<script setup lang="ts">
import { ref } from 'vue'
import { useBills } from '../../stores/bills.ts'
import DeskMenu from '../../ui/DeskMenu.vue'
import { t } from '../../words.ts'

const bills = useBills()
const isOpen = ref(false)
/** The typed bill is kept if it cannot be read, so that it can be corrected. */
const text = ref('')

async function submit(): Promise<void> {
  if (text.value.trim() === '') return
  isOpen.value = false
  await bills.takeText(text.value)
  if (bills.open?.kind === 'draft') text.value = ''
}
</script>

<template>
  <DeskMenu v-model:open="isOpen" side="bottom" :label="t('typeOrPaste')" :title="t('typeOrPasteTip')">
    <form @submit.prevent="submit">
      <textarea
        v-model="text"
        class="digits"
        rows="9"
        wrap="off"
        spellcheck="false"
        :aria-label="t('billText')"
        :placeholder="t('billTextExample')"
        @keydown.ctrl.enter="submit"
      />
      <p class="faint">{{ t('shorthandHelp') }}</p>
      <button class="chief" :disabled="text.trim() === ''">{{ t('addToQueue') }}</button>
    </form>
  </DeskMenu>
</template>

<style scoped>
form {
  display: grid;
  gap: 0.5rem;
  width: 32rem;
  line-height: 1.3;
}

button {
  justify-self: start;
}
</style>
