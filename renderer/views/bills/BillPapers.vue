<script setup lang="ts">
import { ref } from 'vue'
import type { Bill } from '../../../shared/bill.ts'
import { RECIPIENTS, type Recipient } from '../../../shared/bills/office.ts'
import { saveFile } from '../../files.ts'
import { useAsking } from '../../stores/asking.ts'
import { useTower } from '../../stores/tower.ts'
import DeskMenu from '../../ui/DeskMenu.vue'
import ProblemText from '../../ui/ProblemText.vue'
import { language, t, words } from '../../words.ts'

const { bill, reached } = defineProps<{
  bill: Pick<Bill, 'train' | 'cuts'>
  /** After humping, the lists have each cut under the track that it came to. */
  reached?: (number | null)[]
}>()
const { shown } = useTower()
const printing = useAsking('printBill')
const exporting = useAsking('exportBill')
const chosen = ref<Recipient[]>([...RECIPIENTS])

async function print(): Promise<void> {
  const lists = RECIPIENTS.filter((each) => chosen.value.includes(each))
  if (
    (await printing.ask({ bill, reached, lists, yard: shown.yard.id, language: language.value })) &&
    printing.result.value
  )
    saveFile(printing.result.value)
}

async function exportCsv(): Promise<void> {
  if ((await exporting.ask({ bill, language: language.value })) && exporting.result.value)
    saveFile(exporting.result.value)
}
</script>

<template>
  <ProblemText :text="exporting.problem.value" />
  <button :disabled="bill.cuts.length === 0" :title="t('exportCsvTip')" @click="exportCsv">
    {{ t('exportCsv') }}
  </button>
  <DeskMenu
    side="bottom"
    :label="t('printLists')"
    :title="t('printListsTip')"
    :disabled="bill.cuts.length === 0"
  >
    <label v-for="recipient in RECIPIENTS" :key="recipient" class="row">
      <input v-model="chosen" type="checkbox" :value="recipient" /> {{ words(`list_${recipient}`) }}
    </label>
    <button class="chief" :disabled="chosen.length === 0 || printing.isBusy.value" @click="print">
      {{ t(printing.isBusy.value ? 'working' : 'savePdf') }}
    </button>
    <ProblemText :text="printing.problem.value" />
  </DeskMenu>
</template>
