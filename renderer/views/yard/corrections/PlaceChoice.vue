<script setup lang="ts">
import { numberText } from '../../../../shared/register/describe.ts'
import type { ShownWagon } from '../../../../shared/register/lists.ts'
import { t, words } from '../../../words.ts'

defineProps<{ others: ShownWagon[] }>()
/** The count of wagons that stand beyond it. Null is nearest the hump. */
const chosen = defineModel<number | null>({ required: true })
</script>

<template>
  <label v-if="others.length > 0" class="field">
    {{ t('whereInTrack') }}
    <select v-model="chosen">
      <option :value="null">{{ t('nearestTheHump') }}</option>
      <option :value="0">{{ t('atTheFarEnd') }}</option>
      <option v-for="(each, index) in others.slice(0, -1)" :key="each.key" :value="index + 1">
        {{ t('behindWagon', { wagon: numberText(each.wagon, words) }) }}
      </option>
    </select>
  </label>
</template>
