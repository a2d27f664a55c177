<script setup lang="ts">
import { computed } from 'vue'
import { at } from '../../../shared/at.ts'
import type { Signal } from '../../../shared/plant/track-plan.ts'
import { useDesk } from '../../stores/tower.ts'
import { useHinted } from '../../ui/hinted.ts'
import { t } from '../../words.ts'
import ExtraIcon from './ExtraIcon.vue'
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
    <ExtraIcon of="turn" />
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
    <ExtraIcon of="release" />
  </button>
</template>

<style scoped>
button,
output {
  display: grid;
  flex: none;
  place-content: center;
  min-width: 1.5rem;
  height: 1.5rem;
  padding: 0;
  border-radius: 0.75rem;
  font-size: 0.8rem;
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
</style>
