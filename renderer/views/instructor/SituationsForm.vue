<script setup lang="ts">
import { computed, reactive, ref } from 'vue'
import { isSamePerson, type Office } from '../../../shared/office.ts'
import type { Situation } from '../../../shared/training/course.ts'
import type { DraftSource } from '../../../shared/training/draft.ts'
import { useAsking } from '../../stores/asking.ts'
import { useLiveTower } from '../../stores/tower.ts'
import DeskMenu from '../../ui/DeskMenu.vue'
import GuardedButton from '../../ui/GuardedButton.vue'
import PersonFields from '../../ui/PersonFields.vue'
import ProblemText from '../../ui/ProblemText.vue'
import { inLanguage, t, words } from '../../words.ts'

const { office } = defineProps<{ situations: Situation[]; office: Office }>()
defineEmits<{ draft: [from: DraftSource] }>()
const tower = useLiveTower()
const shift = computed(() => office.desk?.shift ?? null)
const kind = computed(() => shift.value?.kind)
const person = reactive({ name: '', pin: '' })
const saving = useAsking('saveSituation')
const returning = useAsking('goBack')
const removing = useAsking('removeSituation')
const name = ref('')

async function save(): Promise<void> {
  if (await saving.ask({ name: name.value })) name.value = ''
}

function endsOthersAttempt({ operator }: Situation): boolean {
  return (
    shift.value !== null && Boolean(tower.shown.exercise) && !isSamePerson(operator, shift.value.operator)
  )
}

async function goBack({ id }: Situation): Promise<void> {
  await returning.ask({ situation: id, ...(!shift.value && person.name.trim() !== '' && { person }) })
  person.pin = ''
}
</script>

<template>
  <section class="plate sheet" :aria-label="t('situations')">
    <h2>{{ t('situations') }}</h2>
    <form v-if="kind === 'training'" class="row" @submit.prevent="save">
      <input
        v-model="name"
        maxlength="60"
        :aria-label="t('situationName')"
        :placeholder="t('situationName')"
        autocomplete="off"
      />
      <button :disabled="name.trim() === ''">{{ t('saveSituation') }}</button>
    </form>
    <ProblemText :text="saving.problem.value ?? returning.problem.value ?? removing.problem.value" />
    <div v-if="!shift && situations.length > 0" class="row">
      <PersonFields
        v-model:name="person.name"
        v-model:pin="person.pin"
        :label="t('whoGoesOn')"
        :choices="office.staff"
      />
    </div>
    <ul>
      <li v-for="each in situations" :key="each.id" class="row">
        <span class="cut-short"
          >{{ each.name }} <span class="faint">· {{ each.operator }}</span>
          <span v-if="each.title" class="faint"> · {{ inLanguage(each.title) }}</span></span
        >
        <DeskMenu
          v-if="shift && endsOthersAttempt(each)"
          class="pushed-right"
          :label="t('goBack')"
          :aria-label="`${t('goBack')}: ${each.name}`"
        >
          <p class="question">
            {{ t('endsOthersAttempt', { saved: each.operator, operator: shift.operator }) }}
          </p>
          <button class="chief" :disabled="returning.isBusy.value" @click="goBack(each)">
            {{ t('endAndGoBack') }}
          </button>
        </DeskMenu>
        <button
          v-else
          class="pushed-right"
          :aria-label="`${t('goBack')}: ${each.name}`"
          :disabled="kind === 'duty' || returning.isBusy.value"
          @click="goBack(each)"
        >
          {{ t('goBack') }}
        </button>
        <GuardedButton
          :aria-label="`${t('removeIt')}: ${each.name}`"
          @confirm="removing.ask({ situation: each.id })"
          >{{ t('removeIt') }}</GuardedButton
        >
      </li>
    </ul>
    <p v-if="shift && kind === 'training' && situations.length > 0" class="faint">
      {{ t('goesOnUnder', { operator: shift.operator }) }}
    </p>
    <button v-if="shift" :title="t('makeExerciseTip')" @click="$emit('draft', { desk: true })">
      {{ t('makeExercise') }}
    </button>
    <p class="faint">{{ kind === 'duty' ? words('onlyInTraining') : t('situationsExplained') }}</p>
  </section>
</template>

<style scoped>
input {
  flex: 1;
}

li {
  height: 1.9rem;
}

button {
  white-space: nowrap;
}

.question {
  max-width: 26rem;
}
</style>
