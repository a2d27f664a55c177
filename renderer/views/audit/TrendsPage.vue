<script setup lang="ts">
import { computed, watch } from 'vue'
import type { Trends } from '../../../shared/audit/report.ts'
import { sum } from '../../../shared/numbers.ts'
import { useAsking } from '../../stores/asking.ts'
import { useAudit } from '../../stores/audit.ts'
import ProblemText from '../../ui/ProblemText.vue'
import { vScrollStop } from '../../ui/focus/scroll-stop.ts'
import { t, words } from '../../words.ts'

/** With more weeks than this, only some of them have room for their number. */
const WEEKS_NAMED = 26

const audit = useAudit()
const { result: trends, problem, ask } = useAsking('trends')
watch(
  () => audit.filter,
  (filter) => ask({ tower: audit.tower, filter }),
  { deep: true, immediate: true },
)

const most = computed(() =>
  Math.max(1, ...(trends.value?.rows.flatMap(({ faults, overrides }) => [...faults, ...overrides]) ?? [])),
)
const hasManyYards = computed(() => new Set(trends.value?.rows.map(({ yardName }) => yardName)).size > 1)
const isNamed = (week: number, { weeks }: Trends): boolean => weeks.length <= WEEKS_NAMED || week % 2 === 0

function nameOf({ yardName, point, circuit }: Trends['rows'][number]): string {
  const place = point === null ? t('circuit', { circuit }) : `${t('point', { point })} · ${circuit}`
  return hasManyYards.value ? `${yardName}: ${place}` : place
}
</script>

<template>
  <section class="plate sheet" :aria-label="t('page_trends')">
    <h2>{{ t('trendsHeading') }}</h2>
    <ProblemText :text="problem" />
    <template v-if="trends">
      <p class="faint">{{ t('trendsExplained', trends.shifts) }}</p>
      <p v-if="trends.earlier > 0" class="faint">{{ t('trendsEarlier', { count: trends.earlier }) }}</p>
      <p v-if="trends.rows.length === 0">{{ t('noTrends') }}</p>
      <div v-scroll-stop v-else class="scrolls">
        <table>
          <thead>
            <tr>
              <th scope="col" rowspan="2" class="place">{{ t('pointOrCircuit') }}</th>
              <th scope="col" rowspan="2" class="total"><i class="fault" /> {{ words('total_fault') }}</th>
              <th scope="col" rowspan="2" class="total">
                <i class="override" /> {{ words('total_override') }}
              </th>
              <th :colspan="trends.weeks.length" class="span">
                {{ t('byWeek') }}, {{ [...new Set([trends.weeks[0], trends.weeks.at(-1)])].join(' – ') }}
              </th>
            </tr>
            <tr>
              <th v-for="(week, index) in trends.weeks" :key="week" scope="col" class="week" :title="week">
                {{ isNamed(index, trends) ? week.slice(-2) : '' }}
              </th>
            </tr>
          </thead>
          <tbody>
            <tr v-for="row in trends.rows" :key="row.yardName + row.circuit">
              <th scope="row" class="place">{{ nameOf(row) }}</th>
              <td class="total">{{ sum(row.faults, Number) }}</td>
              <td class="total">{{ sum(row.overrides, Number) }}</td>
              <td
                v-for="(week, index) in trends.weeks"
                :key="week"
                class="week"
                :title="
                  t('trendCell', {
                    week,
                    faults: row.faults[index] ?? 0,
                    overrides: row.overrides[index] ?? 0,
                  })
                "
              >
                <div class="bars" :style="{ '--width': `${Math.min(0.9, 16 / trends.weeks.length)}rem` }">
                  <i class="fault" :style="{ height: `${(100 * (row.faults[index] ?? 0)) / most}%` }" />
                  <i class="override" :style="{ height: `${(100 * (row.overrides[index] ?? 0)) / most}%` }" />
                </div>
              </td>
            </tr>
          </tbody>
        </table>
      </div>
    </template>
  </section>
</template>

<style scoped>
table {
  border-collapse: collapse;
  white-space: nowrap;
}

th,
td {
  padding: 0;
  font-weight: 500;
  vertical-align: bottom;
}

thead {
  position: sticky;
  top: 0;
  background: var(--sheet);
  color: var(--faint);
}

tbody tr {
  border-bottom: 1px solid #5c685f;
}

.place,
.span {
  padding-right: 1rem;
  text-align: left;
}

.total {
  padding-right: 1.2rem;
  text-align: right;
}

tbody :is(.place, .total) {
  padding-bottom: 0.25rem;
  font-size: 1rem;
}

th.week {
  font-size: 0.7rem;
}

.bars {
  display: flex;
  align-items: end;
  justify-content: center;
  gap: 1px;
  height: 2.4rem;
  margin: 0.3rem 0.08rem 0;
}

i {
  display: inline-block;
  width: var(--width, 0.6rem);
  height: 0.6rem;
}

.fault {
  background: #ff8a7c;
}

/* Striped, so that colour is not the only cue. */
.override {
  background: repeating-linear-gradient(0deg, var(--amber) 0 0.18rem, #8a6a26 0 0.26rem);
}
</style>
