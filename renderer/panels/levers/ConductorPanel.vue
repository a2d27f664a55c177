<script setup lang="ts">
import { useTower } from '../../stores/tower.ts'
import DeskLamp from '../../ui/DeskLamp.vue'
import { useHinted } from '../../ui/hinted.ts'
import { t } from '../../words.ts'

const WISHES = ['slow', 'quick', 'pull'] as const
const COLOURS = { stop: 'red', slow: 'white', quick: 'green', pull: 'red' } as const

const { shown, send } = useTower()
const hinted = useHinted()
</script>

<template>
  <section class="plate" :aria-label="t('signalsOnHump')">
    <div class="labelled" :title="t('conductorsSignalTip')">
      <h2>{{ t('humpSignal') }}</h2>
      <output :aria-label="t('humpSignal')">
        <DeskLamp :state="shown.signal === 'pull' ? 'flashing' : 'steady'" :colour="COLOURS[shown.signal]" />
        {{ t(`signal_${shown.signal}`) }}
      </output>
      <template v-if="shown.isTrimming !== undefined">
        <h3>{{ t('trimmerSignal') }}</h3>
        <output :aria-label="t('trimmerSignal')" :title="t('trimmerTip')">
          <DeskLamp state="steady" :colour="shown.isTrimming ? 'white' : 'red'" />
          {{ t(shown.isTrimming ? 'trimmer_on' : 'trimmer_off') }}
        </output>
      </template>
    </div>
    <button
      class="stop"
      :class="hinted('signal:stop')"
      aria-keyshortcuts="Escape"
      :title="t('signalTip_stop')"
      @click="send({ type: 'signal', signal: 'stop' })"
    >
      {{ t('signal_stop') }}
    </button>
    <div class="labelled" role="group" :aria-label="t('askConductor')" :title="t('askTip')">
      <h3>{{ t('askConductor') }}</h3>
      <button
        v-for="signal in WISHES"
        :key="signal"
        class="row"
        :class="hinted(`conductor:${signal}`)"
        @click="send({ type: 'askConductor', signal })"
      >
        <DeskLamp :state="shown.conductor?.asked === signal ? 'flashing' : 'dark'" colour="white" />
        {{ t(`ask_${signal}`) }}
      </button>
    </div>
  </section>
</template>

<style scoped>
section {
  display: grid;
  grid-template-columns: 1fr 8rem 1fr;
  gap: 1.2rem;
  padding: 0.6rem 0.8rem;
}

output {
  display: flex;
  flex: 1;
  align-items: center;
  gap: 0.7rem;
  padding: 0 0.8rem;
  border-radius: 0.2rem;
  background: var(--glass);
  color: var(--white);
  font-size: 1.1rem;
  font-weight: 600;
}

output > span {
  width: 1.6rem;
  height: 1.6rem;
  border-radius: 50%;
}

.stop {
  align-self: center;
  height: 6rem;
  background: #6b2019;
  font-size: 1.2rem;
  font-weight: 600;
}

button.row {
  flex: 1;
  font-size: 1rem;
}
</style>
