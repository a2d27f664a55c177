<script setup lang="ts">
import { computed } from 'vue'
import type { Table } from '../../../shared/link/device-tables.ts'
import type { LiveWire } from '../../../shared/link/field-link.ts'
import { vArrows } from '../../ui/focus/arrows.ts'
import { vScrollStop } from '../../ui/focus/scroll-stop.ts'
import '../../ui/ledger.css'
import { t, words } from '../../words.ts'

const MARKED_FOR_MS = 3000

const { tables, wires, tests, tested } = defineProps<{
  label: string
  tables: readonly Table[]
  /** `text` is the meaning in the reader's language. `detection` is how the point that an output throws is detected. */
  wires: (LiveWire & { text: string; detection?: { text: string; isAsOrdered: boolean } })[]
  /** Left out for inputs. */
  tests?: 'allowed' | 'barred'
  tested?: string
}>()
defineEmits<{ test: [tag: string, value: number] }>()

const parts = computed(() =>
  tables
    .map((table) => ({ table, rows: wires.filter((wire) => wire.table === table) }))
    .filter(({ rows }) => rows.length > 0),
)
const isMarked = ({ tag, changedMsAgo }: LiveWire): boolean =>
  tag === tested || (changedMsAgo ?? Infinity) < MARKED_FOR_MS
</script>

<template>
  <div v-scroll-stop class="ledger" :aria-label="label">
    <table v-if="parts.length > 0" v-arrows>
      <thead>
        <tr>
          <th scope="col" class="figure narrow">{{ words('wiringAddress') }}</th>
          <th scope="col" class="tags">{{ words('wiringTag') }}</th>
          <th scope="col">{{ words('wiringMeaning') }}</th>
          <th scope="col" class="figure narrow">{{ t('wireValue') }}</th>
          <th v-if="tests" scope="col" class="tests">{{ t('wireTest') }}</th>
          <th v-else scope="col" class="figure changes">{{ t('wireChanges') }}</th>
        </tr>
      </thead>
      <tbody v-for="{ table, rows } in parts" :key="table">
        <tr>
          <th colspan="5" scope="rowgroup" class="strong part">{{ t(`table_${table}`) }}</th>
        </tr>
        <tr v-for="wire in rows" :key="wire.tag" :class="{ doubted: isMarked(wire) }">
          <td class="figure">{{ wire.address }}</td>
          <th scope="row">{{ wire.tag }}</th>
          <td>
            {{ wire.text }}
            <div v-if="wire.detection" :class="{ astray: !wire.detection.isAsOrdered }">
              {{ wire.detection.text }}
            </div>
          </td>
          <td class="figure strong">{{ wire.value ?? t('wireUnknown') }}</td>
          <td v-if="tests">
            <button
              v-for="value in wire.testValues"
              :key="value"
              :disabled="tests === 'barred'"
              :aria-label="t('testOutputWith', { tag: wire.tag, value })"
              @click="$emit('test', wire.tag, value)"
            >
              {{ value }}
            </button>
          </td>
          <td v-else class="figure">{{ wire.changes }}</td>
        </tr>
      </tbody>
    </table>
    <p v-else>{{ t('noWireFound') }}</p>
  </div>
</template>

<style scoped>
.ledger table {
  table-layout: fixed;
  white-space: normal;
  line-height: 1.1;
}

.narrow {
  width: 4.2rem;
}

.changes {
  width: 4.6rem;
}

.tags {
  width: 9rem;
}

.tests {
  width: 10rem;
}

.astray {
  white-space: nowrap;
}

.part {
  background: #b9b9a6;
}

button {
  min-width: 1.6rem;
  min-height: 1.5rem;
  margin: 0.1rem 0.2rem 0.1rem 0;
  padding: 0 0.35rem;
}

p {
  padding: 0.5rem;
}
</style>
