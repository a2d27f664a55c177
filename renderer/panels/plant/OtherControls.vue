<script setup lang="ts">
import { at } from '../../../shared/at.ts'
import { useDesk } from '../../stores/tower.ts'
import DeskLamp from '../../ui/instruments/DeskLamp.vue'
import { useHinted } from '../../ui/hinted.ts'
import { place, t } from '../../words.ts'
import MachineLever from './MachineLever.vue'
import OrderBoard from './OrderBoard.vue'
import { useHandles } from './use-handles.ts'
import { usePlant } from './use-plant.ts'

// Gates, areas, train-order boards and manual blocks: those of them that the plant has.
const BOOM_LAMPS = { up: 'dark', moving: 'flashing', down: 'steady' } as const
const AREA_LAMPS = { machine: 'dark', returning: 'flashing', shunters: 'steady' } as const

const { send } = useDesk()
const hinted = useHinted()
const { layout, machine } = usePlant()
const { ofGates, ofArea } = useHandles()
const blocks = [...new Set(layout.routes.flatMap(({ needs }) => needs))]

function stateOf(block: string): 'given' | 'asked' | 'none' {
  if (machine.value.consents.includes(block)) return 'given'
  return machine.value.asked.includes(block) ? 'asked' : 'none'
}
</script>

<template>
  <div class="others">
    <div v-if="layout.crossings.length > 0" class="labelled" role="group" :aria-label="t('gateLevers')">
      <h3>{{ t('gateLevers') }}</h3>
      <div class="row">
        <MachineLever
          v-for="crossing in layout.crossings"
          :key="crossing.id"
          :handle="ofGates(crossing)"
          :text="crossing.id"
          paint="other"
          :has-failed="at(machine.gates, crossing.index).failed"
        >
          <DeskLamp :state="BOOM_LAMPS[at(machine.gates, crossing.index).booms]" colour="white" />
          <DeskLamp :state="at(machine.gates, crossing.index).locked ? 'steady' : 'dark'" colour="red" />
        </MachineLever>
      </div>
    </div>
    <div v-if="layout.areas.length > 0" class="labelled" role="group" :aria-label="t('localShunting')">
      <h3>{{ t('localShunting') }}</h3>
      <div class="row">
        <MachineLever
          v-for="area in layout.areas"
          :key="area.id"
          :handle="ofArea(area)"
          :text="place(area.id)"
          paint="other"
        >
          <DeskLamp :state="AREA_LAMPS[at(machine.areas, area.index)]" colour="amber" />
        </MachineLever>
      </div>
    </div>
    <OrderBoard
      v-for="({ id }, index) in layout.plant.boards"
      :key="id"
      :board="id"
      :form="at(machine.boards, index)"
    />
    <div v-for="block in blocks" :key="block" class="labelled" :title="t('manualBlockTip')">
      <h3>{{ t('manualBlock', { name: block }) }}</h3>
      <button
        class="row block"
        :class="hinted(`block:${block}`)"
        :aria-label="`${t('manualBlock', { name: block })}: ${t(`block_${stateOf(block)}`)}`"
        @click="send({ type: 'askBlock', block })"
      >
        <DeskLamp
          :state="({ given: 'steady', asked: 'flashing', none: 'dark' } as const)[stateOf(block)]"
          colour="green"
        />
        {{ t(`block_${stateOf(block)}`) }}
      </button>
    </div>
  </div>
</template>

<style scoped>
.others {
  display: flex;
  gap: 1.1rem;
}

.block {
  height: 1.6rem;
}
</style>
