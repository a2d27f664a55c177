<script setup lang="ts">
import type { VersionNote } from '../../../shared/bills/office.ts'
import { saveFile } from '../../files.ts'
import { useAsking } from '../../stores/asking.ts'
import { useBills } from '../../stores/bills.ts'
import DeskMenu from '../../ui/DeskMenu.vue'
import ProblemText from '../../ui/ProblemText.vue'
import { t } from '../../words.ts'
import { wagonCount, whenShown } from './shown.ts'

/** `current` is given for a bill that can still be changed. */
defineProps<{ versions: VersionNote[]; current?: number }>()
const emit = defineEmits<{ restore: [version: number] }>()
const bills = useBills()
const copying = useAsking('openBill')
const { ask, result, problem } = useAsking('billFile')

async function saveOriginal(record: number): Promise<void> {
  if ((await ask({ record })) && result.value) saveFile(result.value)
}

async function queueCopy(version: number): Promise<void> {
  if (!(await copying.ask({ version })) || !copying.result.value) return
  const { train, cuts, byPlan } = copying.result.value.content
  await bills.add({ type: 'saveBill', bill: { train, cuts }, byPlan })
}
</script>

<template>
  <DeskMenu side="bottom" :label="t('versions')" :title="t('versionsTip')">
    <table>
      <tbody>
        <tr v-for="({ version, deskMs, origin, by, wagons, file }, index) in versions" :key="version">
          <th scope="row">{{ index + 1 }}</th>
          <td>{{ whenShown(deskMs) }}</td>
          <td>{{ t(`origin_${origin}`) }}</td>
          <td>{{ by }}</td>
          <td>{{ wagonCount(wagons) }}</td>
          <td>
            <button v-if="file" class="cut-short" :title="t('saveOriginal')" @click="saveOriginal(version)">
              {{ file }}
            </button>
          </td>
          <td>
            <button v-if="current && version !== current && wagons > 0" @click="emit('restore', version)">
              {{ t('goBackTo') }}
            </button>
          </td>
          <td>
            <button v-if="version !== current && wagons > 0" @click="queueCopy(version)">
              {{ t('queueCopy') }}
            </button>
          </td>
        </tr>
      </tbody>
    </table>
    <ProblemText :text="problem ?? copying.problem.value" />
  </DeskMenu>
</template>

<style scoped>
table {
  border-spacing: 0.5rem 0.15rem;
  white-space: nowrap;
}

button {
  display: block;
  max-width: 14rem;
}
</style>
