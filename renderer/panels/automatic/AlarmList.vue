<script setup lang="ts">
import { computed, ref } from 'vue'
import { at } from '../../../shared/at.ts'
import type { Alarm } from '../../../shared/indications.ts'
import { useDesk } from '../../stores/tower.ts'
import DeskLamp from '../../ui/instruments/DeskLamp.vue'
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
  <div
    class="alarm"
    role="region"
    :class="[`rank-${alarm.rank}`, { fresh: !alarm.acknowledged }]"
    :aria-label="t('alarms')"
  >
    <header class="row">
      <DeskLamp
        :state="alarm.acknowledged ? 'steady' : 'flashing'"
        :colour="alarm.rank === 3 ? 'amber' : 'red'"
      />
      <h3>{{ t(`rank_${alarm.rank}`) }}</h3>
      <span class="pushed-right" />
      <button
        v-if="alarms.length > 1"
        data-repeats
        :title="t('nextAlarm')"
        @click="leafed = { to: place + 1, first: at(alarms, 0).id }"
      >
        {{ t('nextOfAlarms', { place: place + 1, count: alarms.length }) }}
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
  border-color: var(--light, var(--red));
}

/* The graver an alarm, the brighter. */
.rank-1 h3 {
  padding: 0.2rem 0.35rem;
  border-radius: 0.15rem;
  background: var(--red);
  color: var(--glass);
}

.rank-1.fresh {
  background: #4d120c;
}

.rank-1 .what {
  color: var(--white);
  font-weight: 600;
}

.rank-3 {
  --light: var(--amber);
}

header {
  gap: 0.25rem;
  height: 1.5rem;
  white-space: nowrap;
}

button {
  padding: 0 0.3rem;
}

.what {
  color: var(--light, var(--trouble));
}
</style>
