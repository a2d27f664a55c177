<script setup lang="ts">
import { computed } from 'vue'
import { at } from '../../../shared/at.ts'
import type { Signal } from '../../../shared/plant/track-plan.ts'
import { useDesk } from '../../stores/tower.ts'
import { useHinted } from '../../ui/hinted.ts'
import { t } from '../../words.ts'
import { usePlant } from './use-plant.ts'

// What a signal has besides its lever: "A", the turn for a restricting aspect, and the time release.
const { signal } = defineProps<{ signal: Signal }>()
const { send } = useDesk()
const hinted = useHinted()
const { machine } = usePlant()
const { id: name } = signal
const state = computed(() => at(machine.value.signals, signal.index))

const releasesInS = computed(() => {
  const own = machine.value.routes.filter((route) => route.signal === name)
  return Math.max(0, ...own.map((route) => route.releasesInS ?? 0))
})
const offersRelease = computed(
  () =>
    state.value.lever === 'stop' &&
    (machine.value.routes.some(({ releasedBy }) => releasedBy === name) ||
      hinted(`plantSignal:${name}:stop`).hinted),
)
</script>

<template>
  <button
    v-if="signal.departure"
    :class="[hinted(`departure:${name}`), { lit: state.departure }]"
    :aria-label="t('departureAt', { name })"
    :aria-pressed="state.departure"
    :title="`${t('departureAt', { name })}\n${t('departureTip')}`"
    @click="send({ type: 'lightDeparture', signal: name })"
  >
    A
  </button>
  <button
    v-if="signal.callOn"
    :class="[hinted(`plantSignal:${name}:callOn`), { lit: state.lever === 'callOn' }]"
    :aria-label="t('turnAndPush', { name })"
    :aria-pressed="state.lever === 'callOn'"
    :title="`${t('turnAndPush', { name })}\n${t('turnAndPushTip')}`"
    @click="send({ type: 'setSignal', signal: name, to: state.lever === 'callOn' ? 'stop' : 'callOn' })"
  >
    <svg viewBox="0 0 12 12"><path d="M9.8 7.5A4 4 0 1 1 9.3 3.7M10 1v3H7" /></svg>
  </button>
  <output
    v-if="releasesInS > 0"
    aria-live="off"
    :aria-label="t('timeRelease', { name })"
    :title="t('releasesIn', { seconds: releasesInS })"
    >{{ releasesInS }}</output
  >
  <button
    v-else-if="offersRelease"
    :class="hinted(`plantSignal:${name}:stop`)"
    :aria-label="t('releaseRoute', { name })"
    :title="`${t('releaseRoute', { name })}\n${t('releaseRouteTip')}`"
    @click="send({ type: 'setSignal', signal: name, to: 'stop' })"
  >
    <svg viewBox="0 0 12 12"><path d="M2.5 1.5h7l-7 9h7z" /></svg>
  </button>
</template>

<style scoped>
button,
output {
  display: grid;
  flex: none;
  place-content: center;
  min-width: 1.05rem;
  height: 1.05rem;
  padding: 0;
  border-radius: 0.55rem;
  font-size: 0.72rem;
  font-weight: 600;
}

button {
  border-color: var(--rim);
}

.lit {
  background: var(--white);
  color: var(--ink);
}

output {
  padding-inline: 0.15rem;
  background: var(--amber);
  color: var(--ink);
}

svg {
  width: 0.7rem;
  fill: none;
  stroke: currentcolor;
  stroke-linejoin: round;
  stroke-width: 1.4;
}
</style>
