<script setup lang="ts">
import { storeToRefs } from 'pinia'
import { watch } from 'vue'
import type { AuditDesk } from '../../../shared/audit/towers.ts'
import type { Member } from '../../../shared/office.ts'
import { useAsking } from '../../stores/asking.ts'
import { useAudit } from '../../stores/audit.ts'
import { vScrollStop } from '../../ui/focus/scroll-stop.ts'
import ProblemText from '../../ui/ProblemText.vue'
import { t } from '../../words.ts'
import AuditorFields from '../audit/AuditorFields.vue'
import CollectForm from './CollectForm.vue'
import FindingCard from './FindingCard.vue'
import OfficeReviews from './OfficeReviews.vue'
import TowerCard from './TowerCard.vue'

const { desk } = defineProps<{ desk: AuditDesk; staff: Member[] }>()
const { ask, result: page, problem } = useAsking('towers')
const { person } = storeToRefs(useAudit())
watch(
  () => [desk.revision, desk.attention].join(),
  () => ask({}),
  { immediate: true },
)
</script>

<template>
  <div class="towers">
    <section class="plate sheet list" :aria-label="t('collectedTowers')">
      <header class="row">
        <h2>{{ t('collectedTowers') }}</h2>
        <AuditorFields v-model="person" class="pushed-right" :label="t('actAs')" :staff />
      </header>
      <ProblemText :text="problem" />
      <p v-if="page?.towers.length === 0" class="faint">{{ t('noTowersYet') }}</p>
      <ul v-if="page" v-scroll-stop class="scrolls">
        <FindingCard
          v-for="finding in page.findings.filter(({ closed }) => !closed)"
          :key="finding.finding"
          :finding
          :towers="desk.towers"
          :person
        />
        <TowerCard v-for="tower in page.towers" :key="tower.id" :tower :person />
        <FindingCard
          v-for="finding in page.findings.filter(({ closed }) => closed)"
          :key="finding.finding"
          :finding
          :towers="desk.towers"
          :person
        />
      </ul>
    </section>
    <CollectForm :desk :person />
    <OfficeReviews :desk :person :trusted="page?.trusted ?? []" />
  </div>
</template>

<style scoped>
.towers {
  display: grid;
  grid-template: repeat(2, minmax(0, 1fr)) / minmax(0, 3fr) minmax(0, 2fr);
  gap: 0.25rem;
  font-size: 0.95rem;
  overflow-wrap: anywhere;
}

.list {
  grid-row: 1 / -1;
}

ul {
  display: grid;
  align-content: start;
  gap: 0.35rem;
}

li {
  display: grid;
  gap: 0.3rem;
  padding: 0.5rem 0.6rem;
  border-left: 0.2rem solid var(--rim);
  border-radius: 0.15rem;
  background: #303934;
}

li.troubled {
  border-color: var(--red);
}

:deep(b) {
  font-weight: 600;
}

:deep(.row > button) {
  flex: none;
}
</style>
