<script setup lang="ts">
import { computed, shallowRef, watch } from 'vue'
import type { Moment } from '../../../shared/audit/report.ts'
import type { Office } from '../../../shared/office.ts'
import { grouped, MOST_EXERCISE_BYTES, standingOf, type Instant } from '../../../shared/training/course.ts'
import { base64Of, saveFile } from '../../files.ts'
import { openSidePage } from '../../side-windows.ts'
import { useAsking } from '../../stores/asking.ts'
import { useTraining } from '../../stores/training.ts'
import FileButton from '../../ui/FileButton.vue'
import PersonFields from '../../ui/PersonFields.vue'
import ProblemText from '../../ui/ProblemText.vue'
import { inWords, language, t, words } from '../../words.ts'
import { ChartsView } from '../charts/lazy.ts'
import PlaybackView from '../playback/PlaybackView.vue'
import CourseList from './CourseList.vue'
import DebriefPage from './DebriefPage.vue'
import ExercisePage from './ExercisePage.vue'
import SyllabusChoice from './SyllabusChoice.vue'

const { office } = defineProps<{ office: Office }>()
const training = useTraining()
const course = useAsking('course')
const progress = useAsking('progress')
const printing = useAsking('progressReport')
const adding = useAsking('addExercise')
const opening = useAsking('openShift')
const playingFrom = shallowRef<Moment | null>(null)
const charted = shallowRef<number | null>(null)

const firstListing = course.ask({})
// The school's window may have changed what there is to take.
watch(
  () => [office.seat?.syllabus, office.training?.revision].join(),
  () => course.ask({}),
)
watch(
  () => [training.name, office.training?.justEnded, office.training?.revision],
  () => progress.ask({ trainee: training.name }),
  { immediate: true },
)

const syllabuses = computed(() => office.training?.syllabuses ?? [])
const syllabus = computed(() => syllabuses.value.find(({ name }) => name === training.syllabus))
const exercises = computed(() =>
  grouped(course.result.value?.exercises ?? [])
    .flatMap((group) => group.exercises)
    .filter(({ id }) => syllabus.value?.exercises.includes(id) ?? true),
)
const attempts = computed(() => progress.result.value?.attempts ?? [])
const elsewhere = computed(() => progress.result.value?.elsewhere ?? [])
const everywhere = computed(() => [...attempts.value, ...elsewhere.value])
const unpassed = computed(() =>
  exercises.value.filter(({ id }) => !standingOf(everywhere.value, id).best?.passed),
)
const chosen = computed(
  () =>
    exercises.value.find(({ id }) => id === training.chosen) ??
    unpassed.value.find(({ yard }) => yard === office.desk?.yard) ??
    unpassed.value[0] ??
    exercises.value[0],
)
const others = computed(
  () =>
    progress.result.value?.trainees.filter((name) => name !== training.name && office.staff.length === 0) ??
    [],
)

function choose(id: string): void {
  training.chosen = id
  training.attempt = null
}

async function play({ shift, seconds, record }: Instant): Promise<void> {
  if (await opening.ask({ shift })) playingFrom.value = { seconds, record, time: '' }
}

async function print(): Promise<void> {
  const titles = exercises.value.map(({ id, title }) => ({ id, title }))
  if (
    (await printing.ask({
      trainee: training.name,
      language: language.value,
      course: titles,
      syllabus: office.seat?.syllabus ?? syllabus.value?.name,
    })) &&
    printing.result.value
  )
    saveFile(printing.result.value)
}

async function add(files: File[]): Promise<void> {
  // Until then every exercise would seem to be new.
  await firstListing
  for (const file of files) {
    const base64 = await base64Of(file.slice(0, MOST_EXERCISE_BYTES + 1))
    if (!(await adding.ask({ fileName: file.name, base64 }))) break
  }
  training.syllabus = null
  const before = new Set(exercises.value.map(({ id }) => id))
  if (!(await course.ask({}))) return
  const added = exercises.value.find(({ id }) => !before.has(id))
  if (added) choose(added.id)
}
</script>

