<script setup lang="ts">
import { storeToRefs } from 'pinia'
import { checkLines } from '../../../shared/audit/describe.ts'
import type { Office } from '../../../shared/office.ts'
import { useAudit } from '../../stores/audit.ts'
import ProblemText from '../../ui/ProblemText.vue'
import { vScrollStop } from '../../ui/focus/scroll-stop.ts'
import { t, words } from '../../words.ts'
import LongJob from './LongJob.vue'
import SettingChanges from './SettingChanges.vue'

defineProps<{ office: Office }>()
const { wholeCheck, backup, checkLog } = useAudit()
const { seal, verdict, tower } = storeToRefs(useAudit())
</script>

<template>
  <div class="log">
    <form class="plate sheet" :aria-label="t('checkLog')" @submit.prevent="checkLog">
      <h2>{{ t('checkLog') }}</h2>
      <p>{{ t('checkExplained') }}</p>
      <label class="field">
        {{ t('sealOptional') }}
        <input v-model="seal" class="digits" maxlength="200" autocomplete="off" />
      </label>
      <LongJob job="verify" :label="t('checkLog')" :share="office.progress.verify" />
      <ProblemText :text="wholeCheck.problem" />
      <div
        v-scroll-stop
        v-if="verdict"
        class="verdict scrolls"
        :class="{ problem: !verdict.ok }"
        role="status"
      >
        <p v-for="(line, index) in checkLines(verdict, words)" :key="index">{{ line }}</p>
      </div>
    </form>
    <form
      v-if="office.desk && !tower"
      class="plate sheet"
      :aria-label="t('backup')"
      @submit.prevent="backup.isBusy || backup.ask({})"
    >
      <h2>{{ t('backup') }}</h2>
      <p>{{ t('backupExplained') }}</p>
      <p class="faint">{{ t('logFileIs', { file: office.logFile }) }}</p>
      <LongJob job="backUp" :label="t('backUp')" :share="office.progress.backUp" />
      <ProblemText :text="backup.problem" />
      <p
        v-if="backup.result && !backup.isBusy && !backup.problem"
        :class="{ problem: !backup.result.isSound }"
        role="status"
      >
        {{ t(backup.result.isSound ? 'backedUp' : 'backedUpUnsound', { file: backup.result.file }) }}
      </p>
    </form>
    <SettingChanges class="changes" :tower />
  </div>
</template>

<style scoped>
.log {
  display: flex;
  gap: 0.25rem;
  min-height: 0;
  font-size: 1rem;
}

form,
.changes {
  flex: 1;
  gap: 0.8rem;
  padding: 1rem 1.2rem;
  overflow-wrap: anywhere;
}

.verdict {
  display: grid;
  gap: 0.4rem;
  padding: 0.7rem 0.9rem;
  border-left: 0.2rem solid #6fbf8a;
  background: #303934;
}

.verdict.problem {
  border-color: var(--red);
}

.verdict :first-child {
  font-size: 1.15rem;
  font-weight: 600;
}
</style>
