<script setup lang="ts">
import { reactive } from 'vue'
import type { Command } from '../../../shared/commands.ts'
import {
  CIRCUIT_FAULTS,
  PLAIN_FAULTS,
  POINT_FAULTS,
  RETARDER_FAULTS,
  subjectOf,
  type Fault,
} from '../../../shared/faults.ts'
import { useTower } from '../../stores/tower.ts'
import { t } from '../../words.ts'

const emit = defineEmits<{ order: [command: Command] }>()
const { shown, layout } = useTower()
const pointCircuits = layout.points.map(({ circuit }) => circuit)
const circuits = [...pointCircuits, ...layout.circuits.filter(({ point }) => !point)]

/** For each kind: every place that it can be in. */
const choices: Fault[][] = [
  ...CIRCUIT_FAULTS.map((kind) =>
    (kind === 'stuckCircuit' ? circuits : pointCircuits).map(({ id }) => ({ kind, circuit: id })),
  ),
  ...POINT_FAULTS.map((kind) => layout.points.map(({ id }) => ({ kind, point: id }))),
  ...RETARDER_FAULTS.map((kind) => layout.brakes.map(({ id }) => ({ kind, retarder: id }))),
  ...PLAIN_FAULTS.map((kind) => [{ kind }]),
]
const rows = choices.flatMap((faults) => (faults[0] ? { kind: faults[0].kind, faults } : []))
const picked = reactive(rows.map(() => 0))

function set(fault: Fault | undefined, present: boolean): void {
  if (fault) emit('order', { type: 'setFault', fault, present })
}

function nameOf(fault: Fault): string {
  return `${t(`fault_${fault.kind}`)} ${subjectOf(fault)}`.trim()
}
</script>

<template>
  <section class="plate sheet" :aria-label="t('causeFault')">
    <h2>{{ t('causeFault') }}</h2>
    <ul>
      <li v-for="({ kind, faults }, row) in rows" :key="kind" class="row">
        <span>{{ t(`fault_${kind}`) }}</span>
        <select v-if="faults.some(subjectOf)" v-model="picked[row]" :aria-label="t(`fault_${kind}`)">
          <option v-for="(fault, index) in faults" :key="index" :value="index">{{ subjectOf(fault) }}</option>
        </select>
        <button
          :aria-label="`${t('cause')}: ${t(`fault_${kind}`)}`"
          @click="set(faults[picked[row] ?? 0], true)"
        >
          {{ t('cause') }}
        </button>
      </li>
    </ul>
    <h2>{{ t('faultsPresent') }}</h2>
    <ul>
      <li v-for="fault in shown.yardState.faults" :key="nameOf(fault)" class="row present">
        <span>{{ nameOf(fault) }}</span>
        <button :aria-label="`${t('repair')}: ${nameOf(fault)}`" @click="set(fault, false)">
          {{ t(fault.kind === 'emergencyStop' ? 'reset' : 'repair') }}
        </button>
      </li>
      <li v-if="shown.yardState.faults.length === 0" class="faint">{{ t('noFaults') }}</li>
    </ul>
  </section>
</template>

<style scoped>
.row {
  height: 1.7rem;
}

span {
  flex: 1;
}

button,
select {
  min-width: 4.4rem;
  padding-block: 0.12rem;
}

.present {
  color: var(--amber);
}
</style>
