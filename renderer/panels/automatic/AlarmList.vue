<script setup lang="ts">
import { computed, ref } from 'vue'
import { at } from '../../../shared/at.ts'
import type { Alarm } from '../../../shared/indications.ts'
import { useDesk } from '../../stores/tower.ts'
import DeskLamp from '../../ui/DeskLamp.vue'
import { useHinted } from '../../ui/hinted.ts'
import { inWords, t } from '../../words.ts'

const { alarms } = defineProps<{ alarms: Alarm[] }>()
const { send } = useDesk()
const hinted = useHinted()
/** One at a time, and a new alarm always comes to the front. */
const leafed = ref({ to: 0, first: 0 })
const place = computed(() => (leafed.value.first === alarms[0]?.id ? leafed.value.to % alarms.length : 0))
const alarm = computed(() => at(alarms, place.value))
</script>

<template>
  <div class="alarm" role="region" :class="{ fresh: !alarm.acknowledged }" :aria-label="t('alarms')">
    <header class="row">
      <DeskLamp :state="alarm.acknowledged ? 'steady' : 'flashing'" colour="red" />
      <h3>{{ t(`rank_${alarm.rank}`) }}</h3>
      <span class="pushed-right" />
      <button
        v-if="alarms.length > 1"
        data-repeats
        :title="t('nextAlarm')"
        @click="leafed = { to: place + 1, first: at(alarms, 0).id }"
      >
        {{ place + 1 }}/{{ alarms.length }} ›
      </button>
      <button
        v-if="!alarm.acknowledged"
        class="chief"
        :class="hinted('acknowledge')"
        :title="t('acknowledgeTip')"
        @click="send({ type: 'acknowledge', alarm: alarm.id })"
      >
        {{ t('acknowledge') }}
      </button>
    </header>
    <p class="what">{{ inWords(alarm.message) }}</p>
    <p>{{ inWords(alarm.advice) }}</p>
  </div>
</template>

<style scoped>
.alarm {
  display: grid;
  gap: 0.25rem;
  width: 16.5rem;
  padding: 0.35rem 0.5rem 0.45rem;
  border: 0.12rem solid var(--rim);
  border-radius: 0.25rem;
  background: var(--glass);
}

.fresh {
  border-color: var(--red);
}

header {
  height: 1.5rem;
}

button {
  padding-block: 0.15rem;
}

.what {
  color: var(--trouble);
}
</style>
