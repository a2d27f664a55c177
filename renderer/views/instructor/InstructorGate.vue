<script setup lang="ts">
import { onUnmounted, reactive } from 'vue'
import { useInstructor } from '../../stores/instructor.ts'
import PersonFields from '../../ui/PersonFields.vue'
import ProblemText from '../../ui/ProblemText.vue'
import { t, words } from '../../words.ts'

/** What it holds is shown only to an instructor. The window is locked again when it goes. */
const instructor = useInstructor()
const person = reactive({
  name: instructor.choices.length === 1 ? (instructor.choices[0]?.name ?? '') : '',
  pin: '',
})
onUnmounted(instructor.lock)

async function unlock(): Promise<void> {
  await instructor.unlock(person)
  person.pin = ''
}
</script>

<template>
  <slot v-if="instructor.isAdmitted" />
  <form v-else class="plate sheet gate" :aria-label="t('unlock')" @submit.prevent="unlock">
    <p>{{ t('forInstructors') }} {{ instructor.hasInstructor ? '' : t('auditorStandsIn') }}</p>
    <PersonFields
      v-model:name="person.name"
      v-model:pin="person.pin"
      :label="words('role_instructor')"
      :choices="instructor.choices"
    />
    <ProblemText :text="instructor.problem" />
    <button class="chief" :disabled="instructor.isBusy">{{ t('unlock') }}</button>
    <slot name="leave" />
  </form>
</template>

<style scoped>
.gate {
  grid-column: 1 / -1;
  place-self: start center;
  gap: 0.8rem;
  width: min(24rem, 100%);
  margin-top: 3rem;
  padding: 1.2rem;
  font-size: 0.95rem;
}
</style>
