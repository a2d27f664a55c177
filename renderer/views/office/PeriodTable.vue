<script setup lang="ts">
import { computed } from 'vue'
import {
  isFigureColumn,
  type ColumnName,
  type PeriodTable,
  type TableRow,
} from '../../../shared/audit/period-tables.ts'
import '../../ui/ledger.css'
import { figure, words } from '../../words.ts'

const MOST_ROWS = 50

const { table } = defineProps<{ table: PeriodTable }>()
const figures = computed(() => table.columns.filter((column) => isFigureColumn(table, column)))

const isGrave = ({ kind }: TableRow): boolean =>
  table.name === 'notes' && kind !== words('remark') && kind !== words('noteFindingClosed')

function cellOf(row: TableRow, column: ColumnName): string {
  const cell = row[column] ?? '–'
  return typeof cell === 'number' ? figure(cell, column.endsWith('PerThousand') ? 2 : 0) : cell
}
</script>

<template>
  <h3>{{ words(`table_${table.name}`) }}</h3>
  <p v-if="table.rows.length === 0" class="faint">{{ words('nothing') }}</p>
  <div v-else class="ledger">
    <table :aria-label="words(`table_${table.name}`)">
      <thead>
        <tr>
          <th
            v-for="column in table.columns"
            :key="column"
            scope="col"
            :class="{ figure: figures.includes(column) }"
          >
            {{ words(`col_${column}`) }}
          </th>
        </tr>
      </thead>
      <tbody>
        <tr
          v-for="(row, index) in table.rows.slice(0, MOST_ROWS)"
          :key="index"
          :class="{ doubted: isGrave(row) }"
        >
          <td
            v-for="column in table.columns"
            :key="column"
            :class="{ figure: figures.includes(column), text: column === 'text', digits: column === 'seal' }"
          >
            {{ cellOf(row, column) }}
          </td>
        </tr>
      </tbody>
    </table>
  </div>
  <p v-if="table.rows.length > MOST_ROWS" class="faint">
    {{ words('onlyFirstRows', { listed: MOST_ROWS, all: table.rows.length }) }}
  </p>
</template>

<style scoped>
h3 {
  margin: 0.8rem 0 0.2rem;
}

.ledger {
  overflow: clip;
}

.text {
  width: 55%;
  white-space: normal;
  overflow-wrap: anywhere;
}
</style>
