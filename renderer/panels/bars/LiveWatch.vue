<script setup lang="ts">
import { computed } from 'vue'
import { isAtHump } from '../../../shared/indications.ts'
import { useDesk } from '../../stores/tower.ts'
import { inWords, t, words } from '../../words.ts'
import { gravestAlarm } from './gravest.ts'
import NoticeText from './NoticeText.vue'

// While another view hides the desk, the shift goes on. What cannot wait is shown here.
const tower = useDesk()
const { shown, send } = tower

const signal = computed(() => (isAtHump(shown) ? shown.signal : null))
const held = computed(() => shown.plant?.trains.find(({ state }) => state === 'held'))
const ringing = computed(() => shown.telephone?.lines.find(({ state }) => state === 'ringing'))
// An alarm that nobody has acknowledged stays, whatever else has been pressed since.
const alarm = computed(() => {
  const unread = (shown.alarms ?? [])
    .filter(({ acknowledged }) => !acknowledged)
    .map(({ message }) => JSON.stringify(message))
  const pressing = shown.notices.filter(
    ({ id, message }) => id > tower.actedAfterNotice || unread.includes(JSON.stringify(message)),
  )
  return gravestAlarm(pressing, shown.alarms)
})
</script>

<template>
  <span v-if="signal" class="live" :class="{ moving: signal !== 'stop' }" role="status">
    {{ t('liveSignal', { signal: t(`signal_${signal}`) }) }}
  </span>
  <span v-else class="live" :class="{ moving: held }" role="status">
    {{ held ? t('liveHeld', { train: held.train }) : t('liveNoneHeld') }}
  </span>
  <button
    v-if="signal && signal !== 'stop'"
    data-stops
    :title="t('signalTip_stop')"
    @click="send({ type: 'signal', signal: 'stop' })"
  >
    {{ t('signal_stop') }}
  </button>
  <span v-if="isAtHump(shown) && shown.sorting && shown.sorting.state !== 'sorted'" class="live cut-short">{{
    t(shown.sorting.isAutomatic ? 'livePlanByItself' : 'livePlanByHand', { train: shown.sorting.train })
  }}</span>
  <span v-if="ringing" class="live moving" role="status">{{
    t('isRinging', { post: words(`party_${ringing.post}`) })
  }}</span>
  <p class="cut-short" role="alert" :title="alarm ? inWords(alarm.message) : undefined">
    <NoticeText v-if="alarm" :notice="alarm" />
  </p>
</template>

<style scoped>
.live {
  padding: 0.25rem 0.5rem;
  border-radius: 0.15rem;
  background: var(--glass);
  color: var(--faint);
}

.moving {
  color: var(--white);
  font-weight: 600;
}

button {
  padding-inline: 1rem;
  background: #6b211b;
  font-weight: 600;
}

p {
  flex: 1;
}

p :deep(span > span) {
  overflow: hidden;
  text-overflow: ellipsis;
}
</style>
