<script setup lang="ts">
import { computed } from 'vue'
import type { Signal } from '../../../shared/commands.ts'
import { hasControlFor } from '../../../shared/hump/desks.ts'
import type { Lamp } from '../../../shared/indications.ts'
import { useTower } from '../../stores/tower.ts'
import DeskLamp from '../../ui/instruments/DeskLamp.vue'
import { useHinted } from '../../ui/hinted.ts'
import { t } from '../../words.ts'

const WISHES = ['slow', 'quick', 'pull'] as const
const COLOURS = { stop: 'red', slow: 'white', quick: 'green', pull: 'red' } as const

const { shown, send } = useTower()
const hinted = useHinted()
const canPullBack = !shown.link && hasControlFor(shown.yard, { type: 'pullBack' })
const repeater = computed(() => shown.pullBack?.repeater)

const lampOf = (signal: Signal): Lamp => (signal === 'pull' ? 'flashing' : 'steady')
</script>

<template>
  <section class="plate" :aria-label="t('signalsOnHump')">
    <div class="labelled" :title="t('conductorsSignalTip')">
      <h2>{{ t('humpSignal') }}</h2>
      <output :aria-label="t('humpSignal')">
        <DeskLamp :state="lampOf(shown.signal)" :colour="COLOURS[shown.signal]" />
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
    <div class="labelled middle">
      <button
        data-stops
        class="stop"
        :class="hinted('signal:stop')"
        aria-keyshortcuts="Escape"
        :title="t('signalTip_stop')"
        @click="send({ type: 'signal', signal: 'stop' })"
      >
        {{ t('signal_stop') }}
      </button>
      <template v-if="canPullBack">
        <h3>{{ t('humpRepeater') }}</h3>
        <output class="repeater" :aria-label="t('humpRepeater')" :title="t('humpRepeaterTip')">
          <DeskLamp :state="repeater ? lampOf(repeater) : 'dark'" :colour="COLOURS[repeater ?? 'slow']" />
          {{ t(repeater ? `signal_${repeater}` : 'repeaterIdle') }}
        </output>
      </template>
    </div>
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
      <button
        v-if="canPullBack"
        class="row"
        :class="hinted('pullBack')"
        :title="t('pullOutTip')"
        @click="send({ type: 'pullBack' })"
      >
        <DeskLamp :state="shown.pullBack ? 'steady' : 'dark'" colour="white" />
        {{ t('pullOut') }}
      </button>
    </div>
  </section>
</template>

<style scoped>
section {
  display: grid;
  grid-template-columns: 1fr 9rem 1.2fr;
  gap: 1rem;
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

.middle {
  justify-content: center;
}

.repeater {
  gap: 0.45rem;
  padding: 0 0.5rem;
  font-size: 0.85rem;
}

.repeater > span {
  width: 1rem;
  height: 1rem;
}

.stop {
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
