<script setup lang="ts">
import { endOfMonth } from 'date-fns/endOfMonth'
import { startOfMonth } from 'date-fns/startOfMonth'
import { subMonths } from 'date-fns/subMonths'
import { computed, reactive, ref, watch } from 'vue'
import type { PeriodChoice } from '../../../shared/audit/office.ts'
import { periodTables, periodTitle, periodVerdict } from '../../../shared/audit/period-tables.ts'
import { PERIOD_FORMATS, type PeriodFormat } from '../../../shared/audit/period.ts'
import { dateOf } from '../../../shared/marshalling/timetable.ts'
import { SHIFT_KINDS, type Office, type ShiftKind } from '../../../shared/office.ts'
import { saveFile } from '../../files.ts'
import { useAsking } from '../../stores/asking.ts'
import { vScrollStop } from '../../ui/focus/scroll-stop.ts'
import ProblemText from '../../ui/ProblemText.vue'
import { language, t, words } from '../../words.ts'
import PeriodTable from './PeriodTable.vue'

const SHOWN = [
  'totals',
  'counters',
  'notes',
  'towers',
  'operators',
  'points',
  'circuits',
  'open',
  'settings',
  'seals',
] as const

const { office } = defineProps<{ office: Office }>()
const [reading, printing] = [useAsking('period'), useAsking('printPeriod')]
const days = reactive(monthBack(0))
const kind = ref<ShiftKind>('duty')
const leftOut = reactive(new Set<string | null>())

const towers = computed(() => [{ id: null, name: words('thisComputer') }, ...(office.audit?.towers ?? [])])
const choice = computed((): PeriodChoice => ({
  from: days.from || undefined,
  to: days.to || undefined,
  kind: kind.value,
  towers: leftOut.size > 0 ? towers.value.flatMap(({ id }) => (leftOut.has(id) ? [] : [id])) : undefined,
}))
const report = computed(() => (reading.problem.value ? undefined : reading.result.value))
const tables = computed(() => report.value && periodTables(report.value, words))
watch(
  () => JSON.stringify([choice.value, office.audit?.revision]),
  () => reading.ask(choice.value),
  { immediate: true },
)

function monthBack(months: number): { from: string; to: string } {
  const day = subMonths(new Date(), months)
  return { from: dateOf(startOfMonth(day).getTime()), to: dateOf(endOfMonth(day).getTime()) }
}

async function save(format: PeriodFormat): Promise<void> {
  if ((await printing.ask({ ...choice.value, format, language: language.value })) && printing.result.value)
    saveFile(printing.result.value)
}
</script>

<template>
  <div class="period">
    <section class="plate sheet choices" :aria-label="t('periodChoice')">
      <div class="pair">
        <label v-for="end in ['from', 'to'] as const" :key="end" class="field">
          {{ t(end) }} <input v-model.lazy="days[end]" type="date" max="9999-12-31" />
        </label>
      </div>
      <div class="row">
        <button @click="Object.assign(days, monthBack(1))">{{ t('lastMonth') }}</button>
        <button @click="Object.assign(days, monthBack(0))">{{ t('thisMonth') }}</button>
        <button @click="Object.assign(days, { from: '', to: '' })">{{ words('periodAllDays') }}</button>
      </div>
      <label class="field">
        {{ t('kindOfShift') }}
        <select v-model="kind">
          <option v-for="each in SHIFT_KINDS" :key="each" :value="each">{{ words(`kind_${each}`) }}</option>
        </select>
      </label>
      <div v-if="towers.length > 1" class="scrolls" role="group" :aria-label="t('page_towers')">
        <label v-for="{ id, name } in towers" :key="id ?? ''" class="row">
          <input
            type="checkbox"
            :checked="!leftOut.has(id)"
            @change="leftOut.delete(id) || leftOut.add(id)"
          />
          {{ name }}
        </label>
      </div>
      <h2>{{ t(printing.isBusy.value ? 'working' : 'saveReport') }}</h2>
      <div class="row">
        <button
          v-for="format in PERIOD_FORMATS"
          :key="format"
          :disabled="printing.isBusy.value"
          @click="save(format)"
        >
          {{ format.toUpperCase() }}
        </button>
      </div>
      <ProblemText :text="printing.problem.value" />
    </section>
    <section class="plate sheet" :aria-label="words('periodTitle')" :aria-busy="reading.isBusy.value">
      <ProblemText :text="reading.problem.value" />
      <h1>
        {{ reading.isBusy.value ? t('working') : report ? periodTitle(report, words) : words('periodTitle') }}
      </h1>
      <div v-if="report && tables" v-scroll-stop class="scrolls">
        <p
          v-for="(line, index) in periodVerdict(report, words)"
          :key="index"
          :class="{ problem: index === 0 && !report.ok }"
        >
          {{ line }}
        </p>
        <PeriodTable v-for="name in SHOWN" :key="name" :table="tables[name]" />
      </div>
    </section>
  </div>
</template>

<style scoped>
.period {
  display: grid;
  grid-template: minmax(0, 1fr) / 19rem minmax(0, 1fr);
  gap: 0.25rem;
}

.choices {
  gap: 0.6rem;
}

.pair {
  display: grid;
  grid-template-columns: repeat(2, minmax(0, 1fr));
  gap: 0.4rem;
}

h1 {
  font-size: 1.25rem;
  font-weight: 600;
}
</style>
