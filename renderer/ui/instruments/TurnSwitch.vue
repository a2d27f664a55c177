<script setup lang="ts">
import type { Lamp } from '../../../shared/indications.ts'
import { t } from '../../words.ts'
import DeskLamp from './DeskLamp.vue'

/** The lamp says it all: flashing is ready to be turned, and steady is turned. Red is turned the other way. */
defineProps<{ label: string; text: string; lamp: Lamp; turns: 'left' | 'right'; isTurnedAway?: boolean }>()
defineEmits<{ turn: [on: boolean] }>()
</script>

<template>
  <button
    role="switch"
    :aria-checked="lamp === 'steady'"
    :aria-label="label"
    :aria-description="t(`lamp_${lamp}`)"
    @click="$emit('turn', !isTurnedAway && lamp !== 'steady')"
  >
    <span class="row"
      ><DeskLamp :state="isTurnedAway ? 'steady' : lamp" :colour="isTurnedAway ? 'red' : 'green'" />{{
        text
      }}</span
    >
    <span class="knob" :class="[turns, { turned: lamp === 'steady', away: isTurnedAway }]" />
  </button>
</template>

<style scoped>
button {
  display: grid;
  justify-items: center;
  gap: 0.2rem;
  padding: 0.1rem 0.35rem;
  border-color: transparent;
  background: none;
  box-shadow: none;
  font-weight: 600;
}

.row {
  gap: 0.25rem;
}

.knob {
  width: 1.9rem;
  height: 1.9rem;
  border: 0.15rem solid var(--rim);
  border-radius: 50%;
  background:
    linear-gradient(var(--ivory), var(--ivory)) top / 0.16rem 45% no-repeat,
    linear-gradient(#363d38, #363d38) center / 0.55rem 100% no-repeat,
    var(--glass);
}

.left {
  --turn: -60deg;
}

.right {
  --turn: 60deg;
}

.turned {
  rotate: var(--turn);
}

.away {
  rotate: calc(-1 * var(--turn));
}
</style>
