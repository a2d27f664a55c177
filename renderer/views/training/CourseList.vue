<script setup lang="ts">
import { computed, useTemplateRef, watchPostEffect } from 'vue'
import { standingOf, type Attempt, type ExerciseSummary } from '../../../shared/training/course.ts'
import { vArrows } from '../../ui/focus/arrows.ts'
import { inLanguage, t } from '../../words.ts'
import VerdictTag from './VerdictTag.vue'

const { exercises, attempts, chosen } = defineProps<{
  exercises: ExerciseSummary[]
  attempts: Attempt[]
  chosen?: string | null
}>()
defineEmits<{ choose: [id: string] }>()
const rows = computed(() =>
  exercises.map((exercise) => ({ ...exercise, ...standingOf(attempts, exercise.id) })),
)
const list = useTemplateRef('list')
watchPostEffect(() =>
  list.value?.children[exercises.findIndex(({ id }) => id === chosen)]?.scrollIntoView({ block: 'nearest' }),
)
</script>

<template>
  <ol v-arrows ref="list" class="scrolls">
    <li v-for="({ id, title, kind, isOwn, best }, index) in rows" :key="id">
      <button class="line-item row" :aria-current="id === chosen" @click="$emit('choose', id)">
        <span class="digits faint number">{{ index + 1 }}</span>
        <span class="cut-short">{{ inLanguage(title) }}</span>
        <span class="faint kind"
          >{{ t(`exerciseKind_${kind}`) }}{{ isOwn ? ` · ${t('ownExercise')}` : '' }}</span
        >
        <VerdictTag v-if="best" class="pushed-right" :attempt="best" />
      </button>
    </li>
  </ol>
</template>

<style scoped>
button {
  height: 2.05rem;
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
