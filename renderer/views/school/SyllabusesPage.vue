<script setup lang="ts">
import { computed, onActivated, ref } from 'vue'
import { isSamePerson } from '../../../shared/office.ts'
import { grouped } from '../../../shared/training/course.ts'
import { MOST_SYLLABUS_NAME_CHARS, VALID_MONTHS, type Syllabus } from '../../../shared/training/syllabus.ts'
import { useAsking } from '../../stores/asking.ts'
import { useLiveTower } from '../../stores/tower.ts'
import GuardedButton from '../../ui/GuardedButton.vue'
import ProblemText from '../../ui/ProblemText.vue'
import { inLanguage, t } from '../../words.ts'
import { headingOf, kindOf } from '../training/kinds.ts'
import { useCourse } from './use-course.ts'

const BLANK: Syllabus = { name: '', exercises: [], validMonths: VALID_MONTHS.usual, requiredAt: [] }

const tower = useLiveTower()
const { exercises } = useCourse()
const [saving, removing, yards] = [
  useAsking('saveSyllabus'),
  useAsking('removeSyllabus'),
  useAsking('exerciseYards'),
]
const syllabuses = computed(() => tower.office?.training?.syllabuses ?? [])
/** Null for a new one. */
const picked = ref<string | null>(null)
const form = ref(structuredClone(BLANK))
const note = ref<'syllabusSaved' | 'unsavedSyllabus' | 'syllabusNeedsExercise' | null>(null)

const stored = computed(() => syllabuses.value.find(({ name }) => name === picked.value) ?? BLANK)
const groups = computed(() => grouped(exercises.value))
const gone = computed(() =>
  stored.value.exercises.filter(
    (id) => exercises.value.length > 0 && !exercises.value.some((each) => each.id === id),
  ),
)
const textOf = ({ name, validMonths, exercises: ids, requiredAt }: Syllabus): string =>
  JSON.stringify([name.trim(), validMonths, [...ids].sort(), [...requiredAt].sort()])
const isChanged = computed(() => textOf(form.value) !== textOf(stored.value))

function show(name: string | null): void {
  picked.value = name
  form.value = JSON.parse(JSON.stringify(stored.value)) as Syllabus
  note.value = null
}

function pick(name: string | null): void {
  if (isChanged.value) note.value = 'unsavedSyllabus'
  else show(name)
}

async function save(): Promise<void> {
  const inOrder = [...groups.value.flatMap((group) => group.exercises.map(({ id }) => id)), ...gone.value]
  const syllabus = { ...form.value, exercises: inOrder.filter((id) => form.value.exercises.includes(id)) }
  note.value = syllabus.exercises.length === 0 ? 'syllabusNeedsExercise' : null
  if (note.value || !(await saving.ask({ syllabus, isNew: picked.value === null }))) return
  show(syllabuses.value.find(({ name }) => isSamePerson(name, syllabus.name))?.name ?? null)
  note.value = 'syllabusSaved'
}

async function remove(name: string): Promise<void> {
  if (await removing.ask({ name })) show(null)
}

show(syllabuses.value[0]?.name ?? null)
onActivated(() => yards.ask({}))
</script>

<template>
  <form class="syllabuses" @submit.prevent="save">
    <section class="plate sheet" :aria-label="t('school_syllabuses')">
      <h2>{{ t('school_syllabuses') }}</h2>
      <p class="faint">{{ t('syllabusesEmpty') }}</p>
      <ul class="scrolls">
        <li v-for="{ name } in syllabuses" :key="name">
          <button
            type="button"
            class="line-item cut-short"
            :aria-current="name === picked"
            @click="pick(name)"
          >
            {{ name }}
          </button>
        </li>
      </ul>
      <button v-if="picked !== null" type="button" @click="pick(null)">{{ t('newSyllabus') }}</button>
    </section>
    <section class="plate sheet" :aria-label="picked ?? t('newSyllabus')">
      <h2 class="cut-short">{{ picked ?? t('newSyllabus') }}</h2>
      <label v-if="picked === null" class="field">
        {{ t('syllabusName') }}
        <input
          v-model="form.name"
          :maxlength="MOST_SYLLABUS_NAME_CHARS"
          autocomplete="off"
          pattern=".*\S.*"
          required
        />
      </label>
      <label class="field">
        {{ t('validMonths') }}
        <input
          v-model="form.validMonths"
          type="number"
          :min="VALID_MONTHS.least"
          :max="VALID_MONTHS.most"
          required
        />
      </label>
      <div class="scrolls" role="group" :aria-label="t('requiredAt')">
        <h3>{{ t('requiredAt') }}</h3>
        <label v-for="{ id, name } in yards.result.value" :key="id" class="row tick"
          ><input v-model="form.requiredAt" type="checkbox" :value="id" /> {{ name }}</label
        >
      </div>
      <p class="faint">{{ t('requiredAtExplained') }}</p>
      <div class="row">
        <button class="chief" :disabled="saving.isBusy.value || !isChanged">{{ t('save') }}</button>
        <button v-if="isChanged" type="button" @click="show(picked)">{{ t('undoChanges') }}</button>
        <GuardedButton v-if="picked !== null" class="pushed-right" @confirm="remove(picked)">{{
          t('removeIt')
        }}</GuardedButton>
      </div>
      <ProblemText :text="saving.problem.value ?? removing.problem.value" />
      <p role="status" :class="{ problem: note !== 'syllabusSaved' }">
        {{ note && (note !== 'syllabusSaved' || !isChanged) ? t(note) : '' }}
      </p>
    </section>
    <section class="plate sheet" :aria-label="t('school_exercises')">
      <h2>{{ t('syllabusTakes', { count: form.exercises.length }) }}</h2>
      <div class="scrolls">
        <div class="groups">
          <div v-for="group in groups" :key="headingOf(group)" role="group" :aria-label="headingOf(group)">
            <h3 class="cut-short">{{ headingOf(group) }}</h3>
            <label v-for="exercise in group.exercises" :key="exercise.id" class="row tick">
              <input v-model="form.exercises" type="checkbox" :value="exercise.id" />
              <span class="cut-short">{{ inLanguage(exercise.title) }}</span>
              <small class="faint">{{ kindOf(exercise) }}</small>
            </label>
          </div>
          <label v-for="id in gone" :key="id" class="row tick problem"
            ><input v-model="form.exercises" type="checkbox" :value="id" />
            {{ t('syllabusGone', { id }) }}</label
          >
        </div>
      </div>
    </section>
  </form>
</template>

<style scoped>
.syllabuses {
  display: grid;
  grid-template: minmax(0, 1fr) / 16rem 20rem minmax(0, 1fr);
  gap: 0.25rem;
  font-size: 0.95rem;
}

.groups {
  columns: 2;
}

.groups > div {
  padding-bottom: 0.6rem;
  break-inside: avoid;
}

.tick {
  height: 1.5rem;
}

small {
  font-size: 0.75rem;
}
</style>
