<script setup lang="ts">
import type { DraftSource } from '../../../shared/training/draft.ts'
import { useAsking } from '../../stores/asking.ts'
import ProblemText from '../../ui/ProblemText.vue'
import { t } from '../../words.ts'
import DraftForm from './DraftForm.vue'

/** Has the tower make a draft, and shows its form. */
const { from } = defineProps<{ from: DraftSource }>()
defineEmits<{ leave: []; saved: [id: string] }>()
const { ask, result: opened, problem } = useAsking('draftExercise')
void ask({ from })
</script>

<template>
  <DraftForm v-if="opened" :opened @leave="$emit('leave')" @saved="$emit('saved', $event)" />
  <section v-else class="plate sheet">
    <div class="row">
      <button @click="$emit('leave')">‹ {{ t('leaveDraft') }}</button>
      <ProblemText :text="problem" />
    </div>
  </section>
</template>
