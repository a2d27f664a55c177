<script setup lang="ts">
import { storeToRefs } from 'pinia'
import { computed, ref, watch } from 'vue'
import type { ShiftReport } from '../../../shared/audit/report.ts'
import type { Office } from '../../../shared/office.ts'
import { useAudit } from '../../stores/audit.ts'
import { t, words } from '../../words.ts'
import AuditorFields from './AuditorFields.vue'
import CaseCard from './CaseCard.vue'
import { casesOf } from './shift-cases.ts'

const { report, office } = defineProps<{ report: ShiftReport; office: Office }>()
const audit = useAudit()
const { person } = storeToRefs(useAudit())
const cases = computed(() => casesOf(report))

/** One is open at a time, so that the flags of the others stay in view. At first it is the one that most needs a look. */
const opened = ref<string | null>(null)
watch(
  () => report.shift.id,
  () =>
    (opened.value =
      (cases.value.find(({ standing }) => standing !== 'accepted') ?? cases.value[0])?.key ?? null),
  { immediate: true },
)
</script>

<template>
  <section class="plate sheet" :aria-label="t('overridesAndMishaps')">
    <header class="row">
      <h2 class="cut-short">{{ t('overridesAndMishaps') }}</h2>
      <AuditorFields
        v-if="office.desk && cases.length > 0"
        v-model="person"
        class="pushed-right"
        :label="t('reviewAs')"
        :staff="office.staff"
      />
    </header>
    <p v-if="cases.length === 0" class="faint">
      {{ words(report.atStation ? 'noPermissions' : 'noOverrides') }} {{ t('noMishaps') }}
    </p>
    <ol :key="report.shift.id" class="scrolls">
      <CaseCard
        v-for="each in cases"
        :key="each.key"
        :shown="each"
        :report
        :tower="audit.tower"
        :person="office.desk && person"
        :is-open="each.key === opened"
        @toggle="opened = opened === each.key ? null : each.key"
        @play="audit.play(each)"
        @written="audit.open(report.shift.id)"
        @wrong-pin="person.pin = ''"
      />
    </ol>
  </section>
</template>

<style scoped>
header {
  min-height: 1.6rem;
}

ol {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  align-content: start;
  gap: 0.35rem;
}
</style>