<template>
  <PlaybackView
    v-if="playingFrom && opening.result.value"
    :report="opening.result.value"
    :from="playingFrom"
    :back-label="t('backToDebrief')"
    @leave="playingFrom = null"
  />
  <ChartsView v-if="charted" :shift="charted" :back-label="t('backToDebrief')" @leave="charted = null" />
  <div v-show="!playingFrom && !charted" class="training">
    <section class="plate sheet" :aria-label="words('theCourse')">
      <div class="row who">
        <b v-if="office.seat" class="cut-short name">{{ office.seat.trainee }}</b>
        <PersonFields
          v-else
          v-model:name="training.name"
          v-model:pin="training.pin"
          :label="t('trainee')"
          :choices="office.staff"
        />
        <select
          v-if="others.length > 0"
          :aria-label="t('otherTrainees')"
          value=""
          @change="training.name = ($event.target as HTMLSelectElement).value"
        >
          <option value="">{{ t('otherTrainees') }}</option>
          <option v-for="name in others" :key="name">{{ name }}</option>
        </select>
        <button
          :disabled="attempts.length === 0 || printing.isBusy.value"
          :title="t('printProgressTip')"
          @click="print"
        >
          {{ t('printProgress') }}
        </button>
      </div>
      <div class="row">
        <h2 v-if="course.result.value">
          {{ t('passedOf', { passed: exercises.length - unpassed.length, all: exercises.length }) }}
        </h2>
        <SyllabusChoice v-if="syllabuses.length > 0" v-model="training.syllabus" class="pushed-right" />
        <span v-else-if="office.seat?.syllabus" class="pushed-right cut-short faint">{{
          office.seat.syllabus
        }}</span>
      </div>
      <CourseList
        :exercises
        :attempts="everywhere"
        :chosen="training.attempt ? training.chosen : chosen?.id"
        @choose="choose"
      />
      <ProblemText
        v-for="(problem, index) in course.result.value?.problems"
        :key="index"
        :text="inWords(problem)"
      />
      <ProblemText
        :text="
          course.problem.value ?? printing.problem.value ?? adding.problem.value ?? opening.problem.value
        "
      />
      <div v-if="!office.seat" class="row tools">
        <button :title="t('instructorTip')" @click="openSidePage('instructor')">{{ t('instructor') }}</button>
        <button :title="t('openSchoolTip')" @click="openSidePage('school')">{{ t('openSchool') }}</button>
        <FileButton
          v-if="!office.staff.some(({ role }) => role === 'instructor')"
          :title="t('addExerciseTip', { folder: course.result.value?.folder ?? '' })"
          @pick="add"
          >{{ t('addExercise') }}</FileButton
        >
      </div>
    </section>
    <DebriefPage
      v-if="training.attempt"
      :key="training.attempt"
      :attempt="training.attempt"
      :exercises
      @play="play"
      @chart="charted = $event"
      @choose="choose"
    />
    <ExercisePage
      v-else-if="chosen"
      :exercise="chosen"
      :attempts="attempts.filter(({ exercise }) => exercise === chosen?.id)"
      :elsewhere="elsewhere.filter(({ exercise }) => exercise === chosen?.id)"
    />
  </div>
</template>

<style scoped>
.training {
  display: grid;
  grid-template: minmax(0, 1fr) / 30rem minmax(0, 1fr);
  gap: 0.25rem;
  font-size: 0.95rem;
}

.who {
  align-items: end;
}

.who > :deep(.field) {
  flex: 1;
}

.who > :is(button, select) {
  max-width: 9rem;
  height: 1.75rem;
  padding-block: 0;
  white-space: nowrap;
}

.name {
  flex: 1;
  font-size: 1.2rem;
  font-weight: 600;
}

.tools {
  margin-top: auto;
}
</style>
