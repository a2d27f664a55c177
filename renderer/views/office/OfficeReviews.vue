<script setup lang="ts">
import { computed, shallowRef } from 'vue'
import { dayAndHour } from '../../../shared/audit/times.ts'
import {
  fingerprintOf,
  MOST_REVIEW_FILE_BYTES,
  type AuditDesk,
  type ReviewsTaken,
  type TowersPage,
} from '../../../shared/audit/towers.ts'
import type { Person } from '../../../shared/office.ts'
import { base64Of } from '../../files.ts'
import { useAsking } from '../../stores/asking.ts'
import FileButton from '../../ui/FileButton.vue'
import { vScrollStop } from '../../ui/focus/scroll-stop.ts'
import GuardedButton from '../../ui/GuardedButton.vue'
import ProblemText from '../../ui/ProblemText.vue'
import { inWords, t } from '../../words.ts'

// A tower's side: the files of reviews that have come, and the offices that it trusts.
const { desk, person } = defineProps<{ desk: AuditDesk; person: Person; trusted: TowersPage['trusted'] }>()
const [taking, trusting] = [useAsking('takeReviews'), useAsking('trustOffice')]
const handedIn = shallowRef<(ReviewsTaken | string)[]>([])

const results = computed(() => {
  const { fromInbox } = desk
  const latest = fromInbox ? ['problem' in fromInbox ? inWords(fromInbox.problem) : fromInbox] : []
  return [...handedIn.value, ...latest].filter((each) => typeof each === 'string' || each.isTrusted)
})

async function take(files: File[]): Promise<void> {
  handedIn.value = []
  for (const file of files) {
    const isRead = await taking.ask({
      fileName: file.name,
      base64: await base64Of(file.slice(0, MOST_REVIEW_FILE_BYTES + 1)),
    })
    handedIn.value = [...handedIn.value, (isRead ? taking.result.value : taking.problem.value) ?? '']
  }
}

async function trust(office: string, isTrusted: boolean): Promise<void> {
  if (await trusting.ask({ office, isTrusted, person })) handedIn.value = trusting.result.value ?? []
}
</script>

<template>
  <section class="plate sheet" :aria-label="t('officeReviews')">
    <div class="row">
      <h2>{{ t('officeReviews') }}</h2>
      <FileButton class="pushed-right" :title="t('takeReviewsTip')" @pick="take">{{
        t('takeReviews')
      }}</FileButton>
    </div>
    <ProblemText :text="trusting.problem.value" />
    <div v-scroll-stop class="scrolls lines">
      <div
        v-for="{ file, office, auditors, all } in desk.waiting"
        :key="file"
        class="waiting lines"
        role="group"
        :aria-label="file"
      >
        <p>{{ t('reviewsWait', { file, count: all, auditors: auditors.join(', ') }) }}</p>
        <div class="row">
          <b class="digits">{{ fingerprintOf(office) }}</b>
          <button class="chief pushed-right" :disabled="trusting.isBusy.value" @click="trust(office, true)">
            {{ t('trustOffice') }}
          </button>
        </div>
      </div>
      <div v-for="(each, index) in results" :key="index" role="status">
        <p v-if="typeof each === 'string'" class="problem">{{ each }}</p>
        <template v-else>
          <p>
            {{
              t('reviewsTaken', {
                file: each.file,
                count: each.taken,
                known: each.all - each.taken - each.refusals.length,
              })
            }}
          </p>
          <p v-for="(refusal, place) in each.refusals" :key="place" class="problem">{{ inWords(refusal) }}</p>
        </template>
      </div>
      <div v-for="{ office, by, time } in trusted" :key="office" class="row">
        <span>{{ t('officeTrusted', { office: fingerprintOf(office), by, time: dayAndHour(time) }) }}</span>
        <GuardedButton class="pushed-right" @confirm="trust(office, false)">{{
          t('distrustOffice')
        }}</GuardedButton>
      </div>
      <p v-if="trusted.length + desk.waiting.length === 0" class="faint">{{ t('noOfficeTrusted') }}</p>
    </div>
    <p v-if="desk.ownKey">{{ t('ownFingerprint') }} <b class="digits">{{ fingerprintOf(desk.ownKey) }}</b></p>
  </section>
</template>

<style scoped>
.lines {
  display: grid;
  flex: 1;
  align-content: start;
  gap: 0.4rem;
}

.waiting {
  padding: 0.5rem 0.6rem;
  border-left: 0.2rem solid var(--amber);
  background: #303934;
}
</style>
