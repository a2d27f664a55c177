<script setup lang="ts">
import { computed, ref, useTemplateRef, watch, watchPostEffect } from 'vue'
import { isGrave } from '../../../shared/audit/cases.ts'
import { hourOf, whenRecorded } from '../../../shared/audit/times.ts'
import type { ShiftReport } from '../../../shared/audit/report.ts'
import {
  isSamePerson,
  MOST_NAME_CHARS,
  MOST_NOTE_CHARS,
  type Person,
  type Verdict,
} from '../../../shared/office.ts'
import { useAsking } from '../../stores/asking.ts'
import { useAudit } from '../../stores/audit.ts'
import { useLiveTower } from '../../stores/tower.ts'
import FactList from '../../ui/FactList.vue'
import ProblemText from '../../ui/ProblemText.vue'
import { t, words } from '../../words.ts'
import ReasonMenu from '../shift/ReasonMenu.vue'
import { needsWorkedBy, type ShownCase } from './shift-cases.ts'

/** `person` is null where the log is only read. `tower` is for a collected log. */
const { shown, report, tower, person, isOpen } = defineProps<{
  shown: ShownCase
  report: ShiftReport
  tower?: string
  person: Person | null
  isOpen: boolean
  /** It stands alone, and cannot be folded. */
  isAlone?: boolean
}>()
const emit = defineEmits<{ toggle: []; play: []; written: [verdict?: Verdict]; wrongPin: [] }>()
const live = useLiveTower()
const { ask, problem, refusal, isBusy, forget } = useAsking('reviewCase')
const audit = useAudit()
const noteKey = `${tower} ${shown.key}`
const note = computed({ get: () => audit.notes[noteKey] ?? '', set: (text) => (audit.notes[noteKey] = text) })
const workedBy = ref('')
/** What Enter does, once it has been said who worked the shift. */
let tried: Verdict | undefined
watch(
  () => [person?.name, workedBy.value].join(),
  () => isBusy.value || forget(),
)
const [card, noteField, workedByField] = [
  useTemplateRef('card'),
  useTemplateRef('noteField'),
  useTemplateRef('workedByField'),
]
watchPostEffect(() => isOpen && card.value?.scrollIntoView({ block: 'nearest' }))

const asOwn = computed(() => {
  const { id: shift, operator, workedBy: claimed } = report.shift
  const signedOn = live.office?.desk?.shift?.operator ?? ''
  const isOwn =
    !tower && [operator, claimed].some((name) => name !== undefined && isSamePerson(name, signedOn))
  return isOwn && shown.override ? [{ ...shown.override, override: shown.record, shift, query: null }] : []
})

async function review(verdict: Verdict): Promise<void> {
  if (!person || isBusy.value) return
  tried = verdict
  if (
    await ask({ tower, record: shown.record, person, verdict, note: note.value, workedBy: workedBy.value })
  ) {
    note.value = ''
    emit('written', verdict)
  } else if (refusal.value === 'pinWrong') emit('wrongPin')
  else if (refusal.value === 'sayWhoWorked') workedByField.value?.focus()
}

defineExpose({ accept: () => review('accepted'), beginQuery: () => noteField.value?.focus() })
</script>

<template>
  <li ref="card" :class="shown.standing" :aria-label="shown.title">
    <div class="row">
      <b v-if="isAlone" class="title" :class="{ problem: isGrave(shown) }">{{ shown.title }}</b>
      <button
        v-else
        class="line-item title"
        :class="{ problem: isGrave(shown) }"
        :aria-expanded="isOpen"
        @click="emit('toggle')"
      >
        {{ shown.title }}
      </button>
      <time class="digits faint" :title="whenRecorded(shown, words)">{{ hourOf(shown.deskTime) }}</time>
      <span class="pushed-right faint standing">{{ words(`case_${shown.standing}`) }}</span>
      <button :title="t('playbackTip')" @click="emit('play')">
        {{ t(isAlone ? 'playbackInFull' : 'playback') }}
      </button>
    </div>
    <p v-if="shown.override" class="row flags">
      <span v-for="flag in shown.flags" :key="flag" class="tag" :class="flag">{{
        words(`flag_${flag}`)
      }}</span>
      <span v-if="shown.flags.length === 0" class="tag none">{{ t('noFlags') }}</span>
    </p>
    <FactList v-if="isOpen" :facts="shown.facts" />
    <div v-if="isOpen && person" class="verdict">
      <label v-if="needsWorkedBy(report)" class="row">
        {{ t('whoWorkedIt') }}
        <input
          ref="workedByField"
          v-model="workedBy"
          @keydown.enter="tried ? review(tried) : noteField?.focus()"
          :maxlength="MOST_NAME_CHARS"
          autocomplete="off"
        />
      </label>
      <div class="row">
        <input
          ref="noteField"
          v-model="note"
          :aria-label="t('noteOrQuery')"
          :placeholder="t('noteOrQuery')"
          :maxlength="MOST_NOTE_CHARS"
          @keydown.enter="isAlone && review('queried')"
        />
        <button :disabled="isBusy" @click="review('accepted')">{{ t('accept') }}</button>
        <button :disabled="isBusy" @click="review('queried')">{{ t('query') }}</button>
        <ReasonMenu
          v-if="asOwn.length > 0"
          :label="t('addReason')"
          :overrides="asOwn"
          @saved="emit('written')"
        />
      </div>
      <ProblemText :text="problem" />
    </div>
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

.row > .title {
  display: flex;
  align-items: center;
  gap: 0.45rem;
  width: auto;
  padding: 0.15rem 0.3rem 0.15rem 0;
  font-size: 1rem;
  font-weight: 600;
}

button.title::before {
  border-block: 0.28rem solid transparent;
  border-left: 0.4rem solid var(--faint);
  flex: none;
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

.standing {
  flex: none;
}

/* A long case scrolls, but never takes its buttons out of sight. */
.verdict {
  position: sticky;
  bottom: 0;
  display: grid;
  gap: 0.25rem;
  background: inherit;
}

input {
  flex: 1;
}
</style>
