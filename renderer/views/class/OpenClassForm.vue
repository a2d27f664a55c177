<script setup lang="ts">
import { ref } from 'vue'
import { MOST_SEATS } from '../../../shared/training/class.ts'
import { useAsking } from '../../stores/asking.ts'
import { useClassroom } from '../../stores/classroom.ts'
import ProblemText from '../../ui/ProblemText.vue'
import { t } from '../../words.ts'
import SyllabusChoice from '../training/SyllabusChoice.vue'

const classroom = useClassroom()
const { ask, problem, isBusy } = useAsking('openClass')
const { ask: askHosts, result: reach } = useAsking('classHosts')
const seats = ref(MOST_SEATS)
const host = ref<string>()
const syllabus = ref<string | null>(null)
void askHosts({})

async function open(): Promise<void> {
  if (await ask({ seats: seats.value, host: host.value, syllabus: syllabus.value })) await classroom.look()
}
</script>

<template>
  <form class="plate sheet" :aria-label="t('openClassHeading')" @submit.prevent="open">
    <h2>{{ t('openClassHeading') }}</h2>
    <p>{{ t('openClassExplained') }}</p>
    <label class="field">
      {{ t('classSeats') }}
      <input v-model="seats" type="number" min="1" :max="MOST_SEATS" required />
    </label>
    <label v-if="reach?.hosts" class="field">
      {{ t('classReach') }}
      <select v-model="host">
        <option :value="undefined">{{ t('reachHere') }}</option>
        <option v-for="each in reach.hosts" :key="each" :value="each">
          {{ t('reachNetwork', { host: each }) }}
        </option>
      </select>
    </label>
    <p v-if="host" class="problem">{{ t('plainHttp') }}</p>
    <SyllabusChoice v-model="syllabus" />
    <ProblemText :text="problem" />
    <button class="chief" :disabled="isBusy">{{ t('openClass') }}</button>
  </form>
</template>

<style scoped>
form {
  place-self: start center;
  gap: 0.8rem;
  width: 28rem;
  margin-top: 3rem;
  padding: 1.2rem;
}
</style>
