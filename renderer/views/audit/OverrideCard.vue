<script setup lang="ts">
import { computed, ref, useTemplateRef, watchPostEffect } from 'vue'
import { hourOf, overrideFacts, overrideTitle, whenRecorded } from '../../../shared/audit/describe.ts'
import type { AuditedOverride } from '../../../shared/audit/report.ts'
import { MOST_NOTE_CHARS, type Person, type Verdict } from '../../../shared/office.ts'
import { useAsking } from '../../stores/asking.ts'
import FactList from '../../ui/FactList.vue'
import ProblemText from '../../ui/ProblemText.vue'
import { t, words } from '../../words.ts'
import ReasonMenu from '../shift/ReasonMenu.vue'

/** `person` is null where the log is only read. `isOwn`: whoever is signed on made it. */
const { override, shift, person, isOpen } = defineProps<{
  override: AuditedOverride
  shift: number
  person: Person | null
  isOpen: boolean
  isOwn: boolean
}>()
const emit = defineEmits<{ toggle: []; play: []; written: []; wrongPin: [] }>()
const { ask, problem, refusal, isBusy } = useAsking('review')
const note = ref('')

const standing = computed(() => {
  const [reason, review] = [override.reasons.at(-1), override.reviews.at(-1)]
  return review?.verdict === 'queried' && (reason?.record ?? 0) > review.record
    ? 'answered'
    : (review?.verdict ?? 'unreviewed')
})
const card = useTemplateRef('card')
watchPostEffect(() => isOpen && card.value?.scrollIntoView({ block: 'nearest' }))
const asOwn = computed(() => [{ ...override, override: override.record, shift, query: null }])

async function review(verdict: Verdict): Promise<void> {
  if (person && (await ask({ override: override.record, person, verdict, note: note.value }))) {
    note.value = ''
    emit('written')
  } else if (refusal.value === 'pinWrong') emit('wrongPin')
}
</script>

<template>
  <li ref="card" :class="standing" :aria-label="overrideTitle(override, words)">
    <div class="row">
      <button class="line-item title" :aria-expanded="isOpen" @click="emit('toggle')">
        {{ overrideTitle(override, words) }}
      </button>
      <time class="digits faint" :title="whenRecorded(override, words)">
        {{ hourOf(override.deskTime) }}
      </time>
      <span class="pushed-right faint">{{ t(`standing_${standing}`) }}</span>
      <button :title="t('playbackTip')" @click="emit('play')">
        {{ t('playback') }}
      </button>
    </div>
    <p class="row flags">
      <span v-for="flag in override.flags" :key="flag" class="tag" :class="flag">{{
        words(`flag_${flag}`)
      }}</span>
      <span v-if="override.flags.length === 0" class="tag none">{{ t('noFlags') }}</span>
    </p>
    <FactList v-if="isOpen" :facts="overrideFacts(override, words)" />
    <div v-if="isOpen && person" class="row">
      <input
        v-model="note"
        :aria-label="t('noteOrQuery')"
        :placeholder="t('noteOrQuery')"
        :maxlength="MOST_NOTE_CHARS"
      />
      <button :disabled="isBusy" @click="review('accepted')">{{ t('accept') }}</button>
      <button :disabled="isBusy" @click="review('queried')">{{ t('query') }}</button>
      <ReasonMenu v-if="isOwn" :label="t('addReason')" :overrides="asOwn" @saved="emit('written')" />
    </div>
    <ProblemText :text="problem" />
  </li>
</template>

<style scoped>
li {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 0.25rem;
  padding: 0.3rem 0.5rem 0.4rem;
  border-left: 0.2rem solid var(--rim);
  border-radius: 0.15rem;
  background: #303934;
}

.accepted {
  border-color: #6fbf8a;
}

.queried,
.answered {
  border-color: var(--amber);
}

button.title {
  display: flex;
  align-items: center;
  gap: 0.45rem;
  width: auto;
  padding: 0.15rem 0.3rem 0.15rem 0;
  font-size: 1rem;
  font-weight: 600;
}

.title::before {
  border-block: 0.28rem solid transparent;
  border-left: 0.4rem solid var(--faint);
  content: '';
}

.title[aria-expanded='true']::before {
  rotate: 90deg;
}

.flags {
  flex-wrap: wrap;
  gap: 0.25rem;
}

.mishap {
  color: var(--trouble);
}

.none {
  color: var(--faint);
}

input {
  flex: 1;
}
</style>
