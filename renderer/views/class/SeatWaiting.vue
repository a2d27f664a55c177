<script setup lang="ts">
import { useAsking } from '../../stores/asking.ts'
import ProblemText from '../../ui/ProblemText.vue'
import { t } from '../../words.ts'

const { ask, problem, isBusy } = useAsking('signOn')
</script>

<template>
  <section class="plate sheet">
    <p>{{ t('seatWaiting') }}</p>
    <button class="chief" :disabled="isBusy" @click="ask({ kind: 'training', person: { name: '' } })">
      {{ t('practiseFreely') }}
    </button>
    <ProblemText :text="problem" />
  </section>
</template>

<style scoped>
section {
  align-items: center;
  justify-content: center;
  gap: 1rem;
  font-size: 1.1rem;
}
</style>
