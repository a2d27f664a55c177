<script setup lang="ts">
import { computed } from 'vue'
import type { ExerciseSummary, Instant } from '../../../shared/training/course.ts'
import { useAsking } from '../../stores/asking.ts'
import { useTraining } from '../../stores/training.ts'
import ProblemText from '../../ui/ProblemText.vue'
import { inLanguage, t } from '../../words.ts'
import { hasHumping } from '../audit/listings.ts'
import DebriefItems from './DebriefItems.vue'
import StartButton from './StartButton.vue'
import VerdictTag from './VerdictTag.vue'

const { attempt, exercises } = defineProps<{ attempt: number; exercises: ExerciseSummary[] }>()
defineEmits<{ play: [instant: Instant]; choose: [id: string]; chart: [shift: number] }>()
const training = useTraining()
const { ask, result: debrief, problem } = useAsking('debrief')
const { ask: open, result: report } = useAsking('openShift')
void ask({ attempt }).then(() => debrief.value && open({ shift: debrief.value.shift }))

const isExam = computed(() => exercises.some(({ id, isExam }) => isExam && id === debrief.value?.exercise))
const next = computed(() => exercises[exercises.findIndex(({ id }) => id === debrief.value?.exercise) + 1])
</script>

<template>
  <section class="plate sheet" data-foremost :aria-label="t('debrief')">
    <ProblemText :text="problem" />
    <template v-if="debrief">
      <header class="row">
        <h1 class="cut-short">{{ inLanguage(debrief.title) }}</h1>
        <VerdictTag role="status" :attempt="debrief" />
        <span class="pushed-right" />
        <button
          v-if="report && hasHumping(report)"
          :title="t('chartsTip')"
          @click="$emit('chart', debrief.shift)"
        >
          {{ t('charts') }}
        </button>
        <StartButton
          :class="{ chief: !debrief.passed }"
          :title="t(isExam ? 'retakeExamTip' : 'retryTip')"
          :label="t(isExam ? 'retakeExam' : 'retry')"
          :exercise="debrief.exercise"
          :seed="isExam ? undefined : debrief.seed"
        />
        <button
          v-if="next"
          :class="{ chief: debrief.passed }"
          :title="inLanguage(next.title)"
          @click="$emit('choose', next.id)"
        >
          {{ t('nextExercise') }}
        </button>
      </header>
      <ProblemText :text="training.problem" />
      <DebriefItems :debrief has-playback @play="$emit('play', $event)" />
    </template>
  </section>
</template>

<style scoped>
.sheet {
  padding: 1rem 1.4rem;
}

header {
  gap: 0.8rem;
  white-space: nowrap;
}

h1 {
  font-size: 1.5rem;
  font-weight: 600;
}

header .tag {
  font-size: 1rem;
}
</style>
