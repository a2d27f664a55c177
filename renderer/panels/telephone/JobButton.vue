<script setup lang="ts">
import { computed } from 'vue'
import type { Job } from '../../../shared/commands.ts'
import { subjectOf } from '../../../shared/hump/jobs.ts'
import { useTower } from '../../stores/tower.ts'
import GuardedButton from '../../ui/GuardedButton.vue'
import { t } from '../../words.ts'

const { job, disabled } = defineProps<{ job: Job; disabled?: boolean }>()
const { shown, send } = useTower()

const looks = computed(() => {
  const { hint, yardState } = shown
  const isOwn = (other: Job): boolean => subjectOf(other) === subjectOf(job)
  return {
    class: { hinted: hint.job?.kind === job.kind && isOwn(hint.job) },
    disabled: disabled || yardState.jobs.some((each) => isOwn(each.job)),
    ...('track' in job && {
      'aria-label': `${t(`job_${job.kind}`)}: ${t('track', { track: job.track })}`,
      title: t(`jobTip_${job.kind}`),
    }),
  }
})
const order = (): void => void send({ type: 'orderJob', job })
</script>

<template>
  <!-- Wagons that are sent away never come back, so that job is asked about. -->
  <GuardedButton v-if="job.kind === 'pull'" v-bind="looks" @confirm="order"
    ><slot>{{ t('job_pull') }}</slot></GuardedButton
  >
  <button v-else v-bind="looks" @click="order">{{ t(`job_${job.kind}`) }}</button>
</template>
