<script setup lang="ts">
import { computed, ref } from 'vue'
import type { ShiftReport } from '../../../shared/audit/report.ts'
import type { Office } from '../../../shared/office.ts'
import { useAudit } from '../../stores/audit.ts'
import PersonFields from '../../ui/PersonFields.vue'
import { t, words } from '../../words.ts'
import OverrideCard from './OverrideCard.vue'

const { office } = defineProps<{ report: ShiftReport; office: Office }>()
const audit = useAudit()
/** They last only while the page is open, so that nobody reviews under a name that was left signed in. */
const [name, pin] = [ref(''), ref('')]
const auditors = computed(() => office.staff.filter(({ role }) => role === 'auditor'))
</script>

<template>
  <section class="plate sheet" :aria-label="words('total_override')">
    <header class="row">
      <h2>{{ words('total_override') }}</h2>
      <div v-if="office.desk && report.overrides.length > 0" class="row pushed-right auditor">
        <PersonFields v-model:name="name" v-model:pin="pin" :label="t('reviewAs')" :choices="auditors" />
      </div>
    </header>
    <p v-if="report.overrides.length === 0" class="faint">{{ words('noOverrides') }}</p>
    <ol :key="report.shift.id" class="scrolls">
      <OverrideCard
        v-for="override in report.overrides"
        :key="override.record"
        :override
        :person="office.desk && { name, pin }"
        @play="audit.play(override)"
        @reviewed="audit.open(report.shift.id)"
        @wrong-pin="pin = ''"
      />
    </ol>
  </section>
</template>

<style scoped>
header {
  min-height: 1.6rem;
}

.auditor :deep(.field) {
  display: flex;
  align-items: center;
  gap: 0.4rem;
  white-space: nowrap;
}

.auditor :deep(:is(input, select)) {
  width: 9rem;
  height: 1.6rem;
  padding-block: 0;
}

.auditor :deep([type='password']) {
  width: 4.5rem;
}

ol {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 0.35rem;
}
</style>
