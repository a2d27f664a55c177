<script setup lang="ts">
import { dayAndHour, elapsed } from '../../../shared/audit/times.ts'
import type { Attempt, ExerciseSummary } from '../../../shared/training/course.ts'
import { useTraining } from '../../stores/training.ts'
import ProblemText from '../../ui/ProblemText.vue'
import { inLanguage, t } from '../../words.ts'
import StartButton from './StartButton.vue'
import VerdictTag from './VerdictTag.vue'

defineProps<{ exercise: ExerciseSummary; attempts: Attempt[]; elsewhere: Attempt[] }>()
const training = useTraining()
</script>

<template>
  <section class="plate sheet" :aria-label="inLanguage(exercise.title)">
    <h1>{{ inLanguage(exercise.title) }}</h1>
    <p class="brief">{{ inLanguage(exercise.brief) }}</p>
    <p class="faint">{{ t(exercise.isExam ? 'explainedExam' : `explained_${exercise.kind}`) }}</p>
    <div class="row">
      <StartButton
        class="chief"
        :label="t(exercise.isExam ? 'startExam' : `start_${exercise.kind}`)"
        :exercise="exercise.id"
      />
      <span v-if="training.name.trim() === ''" class="faint">{{ t('nameFirst') }}</span>
    </div>
    <ProblemText :text="training.problem" />
    <h2 v-if="attempts.length + elsewhere.length > 0">{{ t('earlierAttempts') }}</h2>
    <ol class="scrolls">
      <li v-for="attempt in attempts" :key="attempt.attempt">
        <button class="line-item row" :title="t('openDebrief')" @click="training.attempt = attempt.attempt">
          <time class="digits">{{ dayAndHour(attempt.time) }}</time>
          <span class="digits faint">{{ elapsed(attempt.seconds) }}</span>
          <VerdictTag class="pushed-right" :attempt />
        </button>
      </li>
      <li v-for="attempt in elsewhere" :key="attempt.time" class="line-item row">
        <time class="digits">{{ dayAndHour(attempt.time) }}</time>
        <span class="faint">{{ t('atAnotherDesk') }}</span>
        <VerdictTag class="pushed-right" :attempt />
      </li>
    </ol>
  </section>
</template>

<style scoped>
section {
  gap: 0.9rem;
  padding: 1.2rem 1.4rem;
}

section > * {
  max-width: 40rem;
}

h1 {
  font-size: 1.5rem;
  font-weight: 600;
}

.brief {
  font-size: 1.1rem;
}

.row {
  gap: 0.8rem;
}

.chief {
  padding: 0.5rem 1.4rem;
  white-space: nowrap;
}
</style>
