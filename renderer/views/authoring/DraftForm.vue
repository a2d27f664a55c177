<script setup lang="ts">
import { computed, onUnmounted, ref, useTemplateRef } from 'vue'
import { hasHump } from '../../../shared/site.ts'
import { endingOf, type Draft, type OpenedDraft } from '../../../shared/training/draft.ts'
import { useAsking } from '../../stores/asking.ts'
import { useLiveTower } from '../../stores/tower.ts'
import DeskMenu from '../../ui/DeskMenu.vue'
import ProblemText from '../../ui/ProblemText.vue'
import { inLanguage, inWords, t } from '../../words.ts'
import EventFields from './EventFields.vue'
import { nameOf, newEvent, readEvent, writeEvent } from './events.ts'
import { readGoals, writeGoals } from './goals.ts'
import TextFields from './TextFields.vue'
import TrainFields from './TrainFields.vue'
import TrialScores from './TrialScores.vue'

const WEATHERS = {
  summer: 'summer',
  'summer fog': 'summer_fog',
  winter: 'winter',
  'winter snow': 'winter_snow',
} as const

const { opened } = defineProps<{ opened: OpenedDraft }>()
const emit = defineEmits<{ leave: []; saved: [id: string] }>()
const { site } = opened
const tower = useLiveTower()
const [trying, saving] = [useAsking('tryExercise'), useAsking('saveExercise')]
const form = ref(opened.draft.form)
const events = ref(opened.draft.form.events.map((event) => readEvent(event, site)))
const goals = ref(readGoals(opened))
const replaces = ref(opened.draft.replaces)
const firstWeather = form.value.weather
const element = useTemplateRef('element')

const draft = computed((): Draft => ({
  base: opened.draft.base,
  replaces: replaces.value,
  form: {
    ...form.value,
    events: events.value.map(writeEvent),
    goals: writeGoals(goals.value, endingOf(opened, form.value.trains)),
  },
}))
const now = computed(() => JSON.stringify(draft.value.form))
/** The form as it was when it was last tried, and last saved. */
const [tried, saved] = [ref(''), ref('')]
/** What the fields make of the draft by themselves is no change. */
const isTouched = ref(false)
const tries = computed(() =>
  draft.value.form.events.reduce((all, { oneOf }) => all * (new Set(oneOf).size || 1), 1),
)
const trial = trying.result
const isSound = computed(
  () => trial.value?.model.passed && !trial.value.idle.passed && trial.value.unmet.length === 0,
)
const isBusy = computed(() => trying.isBusy.value || saving.isBusy.value)

async function tryOut(): Promise<boolean> {
  const asked = now.value
  if (!element.value?.reportValidity() || !(await trying.ask({ draft: draft.value }))) return false
  tried.value = asked
  return true
}

async function save(): Promise<void> {
  const asked = now.value
  if (!(await saving.ask({ draft: draft.value })) || !saving.result.value) return
  saved.value = asked
  emit('saved', (replaces.value = saving.result.value.id))
}

async function tryAndSave(): Promise<void> {
  if ((tried.value === now.value || (await tryOut())) && isSound.value && tried.value === now.value)
    await save()
}

const cancel = (): void => void tower.ask({ type: 'cancel', job: 'playDraft' })
onUnmounted(() => trying.isBusy.value && cancel())
</script>

