<script setup lang="ts">
import { computed } from 'vue'
import { elapsed } from '../../../shared/audit/times.ts'
import type { ExerciseIndication } from '../../../shared/training/course.ts'
import { useAsking } from '../../stores/asking.ts'
import { useDesk } from '../../stores/tower.ts'
import GuardedButton from '../../ui/GuardedButton.vue'
import { useHinted } from '../../ui/hinted.ts'
import ProblemText from '../../ui/ProblemText.vue'
import { vScrollStop } from '../../ui/focus/scroll-stop.ts'
import { inLanguage, t } from '../../words.ts'

const { exercise } = defineProps<{ exercise: ExerciseIndication }>()
const { shown } = useDesk()
const hinted = useHinted()
const { ask, problem } = useAsking('endExercise')
const timeLeft = computed(() => elapsed(Math.max(0, (exercise.endsAtMs ?? 0) - shown.clock.clockMs) / 1000))
</script>

<template>
  <section class="plate card" :aria-label="t(`exerciseKind_${exercise.kind}`)">
    <h2 class="cut-short" :title="inLanguage(exercise.brief)">{{ inLanguage(exercise.title) }}</h2>
    <p v-scroll-stop class="scrolls" role="status">{{ inLanguage(exercise.step?.text ?? exercise.brief) }}</p>
    <ProblemText :text="problem" />
    <footer class="row">
      <span v-if="exercise.step">{{
        t('stepOf', { number: exercise.step.number, of: exercise.step.of })
      }}</span>
      <span v-if="exercise.endsAtMs !== null">{{ t('timeLeft', { time: timeLeft }) }}</span>
      <span v-if="exercise.train">{{ t('trainOf', exercise.train) }}</span>
      <span v-if="exercise.isWaiting" class="waits" :title="t('waitsForYouTip')">{{ t('waitsForYou') }}</span>
      <button
        v-if="exercise.kind === 'exercise' && exercise.isHumped"
        class="chief pushed-right"
        :class="hinted('finish')"
        @click="ask({})"
      >
        {{ t('finish') }}
      </button>
      <GuardedButton v-else class="pushed-right" :title="t('giveUpTip')" @confirm="ask({})">{{
        t('giveUp')
      }}</GuardedButton>
    </footer>
  </section>
</template>

<style scoped>
section {
  flex-shrink: 1;
  grid-template-rows: auto minmax(0, 1fr);
  background: #1d3440;
  box-shadow: inset 0 0 0 0.1rem var(--guide);
}

h2,
.waits {
  color: var(--guide);
}

p {
  max-height: 10rem;
  color: var(--white);
  font-size: 0.95rem;
  line-height: 1.22;
}

footer {
  color: var(--faint);
  font-size: 0.78rem;
  white-space: nowrap;
}

button {
  padding-block: 0.15rem;
}
</style>
