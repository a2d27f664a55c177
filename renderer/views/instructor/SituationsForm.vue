<script setup lang="ts">
import { ref } from 'vue'
import type { ShiftKind } from '../../../shared/office.ts'
import type { Situation } from '../../../shared/training.ts'
import { useAsking } from '../../stores/asking.ts'
import ProblemText from '../../ui/ProblemText.vue'
import { inLanguage, t, words } from '../../words.ts'

/** `kind` is that of the shift, if someone is signed on. */
defineProps<{ situations: Situation[]; kind: ShiftKind | null }>()
const saving = useAsking('saveSituation')
const returning = useAsking('goBack')
const name = ref('')

async function save(): Promise<void> {
  if (await saving.ask({ name: name.value })) name.value = ''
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
    <ProblemText :text="saving.problem.value ?? returning.problem.value" />
    <ul>
      <li v-for="{ id, name: saved, title } in situations" :key="id" class="row">
        <span class="cut-short"
          >{{ saved }} <span v-if="title" class="faint">· {{ inLanguage(title) }}</span></span
        >
        <button
          class="pushed-right"
          :aria-label="`${t('goBack')}: ${saved}`"
          :disabled="kind === 'duty'"
          @click="returning.ask({ situation: id })"
        >
          {{ t('goBack') }}
        </button>
      </li>
    </ul>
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
</style>
