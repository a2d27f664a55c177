<script setup lang="ts">
import { ref } from 'vue'
import { SUBJECTS } from '../../../shared/training/course.ts'
import type { ExerciseForm } from '../../../shared/training/draft.ts'
import { language, t } from '../../words.ts'

const form = defineModel<ExerciseForm>({ required: true })
const [own, other] = language.value === 'en' ? (['en', 'sv'] as const) : (['sv', 'en'] as const)

// A text that is the same in both languages was written in one, and is changed in one.
for (const text of [form.value.title, form.value.brief]) if (text.en === text.sv) text[other] = ''
const isInBoth = ref(form.value.title[other] + form.value.brief[other] !== '')
</script>

<template>
  <template v-for="each in isInBoth ? [own, other] : [own]" :key="each">
    <label class="field">
      {{ t('draftTitle') }}{{ isInBoth ? ` (${each})` : '' }}
      <input v-model="form.title[each]" :lang="each" maxlength="80" autocomplete="off" />
    </label>
    <label class="field">
      {{ t('draftBrief') }}{{ isInBoth ? ` (${each})` : '' }}
      <textarea v-model="form.brief[each]" :lang="each" rows="3" maxlength="600" />
    </label>
  </template>
  <button v-if="!isInBoth" type="button" @click="isInBoth = true">{{ t('inOtherLanguage') }}</button>
  <label class="field">
    {{ t('draftSubject') }}
    <select v-model="form.subject">
      <option v-for="subject in SUBJECTS" :key="subject" :value="subject">
        {{ t(`subject_${subject}`) }}
      </option>
    </select>
  </label>
  <div class="row times">
    <label class="field"
      >{{ t('draftMinutes') }} <input v-model="form.minutes" type="number" min="1" max="240" required
    /></label>
    <label class="field">
      {{ t('draftPar') }}
      <input
        :value="form.par"
        type="number"
        min="0.5"
        max="240"
        step="0.5"
        @input="form.par = ($event.target as HTMLInputElement).valueAsNumber || null"
      />
    </label>
  </div>
  <label class="row"
    ><input v-model="form.exam" type="checkbox" @change="form.exam && (form.subject = 'exam')" />
    {{ t('draftExam') }}</label
  >
</template>

<style scoped>
.times {
  align-items: end;
}

.times > * {
  flex: 1;
}

textarea {
  resize: vertical;
}
</style>
