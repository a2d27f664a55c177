<script setup lang="ts">
import { computed } from 'vue'
import { at } from '../../../../shared/at.ts'
import { isProceed } from '../../../../shared/plant/indications.ts'
import type { Signal } from '../../../../shared/plant/track-plan.ts'
import HeldMark from '../HeldMark.vue'
import SignalExtras from '../SignalExtras.vue'
import { useHandles } from '../use-handles.ts'
import { usePlant } from '../use-plant.ts'

const { signal } = defineProps<{ signal: Signal }>()
const { plan, machine } = usePlant()
const { ofSignal, asLever } = useHandles()
const state = computed(() => at(machine.value.signals, signal.index))
const light = computed(() =>
  isProceed(state.value.aspect) ? 'white' : state.value.lever !== 'stop' && 'red',
)
</script>

<template>
  <div class="placed" :class="signal.facing" :style="plan.styleAt(signal.joint)">
    <button
      class="knob"
      :class="[light, { turned: state.lever === 'callOn' }]"
      v-bind="asLever(ofSignal(signal))"
    >
      <i />
    </button>
    <b :class="{ failed: state.failed }" aria-hidden="true">{{ signal.id }}{{ state.failed ? '!' : '' }}</b>
    <div class="row extras"><SignalExtras :signal /><HeldMark :signals="[signal.id]" /></div>
  </div>
</template>

<style scoped>
.knob {
  display: grid;
  place-content: center;
  width: 1.5rem;
  padding: 0;
  border: 0.16rem solid #9aa39a;
  border-radius: 50%;
  background: #0d0f0e;
  color: #9aa39a;
}

/* The arrow shows which way it governs. */
i {
  width: 0.55rem;
  height: 0.6rem;
  background: currentcolor;
  clip-path: polygon(15% 0, 100% 50%, 15% 100%);
}

.west i {
  scale: -1 1;
}

.red,
.white {
  border-color: var(--glass);
  color: var(--ink);
}

.red {
  background: var(--red);
}

.white {
  background: white;
  filter: drop-shadow(0 0 0.25rem var(--white));
}

.turned {
  rotate: 45deg;
}

/* The number stands beyond the signal. Its buttons stand before it, where there are no points. */
b,
.extras {
  position: absolute;
  bottom: calc(50% + 0.22rem);
  gap: 0.15rem;
  font-size: 0.82rem;
  font-weight: 600;
  line-height: 0.95;
}

.east b,
.west .extras {
  left: 100%;
}

.west b,
.east .extras {
  right: 100%;
}

.east .extras {
  flex-direction: row-reverse;
}

.failed {
  padding-inline: 0.1rem;
  background: var(--amber);
  color: var(--ink);
}
</style>
