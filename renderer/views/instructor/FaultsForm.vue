<script setup lang="ts">
import { computed, reactive } from 'vue'
import type { Command } from '../../../shared/commands.ts'
import { isAtHump } from '../../../shared/indications.ts'
import { useDesk } from '../../stores/tower.ts'
import { t } from '../../words.ts'
import { faultChoices, placeOf, type AnyFault } from './fault-choices.ts'

const emit = defineEmits<{ order: [command: Command] }>()
const { shown } = useDesk()
const present = computed(() => [
  ...(isAtHump(shown) ? shown.yardState.faults : []),
  ...(shown.plant?.faults ?? []),
])
const rows = faultChoices(shown.yard).flatMap((faults) => (faults[0] ? { kind: faults[0].kind, faults } : []))
const picked = reactive(rows.map(() => 0))

function set(fault: AnyFault | undefined, present: boolean): void {
  if (fault) emit('order', { type: 'setFault', fault, present })
}

function nameOf(fault: AnyFault): string {
  return `${t(`fault_${fault.kind}`)} ${placeOf(fault)}`.trim()
}

const remedyFor = ({ kind }: AnyFault): string => t(kind === 'emergencyStop' ? 'reset' : 'repair')
</script>

<template>
  <section class="plate sheet" :aria-label="t('causeFault')">
    <h2>{{ t('causeFault') }}</h2>
    <ul>
      <li v-for="({ kind, faults }, row) in rows" :key="kind" class="row">
        <span>{{ t(`fault_${kind}`) }}</span>
        <select v-if="faults.some(placeOf)" v-model="picked[row]" :aria-label="t(`fault_${kind}`)">
          <option v-for="(fault, index) in faults" :key="index" :value="index">{{ placeOf(fault) }}</option>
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
    <ul data-panel :aria-label="t('faultsPresent')">
      <li v-for="fault in present" :key="nameOf(fault)" class="row present">
        <span>{{ nameOf(fault) }}</span>
        <button :aria-label="`${remedyFor(fault)}: ${nameOf(fault)}`" @click="set(fault, false)">
          {{ remedyFor(fault) }}
        </button>
      </li>
      <li v-if="present.length === 0" class="faint">{{ t('noFaults') }}</li>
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
