<script setup lang="ts">
import type { Indications } from '../../../shared/indications.ts'
import { useTower } from '../../stores/tower.ts'
import DeskLamp from '../../ui/instruments/DeskLamp.vue'
import { useHinted } from '../../ui/hinted.ts'
import { measure, t } from '../../words.ts'

defineProps<{ push: NonNullable<Indications['push']> }>()
const { send } = useTower()
const hinted = useHinted()
</script>

<template>
  <div class="push">
    <h3>{{ t('pushAdvice') }}</h3>
    <output aria-live="off" :aria-label="t('pushAdvice')" :title="t('pushAdviceTip')">
      {{ push.adviceMps === null ? '–' : measure(push.adviceMps, 'm/s', 1) }}
    </output>
    <button
      class="row"
      role="switch"
      :class="hinted('setRadio')"
      :aria-checked="push.byRadio"
      :aria-label="t('byRadio')"
      :title="t('byRadioTip')"
      @click="send({ type: 'setRadio', on: !push.byRadio })"
    >
      <DeskLamp :state="push.byRadio ? 'steady' : 'dark'" colour="green" />{{ t('radio') }}
    </button>
  </div>
</template>

<style scoped>
.push {
  display: grid;
  grid-template: auto 1.5rem / 1fr auto;
  gap: 0.25rem;
  width: 8rem;
}

h3 {
  grid-column: span 2;
}

output {
  display: grid;
  place-content: center;
  border-radius: 0.2rem;
  background: var(--glass);
  color: var(--white);
  font-size: 1rem;
  font-weight: 600;
  white-space: nowrap;
}

button {
  gap: 0.25rem;
  padding: 0 0.3rem;
}
</style>
