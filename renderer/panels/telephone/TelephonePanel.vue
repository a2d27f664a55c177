<script setup lang="ts">
import type { Job } from '../../../shared/commands.ts'
import { useTower } from '../../stores/tower.ts'
import { t } from '../../words.ts'
import CrewMenu from './CrewMenu.vue'
import FaultsMenu from './FaultsMenu.vue'

const { shown } = useTower()

function nameOf(job: Job): string {
  if ('track' in job) return t(`doing_${job.kind}`, { track: job.track })
  const cut = shown.yardState.mishaps.find((mishap) => mishap.cut === job.cut)?.number ?? ''
  return t(`doing_${job.kind}`, { cut })
}
</script>

<template>
  <section class="plate" :aria-label="t('telephonePanel')">
    <h2 :title="t('telephonePanelTip')">{{ t('telephonePanel') }}</h2>
    <div class="menus">
      <CrewMenu />
      <FaultsMenu />
    </div>
    <ul :aria-label="t('jobs')">
      <li v-for="({ job, remainingS }, index) in shown.yardState.jobs" :key="index" class="row">
        {{ nameOf(job) }} <span class="pushed-right">{{ t('secondsLeft', { seconds: remainingS }) }}</span>
      </li>
      <li v-if="shown.yardState.jobs.length === 0" class="note">{{ t('noTelephone') }}</li>
    </ul>
  </section>
</template>

<style scoped>
section {
  display: grid;
  grid-template-rows: auto auto minmax(0, 1fr);
  gap: 0.4rem;
  padding: 0.4rem 0.5rem 0.5rem;
}

.menus {
  display: grid;
  grid-template: 1.8rem / 1fr 1fr;
  gap: 0.4rem;
}

ul {
  padding: 0.5rem;
  overflow-y: auto;
  border-radius: 0.15rem;
  background: var(--seam);
  line-height: 1.4;
}

.note {
  color: var(--faint);
}
</style>
