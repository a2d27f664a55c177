<script setup lang="ts">
import { computed, ref, watch } from 'vue'
import type { AuditedOverride, ShiftReport } from '../../../shared/audit/report.ts'
import { isSamePerson, type Office } from '../../../shared/office.ts'
import { useAudit } from '../../stores/audit.ts'
import PersonFields from '../../ui/PersonFields.vue'
import { t, words } from '../../words.ts'
import OverrideCard from './OverrideCard.vue'

const { report, office } = defineProps<{ report: ShiftReport; office: Office }>()
const audit = useAudit()
/** The name and PIN last only while the page is open, so nobody reviews under a name that was left behind. */
const [name, pin] = [ref(''), ref('')]
const auditors = computed(() => office.staff.filter(({ role }) => role === 'auditor'))
const isOwn = computed(() => isSamePerson(office.desk?.shift?.operator ?? '', report.shift.operator))

/** One is open at a time, so that the flags of the others stay in view. At first it is the one that most needs a look. */
const opened = ref<number | null>(null)
watch(
  () => report.shift.id,
  () => {
    const need = ({ flags, reviews }: AuditedOverride): number =>
      reviews.at(-1)?.verdict === 'accepted' ? -1 : flags.length
    opened.value = [...report.overrides].sort((a, b) => need(b) - need(a))[0]?.record ?? null
  },
  { immediate: true },
)
</script>

<template>
  <section class="plate sheet" :aria-label="words('total_override')">
    <header class="row">
      <h2>{{ words('total_override') }}</h2>
      <div v-if="office.desk && report.overrides.length > 0" class="row pushed-right auditor">
        <PersonFields v-model:name="name" v-model:pin="pin" :label="t('reviewAs')" :choices="auditors" />
      </div>
    </header>
    <p v-if="report.overrides.length === 0" class="faint">
      {{ words(report.atStation ? 'noPermissions' : 'noOverrides') }}
    </p>
    <ol :key="report.shift.id" class="scrolls">
      <OverrideCard
        v-for="override in report.overrides"
        :key="override.record"
        :override
        :shift="report.shift.id"
        :is-own
        :is-open="override.record === opened"
        @toggle="opened = opened === override.record ? null : override.record"
        :person="office.desk && { name, pin }"
        @play="audit.play(override)"
        @written="audit.open(report.shift.id)"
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
  align-content: start;
  gap: 0.35rem;
}
</style>
