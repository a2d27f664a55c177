<script setup lang="ts">
import { computed } from 'vue'
import { at } from '../../../shared/at.ts'
import type { Lever } from '../../../shared/plant/track-plan.ts'
import { styleOf } from '../../diagram/rail-plan.ts'
import { t } from '../../words.ts'
import { useHandles } from './use-handles.ts'
import { usePlant } from './use-plant.ts'

const { lever } = defineProps<{ lever: Lever }>()
const { plan, machine } = usePlant()
const { ofPoints, asMark } = useHandles()
const state = computed(() => at(machine.value.levers, lever.index))
const mark = computed(() => {
  const { title, ...worked } = asMark(ofPoints(lever))
  // Spring points have no lever to work.
  return lever.kind === 'spring'
    ? { title, role: 'img', 'aria-label': worked['aria-label'] }
    : { title, ...worked }
})
</script>

<template>
  <template v-for="joint in lever.joints" :key="joint.index">
    <i
      v-if="joint.block"
      class="placed block"
      :class="{ off: state.detected === 'minus' }"
      :style="plan.styleAt(joint)"
      role="img"
      :aria-label="t(state.detected === 'minus' ? 'scotchOff' : 'scotchOn', { name: joint.block.id })"
      :title="t(state.detected === 'minus' ? 'scotchOff' : 'scotchOn', { name: joint.block.id })"
    />
    <i
      v-else
      class="placed blades"
      :style="plan.styleAt(joint)"
      v-bind="{ ...mark, class: undefined }"
      aria-hidden="true"
    />
  </template>
  <b
    class="placed"
    :class="{ locked: state.locked, released: state.released, failed: state.failed }"
    :style="styleOf(plan.middleOf(lever))"
    v-bind="mark"
  >
    {{ lever.id }}{{ state.failed ? '!' : '' }}
  </b>
</template>

<style scoped>
b {
  min-width: 1.1rem;
  padding: 0 0.12rem;
  border: 1px solid #9aa39a;
  border-radius: 0.55rem;
  background: var(--key);
  font-size: 0.72rem;
  font-weight: 600;
  line-height: 0.95rem;
  text-align: center;
}

.locked {
  border-color: var(--red);
  border-radius: 0.12rem;
}

.released {
  border-color: var(--amber);
  border-style: dashed;
}

.failed {
  background: var(--amber);
  color: var(--ink);
}

.blades {
  width: 1.2rem;
  height: 1.2rem;
}

.block {
  width: 0.3rem;
  height: 0.95rem;
  border: 1px solid var(--glass);
  background: var(--red);
}

.off {
  margin-top: -0.55rem;
  background: var(--faint);
  rotate: 90deg;
  scale: 0.8;
}
</style>
