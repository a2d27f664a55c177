<script setup lang="ts">
import { computed } from 'vue'
import { dayAndHour, elapsed } from '../../../shared/audit/describe.ts'
import { SCORE_GROUPS, type ExerciseSummary, type Instant } from '../../../shared/training/course.ts'
import { useAsking } from '../../stores/asking.ts'
import { useTraining } from '../../stores/training.ts'
import ProblemText from '../../ui/ProblemText.vue'
import { inLanguage, t } from '../../words.ts'
import { hasHumping } from '../audit/listings.ts'
import StartButton from './StartButton.vue'
import VerdictTag from './VerdictTag.vue'

const { attempt, exercises } = defineProps<{ attempt: number; exercises: ExerciseSummary[] }>()
defineEmits<{ play: [instant: Instant]; choose: [id: string]; chart: [shift: number] }>()
const training = useTraining()
const { ask, result: debrief, problem } = useAsking('debrief')
const { ask: open, result: report } = useAsking('openShift')
void ask({ attempt }).then(() => debrief.value && open({ shift: debrief.value.shift }))

const groups = computed(() =>
  SCORE_GROUPS.map((group) => ({
    group,
    items: debrief.value?.items.filter((item) => item.group === group) ?? [],
  })).filter(({ items }) => items.length > 0),
)
const isUnsafe = computed(() =>
  debrief.value?.items.some(({ group, points, most }) => group === 'safety' && points < most),
)
const missedGoal = computed(() => debrief.value?.items.find(({ required, advice }) => required && advice))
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
          :title="t('retryTip')"
          :label="t('retry')"
          :exercise="debrief.exercise"
          :seed="debrief.seed"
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
      <p class="faint">
        {{
          t('attemptFacts', {
            name: debrief.trainee,
            time: dayAndHour(debrief.time),
            took: elapsed(debrief.seconds),
            seed: debrief.seed,
          })
        }}
        {{ debrief.ending === 'finished' ? '' : t(`ending_${debrief.ending}`) }}
        {{
          isUnsafe
            ? t('unsafeFails')
            : missedGoal
              ? t('goalFails', { goal: inLanguage(missedGoal.title) })
              : t('passRule')
        }}
      </p>
      <div class="scrolls">
        <section v-for="{ group, items } in groups" :key="group" :aria-label="t(`scoreGroup_${group}`)">
          <h2>{{ t(`scoreGroup_${group}`) }}</h2>
          <ul>
            <li
              v-for="item in items"
              :key="item.id"
              :class="{ lost: item.points < item.most }"
              :aria-label="inLanguage(item.title)"
            >
              <div class="row">
                <span class="digits points">{{ item.points }}/{{ item.most }}</span>
                <b>{{ inLanguage(item.title) }}</b>
                <span v-if="item.required" class="tag">{{ t('goalRequired') }}</span>
                <button class="pushed-right" :title="t('playbackTip')" @click="$emit('play', item)">
                  {{ t('playback') }}
                </button>
              </div>
              <button
                v-for="(finding, index) in item.findings"
                :key="index"
                class="line-item more"
                :title="t('playbackTip')"
                @click="$emit('play', finding)"
              >
                <span class="digits faint">{{ elapsed(finding.seconds) }}</span>
                {{ inLanguage(finding.text) }}
                <span v-if="finding.excused" class="faint">{{ t('excused') }}</span>
              </button>
              <p v-if="item.advice" class="more advice">{{ inLanguage(item.advice) }}</p>
            </li>
          </ul>
        </section>
      </div>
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

h2 {
  margin: 0.6rem 0 0.25rem;
}

li {
  margin-bottom: 0.2rem;
  padding: 0.2rem 0.5rem;
  border-left: 0.2rem solid #6fbf8a;
  border-radius: 0.15rem;
  background: #303934;
}

li button {
  padding-block: 0.1rem;
}

.lost {
  border-color: var(--amber);
}

.lost .points {
  color: var(--amber);
}

.points {
  flex: none;
  width: 3.2rem;
}

b {
  font-weight: 600;
}

li .more {
  padding-left: 3.6rem;
}

.advice {
  color: var(--guide);
}
</style>
