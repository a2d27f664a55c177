<script setup lang="ts">
import { computed } from 'vue'
import type { BackupResult } from '../../../shared/settings.ts'
import { useAsking } from '../../stores/asking.ts'
import ProblemText from '../../ui/ProblemText.vue'
import { inWords, t, timeOfDay } from '../../words.ts'

/** `isUnsaved`: the form has settings that a backup would not yet follow. */
const { latest, share } = defineProps<{ latest: BackupResult | null; share?: number; isUnsaved: boolean }>()
const { ask: backUp, problem, refusal, isBusy } = useAsking('backUp')
const { ask: cancel } = useAsking('cancel')

const outcome = computed(() => {
  if (!latest) return t('noBackupYet')
  const { atMs, file, failure, isSound } = latest
  const time = `${new Date(atMs).toLocaleDateString('sv')} ${timeOfDay(atMs)}`
  if (!failure) return t(isSound ? 'backupSound' : 'backupUnsound', { time, file })
  const { code, params } = failure
  const reason =
    code === 'backupFolderAway' || code === 'backupNoRoom' ? t(code, params) : inWords({ code, params })
  return t('backupFailedAt', { time, reason })
})

function press(): void {
  if (share !== undefined) void cancel({ job: 'backUp' })
  else if (!isBusy.value) void backUp({})
}
</script>

<template>
  <div class="row">
    <!-- One button, so that the focus stays on it. -->
    <button type="button" :disabled="isUnsaved && share === undefined" @click="press">
      {{ t(share === undefined ? 'backUp' : 'stopWork') }}
    </button>
    <progress v-if="share !== undefined" :aria-label="t('backup')" :value="share" />
    <span v-else-if="isUnsaved" class="faint">{{ t('saveBeforeBackup') }}</span>
  </div>
  <p role="status" :aria-label="t('backup')" :class="{ problem: latest && !latest.isSound }">{{ outcome }}</p>
  <ProblemText :text="refusal === 'backupFailed' ? null : problem" />
</template>

<style scoped>
progress {
  flex: 1;
  accent-color: var(--ivory);
}
</style>
