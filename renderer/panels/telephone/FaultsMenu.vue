<script setup lang="ts">
import { ref } from 'vue'
import { at } from '../../../shared/at.ts'
import type { Fault } from '../../../shared/commands.ts'
import { useTower } from '../../stores/tower.ts'
import DeskMenu from '../../ui/DeskMenu.vue'
import { useHinted } from '../../ui/hinted.ts'
import { t } from '../../words.ts'

const PLAIN_FAULTS = ['blownFuse', 'emergencyStop', 'wrongUncoupling'] as const

const { shown, layout, send } = useTower()
const hinted = useHinted()
const pointCircuits = layout.points.map(({ circuit }) => circuit)
const otherCircuits = layout.circuits.filter(({ point }) => !point)
const circuit = ref(at(pointCircuits, 0).id)
const point = ref(at(layout.points, 0).id)

function set(fault: Fault, present: boolean): void {
  send({ type: 'setFault', fault, present })
}

function nameOf(fault: Fault): string {
  const subject = 'circuit' in fault ? fault.circuit : 'point' in fault ? fault.point : ''
  return `${t(`fault_${fault.kind}`)} ${subject}`.trim()
}
</script>

<template>
  <DeskMenu
    :class="hinted('faults')"
    :label="t('faults')"
    :count="shown.yardState.faults.length"
    :title="t('faultsTip')"
  >
    <h3>{{ t('faultsPresent') }}</h3>
    <ul>
      <li v-for="fault in shown.yardState.faults" :key="nameOf(fault)" class="row present">
        {{ nameOf(fault) }}
        <button :aria-label="`${t('repair')}: ${nameOf(fault)}`" @click="set(fault, false)">
          {{ t(fault.kind === 'emergencyStop' ? 'reset' : 'repair') }}
        </button>
      </li>
      <li v-if="shown.yardState.faults.length === 0" class="row">{{ t('noFaults') }}</li>
    </ul>
    <h3>{{ t('causeFault') }}</h3>
    <ul>
      <li class="row">
        {{ t('fault_stuckCircuit') }}
        <select v-model="circuit" :aria-label="t('fault_stuckCircuit')">
          <optgroup :label="t('pointCircuits')">
            <option v-for="{ id } in pointCircuits" :key="id">{{ id }}</option>
          </optgroup>
          <optgroup :label="t('otherCircuits')">
            <option v-for="{ id } in otherCircuits" :key="id">{{ id }}</option>
          </optgroup>
        </select>
        <button
          :aria-label="`${t('cause')}: ${t('fault_stuckCircuit')}`"
          @click="set({ kind: 'stuckCircuit', circuit }, true)"
        >
          {{ t('cause') }}
        </button>
      </li>
      <li class="row">
        {{ t('fault_stuckPoint') }}
        <select v-model="point" :aria-label="t('fault_stuckPoint')">
          <option v-for="{ id } in layout.points" :key="id" :value="id">{{ id }}</option>
        </select>
        <button
          :aria-label="`${t('cause')}: ${t('fault_stuckPoint')}`"
          @click="set({ kind: 'stuckPoint', point }, true)"
        >
          {{ t('cause') }}
        </button>
      </li>
      <li v-for="kind in PLAIN_FAULTS" :key="kind" class="row">
        {{ nameOf({ kind }) }}
        <button :aria-label="`${t('cause')}: ${nameOf({ kind })}`" @click="set({ kind }, true)">
          {{ t('cause') }}
        </button>
      </li>
    </ul>
  </DeskMenu>
</template>

<style scoped>
li {
  width: 20rem;
  height: 1.9rem;
}

button {
  min-width: 4rem;
  margin-left: auto;
}

.present {
  color: var(--amber);
}
</style>
