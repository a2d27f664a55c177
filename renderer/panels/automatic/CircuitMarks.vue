<script setup lang="ts">
import { computed } from 'vue'
import { at } from '../../../shared/at.ts'
import type { DiagramPlan } from '../../diagram/diagram-plan.ts'
import { useTower } from '../../stores/tower.ts'
import { t } from '../../words.ts'

const { plan } = defineProps<{ plan: DiagramPlan }>()
const { shown, layout } = useTower()

const places = layout.circuits.map((circuit) => plan.styleOfCircuit(circuit))
const circuits = computed(() =>
  layout.circuits.map(({ id, index, depth }) => {
    const lamp = at(shown.circuits, index)
    const name = t(depth === null ? 'farCircuit' : 'circuit', { circuit: id })
    return { id, lamp, label: `${name}: ${t(`circuit_${lamp}`)}`, style: at(places, index) }
  }),
)
</script>

<template>
  <!-- The canvas draws the circuits' lamps. These give them names, for the pointer and for screen readers. -->
  <span
    v-for="{ id, lamp, label, style } in circuits"
    :key="id"
    class="placed circuit"
    :style
    role="img"
    :aria-label="label"
    :title="`${label}\n${t('circuitTip')}`"
  >
    <b v-if="lamp === 'suspect'">{{ id }} ?</b>
  </span>
  <span
    v-for="({ number, circuit, stalled }, index) in shown.rolling"
    :key="index"
    class="placed cut"
    :class="{ stalled, 'at-point': at(layout.circuits, circuit).point }"
    :style="at(places, circuit)"
    role="img"
    :aria-label="t('cutInCircuit', { cut: number ?? '?', circuit: at(layout.circuits, circuit).id })"
  >
    {{ number ?? '?' }}{{ stalled ? ' !' : '' }}
  </span>
</template>

<style scoped>
.circuit {
  width: 1.7rem;
  height: 0.9rem;
}

b,
.cut {
  padding: 0 0.25rem;
  border-radius: 0.15rem;
  font-size: 0.78rem;
  font-weight: 600;
  line-height: 1.1;
  white-space: nowrap;
}

b {
  position: absolute;
  z-index: 1;
  top: 0.75rem;
  left: 0.35rem;
  background: var(--amber);
  color: var(--ink);
}

.cut {
  z-index: 1;
  border: 1px solid var(--red);
  background: var(--glass);
  color: var(--white);
  pointer-events: none;
}

/* Clear of the point's own number. */
.at-point {
  margin: 0.35rem 0 0 0.15rem;
}

.stalled {
  background: var(--amber);
  color: var(--ink);
}
</style>
