<script setup lang="ts">
import { ref } from 'vue'
import { useAsking } from '../../stores/asking.ts'
import DeskMenu from '../../ui/DeskMenu.vue'
import ProblemText from '../../ui/ProblemText.vue'
import { inWords, t, words } from '../../words.ts'
import FolderField from '../settings/FolderField.vue'

const emit = defineEmits<{ brought: [] }>()
const { ask, result, problem, isBusy } = useAsking('bringResults')
const path = ref<string | null>(null)
const seal = ref('')

async function bring(): Promise<void> {
  result.value = undefined
  if (path.value && (await ask({ path: path.value, seal: seal.value.trim() || undefined }))) emit('brought')
}
</script>

<template>
  <DeskMenu :label="t('bringMenu')" side="bottom">
    <form @submit.prevent="bring">
      <p class="faint">{{ t('bringExplained') }}</p>
      <FolderField v-model="path" :label="t('bringPath')" usual="" />
      <label class="field"
        >{{ t('bringSeal') }} <input v-model="seal" class="digits" maxlength="200" autocomplete="off"
      /></label>
      <button class="chief" :disabled="isBusy || !path">{{ t('bringNow') }}</button>
      <ProblemText :text="problem" />
      <div role="status">
        <p v-for="{ problem: refusal, ...counts } in result" :key="counts.file" :class="{ problem: refusal }">
          {{ refusal ? inWords(refusal) : words('broughtFrom', counts) }}
        </p>
      </div>
    </form>
  </DeskMenu>
</template>

<style scoped>
form {
  display: grid;
  gap: 0.6rem;
  width: 30rem;
  overflow-wrap: anywhere;
}
</style>
