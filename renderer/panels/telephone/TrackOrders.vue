<script setup lang="ts">
import { computed, ref, watch } from 'vue'
import { tidyText } from '../../../shared/bills/text.ts'
import { MOST_TRAIN_NAME_CHARS } from '../../../shared/register/commands.ts'
import { useTower } from '../../stores/tower.ts'
import { t } from '../../words.ts'
import JobButton from './JobButton.vue'

const { track } = defineProps<{ track: number }>()
const { shown } = useTower()
const train = ref('')
const isEmpty = computed(() => shown.yardState.tracks.find(({ number }) => number === track)?.wagons === 0)
watch(
  () => track,
  () => (train.value = ''),
)
</script>

<template>
  <div class="orders" role="group" :aria-label="t('crew')">
    <JobButton :job="{ kind: 'closeUp', track }" :disabled="isEmpty" />
    <JobButton :job="{ kind: 'pull', track, train: tidyText(train) || undefined }" :disabled="isEmpty" />
    <input
      v-model="train"
      :maxlength="MOST_TRAIN_NAME_CHARS"
      :disabled="isEmpty"
      :aria-label="t('leavesInTrain')"
      :placeholder="t('inTrainShort')"
      :title="t('leavesInTrainTip')"
    />
  </div>
</template>

<style scoped>
.orders {
  display: grid;
  grid-template-columns: auto auto minmax(0, 1fr);
  gap: 0.3rem;
  white-space: nowrap;
}
</style>
