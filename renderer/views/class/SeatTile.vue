<script setup lang="ts">
import { computed } from 'vue'
import { elapsed } from '../../../shared/audit/times.ts'
import { hasHump, type Site } from '../../../shared/site.ts'
import type { SeatSummary } from '../../../shared/training/class.ts'
import { inLanguage, inWords, t } from '../../words.ts'
import VerdictTag from '../training/VerdictTag.vue'
import SmallDiagram from './SmallDiagram.vue'

const { seat } = defineProps<{ seat: SeatSummary; yard?: Site }>()
defineEmits<{ open: [] }>()

const alarm = computed(() => seat.desk?.alarms[0])
const doing = computed(() => {
  const { desk, hasFailed } = seat
  if (!desk) return t(hasFailed ? 'seatHasFailed' : 'seatIdle')
  return desk.exercise ? inLanguage(desk.exercise.title) : t('seatPractises', { yard: desk.yardName })
})
const progress = computed(() => {
  const { exercise, running, clockMs = 0 } = seat.desk ?? {}
  if (exercise?.step) return t('stepOf', { number: exercise.step.number, of: exercise.step.of })
  const timeLeft =
    exercise?.endsAtMs && t('timeLeft', { time: elapsed(Math.max(0, exercise.endsAtMs - clockMs) / 1000) })
  return [running && t('doneOf', { done: running.done, all: running.all }), timeLeft]
    .filter(Boolean)
    .join(' · ')
})
const state = computed(() => {
  if (!seat.isConnected) return t('seatIsAway')
  return seat.isPaused || seat.desk?.rate === 0
    ? t('seatIsPaused')
    : seat.desk?.isRinging
      ? t('seatRings')
      : null
})
const foot = computed(() => {
  if (seat.cutOff) return t('wasCutOff', { title: inLanguage(seat.cutOff) })
  const step = seat.desk?.exercise?.step
  return alarm.value ? inWords(alarm.value.message) : step ? inLanguage(step.text) : ''
})
</script>

<template>
  <button
    class="plate tile"
    :class="{ alarmed: alarm, away: !seat.isConnected }"
    :title="t('openDeskOf')"
    @click="$emit('open')"
  >
    <span class="row">
      <b class="cut-short">{{ seat.trainee }}</b>
      <span v-if="state" class="tag">{{ state }}</span>
      <span v-if="seat.desk?.running" class="pushed-right score" :title="t('runningScoreTip')">
        <span class="faint">{{ t('runningScore') }}</span> <b class="digits">{{ seat.desk.running.score }}</b>
      </span>
    </span>
    <span class="row">
      <span class="cut-short">{{ doing }}</span>
      <span class="pushed-right faint progress">{{ progress }}</span>
    </span>
    <SmallDiagram
      v-if="yard && hasHump(yard) && seat.desk?.lamps"
      class="picture"
      :yard
      :lamps="seat.desk.lamps"
    />
    <span v-else class="picture middle">
      <template v-if="seat.desk?.trains.length">{{
        t('trainsIn', { trains: seat.desk.trains.join(', ') })
      }}</template>
      <template v-else-if="!seat.desk && seat.latest">
        <span class="cut-short">{{ inLanguage(seat.latest.title) }}</span>
        <VerdictTag :attempt="seat.latest" />
      </template>
    </span>
    <span class="cut-short foot" :class="{ alarm, acknowledged: alarm?.acknowledged }">
      {{ foot }}
    </span>
  </button>
</template>

<style scoped>
.tile {
  display: grid;
  grid-template: auto auto minmax(0, 1fr) 1.25rem / minmax(0, 1fr);
  gap: 0.15rem;
  padding: 0.35rem 0.45rem;
  background: var(--panel);
  font-size: 0.85rem;
  text-align: left;
}

.alarmed {
  box-shadow: inset 0 0 0 0.14rem var(--red);
}

.away {
  background: var(--key);
}

b {
  font-size: 1.05rem;
  font-weight: 600;
}

.score,
.progress {
  flex: none;
  white-space: nowrap;
}

.tag {
  background: var(--glass);
}

.picture {
  width: 100%;
  height: 100%;
}

.middle {
  display: grid;
  place-content: center;
  justify-items: center;
  gap: 0.3rem;
}

.foot {
  padding: 0.1rem 0.25rem;
}

.alarm {
  background: #8c241a;
  color: var(--white);
}

.acknowledged {
  background: var(--glass);
  color: var(--trouble);
}
</style>
