<script setup lang="ts">
import { REPORT_FORMATS, type ReportFormat } from '../../../shared/office.ts'
import { useAsking } from '../../stores/asking.ts'
import ProblemText from '../../ui/ProblemText.vue'
import { language, t } from '../../words.ts'

/** Time enough to choose where it goes. */
const KEPT_MS = 10 * 60_000

const { shift } = defineProps<{ shift: number }>()
const { ask, result, problem, isBusy } = useAsking('report')

async function save(format: ReportFormat): Promise<void> {
  if (!(await ask({ shift, format, language: language.value })) || !result.value) return
  const bytes = Uint8Array.from(atob(result.value.base64), (character) => character.charCodeAt(0))
  const href = URL.createObjectURL(new Blob([bytes], { type: 'application/octet-stream' }))
  Object.assign(document.createElement('a'), { href, download: result.value.name }).click()
  setTimeout(() => URL.revokeObjectURL(href), KEPT_MS)
}
</script>

<template>
  <div class="row">
    <ProblemText :text="problem" />
    <h3>{{ t(isBusy ? 'working' : 'saveReport') }}</h3>
    <button
      v-for="format in REPORT_FORMATS"
      :key="format"
      :title="t('saveAs', { format: format.toUpperCase() })"
      :disabled="isBusy"
      @click="save(format)"
    >
      {{ format.toUpperCase() }}
    </button>
  </div>
</template>