<template>
  <form
    ref="element"
    class="draft"
    :aria-label="t('exerciseForm', { yard: site.name })"
    @submit.prevent="tryAndSave"
    @input="isTouched = true"
  >
    <header class="row">
      <DeskMenu v-if="isTouched && saved !== now" type="button" :label="`‹ ${t('leaveDraft')}`" side="bottom">
        <p>{{ t('leaveDraftQuestion') }}</p>
        <button @click="$emit('leave')">{{ t('discardDraft') }}</button>
      </DeskMenu>
      <button v-else type="button" @click="$emit('leave')">‹ {{ t('leaveDraft') }}</button>
      <b class="cut-short">{{ t('exerciseForm', { yard: site.name }) }}</b>
    </header>
    <div class="columns scrolls">
      <section class="plate sheet">
        <TextFields v-model="form" />
        <label v-if="hasHump(site)" class="field">
          {{ t('draftWeather') }}
          <select v-model="form.weather">
            <option v-for="(label, weather) in WEATHERS" :key="weather" :value="weather">
              {{ t(`weather_${label}`) }}
            </option>
            <option v-if="!(firstWeather in WEATHERS)">{{ firstWeather }}</option>
          </select>
        </label>
        <TrainFields v-model="form.trains" :site :timetable="opened.timetable" />
        <p v-for="(remark, index) in opened.remarks" :key="index" class="remark">{{ inWords(remark) }}</p>
        <p v-if="opened.hasOwnSteps" class="remark">{{ t('ownSteps') }}</p>
      </section>
      <section class="plate sheet">
        <h3>{{ t('draftEvents') }}</h3>
        <div v-for="(fault, index) in form.faults" :key="fault" class="row">
          {{ t('faultFromStart', { fault: nameOf(fault, site) }) }}
          <button
            type="button"
            class="pushed-right"
            :aria-label="`${t('removeIt')}: ${nameOf(fault, site)}`"
            @click="(form.faults.splice(index, 1), (isTouched = true))"
          >
            ×
          </button>
        </div>
        <div class="events">
          <EventFields
            v-for="(event, index) in events"
            :key="index"
            :model-value="event"
            :number="index + 1"
            :site
            :trains="form.trains"
            @remove="(events.splice(index, 1), (isTouched = true))"
          />
        </div>
        <button type="button" @click="(events.push(newEvent(site)), (isTouched = true))">
          {{ t('addEvent') }}
        </button>
        <p v-if="form.exam" class="remark">{{ t('examTries', { count: tries }) }}</p>
        <h3>{{ t('draftGoals') }}</h3>
        <p class="faint">{{ t('draftGoalsExplained') }}</p>
        <div
          v-for="(each, index) in goals"
          :key="index"
          class="row goal"
          role="group"
          :aria-label="inLanguage(each.goal.say)"
        >
          <label class="row"
            ><input v-model="each.isChosen" type="checkbox" /> {{ inLanguage(each.goal.say) }}</label
          >
          <template v-if="each.isChosen">
            <input
              v-model="each.goal.points"
              class="pushed-right"
              type="number"
              min="1"
              max="50"
              required
              :aria-label="t('goalPoints')"
              :title="t('goalPoints')"
            />
            <label class="row"
              ><input v-model="each.goal.required" type="checkbox" /> {{ t('goalRequired') }}</label
            >
          </template>
        </div>
      </section>
      <section class="plate sheet" :aria-label="t('trialHeading')">
        <h3>{{ t('trialHeading') }}</h3>
        <p class="faint">{{ t('trialExplained') }}</p>
        <div class="row">
          <button type="button" :disabled="isBusy" @click="tryOut">{{ t('tryDraft') }}</button>
          <button
            v-if="tried === now && !isSound"
            type="button"
            :disabled="isBusy || saved === now"
            @click="save"
          >
            {{ t('saveAnyway') }}
          </button>
          <button v-else class="chief" :disabled="isBusy || saved === now">{{ t('saveDraft') }}</button>
        </div>
        <div v-if="trying.isBusy.value" class="row">
          <progress :value="tower.office?.progress.playDraft ?? 0" :aria-label="t('trialRunning')" />
          <button type="button" @click="cancel">{{ t('stopWork') }}</button>
        </div>
        <ProblemText :text="trying.problem.value ?? saving.problem.value" />
        <p v-if="saved === now" class="saved" role="status">{{ t('draftSaved', { id: replaces ?? '' }) }}</p>
        <template v-if="trial && !trying.isBusy.value">
          <p v-if="tried !== now" class="faint">{{ t('trialStale') }}</p>
          <TrialScores :trial :par="form.par" @par="form.par = $event" />
        </template>
      </section>
    </div>
  </form>
</template>

<style scoped>
.draft {
  display: grid;
  grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
  gap: 0.25rem;
  min-height: 0;
  font-size: 0.9rem;
}

header b {
  font-size: 1.1rem;
  font-weight: 600;
}

.columns {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(23rem, 1fr));
  grid-auto-rows: minmax(min-content, 1fr);
  gap: 0.25rem;
}

.events {
  display: grid;
  gap: 0.3rem;
}

.goal {
  min-height: 1.6rem;
}

.goal > input {
  flex: none;
  width: 3.4rem;
}

.remark {
  color: var(--guide);
}

.saved {
  color: #8fe0aa;
}

progress {
  flex: 1;
}
</style>
