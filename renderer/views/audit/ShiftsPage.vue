<script setup lang="ts">
import { shallowRef, watch } from 'vue'
import { dayAndHour } from '../../../shared/audit/times.ts'
import type { ShiftSummary } from '../../../shared/audit/report.ts'
import type { Office } from '../../../shared/office.ts'
import { useAsking } from '../../stores/asking.ts'
import { useAudit } from '../../stores/audit.ts'
import ProblemText from '../../ui/ProblemText.vue'
import { vArrows } from '../../ui/focus/arrows.ts'
import { t, words } from '../../words.ts'
import ShiftFilters from './ShiftFilters.vue'
import ShiftMarks from './ShiftMarks.vue'
import ShiftPage from './ShiftPage.vue'
import TrendsPage from './TrendsPage.vue'

// The shifts that the filter lets through, beside one of them or the trends of them all.
const { office } = defineProps<{ office: Office }>()
const audit = useAudit()
const { result: list, problem, isBusy, ask } = useAsking('listShifts')
const shifts = shallowRef<ShiftSummary[]>([])

async function listFrom(known: ShiftSummary[]): Promise<void> {
  if (!(await ask({ tower: audit.tower, filter: audit.filter, before: known.at(-1)?.id }))) return
  shifts.value = [...known, ...(list.value?.shifts ?? [])]
}

/** A shift that has only just begun is seldom the one that is wanted. */
async function listAnew(keepsShift: boolean): Promise<void> {
  await listFrom([])
  const isListed = shifts.value.some(({ id }) => id === audit.shift)
  const worked = shifts.value.find(
    ({ cuts, overrides, mishaps, state }) => state !== 'open' || cuts + overrides + mishaps.all > 0,
  )
  const id = (keepsShift || isListed ? audit.shift : null) ?? (worked ?? shifts.value[0])?.id
  if (id) await audit.open(id)
}

function pick(id: number): void {
  audit.page = 'shifts'
  void audit.open(id)
}

void listAnew(true)
watch(
  () => audit.filter,
  () => listAnew(false),
  { deep: true },
)
watch(
  () => [office.desk?.shift?.id, office.audit?.revision].join(),
  () => listAnew(true),
)
watch(
  () => audit.opening.result?.shift,
  (opened) => (shifts.value = shifts.value.map((each) => (each.id === opened?.id ? opened : each))),
)
</script>

<template>
  <div class="shifts">
    <nav class="plate sheet" :aria-label="t('page_shifts')">
      <ShiftFilters :operators="list?.operators ?? []" :yards="list?.yards ?? []" />
      <ProblemText :text="problem" />
      <ul v-arrows class="scrolls">
        <li v-for="shift in shifts" :key="shift.id">
          <button
            class="line-item"
            :aria-current="shift.id === audit.shift && audit.page === 'shifts'"
            @click="pick(shift.id)"
          >
            <span class="row">
              <b>{{ words('shiftNumber', { shift: shift.id }) }}</b>
              <span class="cut-short">{{ shift.workedBy ?? shift.operator }}</span>
              <time class="pushed-right faint">{{ dayAndHour(shift.start).slice(0, -3) }}</time>
            </span>
            <ShiftMarks :shift />
            <span class="faint">
              {{ shift.yardName }} · {{ words(`kind_${shift.kind}`) }} ·
              {{
                t(shift.cuts > 0 ? 'shiftSize' : 'shiftOverrides', {
                  cuts: shift.cuts,
                  overrides: shift.overrides,
                })
              }}
            </span>
          </button>
        </li>
        <li v-if="list?.hasMore">
          <button class="older" :disabled="isBusy" @click="listFrom(shifts)">{{ t('olderShifts') }}</button>
        </li>
      </ul>
      <p v-if="list && shifts.length === 0" class="faint">{{ t('noShiftsMatch') }}</p>
    </nav>
    <TrendsPage v-if="audit.page === 'trends'" />
    <section v-else-if="audit.opening.problem || !audit.opening.result" class="plate sheet">
      <ProblemText :text="audit.opening.problem" />
      <ProblemText
        v-for="(each, index) in audit.checking.result?.problems"
        :key="index"
        :text="words(each.code, each.params)"
      />
      <p v-if="!audit.opening.problem" class="faint">
        {{ t(isBusy || audit.opening.isBusy ? 'working' : 'pickShift') }}
      </p>
    </section>
    <ShiftPage v-else :report="audit.opening.result" :office />
  </div>
</template>

<style scoped>
.shifts {
  display: grid;
  grid-template: minmax(0, 1fr) / 19rem minmax(0, 1fr);
  gap: 0.25rem;
}

ul {
  margin: 0 -0.4rem;
}

li {
  border-top: 1px solid var(--panel);
}

.line-item {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
}

b,
time {
  flex: none;
}

b {
  font-weight: 600;
}

.older {
  width: 100%;
  margin-top: 0.3rem;
}
</style>
