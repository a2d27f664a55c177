<script setup lang="ts">
import { computed } from 'vue'
import type { TrainRow } from '../../../shared/plant/indications.ts'
import { place, t } from '../../words.ts'
import { usePlant } from './use-plant.ts'

const COLUMNS = ['time', 'train', 'from', 'to', 'now'] as const

const { listed, pointedAt } = usePlant()
/** Trains that are here come before trains that are only due. */
const rows = computed(() =>
  [...listed.value].sort((a, b) => Number(a.state === 'due') - Number(b.state === 'due')),
)

function doing({ state, hold, nextSignal }: Omit<TrainRow, 'on'>): string {
  if (hold && state !== 'wrecked' && state !== 'due') return t(`hold_${hold.kind}`, { name: hold.name })
  return state === 'running' && nextSignal ? t('runsToward', { name: nextSignal }) : t(`train_${state}`)
}
</script>

<template>
  <div class="scrolls list" tabindex="0" role="group" :aria-label="t('trainList')">
    <table v-if="rows.length > 0">
      <thead>
        <tr>
          <th v-for="column in COLUMNS" :key="column">{{ t(`trainColumn_${column}`) }}</th>
        </tr>
      </thead>
      <tbody>
        <tr
          v-for="row in rows"
          :key="row.id"
          :class="row.state"
          @mouseenter="pointedAt = `train ${row.id}`"
          @mouseleave="pointedAt = null"
        >
          <td class="digits">{{ row.at }}</td>
          <td><b>{{ row.train }}</b> {{ t(`trainKind_${row.kind}`) }}</td>
          <td>{{ place(row.from) }}</td>
          <td>
            <b>{{ place(row.to) }}</b>
            {{ row.via && t('viaTrack', { name: row.via }) }}
            <span v-if="row.by !== 'main'" class="tag">{{ t(`by_${row.by}`) }}</span>
            <span v-if="row.orders" class="tag">{{ t('orderForm', { form: row.orders }) }}</span>
          </td>
          <td class="now">{{ doing(row) }}</td>
        </tr>
      </tbody>
    </table>
    <p v-else class="faint">{{ t('noTrainsDue') }}</p>
  </div>
</template>

<style scoped>
.list {
  border-radius: 0.15rem;
  background: var(--key);
}

table {
  width: 100%;
  border-spacing: 0;
  text-align: left;
  white-space: nowrap;
}

th {
  position: sticky;
  top: 0;
  background: var(--key);
  color: var(--faint);
  font-size: 0.7rem;
  font-weight: 600;
}

th,
td {
  padding: 0.12rem 0.5rem;
  border-bottom: 1px solid #ffffff14;
}

tbody tr:hover {
  background: #ffffff10;
}

b {
  font-weight: 600;
}

.digits {
  width: 3.4rem;
}

.tag {
  margin-left: 0.3rem;
  padding-block: 0;
  color: inherit;
  font-size: 0.7rem;
}

.now {
  width: 30%;
  white-space: normal;
}

.due {
  color: #a5b0a1;
}

.held,
.outside {
  color: var(--amber);
}

.wrecked {
  color: var(--trouble);
}

p {
  padding: 0.6rem;
}
</style>
