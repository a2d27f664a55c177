<script setup lang="ts">
import type { Notice } from '../../../shared/indications.ts'
import { useDesk } from '../../stores/tower.ts'
import { inWords, t, timeOfDay } from '../../words.ts'

defineProps<{ notice: Notice; isPast?: boolean }>()
const { shown } = useDesk()
</script>

<template>
  <span class="row" :class="isPast ? 'past' : notice.severity">
    <time>{{ timeOfDay(shown.shift.startedAtMs + notice.clockMs) }}</time>
    <b v-if="notice.severity !== 'info'">{{ t(`severity_${notice.severity}`) }}</b>
    <span>{{ inWords(notice.message) }}</span>
  </span>
</template>

<style scoped>
.row {
  gap: 0.5rem;
}

time {
  color: #b1bbac;
  font: 500 0.75rem var(--digits);
}

b {
  padding: 0.1rem 0.3rem;
  border: 1px solid;
  border-radius: 0.15rem;
  font-size: 0.7rem;
  font-weight: 600;
  text-transform: uppercase;
}

.past {
  color: #9aa596;
}

.warning,
.refusal {
  color: var(--amber);
}

.alarm {
  color: var(--trouble);
}

.alarm b {
  border-color: var(--red);
  background: var(--red);
  color: var(--glass);
}
</style>
