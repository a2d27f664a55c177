<script setup lang="ts">
import { computed, onUnmounted } from 'vue'
import type { BillDesk } from '../../../shared/bills/office.ts'
import { BILL_PAGES, useBills } from '../../stores/bills.ts'
import { useDraft } from '../../stores/draft.ts'
import PositionSwitch from '../../ui/instruments/PositionSwitch.vue'
import ProblemText from '../../ui/ProblemText.vue'
import { t } from '../../words.ts'
import BillEditor from './BillEditor.vue'
import '../../ui/ledger.css'
import './bills.css'
import EarlierBill from './EarlierBill.vue'
import FilePreview from './FilePreview.vue'
import PlanPage from './PlanPage.vue'
import RulesPage from './RulesPage.vue'
import TracksPage from './TracksPage.vue'
import TrainQueue from './TrainQueue.vue'

defineProps<{ desk: BillDesk }>()
const bills = useBills()
const editor = useDraft()
const pages = computed(() =>
  BILL_PAGES.map((value) => ({ value, text: t(`page_${value}`), tip: t(`pageTip_${value}`) })),
)

/** A single value pasted into a field is for that field. Anything else is a new bill. */
function takePasted(event: ClipboardEvent): void {
  const text = event.clipboardData?.getData('text/plain') ?? ''
  const files = [...(event.clipboardData?.files ?? [])]
  const isForField =
    event.target instanceof HTMLInputElement && (bills.page !== 'trains' || !/[\t\r\n]/.test(text.trim()))
  if (isForField || event.target instanceof HTMLTextAreaElement) return
  event.preventDefault()
  // A spreadsheet also puts a picture of the cells on the clipboard.
  void (text.trim() === '' ? bills.takeFiles(files) : bills.takeText(text))
}
addEventListener('paste', takePasted)
onUnmounted(() => removeEventListener('paste', takePasted))
</script>

<template>
  <div class="bills">
    <div class="row">
      <PositionSwitch
        class="pages"
        :label="t('view_bills')"
        :positions="pages"
        :value="bills.page"
        @turn="bills.page = $event"
      />
      <ProblemText :text="bills.problem" />
    </div>
    <TracksPage v-if="bills.page === 'tracks'" />
    <PlanPage v-else-if="bills.page === 'plan'" />
    <RulesPage v-else-if="bills.page === 'goods'" />
    <div v-else class="list-and-sheet">
      <TrainQueue :desk />
      <FilePreview v-if="bills.open?.kind === 'file'" :file="bills.open.file" />
      <EarlierBill
        v-else-if="bills.open?.kind === 'earlier'"
        :key="bills.open.bill.record"
        :bill="bills.open.bill"
      />
      <BillEditor
        v-else-if="bills.open && editor.opened && (editor.isWaiting || editor.isChanged)"
        :key="editor.opened.bill"
        :opened="editor.opened"
      />
      <p v-else class="plate sheet nothing">{{ t('noBillOpen') }}</p>
    </div>
  </div>
</template>

<style scoped>
.bills {
  display: grid;
  grid-template: minmax(1.8rem, auto) minmax(0, 1fr) / minmax(0, 1fr);
  gap: 0.25rem;
}

.pages {
  width: 32rem;
}

.nothing {
  padding: 3rem 12rem 0 4rem;
  font-size: 1.1rem;
  white-space: pre-line;
}
</style>
