<script setup lang="ts">
import { addMonths } from 'date-fns/addMonths'
import { computed, reactive, ref } from 'vue'
import { dateOf } from '../../../shared/marshalling/timetable.ts'
import type { CourseTitles } from '../../../shared/training/course.ts'
import type { ResultsRow } from '../../../shared/training/results.ts'
import type { Syllabus } from '../../../shared/training/syllabus.ts'
import { saveFile } from '../../files.ts'
import { useAsking } from '../../stores/asking.ts'
import { useInstructor } from '../../stores/instructor.ts'
import DeskMenu from '../../ui/DeskMenu.vue'
import GuardedButton from '../../ui/GuardedButton.vue'
import PersonFields from '../../ui/PersonFields.vue'
import ProblemText from '../../ui/ProblemText.vue'
import { inLanguage, language, t, words } from '../../words.ts'

const { trainee, syllabus, standing, exercises } = defineProps<{
  trainee: string
  syllabus: Syllabus
  standing: NonNullable<ResultsRow['standing']>
  exercises: CourseTitles
}>()
const instructor = useInstructor()
const assessing = useAsking('assess')
const printing = useAsking('printAssessment')
const person = reactive({ name: instructor.name ?? '', pin: '' })
const lapses = ref(dateOf(addMonths(Date.now(), syllabus.validMonths).getTime()))
const lacking = computed(() =>
  exercises.flatMap(({ id, title }) => (standing.lacks.includes(id) ? inLanguage(title) : [])),
)

async function assess(day: string | null): Promise<void> {
  await assessing.ask({ person, trainee, syllabus: syllabus.name, lapses: day })
  person.pin = ''
}

async function print(): Promise<void> {
  if (
    (await printing.ask({ trainee, syllabus: syllabus.name, language: language.value })) &&
    printing.result.value
  )
    saveFile(printing.result.value)
}
</script>

<template>
  <DeskMenu :label="t('assessMenu')" :aria-label="`${t('assessMenu')} ${trainee}`" side="bottom">
    <form @submit.prevent="assess(lapses)">
      <b>{{ trainee }} · {{ syllabus.name }}</b>
      <template v-if="standing.assessment">
        <p role="status">
          {{
            words(`standing_${standing.state}`, {
              day: standing.assessment.lapses ?? '',
              name: standing.assessment.assessor,
            })
          }}
        </p>
        <button type="button" :disabled="printing.isBusy.value" @click="print">
          {{ t('printAssessment') }}
        </button>
      </template>
      <p v-if="lacking.length > 0">{{ t('stillToPass', { titles: lacking.join(', ') }) }}</p>
      <template v-if="lacking.length === 0 || standing.assessment">
        <PersonFields
          v-model:name="person.name"
          v-model:pin="person.pin"
          :label="words('assessorLabel')"
          :choices="instructor.choices"
        />
        <template v-if="lacking.length === 0">
          <label class="field"
            >{{ words('lapsesLabel') }} <input v-model="lapses" type="date" required
          /></label>
          <button class="chief" :disabled="assessing.isBusy.value">{{ t('signAssessment') }}</button>
        </template>
        <GuardedButton v-if="standing.assessment" @confirm="assess(null)">{{
          t('withdrawAssessment')
        }}</GuardedButton>
      </template>
      <ProblemText :text="assessing.problem.value ?? printing.problem.value" />
    </form>
  </DeskMenu>
</template>

<style scoped>
form {
  display: grid;
  gap: 0.6rem;
  width: 22rem;
}

b {
  font-weight: 600;
}
</style>
