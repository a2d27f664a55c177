<script setup lang="ts">
import { onMounted, ref, useTemplateRef } from 'vue'
import { tidyText } from '../../../../shared/bills/text.ts'
import { MOST_WHY_CHARS } from '../../../../shared/register/commands.ts'
import ProblemText from '../../../ui/ProblemText.vue'
import { t } from '../../../words.ts'

const { whyLabel, usualWhy = '' } = defineProps<{
  /** Also the text of its button. */
  title: string
  /** Left out for an order, which needs no reason. */
  whyLabel?: string
  usualWhy?: string
  problem: string | null
  isBusy: boolean
  isHinted?: boolean
}>()
const emit = defineEmits<{ submit: [why: string]; cancel: [] }>()
const why = ref(usualWhy)
const lacksWhy = ref(false)
const form = useTemplateRef('form')

function submit(): void {
  lacksWhy.value = whyLabel !== undefined && tidyText(why.value) === ''
  if (!lacksWhy.value) emit('submit', why.value)
}
onMounted(() => form.value?.querySelector<HTMLElement>('input, select')?.focus())
</script>

<template>
  <form ref="form" :aria-label="title" @submit.prevent="submit">
    <slot />
    <label v-if="whyLabel" class="field">
      {{ whyLabel }}
      <input v-model="why" :maxlength="MOST_WHY_CHARS" autocomplete="off" />
    </label>
    <ProblemText :text="lacksWhy ? t('whyNeeded') : problem" />
    <div class="row">
      <button class="chief" :class="{ hinted: isHinted }" :disabled="isBusy">{{ title }}</button>
      <button type="button" @click="$emit('cancel')">{{ t('cancelCorrection') }}</button>
    </div>
  </form>
</template>

<style scoped>
form {
  display: grid;
  flex: none;
  grid-template-columns: minmax(0, 1fr);
  gap: 0.35rem;
  padding: 0.45rem;
  border-radius: 0.2rem;
  background: var(--key);
}
</style>
