<script setup lang="ts">
import { SIGNALS } from '../../../shared/commands.ts'
import { useTower } from '../../stores/tower.ts'
import DeskLamp from '../../ui/instruments/DeskLamp.vue'
import { useHinted } from '../../ui/hinted.ts'
import { t } from '../../words.ts'

const { shown, send } = useTower()
const hinted = useHinted()
</script>

<template>
  <div class="labelled" role="group" :aria-label="t('pusherSignal')">
    <h3>{{ t('pusherSignal') }}</h3>
    <div class="buttons">
      <button
        v-for="signal in SIGNALS"
        :key="signal"
        :class="[signal, hinted(`signal:${signal}`)]"
        :aria-pressed="shown.signal === signal"
        :aria-keyshortcuts="signal === 'stop' ? 'Escape' : undefined"
        :data-stops="signal === 'stop' || undefined"
        :title="t(`signalTip_${signal}`)"
        @click="send({ type: 'signal', signal })"
      >
        <DeskLamp
          :state="shown.signal === signal ? 'steady' : 'dark'"
          :colour="signal === 'stop' ? 'red' : 'white'"
        />
        {{ t(`signal_${signal}`) }}
      </button>
    </div>
  </div>
</template>

<style scoped>
.buttons {
  display: grid;
  flex: 1;
  grid-template-columns: repeat(4, 1fr);
  gap: 0.3rem;
}

button {
  display: grid;
  grid-template-rows: auto 1fr;
  place-items: center;
  padding: 0.4rem 0.1rem 0.15rem;
  font-weight: 600;
  line-height: 1;
}

button > span {
  width: 1.8rem;
}

.stop {
  background: #6b2019;
}
</style>
