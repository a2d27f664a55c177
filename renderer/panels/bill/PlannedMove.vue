<script setup lang="ts">
import { computed } from 'vue'
import type { MarshallingIndication } from '../../../shared/marshalling/office.ts'
import { timeOf } from '../../../shared/marshalling/timetable.ts'
import { useBoardView } from '../../stores/board.ts'
import { useTower } from '../../stores/tower.ts'
import { useViews } from '../../stores/views.ts'
import { useHinted } from '../../ui/hinted.ts'
import { inWords, t } from '../../words.ts'

const { marshalling } = defineProps<{ marshalling: MarshallingIndication }>()
const { shown, send } = useTower()
const hinted = useHinted()
const [views, board] = [useViews(), useBoardView()]

const text = computed(() => {
  const { next, isDone, isPlanning } = marshalling
  return next ? inWords(next.label) : t(isDone ? 'planIsDone' : isPlanning ? 'planIsChecked' : 'humpIsAtWork')
})
const isToDecide = computed(() => marshalling.next?.label.code === 'labelDecide')

function press(): void {
  const { command, label } = marshalling.next ?? {}
  if (command) return void send(command)
  Object.assign(board, { page: 'trains', run: label?.params.run })
  views.chosen = 'board'
}
</script>

<template>
  <div class="row move" role="group" :aria-label="t('timetableGroup')">
    <output
      class="digits"
      :class="{ late: marshalling.late.length > 0 }"
      :aria-label="t('timetableClock')"
      :title="t('timetableClockTip')"
      >{{ timeOf(marshalling.nowMs) }}</output
    >
    <button
      class="cut-short next"
      :class="hinted('plannedMove')"
      :disabled="!marshalling.next?.command && !isToDecide"
      :title="marshalling.next ? inWords(marshalling.next.message) : text"
      @click="press"
    >
      {{ text }}
    </button>
    <button
      v-if="!shown.link && !shown.exercise"
      role="switch"
      :class="{ chief: marshalling.isAutomatic }"
      :aria-checked="marshalling.isAutomatic"
      :title="t('byItselfTip')"
      @click="send({ type: 'workTimetable', on: !marshalling.isAutomatic })"
    >
      {{ t('byItself') }}
    </button>
  </div>
</template>

<style scoped>
.move {
  flex: none;
  gap: 0.3rem;
}

button {
  height: 1.85rem;
  white-space: nowrap;
}

.next {
  flex: 1;
}

output {
  color: var(--white);
}

.late {
  color: var(--amber);
}
</style>
