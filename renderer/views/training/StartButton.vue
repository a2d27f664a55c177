<script setup lang="ts">
import { computed, ref } from 'vue'
import { useLiveTower } from '../../stores/tower.ts'
import { useTraining } from '../../stores/training.ts'
import DeskMenu from '../../ui/DeskMenu.vue'
import { t } from '../../words.ts'

const { exercise, seed } = defineProps<{ label: string; exercise: string; seed?: number }>()
const tower = useLiveTower()
const training = useTraining()
const isAsking = ref(false)

/** What starting would end. The shift that the program began by itself is no loss until it has a train. */
const loss = computed(() => {
  const shift = tower.office?.desk?.shift
  if (
    !shift ||
    training.isStarting ||
    ((shift.isByAccount ?? tower.seat) && !tower.hump?.train && !tower.shown.exercise)
  )
    return null
  return tower.shown.exercise
    ? t('endsExercise', { operator: shift.operator })
    : t('endsShift', { id: shift.id, operator: shift.operator })
})

function start(): void {
  isAsking.value = false
  void training.start(exercise, seed)
}
</script>

<template>
  <DeskMenu v-if="loss" v-model:open="isAsking" :label side="bottom">
    <p>{{ loss }}</p>
    <button class="chief" @click="start">{{ t('endAndStart') }}</button>
  </DeskMenu>
  <button v-else :disabled="training.isStarting" @click="start">{{ label }}</button>
</template>
