<script setup lang="ts">
import { reactive, ref } from 'vue'
import { tafPartiesSchema, type ListForm, type TafParties } from '../../../shared/marshalling/office.ts'
import { saveFile } from '../../files.ts'
import { useAsking } from '../../stores/asking.ts'
import ProblemText from '../../ui/ProblemText.vue'
import { language, t } from '../../words.ts'

const { run } = defineProps<{ run: string }>()
const { ask, result, problem, isBusy } = useAsking('printDeparture')
const asksForCodes = ref(false)

/** The codes seldom change, so this display remembers them. */
const REMEMBERED = 'tafParties'
const FIELDS = {
  undertaking: '[0-9A-Z]{4}',
  manager: '[0-9A-Z]{4}',
  fromCountry: '[A-Z]{2}',
  from: '[1-9][0-9]{0,4}',
  toCountry: '[A-Z]{2}',
  to: '[1-9][0-9]{0,4}',
}
const remembered = Object.fromEntries(
  new URLSearchParams(localStorage.getItem(REMEMBERED) ?? 'fromCountry=SE&toCountry=SE'),
)
const codes = reactive<Record<string, string>>(remembered)

async function save(form: ListForm, parties?: TafParties): Promise<void> {
  if (!(await ask({ run, form, parties, language: language.value })) || !result.value) return
  saveFile(result.value)
  asksForCodes.value = false
}

function saveMessage(): void {
  localStorage.setItem(REMEMBERED, String(new URLSearchParams(codes)))
  void save(
    'taf',
    tafPartiesSchema.safeParse({ ...codes, from: Number(codes.from), to: Number(codes.to) }).data,
  )
}
</script>

<template>
  <div class="actions" role="group" :aria-label="t('departurePapers')">
    <button :disabled="isBusy" :title="t('driversListTip')" @click="save('pdf')">
      {{ t('driversList') }}
    </button>
    <button :disabled="isBusy" @click="save('csv')">CSV</button>
    <button :aria-expanded="asksForCodes" :title="t('tafTip')" @click="asksForCodes = !asksForCodes">
      TAF TSI…
    </button>
  </div>
  <form v-if="asksForCodes" aria-label="TAF TSI" @submit.prevent="saveMessage">
    <label v-for="(pattern, name) in FIELDS" :key="name" class="field">
      {{ t(`taf_${name}`) }}
      <input v-model="codes[name]" :pattern required autocomplete="off" :title="t('tafCodesTip')" />
    </label>
    <p class="faint">{{ t('tafCodesTip') }}</p>
    <button class="chief" :disabled="isBusy">{{ t('saveMessage') }}</button>
  </form>
  <ProblemText :text="problem" />
</template>

<style scoped>
form {
  display: grid;
  grid-template-columns: 1fr 1fr;
  align-items: end;
  gap: 0.35rem;
  padding: 0.45rem;
  background: var(--key);
}

form > :is(p, button) {
  grid-column: span 2;
}
</style>
