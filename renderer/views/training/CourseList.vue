<script setup lang="ts">
import { computed, useTemplateRef, watchPostEffect } from 'vue'
import { grouped, standingOf, type Attempt, type ExerciseSummary } from '../../../shared/training/course.ts'
import { vArrows } from '../../ui/focus/arrows.ts'
import { inLanguage, t } from '../../words.ts'
import VerdictTag from './VerdictTag.vue'
import { headingOf, kindOf } from './kinds.ts'

const { exercises, attempts, chosen } = defineProps<{
  exercises: ExerciseSummary[]
  attempts: Attempt[]
  chosen?: string | null
}>()
defineEmits<{ choose: [id: string] }>()
const groups = computed(() => grouped(exercises))
const numbers = computed(() => groups.value.flatMap((group) => group.exercises.map(({ id }) => id)))
const list = useTemplateRef('list')
watchPostEffect(() => {
  const place = numbers.value.indexOf(chosen ?? '')
  list.value?.querySelectorAll('button')[place]?.scrollIntoView({ block: 'nearest' })
})
</script>

<template>
  <div v-arrows ref="list" class="scrolls">
    <template v-for="group in groups" :key="headingOf(group)">
      <h3>{{ headingOf(group) }}</h3>
      <ol>
        <li v-for="exercise in group.exercises" :key="exercise.id">
          <button
            class="line-item row"
            :aria-current="exercise.id === chosen"
            @click="$emit('choose', exercise.id)"
          >
            <span class="digits faint number">{{ numbers.indexOf(exercise.id) + 1 }}</span>
            <span class="cut-short">{{ inLanguage(exercise.title) }}</span>
            <span class="faint kind"
              >{{ kindOf(exercise) }}{{ exercise.isOwn ? ` · ${t('ownExercise')}` : '' }}</span
            >
            <template v-for="best in [standingOf(attempts, exercise.id).best]" :key="best?.attempt">
              <VerdictTag v-if="best" class="pushed-right" :attempt="best" />
            </template>
          </button>
        </li>
      </ol>
    </template>
  </div>
</template>

<style scoped>
h3 {
  margin: 0.5rem 0 0.15rem;
}

button {
  height: 1.9rem;
  scroll-margin-top: 1.6rem;
}

.number {
  flex: none;
  width: 1.3rem;
  text-align: right;
}

.kind {
  font-size: 0.75rem;
  white-space: nowrap;
}
</style>
