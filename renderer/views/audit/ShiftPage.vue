<script setup lang="ts">
import { computed, ref } from 'vue'
import {
  counterText,
  goodsFacts,
  goodsHandled,
  handoverFacts,
  inGroups,
  shiftFacts,
} from '../../../shared/audit/describe.ts'
import type { ShiftReport } from '../../../shared/audit/report.ts'
import { hasNews } from '../../../shared/handover.ts'
import type { Office } from '../../../shared/office.ts'
import { useAudit } from '../../stores/audit.ts'
import CounterWheels from '../../ui/instruments/CounterWheels.vue'
import FactList from '../../ui/FactList.vue'
import ShiftTags from '../../ui/ShiftTags.vue'
import { vScrollStop } from '../../ui/focus/scroll-stop.ts'
import { inWords, t, words } from '../../words.ts'
import CaseList from './CaseList.vue'
import LeftTrains from './LeftTrains.vue'
import ShiftMarks from './ShiftMarks.vue'
import { hasHumping, type Listing } from './listings.ts'
import RecordList from './RecordList.vue'
import ReportButtons from './ReportButtons.vue'
import ShiftTimeline from './ShiftTimeline.vue'

const { report } = defineProps<{ report: ShiftReport; office: Office }>()
const audit = useAudit()
const listing = ref<Listing>('incidents')
/** Nothing is said of this shift's records until it is they that have been checked. */
const check = computed(() => (audit.shift === report.shift.id ? audit.checking.result : undefined))
</script>

<template>
  <article :aria-label="words('shiftNumber', { shift: report.shift.id })" :aria-busy="audit.opening.isBusy">
    <section class="plate sheet facts">
      <header class="row">
        <h1>{{ words('shiftNumber', { shift: report.shift.id }) }}</h1>
        <ShiftTags :shift="report.shift" />
        <button
          v-if="report.shift.state === 'open'"
          :title="t('refreshTip')"
          @click="audit.open(report.shift.id)"
        >
          {{ t('refresh') }}
        </button>
        <span class="pushed-right" />
        <button
          v-if="hasHumping(report) && report.shift.simulated"
          :title="t('chartsTip')"
          @click="audit.showsCharts = true"
        >
          {{ t('charts') }}
        </button>
        <ReportButtons :shift="report.shift.id" />
      </header>
      <ShiftMarks class="lead" :shift="report.shift" />
      <div v-scroll-stop class="scrolls">
        <FactList
          v-if="report.goodsIncidents.length > 0"
          class="problem"
          :facts="goodsFacts(report, words)"
        />
        <FactList :facts="[...shiftFacts(report, words), ...goodsHandled(report, words)]" />
        <LeftTrains v-if="report.outbound" :outbound="report.outbound" />
        <template
          v-for="(list, heading) in { handFound: report.handover.found, handLeft: report.handover.left }"
          :key="heading"
        >
          <template v-if="list && hasNews(list)">
            <h3 class="handover">{{ words(heading) }}</h3>
            <FactList :facts="handoverFacts(list, words).map(([label, lines]) => [label, lines.join(' ')])" />
          </template>
        </template>
      </div>
    </section>
    <section v-scroll-stop class="plate sheet counter scrolls" :aria-label="words('overrideCounter')">
      <h2>{{ words('overrideCounter') }}</h2>
      <div class="row sum">
        <CounterWheels
          :label="words('atStart')"
          :title="words('atStart')"
          :reading="report.counter.atStart"
        />
        <span :title="words('total_override')"
          >+ {{ report.counter.overrides }} {{ report.counter.reconciled ? '=' : '?' }}</span
        >
        <CounterWheels :label="words('atEnd')" :title="words('atEnd')" :reading="report.counter.atEnd" />
      </div>
      <p :class="{ problem: !report.counter.reconciled }">{{ counterText(report, words) }}</p>
      <div v-if="check?.ok === false" class="problem" role="alert">
        <b>{{ words('shiftCheckFailed') }}</b>
        <p v-for="(problem, index) in check.problems" :key="index">{{ inWords(problem) }}</p>
      </div>
      <p v-else role="status">
        {{ audit.checking.problem ?? (check ? words('shiftChecked') : t('checking')) }}
      </p>
      <details class="seal">
        <summary class="faint" :title="t('sealTip')">{{ words('seal') }}</summary>
        <p class="digits">{{ inGroups(report.seal) }}</p>
      </details>
    </section>
    <ShiftTimeline v-model="listing" class="timeline" :report />
    <CaseList class="overrides" :report :office />
    <RecordList v-model="listing" class="records" :report />
  </article>
</template>

<style scoped>
.lead {
  font-size: 1.05rem;
}

.handover {
  margin: 0.6rem 0 0.2rem;
}

article {
  display: grid;
  grid-template:
    'facts facts counter' fit-content(14rem)
    'overrides timeline timeline' auto
    'overrides records records' minmax(0, 1fr)
    / minmax(0, 30fr) minmax(0, 9fr) minmax(0, 26fr);
  gap: 0.25rem;
}

.facts {
  grid-area: facts;
}

.timeline {
  grid-area: timeline;
}

.overrides {
  grid-area: overrides;
}

.records {
  grid-area: records;
}

h1 {
  margin-right: 0.4rem;
  font-size: 1.25rem;
  font-weight: 600;
  white-space: nowrap;
}

.counter {
  gap: 0.3rem;
}

.sum {
  --size: 1.15rem;
  font-size: 1.3rem;
}

summary {
  cursor: pointer;
}

.seal .digits {
  width: 36ch;
}

b {
  font-weight: 600;
}
</style>
