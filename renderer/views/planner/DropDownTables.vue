<script setup lang="ts">
import { computed } from 'vue'
import { partName, positionInWords, tableRows } from '../../../shared/planner/describe.ts'
import type { TablePlan } from '../../../shared/planner/table-method.ts'
import type { Task } from '../../../shared/planner/task.ts'
import { vScrollStop } from '../../ui/focus/scroll-stop.ts'
import { t, words } from '../../words.ts'
import { stationColours } from './station-colours.ts'

const { task, plan, atLeft } = defineProps<{ task: Task; plan: TablePlan; atLeft: boolean }>()
const colours = computed(() => stationColours(task))
const tables = computed(() =>
  plan.tables.map((table) => {
    const rows = tableRows(table, atLeft)
    const groups = rows[0]?.sections.map((cells, section) =>
      cells.map((_, cell) => rows.map(({ sections }) => sections[section]?.[cell]).join('')),
    )
    return { part: table.part, rows, groups }
  }),
)
</script>

<template>
  <section class="plate sheet" :aria-label="words('dropDownTable')">
    <header class="row">
      <h2>{{ words('dropDownTable') }}</h2>
      <span>{{ positionInWords(plan.position, task, words, atLeft) }}</span>
    </header>
    <div v-scroll-stop class="ledger">
      <table v-for="({ part, rows, groups }, index) in tables" :key="index">
        <caption v-if="part.kind !== 'section'">
          {{ partName(part, words) }}
        </caption>
        <thead>
          <tr>
            <th scope="col">{{ words('tableRow') }}</th>
            <th scope="col">{{ t('columnTrack') }}</th>
            <template v-for="(cells, section) in groups" :key="section">
              <th
                v-for="(group, cell) in cells"
                :key="cell"
                scope="col"
                class="group"
                :class="{ first: cell === 0 }"
              >
                {{ group }}
              </th>
            </template>
          </tr>
        </thead>
        <tbody>
          <tr v-for="{ name, track, sections } in rows" :key="name">
            <th scope="row">{{ name }}</th>
            <td class="strong">{{ track }}</td>
            <template v-for="(cells, section) in sections" :key="section">
              <td
                v-for="(group, cell) in cells"
                :key="cell"
                class="group"
                :class="{ first: cell === 0 }"
                :style="{ background: colours.get(String(parseInt(group))) }"
              >
                {{ group }}
              </td>
            </template>
          </tr>
        </tbody>
      </table>
    </div>
  </section>
</template>

<style scoped>
header {
  align-items: baseline;
  gap: 0.8rem;
}

.ledger {
  flex: 0 1 auto;
}

.ledger :is(th, td) {
  width: 2.8rem;
  height: 1.3rem;
}

.ledger .group {
  width: auto;
  padding: 0 0.15rem;
  border-left: 1px solid #00000018;
  text-align: center;
}

.ledger .first {
  border-left: 2px solid var(--ink);
}

caption {
  padding: 0.4rem 0.4rem 0.1rem;
  font-weight: 600;
  text-align: left;
}
</style>
