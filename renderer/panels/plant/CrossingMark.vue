<script setup lang="ts">
import { computed } from 'vue'
import { at } from '../../../shared/at.ts'
import type { Crossing } from '../../../shared/plant/track-plan.ts'
import DeskLamp from '../../ui/instruments/DeskLamp.vue'
import { useHandles } from './use-handles.ts'
import { usePlant } from './use-plant.ts'

/** In rows, beyond the outermost track that it crosses. */
const ROAD = 0.62

const { crossing } = defineProps<{ crossing: Crossing }>()
const { plan, machine } = usePlant()
const { ofGates, asMark } = useHandles()
const rows = crossing.lines.map((line) => plan.rowOf(line))
const top = plan.spot({ atM: crossing.atM, row: Math.min(...rows) - ROAD })
const bottom = plan.spot({ atM: crossing.atM, row: Math.max(...rows) + ROAD })
const state = computed(() => at(machine.value.gates, crossing.index))
</script>

<template>
  <div
    class="road"
    :class="state.booms"
    :style="{ left: `${top.x}%`, top: `${top.y}%`, bottom: `${100 - bottom.y}%` }"
    v-bind="asMark(ofGates(crossing))"
  >
    <b class="row" :class="{ failed: state.failed }">
      <DeskLamp
        :state="
          state.booms === 'down' ? 'steady' : state.booms === 'moving' || state.down ? 'flashing' : 'dark'
        "
        colour="red"
      />
      {{ crossing.id }}{{ state.failed ? '!' : '' }}
    </b>
    <i /><i />
  </div>
</template>

<style scoped>
.road {
  position: absolute;
  width: 0.95rem;
  translate: -50%;
  border-inline: 1px solid var(--rim);
  background: #00000030;
}

b {
  position: absolute;
  bottom: calc(100% + 0.2rem);
  left: 50%;
  gap: 0.15rem;
  translate: -50%;
  font-size: 0.74rem;
  font-weight: 600;
}

.failed {
  color: var(--amber);
}

/* A boom lies along the road when it is up, and across it when it is down. */
i {
  position: absolute;
  top: 0.85rem;
  left: -0.15rem;
  width: 1.15rem;
  height: 0.2rem;
  background: repeating-linear-gradient(90deg, var(--red) 0 20%, var(--white) 0 40%);
  rotate: var(--raised, 0deg);
  transform-origin: 0.1rem 50%;
  transition: rotate 0.4s;
}

i + i {
  top: auto;
  right: -0.15rem;
  bottom: 0.85rem;
  left: auto;
  transform-origin: calc(100% - 0.1rem) 50%;
}

.up {
  --raised: -90deg;
}

.up i {
  width: 0.9rem;
  opacity: 0.6;
}

.moving {
  --raised: -45deg;
}
</style>
