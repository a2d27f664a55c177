<script setup lang="ts">
import { ref, watch } from 'vue'
import { dayAndHour } from '../../../shared/audit/times.ts'
import { MOST_NOTE_CHARS, type QueriedMishap } from '../../../shared/office.ts'
import { useAsking } from '../../stores/asking.ts'
import DeskMenu from '../../ui/DeskMenu.vue'
import ProblemText from '../../ui/ProblemText.vue'
import { inWords, t, words } from '../../words.ts'

/** `asked` is the oldest of `count`. The next takes its place when it has been answered. */
const { asked } = defineProps<{ asked: QueriedMishap; count: number }>()
const { ask, problem, isBusy } = useAsking('answerMishap')
const text = ref('')
watch(
  () => asked.mishap,
  () => (text.value = ''),
)
</script>

<template>
  <DeskMenu :label="t('answerQuery')" :count side="bottom">
    <form @submit.prevent="ask({ mishap: asked.mishap, text })">
      <p class="faint">
        {{ words('shiftNumber', { shift: asked.shift }) }} · {{ dayAndHour(asked.deskTime) }}
      </p>
      <p>{{ inWords(asked.message) }}</p>
      <p class="query">{{ t('auditorAsks', { query: asked.query }) }}</p>
      <label class="field"
        >{{ words('mishapAnswer') }}
        <input v-model="text" :maxlength="MOST_NOTE_CHARS" autocomplete="off" required
      /></label>
      <ProblemText :text="problem" />
      <button class="chief" :disabled="isBusy">{{ t('saveAnswer') }}</button>
    </form>
  </DeskMenu>
</template>

<style scoped>
form {
  display: grid;
  gap: 0.45rem;
  width: 24rem;
  overflow-wrap: anywhere;
}

.query {
  color: var(--amber);
}
</style>
