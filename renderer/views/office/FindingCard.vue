<script setup lang="ts">
import { computed, ref } from 'vue'
import { dayAndHour } from '../../../shared/audit/times.ts'
import type { AuditDesk, TowerFinding } from '../../../shared/audit/towers.ts'
import { MOST_NOTE_CHARS, type Person } from '../../../shared/office.ts'
import { useAsking } from '../../stores/asking.ts'
import ProblemText from '../../ui/ProblemText.vue'
import { inWords, t, words } from '../../words.ts'

const { finding, towers } = defineProps<{
  finding: TowerFinding
  towers: AuditDesk['towers']
  person: Person
}>()
const { ask, problem, isBusy } = useAsking('closeFinding')
const note = ref('')
const title = computed(() =>
  [
    words(finding.closed ? 'noteFindingClosed' : 'noteFindingOpen'),
    towers.find(({ id }) => id === finding.tower)?.name,
  ]
    .filter(Boolean)
    .join(': '),
)
</script>

<template>
  <li :class="{ troubled: !finding.closed }" :aria-label="title">
    <div class="row">
      <b :class="{ problem: !finding.closed }">{{ title }}</b>
      <time class="pushed-right faint">{{ dayAndHour(finding.time) }}</time>
    </div>
    <p>{{ inWords(finding.message) }}</p>
    <p class="faint">{{ t('evidenceAt', { file: finding.evidence }) }}</p>
    <p v-if="finding.closed">
      {{ words('findingClosedBy', { ...finding.closed, time: dayAndHour(finding.closed.time) }) }}
    </p>
    <form v-else class="row" @submit.prevent="ask({ finding: finding.finding, note, person })">
      <input
        v-model="note"
        :aria-label="t('findingNote')"
        :placeholder="t('findingNote')"
        :maxlength="MOST_NOTE_CHARS"
      />
      <button :disabled="isBusy">{{ t('closeFinding') }}</button>
    </form>
    <ProblemText :text="problem" />
  </li>
</template>

<style scoped>
input {
  flex: 1;
}
</style>
