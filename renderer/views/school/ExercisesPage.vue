<script setup lang="ts">
import { computed, onActivated, ref, shallowRef } from 'vue'
import { MOST_EXERCISE_BYTES } from '../../../shared/training/course.ts'
import type { DraftSource } from '../../../shared/training/draft.ts'
import { base64Of, saveFile } from '../../files.ts'
import { useAsking } from '../../stores/asking.ts'
import { useLiveTower } from '../../stores/tower.ts'
import FileButton from '../../ui/FileButton.vue'
import GuardedButton from '../../ui/GuardedButton.vue'
import ProblemText from '../../ui/ProblemText.vue'
import { inLanguage, inWords, t } from '../../words.ts'
import ExerciseEditor from '../authoring/ExerciseEditor.vue'
import CourseList from '../training/CourseList.vue'
import { useCourse } from './use-course.ts'

const tower = useLiveTower()
const { course, exercises } = useCourse()
const [adding, removing] = [useAsking('addExercise'), useAsking('removeExercise')]
const [fetching, yards] = [useAsking('exerciseFile'), useAsking('exerciseYards')]
const drafting = shallowRef<DraftSource | null>(null)
const chosenId = ref<string | null>(null)
const added = ref<string | null>(null)
const yard = ref(tower.office?.desk?.yard ?? '')

const chosen = computed(() => exercises.value.find(({ id }) => id === chosenId.value))
const situations = computed(() => tower.office?.training?.situations ?? [])
const hasHump = computed(() => yards.result.value?.find(({ id }) => id === yard.value)?.hasHump)
onActivated(() => yards.ask({}))

async function add(files: File[]): Promise<void> {
  added.value = null
  const before = exercises.value.map(({ id }) => id)
  for (const file of files) {
    const base64 = await base64Of(file.slice(0, MOST_EXERCISE_BYTES + 1))
    if (!(await adding.ask({ fileName: file.name, base64 }))) break
    added.value = file.name
  }
  await course.ask({})
  chosenId.value = exercises.value.find(({ id }) => !before.includes(id))?.id ?? chosenId.value
}

async function saveItsFile(exercise: string): Promise<void> {
  if ((await fetching.ask({ exercise })) && fetching.result.value) saveFile(fetching.result.value)
}
</script>

<template>
  <ExerciseEditor v-if="drafting" :from="drafting" @saved="chosenId = $event" @leave="drafting = null" />
  <div v-else class="exercises">
    <section class="plate sheet list" :aria-label="t('school_exercises')">
      <CourseList :exercises :attempts="[]" :chosen="chosenId" @choose="chosenId = $event" />
      <ProblemText
        v-for="(problem, index) in course.result.value?.problems"
        :key="index"
        :text="inWords(problem)"
      />
      <ProblemText :text="course.problem.value ?? adding.problem.value" />
      <p v-if="added" role="status">{{ t('exerciseAdded', { file: added }) }}</p>
      <FileButton :title="t('addExerciseTip', { folder: course.result.value?.folder ?? '' })" @pick="add">{{
        t('addExercise')
      }}</FileButton>
    </section>
    <section class="plate sheet" :aria-label="t('newExercise')">
      <h2>{{ t('newExercise') }}</h2>
      <div class="row">
        <button class="chief" :disabled="!tower.isOnDesk" @click="drafting = { desk: true }">
          {{ t('fromDeskNow') }}
        </button>
        <p class="faint">{{ t('fromDeskExplained') }}</p>
      </div>
      <div class="row">
        <label class="row">
          {{ t('fromYard') }}
          <select v-model="yard">
            <option v-for="{ id, name } in yards.result.value" :key="id" :value="id">{{ name }}</option>
          </select>
        </label>
        <button @click="drafting = { yard, isNight: false }">{{ t('withTrain') }}</button>
        <button v-if="hasHump" @click="drafting = { yard, isNight: true }">{{ t('withNight') }}</button>
      </div>
      <div v-if="situations.length > 0" class="row situations" role="group" :aria-label="t('fromSituation')">
        {{ t('fromSituation') }}
        <button v-for="{ id, name } in situations" :key="id" @click="drafting = { situation: id }">
          {{ name }}
        </button>
      </div>
    </section>
    <section v-if="chosen" class="plate sheet" :aria-label="inLanguage(chosen.title)">
      <b>{{ inLanguage(chosen.title) }}</b>
      <p>{{ inLanguage(chosen.brief) }}</p>
      <div class="row">
        <button v-if="chosen.isOwn" class="chief" @click="drafting = { exercise: chosen.id, isCopy: false }">
          {{ t('changeExercise') }}
        </button>
        <button @click="drafting = { exercise: chosen.id, isCopy: true }">{{ t('copyExercise') }}</button>
        <button @click="saveItsFile(chosen.id)">{{ t('saveExerciseFile') }}</button>
        <GuardedButton
          v-if="chosen.isOwn"
          :title="t('removeExerciseTip')"
          @confirm="removing.ask({ exercise: chosen.id })"
          >{{ t('removeIt') }}</GuardedButton
        >
      </div>
      <ProblemText :text="fetching.problem.value ?? removing.problem.value" />
    </section>
  </div>
</template>

<style scoped>
.exercises {
  display: grid;
  grid-template: auto minmax(0, 1fr) / 30rem minmax(0, 1fr);
  gap: 0.25rem;
  font-size: 0.95rem;
}

.list {
  grid-row: 1 / -1;
}

section:not(.list) {
  gap: 0.8rem;
  padding: 1rem 1.2rem;
}

.row > button {
  flex: none;
}

.situations {
  flex-wrap: wrap;
  max-height: 8rem;
  overflow: auto;
}

b {
  font-size: 1.3rem;
  font-weight: 600;
}
</style>
