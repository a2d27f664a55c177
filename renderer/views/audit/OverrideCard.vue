<script setup lang="ts">
import { ref } from 'vue'
import { dayAndHour, elapsed, hourOf, overrideFacts, overrideTitle } from '../../../shared/audit/describe.ts'
import type { AuditedOverride } from '../../../shared/audit/report.ts'
import { MOST_NOTE_CHARS, type Person, type Verdict } from '../../../shared/office.ts'
import { useAsking } from '../../stores/asking.ts'
import FactList from '../../ui/FactList.vue'
import ProblemText from '../../ui/ProblemText.vue'
import { t, words } from '../../words.ts'

/** `person` is null where the log is only read. */
const { override, person } = defineProps<{ override: AuditedOverride; person: Person | null }>()
const emit = defineEmits<{ play: []; reviewed: []; wrongPin: [] }>()
const { ask, problem, refusal, isBusy } = useAsking('review')
const note = ref('')

async function review(verdict: Verdict): Promise<void> {
  if (person && (await ask({ override: override.record, person, verdict, note: note.value }))) {
    note.value = ''
    emit('reviewed')
  } else if (refusal.value === 'pinWrong') emit('wrongPin')
}
</script>

<template>
  <li :class="override.reviews.at(-1)?.verdict" :aria-label="overrideTitle(override, words)">
    <div class="row">
      <b>{{ overrideTitle(override, words) }}</b>
      <time
        class="digits faint"
        :title="
          words('whenRecorded', {
            time: dayAndHour(override.time),
            elapsed: elapsed(override.seconds),
            record: override.record,
          })
        "
      >
        {{ hourOf(override.time) }}
      </time>
      <button class="pushed-right" :title="t('playbackTip')" @click="emit('play')">
        {{ t('playback') }}
      </button>
    </div>
    <p class="row flags">
      <span v-for="flag in override.flags" :key="flag" class="tag" :class="flag">{{
        words(`flag_${flag}`)
      }}</span>
      <span v-if="override.flags.length === 0" class="tag none">{{ t('noFlags') }}</span>
    </p>
    <FactList :facts="overrideFacts(override, words)" />
    <div v-if="person" class="row">
      <input
        v-model="note"
        :aria-label="t('noteOrQuery')"
        :placeholder="t('noteOrQuery')"
        :maxlength="MOST_NOTE_CHARS"
      />
      <button :disabled="isBusy" @click="review('accepted')">{{ t('accept') }}</button>
      <button :disabled="isBusy" @click="review('queried')">{{ t('query') }}</button>
    </div>
    <ProblemText :text="problem" />
  </li>
</template>

<style scoped>
li {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 0.35rem;
  padding: 0.45rem 0.6rem;
  border-left: 0.2rem solid #7d877c;
  border-radius: 0.15rem;
  background: #303934;
}

.accepted {
  border-color: #6fbf8a;
}

.queried {
  border-color: var(--amber);
}

b {
  font-size: 1rem;
  font-weight: 600;
}

.flags {
  flex-wrap: wrap;
  gap: 0.25rem;
}

.mishap {
  color: #ff9c90;
}

.none {
  color: var(--faint);
}

input {
  flex: 1;
}
</style>
