<script setup lang="ts">
import { computed, ref, shallowRef, watch } from 'vue'
import { columnsFor, type SchoolAttempt } from '../../../shared/training/results.ts'
import { saveFile } from '../../files.ts'
import { useAsking } from '../../stores/asking.ts'
import { useClassroom } from '../../stores/classroom.ts'
import { useLiveTower } from '../../stores/tower.ts'
import { vScrollStop } from '../../ui/focus/scroll-stop.ts'
import ProblemText from '../../ui/ProblemText.vue'
import { inLanguage, language, t, words } from '../../words.ts'
import SyllabusChoice from '../training/SyllabusChoice.vue'
import BringMenu from './BringMenu.vue'
import ResultPage from './ResultPage.vue'
import ResultsGrid from './ResultsGrid.vue'
import { useCourse } from './use-course.ts'

const [tower, classroom] = [useLiveTower(), useClassroom()]
const { exercises } = useCourse()
const { ask, result: table, problem } = useAsking('results')
const printing = useAsking('printResults')
const name = ref(classroom.state?.syllabus ?? null)
const from = ref('')
const isClassAlone = ref(Boolean(classroom.state?.seats.length))
const opened = shallowRef<{ attempts: SchoolAttempt[]; first: SchoolAttempt } | null>(null)

const syllabus = computed(() => tower.office?.training?.syllabuses.find((each) => each.name === name.value))
const choice = computed(() => ({
  syllabus: syllabus.value?.name,
  exercises: syllabus.value && columnsFor(syllabus.value, exercises.value),
  from: /^\d{4}-/.test(from.value) ? from.value : undefined,
  trainees: isClassAlone.value ? classroom.state?.seats.map(({ trainee }) => trainee) : undefined,
  expected:
    syllabus.value && !isClassAlone.value
      ? tower.office?.staff.filter(({ role }) => role === 'operator').map(({ name }) => name)
      : undefined,
}))
watch(
  () => JSON.stringify([choice.value, tower.office?.training?.revision, tower.office?.training?.justEnded]),
  () => ask(choice.value),
  { immediate: true },
)

async function save(format: 'csv' | 'pdf'): Promise<void> {
  if ((await printing.ask({ ...choice.value, format, language: language.value })) && printing.result.value)
    saveFile(printing.result.value)
}
</script>

<template>
  <ResultPage v-if="opened" v-bind="opened" @leave="opened = null" />
  <div v-else class="results">
    <section class="plate sheet" :aria-label="words('resultsTitle')">
      <div class="row choices">
        <SyllabusChoice v-model="name" />
        <label class="row"
          ><span class="faint">{{ t('resultsFrom') }}</span> <input v-model="from" type="date"
        /></label>
        <label v-if="classroom.state" class="row"
          ><input v-model="isClassAlone" type="checkbox" /> {{ t('onlyThisClass') }}</label
        >
        <span class="pushed-right" />
        <BringMenu @brought="isClassAlone = false" />
        <button :disabled="!table?.rows.length || printing.isBusy.value" @click="save('csv')">
          {{ t('resultsCsv') }}
        </button>
        <button :disabled="!table?.rows.length || printing.isBusy.value" @click="save('pdf')">
          {{ t('resultsPdf') }}
        </button>
      </div>
      <ProblemText :text="problem ?? printing.problem.value" />
      <template v-if="table?.rows.length">
        <ResultsGrid :table :syllabus @open="(attempts, first) => (opened = { attempts, first })" />
        <p class="faint">{{ words('resultsExplained') }} {{ syllabus ? '' : t('chooseSyllabusToAssess') }}</p>
      </template>
      <p v-else-if="table">{{ t('resultsEmpty') }}</p>
    </section>
    <section class="plate sheet" :aria-label="words('commonMistakes')">
      <h2>{{ words('commonMistakes') }}</h2>
      <ol v-scroll-stop class="scrolls">
        <li v-for="{ title, advice, trainees, attempts } in table?.mistakes" :key="title.en">
          <b>{{ inLanguage(title) }}</b>
          <span class="faint">{{ words('mistakeCount', { trainees, count: attempts }) }}</span>
          <span class="advice">{{ inLanguage(advice) }}</span>
        </li>
      </ol>
      <p v-if="table?.mistakes.length === 0" class="faint">{{ words('noMistakes') }}</p>
    </section>
  </div>
</template>

<style scoped>
.results {
  display: grid;
  grid-template: minmax(0, 1fr) / minmax(0, 1fr) 19rem;
  gap: 0.25rem;
  font-size: 0.9rem;
}

.choices {
  gap: 0.8rem;
  white-space: nowrap;
}

li {
  display: grid;
  margin-bottom: 0.7rem;
}

b {
  font-weight: 600;
}

.advice {
  color: var(--guide);
}
</style>
