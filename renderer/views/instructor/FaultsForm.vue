<script setup lang="ts">
import { reactive } from 'vue'
import type { Command } from '../../../shared/commands.ts'
import type { Site } from '../../../shared/site.ts'
import { t } from '../../words.ts'
import { faultChoices, placeOf, type AnyFault } from './fault-choices.ts'

/** `present` is left out where the form is for several desks at once. */
const { site, present } = defineProps<{ site: Site; present?: AnyFault[] }>()
const emit = defineEmits<{ order: [command: Command] }>()
const rows = faultChoices(site).flatMap((faults) => (faults[0] ? { kind: faults[0].kind, faults } : []))
const picked = reactive(rows.map(() => 0))

function set(fault: AnyFault | undefined, isPresent: boolean): void {
  if (fault) emit('order', { type: 'setFault', fault, present: isPresent })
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
    <h2 v-if="present">{{ t('faultsPresent') }}</h2>
    <p v-else class="faint">{{ t('repairAtDesk') }}</p>
    <ul v-if="present" data-panel :aria-label="t('faultsPresent')">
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
