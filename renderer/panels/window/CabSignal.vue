<script setup lang="ts">
import { computed } from 'vue'
import { useTower } from '../../stores/tower.ts'
import { figure, t } from '../../words.ts'

const { shown } = useTower()
// The pusher moves in every update, and its speed seldom changes.
const speed = computed(() => shown.pusher && figure(Math.abs(shown.pusher.speedMps), 1))
</script>

<template>
  <p v-if="speed" :title="t('cabSignalTip')">
    {{ t('cabSignal', { signal: t(`signal_${shown.signal}`), speed }) }}
    <template v-if="shown.push?.adviceMps != null">
      · {{ t(shown.push.byRadio ? 'cabRadio' : 'cabAdvice', { speed: figure(shown.push.adviceMps, 1) }) }}
    </template>
  </p>
</template>

<style scoped>
p {
  right: 0.6rem;
  bottom: 1.1rem;
  padding-inline: 0.2rem;
  background: #28312bd9;
  color: var(--faint);
  font-size: 0.75rem;
}
</style>
