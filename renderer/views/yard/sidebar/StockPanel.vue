<script setup lang="ts">
import { computed, shallowRef } from 'vue'
import { MOST_BILL_BYTES } from '../../../../shared/bill.ts'
import { sum } from '../../../../shared/numbers.ts'
import type { RequestOf } from '../../../../shared/office.ts'
import { MOST_WHY_CHARS } from '../../../../shared/register/commands.ts'
import { namesOf } from '../../../../shared/register/numbers.ts'
import { base64Of } from '../../../files.ts'
import { useAsking } from '../../../stores/asking.ts'
import { useYardView } from '../../../stores/register.ts'
import { useLiveTower } from '../../../stores/tower.ts'
import FileButton from '../../../ui/FileButton.vue'
import { vScrollStop } from '../../../ui/focus/scroll-stop.ts'
import ProblemText from '../../../ui/ProblemText.vue'
import { inWords, t, words } from '../../../words.ts'
import CorrectionForm from '../corrections/CorrectionForm.vue'
import { useShownRegister } from '../shown-register.ts'
import { useOrder } from '../../../stores/ordering.ts'

const tower = useLiveTower()
const view = useYardView()
const { which } = useShownRegister()
const previewing = useAsking('previewStock')
const { order, problem, isBusy, forget } = useOrder()
const source = shallowRef<{ name: string; from: RequestOf<'previewStock'>['from'] } | null>(null)
const unread = shallowRef<string | null>(null)

const preview = computed(() =>
  source.value && !previewing.problem.value ? previewing.result.value : undefined,
)
const queue = computed(() => tower.office?.bills?.queue ?? [])

async function look(chosen: NonNullable<typeof source.value>): Promise<void> {
  ;[source.value, unread.value, previewing.result.value] = [chosen, null, undefined]
  forget()
  await previewing.ask({ ...which.value, from: chosen.from })
}

async function pick([file]: File[]): Promise<void> {
  if (!file) return
  const base64 = await base64Of(file.slice(0, MOST_BILL_BYTES + 1)).catch(() => null)
  if (base64 === null) [source.value, unread.value] = [null, t('stockFileUnread', { file: file.name })]
  else await look({ name: file.name, from: { fileName: file.name, base64 } })
}

async function takeStock(why: string): Promise<void> {
  const from = source.value?.from
  // The list is completed from the register once more, since a wagon may have been held while this was being read.
  if (!from || !(await previewing.ask({ ...which.value, from })) || !preview.value) return
  if (!(await order({ type: 'takeStock', tracks: preview.value.tracks, why }))) return
  // The bill was no train, and its wagons must not be expected as well.
  if ('version' in from) await tower.ask({ type: 'removeBill', after: from.version })
  view.opened = null
}
</script>

<template>
  <h2>{{ t('takeStockTitle') }}</h2>
  <div v-scroll-stop class="scrolls steps">
    <template v-if="!preview">
      <p>{{ t('stockExplained') }}</p>
      <FileButton class="chief" :disabled="previewing.isBusy.value" @pick="pick">{{
        t('openStockFile')
      }}</FileButton>
      <ProblemText :text="unread ?? previewing.problem.value" />
      <h3>{{ t('stockFromEditor') }}</h3>
      <p class="faint">{{ t('stockFromEditorExplained') }}</p>
      <button
        v-for="{ version, train, wagons } in queue"
        :key="version"
        class="row"
        @click="look({ name: train, from: { version } })"
      >
        <span class="cut-short">{{ train }}</span
        ><span class="pushed-right">{{ t('wagonCount', { count: wagons }) }}</span>
      </button>
    </template>
    <CorrectionForm
      v-else
      :title="t('replaceStock')"
      :why-label="t('whyCorrected')"
      :usual-why="source?.name.slice(0, MOST_WHY_CHARS)"
      :problem
      :is-busy="isBusy || previewing.isBusy.value"
      @submit="takeStock"
      @cancel="source = null"
    >
      <p>
        {{
          t('stockHolds', {
            name: source?.name ?? '',
            count: sum(preview.tracks, ({ wagons }) => wagons.length),
          })
        }}
      </p>
      <p>{{ words('stockCounts', preview.counts) }}</p>
      <p v-if="preview.notableGone.length > 0" class="caution">
        {{
          words('stockLacksNotable', {
            count: preview.notableGone.length,
            numbers: namesOf(preview.notableGone),
          })
        }}
      </p>
      <p v-for="(warning, index) in preview.warnings" :key="index" class="caution">{{ inWords(warning) }}</p>
    </CorrectionForm>
  </div>
</template>

<style scoped>
.steps {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 0.5rem;
}

.row {
  white-space: nowrap;
}
</style>
