<script setup lang="ts">
import { computed } from 'vue'
import { useTower } from '../../stores/tower.ts'
import { t, words } from '../../words.ts'
import NoticeText from './NoticeText.vue'

// While another view hides the desk, the shift goes on. What cannot wait is shown here.
const tower = useTower()
const { shown, send } = tower

const ringing = computed(() => shown.telephone?.lines.find(({ state }) => state === 'ringing'))
const alarm = computed(() =>
  shown.notices.filter(({ id, severity }) => severity === 'alarm' && id > tower.actedAfterNotice).at(-1),
)
</script>

<template>
  <span class="live" :class="{ moving: shown.signal !== 'stop' }" role="status">
    {{ t('liveSignal', { signal: t(`signal_${shown.signal}`) }) }}
  </span>
  <button
    v-if="shown.signal !== 'stop'"
    :title="t('signalTip_stop')"
    @click="send({ type: 'signal', signal: 'stop' })"
  >
    {{ t('signal_stop') }}
  </button>
  <span v-if="shown.sorting && shown.sorting.state !== 'sorted'" class="live cut-short">{{
    t(shown.sorting.isAutomatic ? 'livePlanByItself' : 'livePlanByHand', { train: shown.sorting.train })
  }}</span>
  <span v-if="ringing" class="live moving" role="status">{{
    t('isRinging', { post: words(`party_${ringing.post}`) })
  }}</span>
  <p class="cut-short" role="alert"><NoticeText v-if="alarm" :notice="alarm" /></p>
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
</style>
