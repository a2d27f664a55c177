<script setup lang="ts">
import { computed } from 'vue'
import { at } from '../../../../shared/at.ts'
import type { Lever } from '../../../../shared/plant/track-plan.ts'
import DeskLamp from '../../../ui/instruments/DeskLamp.vue'
import { t } from '../../../words.ts'
import MachineLever from '../MachineLever.vue'
import { useHandles } from '../use-handles.ts'
import { usePlant } from '../use-plant.ts'

const SIGNS = { plus: '+', minus: '−' }

const { lever } = defineProps<{ lever: Lever }>()
const { machine } = usePlant()
const { ofPoints } = useHandles()
const state = computed(() => at(machine.value.levers, lever.index))
</script>

<template>
  <div>
    <MachineLever
      :handle="ofPoints(lever)"
      :text="lever.id"
      :paint="lever.kind === 'hand' ? 'other' : 'points'"
      :has-failed="state.failed"
    >
      <DeskLamp
        class="lie"
        :state="!machine.powerOn ? 'dark' : state.detected ? 'steady' : 'flashing'"
        colour="white"
        >{{ SIGNS[state.detected ?? state.ordered] }}</DeskLamp
      >
      <DeskLamp
        :state="state.released || state.locked ? 'steady' : 'dark'"
        :colour="state.released ? 'amber' : 'red'"
      />
    </MachineLever>
    <small v-if="lever.kind === 'hand'" class="faint" aria-hidden="true">{{ t('byHand') }}</small>
  </div>
</template>

<style scoped>
.lie {
  width: 0.95rem;
  height: 0.95rem;
  border-radius: 0.2rem;
  font-weight: 600;
}

small {
  display: block;
  font-size: 0.7rem;
  text-align: center;
}
</style>
