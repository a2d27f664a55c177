<script setup lang="ts">
import { computed } from 'vue'
import { at } from '../../../shared/at.ts'
import type { DiagramPlan } from '../../diagram/diagram-plan.ts'
import { styleOf } from '../../diagram/rail-plan.ts'
import { useTower } from '../../stores/tower.ts'
import { t } from '../../words.ts'

const { plan } = defineProps<{ plan: DiagramPlan }>()
const { shown, layout } = useTower()

const places = layout.circuits.map((circuit) => styleOf(plan.spotOfCircuit(circuit)))
const circuits = computed(() =>
  layout.circuits.map(({ id, index, depth }) => {
    const lamp = at(shown.circuits, index)
    const name = t(depth === null ? 'farCircuit' : 'circuit', { circuit: id })
    return { id, label: `${name}: ${t(`circuit_${lamp}`)}`, style: at(places, index) }
  }),
)
</script>

<template>
  <!-- The canvas draws the circuits' lamps. These give them names, for the pointer and for screen readers. -->
  <span
    v-for="{ id, label, style } in circuits"
    :key="id"
    class="placed circuit"
    :style
    role="img"
    :aria-label="label"
    :title="`${label}\n${t('circuitTip')}`"
  />
</template>

<style scoped>
.circuit {
  width: 1.7rem;
  height: 0.9rem;
}
</style>
