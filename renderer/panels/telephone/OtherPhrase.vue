<script setup lang="ts">
import { computed, ref, watch } from 'vue'
import {
  canBeSaidTo,
  SAYING_CODES,
  SAYINGS,
  spoken,
  type Post,
  type SayingCode,
} from '../../../shared/telephone.ts'
import { useDesk } from '../../stores/tower.ts'
import { inWords, t } from '../../words.ts'
import { subjectsOf } from './subjects.ts'

/** Everything that a post can be told, whether or not it fits the situation. */
const { post } = defineProps<{ post: Post }>()
const { shown, send } = useDesk()
const phrases = computed(() =>
  SAYING_CODES.filter((each) => {
    const { about } = SAYINGS[each]
    return canBeSaidTo(each, post) && (!about || subjectsOf(shown, about).length > 0)
  }),
)
const phrase = ref<SayingCode | ''>('')
const subject = ref<string | number>()

const subjects = computed(() => {
  const about = phrase.value && SAYINGS[phrase.value].about
  return about ? subjectsOf(shown, about) : null
})
watch(phrase, () => (subject.value = subjects.value?.[0]))

function say(): void {
  if (phrase.value) send({ type: 'say', phrase: phrase.value, subject: subject.value })
  phrase.value = ''
}
</script>

<template>
  <form
    v-if="phrases.some((each) => SAYINGS[each].about || each === 'resetStop')"
    class="row"
    @submit.prevent="say"
  >
    <select v-model="phrase" class="phrase" :aria-label="t('otherPhrase')">
      <option value="">{{ t('otherPhrase') }}</option>
      <option v-for="each in phrases" :key="each" :value="each">
        {{ inWords(spoken({ phrase: each, subject: '…' })) }}
      </option>
    </select>
    <select v-if="subjects" v-model="subject" :aria-label="t('whichOne')">
      <option v-for="each in subjects" :key="each" :value="each">{{ each }}</option>
    </select>
    <button v-if="phrase">{{ t('sayIt') }}</button>
  </form>
</template>

<style scoped>
.phrase {
  flex: 1;
  min-width: 0;
  color: var(--faint);
}

select {
  padding-inline: 0.2rem;
}
</style>
