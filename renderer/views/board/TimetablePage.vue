<script setup lang="ts">
import { computed } from 'vue'
import type { Board } from '../../../shared/marshalling/office.ts'
import { dateOf, MOST_ROWS, timeOf, type Row, type Timetable } from '../../../shared/marshalling/timetable.ts'
import { saveFile } from '../../files.ts'
import { useAsking } from '../../stores/asking.ts'
import { useBoardView } from '../../stores/board.ts'
import { useTower } from '../../stores/tower.ts'
import FileButton from '../../ui/FileButton.vue'
import GuardedButton from '../../ui/GuardedButton.vue'
import ProblemText from '../../ui/ProblemText.vue'
import { language, t } from '../../words.ts'
import { useTimetableFiles } from './timetable-files.ts'
import TimetableRow from './TimetableRow.vue'

const { board } = defineProps<{ board: Board }>()
const { shown } = useTower()
const view = useBoardView()
const [saving, making, exporting] = [
  useAsking('saveTimetable'),
  useAsking('practiceNight'),
  useAsking('exportTimetable'),
]
const files = useTimetableFiles()

const timetable = computed(() => view.draft?.timetable ?? board.timetable)
const isInForce = computed(() => board.timetable.rows.length > 0)
/** Vue's proxies cannot cross to Electron's main process. */
const plain = (): Timetable => JSON.parse(JSON.stringify(timetable.value)) as Timetable

function edit(change: (edited: Timetable) => unknown): void {
  view.draft ??= { timetable: plain(), after: board.edition }
  change(view.draft.timetable)
}

function add(kind: Row['kind']): void {
  const { date = dateOf(board.nowMs), time = timeOf(board.nowMs) } = timetable.value.rows.at(-1) ?? {}
  edit(({ rows }) =>
    rows.push({ train: '', date, time, ...(kind === 'arrival' ? { kind } : { kind, stations: [] }) }),
  )
}

async function open(picked: File[]): Promise<void> {
  const read = await files.open(picked)
  if (read) view.draft = { timetable: read }
}

function leave(): void {
  Object.assign(view, { draft: null, page: 'trains', run: null })
  files.forget()
}

async function save(): Promise<void> {
  const after = view.draft?.after
  if ((await files.queueBills()) && (await saving.ask({ timetable: plain(), after }))) leave()
}

async function practise(size: 'short' | 'whole'): Promise<void> {
  if (await making.ask({ size })) leave()
}

async function download(): Promise<void> {
  if ((await exporting.ask({ timetable: plain(), language: language.value })) && exporting.result.value)
    saveFile(exporting.result.value)
}
</script>

<template>
  <form class="plate sheet" :aria-label="t('boardPage_timetable')" @submit.prevent="save">
    <div class="row">
      <FileButton type="button" :title="t('openTimetableTip')" @pick="open">{{
        t('openTimetable')
      }}</FileButton>
      <template v-for="size in shown.link ? [] : (['short', 'whole'] as const)" :key="size">
        <GuardedButton
          v-if="isInForce || view.draft"
          :title="t('practiceNightTip')"
          @confirm="practise(size)"
          >{{ t(`practiceNight_${size}`) }}</GuardedButton
        >
        <button
          v-else
          type="button"
          :disabled="making.isBusy.value"
          :title="t('practiceNightTip')"
          @click="practise(size)"
        >
          {{ t(`practiceNight_${size}`) }}
        </button>
      </template>
      <button
        v-for="kind in ['arrival', 'departure'] as const"
        :key="kind"
        type="button"
        :disabled="timetable.rows.length >= MOST_ROWS"
        @click="add(kind)"
      >
        {{ t(`addRow_${kind}`) }}
      </button>
      <span class="pushed-right" />
      <template v-if="view.draft">
        <GuardedButton @confirm="((view.draft = null), files.forget())">{{
          t('undoTimetableEdits')
        }}</GuardedButton>
        <button class="chief" :disabled="saving.isBusy.value || files.isBusy.value">
          {{
            t(
              view.draft.after !== undefined && isInForce
                ? 'saveTimetableEdits'
                : isInForce
                  ? 'replaceTimetable'
                  : 'putInForce',
            )
          }}
        </button>
      </template>
      <template v-else-if="isInForce">
        <button type="button" :title="t('exportTimetableTip')" @click="download">CSV</button>
        <GuardedButton
          :title="t('endTimetableTip')"
          @confirm="saving.ask({ timetable: { ...plain(), rows: [] } })"
          >{{ t('endTimetable') }}</GuardedButton
        >
      </template>
    </div>
    <ProblemText
      :text="files.problem.value ?? saving.problem.value ?? making.problem.value ?? exporting.problem.value"
    />
    <p v-for="note in files.notes.value" :key="note" class="note" role="status">{{ note }}</p>
    <p v-if="timetable.rows.length === 0" class="explained">
      {{ t(shown.link ? 'noTimetableOnLink' : 'noTimetableExplained') }}
    </p>
    <template v-else>
      <div class="ledger">
        <table>
          <thead>
            <tr>
              <th
                v-for="heading in [
                  'rowKind',
                  'boardTrain',
                  'rowDate',
                  'stepTime',
                  'rowDays',
                  'rowStationsOrBill',
                  'rowLength',
                  'rowWeight',
                  'rowBrakes',
                ] as const"
                :key="heading"
                scope="col"
              >
                {{ t(heading) }}
              </th>
              <td />
            </tr>
          </thead>
          <tbody>
            <TimetableRow
              v-for="(row, index) in timetable.rows"
              :key="index"
              :row
              :number="index + 1"
              @change="(changed) => edit(({ rows }) => (rows[index] = changed))"
              @remove="edit(({ rows }) => rows.splice(index, 1))"
            />
          </tbody>
        </table>
      </div>
      <label class="row">
        {{ t('connectionMinutes') }}
        <input
          class="minutes"
          type="number"
          min="0"
          max="1440"
          required
          :value="timetable.connectionMinutes"
          @input="
            edit(
              (edited) => (edited.connectionMinutes = ($event.target as HTMLInputElement).valueAsNumber || 0),
            )
          "
        />
        <span class="faint">{{ t('connectionMinutesTip') }}</span>
      </label>
    </template>
  </form>
</template>

<style scoped>
.explained {
  max-width: 44rem;
  margin: 3rem auto;
  font-size: 1.05rem;
  line-height: 1.5;
}

.note {
  color: var(--amber);
}

.minutes {
  width: 5rem;
}
</style>
