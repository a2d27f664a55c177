<script setup lang="ts">
import { computed, reactive, ref, shallowRef, watchEffect } from 'vue'
import { firstSpoken, LANGUAGE_NAMES, LANGUAGES } from '../../../shared/language/languages.ts'
import type { Message } from '../../../shared/message.ts'
import { MOST_NAME_CHARS } from '../../../shared/person.ts'
import { JOIN_PATH, type JoinAnswer, type Joining } from '../../../shared/training/class.ts'
import PositionSwitch from '../../ui/instruments/PositionSwitch.vue'
import ProblemText from '../../ui/ProblemText.vue'
import { inWords, language, t } from '../../words.ts'

const joining = reactive({
  code: location.hash.slice(1),
  name: localStorage.getItem('trainee') ?? '',
  pin: '',
})
const refusal = shallowRef<Message | 'unanswered' | null>(null)
const needsPin = ref(false)
const isBusy = ref(false)
const problem = computed(
  () => refusal.value && (refusal.value === 'unanswered' ? t('joinUnanswered') : inWords(refusal.value)),
)
const languages = LANGUAGES.map((value) => ({
  value,
  text: LANGUAGE_NAMES[value],
  tip: LANGUAGE_NAMES[value],
}))

language.value = firstSpoken([localStorage.getItem('language'), ...navigator.languages])
watchEffect(() => localStorage.setItem('language', language.value))

/** Several trainees may use one browser, so each one's token is kept under their name. */
const tokenKey = (): string => `seat ${joining.name.trim().toLowerCase()}`

async function join(): Promise<void> {
  if (isBusy.value) return
  isBusy.value = true
  const body = JSON.stringify({
    ...joining,
    token: localStorage.getItem(tokenKey()) ?? undefined,
  } satisfies Joining)
  const answer = await fetch(JOIN_PATH, { method: 'POST', body })
    .then((response) => response.json() as Promise<JoinAnswer>)
    .catch(() => null)
  if (answer && 'desk' in answer) {
    localStorage.setItem(tokenKey(), answer.token)
    localStorage.setItem('trainee', joining.name)
    return location.replace(answer.desk)
  }
  refusal.value = answer?.reason ?? 'unanswered'
  needsPin.value ||= answer?.reason.code === 'pinNeeded'
  joining.pin = ''
  isBusy.value = false
}
</script>

<template>
  <main>
    <form class="plate sheet" @submit.prevent="join">
      <div class="row">
        <h1>{{ t('joinHeading') }}</h1>
        <PositionSwitch
          class="pushed-right"
          :label="t('language')"
          :positions="languages"
          :value="language"
          @turn="language = $event"
        />
      </div>
      <p class="faint">{{ t('joinExplained') }}</p>
      <label class="field">
        {{ t('classCode') }}
        <input
          v-model="joining.code"
          class="digits code"
          maxlength="12"
          autocomplete="off"
          spellcheck="false"
          required
        />
      </label>
      <label class="field">
        {{ t('yourName') }}
        <input v-model="joining.name" :maxlength="MOST_NAME_CHARS" autocomplete="off" required />
      </label>
      <label v-if="needsPin" class="field">
        {{ t('pin') }}
        <input v-model="joining.pin" type="password" inputmode="numeric" autocomplete="off" />
      </label>
      <ProblemText :text="problem" />
      <button class="chief" :disabled="isBusy">{{ t('joinButton') }}</button>
    </form>
  </main>
</template>

<style scoped>
main {
  display: grid;
  place-content: center;
  height: 90vh;
  font-size: 1.1rem;
}

form {
  gap: 1rem;
  width: 28rem;
  padding: 1.6rem;
}

h1 {
  font-size: 1.5rem;
  font-weight: 600;
}

.positions {
  height: 1.8rem;
  font-size: 0.85rem;
}

.field > input,
button {
  height: 2.4rem;
}

.code {
  font-size: 1.3rem;
  letter-spacing: 0.2em;
  text-transform: uppercase;
}
</style>
