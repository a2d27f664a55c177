<script setup lang="ts">
import { computed } from 'vue'
import type { ShiftSummary } from '../../../shared/audit/report.ts'
import { t, words } from '../../words.ts'

// What went wrong in a shift, and what is left to do about it.
const { shift } = defineProps<{ shift: ShiftSummary }>()

const marks = computed(() => {
  const { mishaps, alarms, state } = shift
  const [unreviewed, answered] = [shift.unreviewed + mishaps.unreviewed, shift.answered + mishaps.answered]
  const queried = shift.queried + mishaps.queried - answered
  const grave = [
    mishaps.all > 0 && t('hadMishaps', { count: mishaps.all }),
    shift.hasGoodsIncident && words('hadGoodsIncident'),
    shift.hasOverrun && words('hadOverrun'),
    !shift.addsUp && words('doesNotAddUp'),
    state === 'cutOff' && words('state_cutOff'),
  ]
  const others = [
    alarms > 0 && words('hadAlarms', { count: alarms }),
    unreviewed > 0 && t('toReview', { count: unreviewed }),
    queried > 0 && t('inQuery', { count: queried }),
    answered > 0 && t('isAnswered', { count: answered }),
  ]
  return { grave: grave.filter((mark) => mark !== false), others: others.filter((mark) => mark !== false) }
})
</script>

<template>
  <span class="row marks">
    <b v-for="mark in marks.grave" :key="mark" class="problem">{{ mark }}</b>
    <span v-for="mark in marks.others" :key="mark">{{ mark }}</span>
    <span v-if="shift.state === 'open'" class="faint">{{ words('state_open') }}</span>
  </span>
</template>

<style scoped>
.marks {
  flex-wrap: wrap;
  gap: 0 0.8rem;
  color: var(--amber);
}

b {
  font-weight: 600;
}
</style>
