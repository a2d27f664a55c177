<script setup lang="ts">
import type { OutboundReport } from '../../../shared/audit/report.ts'
import { leftTrainFact } from '../../../shared/marshalling/describe.ts'
import { saveFile } from '../../files.ts'
import { useAsking } from '../../stores/asking.ts'
import FactList from '../../ui/FactList.vue'
import ProblemText from '../../ui/ProblemText.vue'
import { language, t, words } from '../../words.ts'

defineProps<{ outbound: OutboundReport }>()
const { ask, result, problem } = useAsking('printLeftTrain')

async function save(record: number): Promise<void> {
  if ((await ask({ record, language: language.value })) && result.value) saveFile(result.value)
}
</script>

<template>
  <h3>{{ words('outboundTrains') }}</h3>
  <FactList :facts="outbound.departures.map((departure) => leftTrainFact(departure, words))" />
  <p class="row">
    <span class="faint">{{ t('driversList') }}</span>
    <button v-for="{ record, train } in outbound.departures" :key="record" @click="save(record)">
      {{ train }}
    </button>
  </p>
  <ProblemText :text="problem" />
</template>

<style scoped>
h3,
p {
  flex-wrap: wrap;
  margin-block: 0.5rem 0.2rem;
}
</style>
