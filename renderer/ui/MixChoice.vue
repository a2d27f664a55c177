<script setup lang="ts">
import { WAGON_MIXES } from '../../shared/bills/wagon-mix.ts'
import { usePracticeMix } from '../stores/practice-mix.ts'
import { t } from '../words.ts'

const practice = usePracticeMix()
</script>

<template>
  <select v-model="practice.mix" :aria-label="t('wagonMix')" :title="t('wagonMixTip')">
    <option v-for="mix in WAGON_MIXES" :key="mix" :value="mix">{{ t(`mix_${mix}`) }}</option>
  </select>
</template>
