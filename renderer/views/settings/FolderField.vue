<script setup lang="ts">
import { useId } from 'vue'
import { MOST_PATH_CHARS } from '../../../shared/settings.ts'
import { t } from '../../words.ts'

/** Left empty, it is the usual folder. */
const { usual } = defineProps<{ label: string; usual: string; disabled?: boolean }>()
const folder = defineModel<string | null>({ required: true })
const id = useId()
const { desktop } = window

async function pick(): Promise<void> {
  folder.value = (await desktop?.pickFolder(folder.value ?? usual)) ?? folder.value
}
</script>

<template>
  <div class="field">
    <label :for="id">{{ label }}</label>
    <div class="row">
      <input
        :id
        :value="folder"
        :placeholder="usual"
        :disabled
        :maxlength="MOST_PATH_CHARS"
        autocomplete="off"
        spellcheck="false"
        @input="folder = ($event.target as HTMLInputElement).value.trimStart() || null"
      />
      <button
        v-if="desktop"
        type="button"
        :disabled
        :aria-label="t('chooseFolderFor', { folder: label })"
        @click="pick"
      >
        {{ t('chooseFolder') }}
      </button>
    </div>
  </div>
</template>

<style scoped>
input {
  flex: 1;
  height: 1.75rem;
  text-overflow: ellipsis;
}

input:disabled {
  opacity: 0.5;
}

button {
  flex: none;
}
</style>
