<script setup lang="ts">
import { REPORT_FORMATS, type ReportFormat } from '../../../shared/office.ts'
import { saveFile } from '../../files.ts'
import { useAsking } from '../../stores/asking.ts'
import { useAudit } from '../../stores/audit.ts'
import ProblemText from '../../ui/ProblemText.vue'
import { language, t } from '../../words.ts'

const { shift } = defineProps<{ shift: number }>()
const audit = useAudit()
const { ask, result, problem, isBusy } = useAsking('report')

async function save(format: ReportFormat): Promise<void> {
  if ((await ask({ tower: audit.tower, shift, format, language: language.value })) && result.value)
    saveFile(result.value)
}
</script>

<template>
  <div class="row">
    <ProblemText :text="problem" />
    <h2>{{ t(isBusy ? 'working' : 'saveReport') }}</h2>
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
