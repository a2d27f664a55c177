<script setup lang="ts">
import { computed, onUnmounted } from 'vue'
import type { Office } from '../../../shared/office.ts'
import { AUDIT_PAGES, useAudit } from '../../stores/audit.ts'
import PositionSwitch from '../../ui/instruments/PositionSwitch.vue'
import { t, words } from '../../words.ts'
import { ChartsView } from '../charts/lazy.ts'
import CasesPage from '../office/CasesPage.vue'
import PeriodPage from '../office/PeriodPage.vue'
import TowersPage from '../office/TowersPage.vue'
import PlaybackView from '../playback/PlaybackView.vue'
import LogPage from './LogPage.vue'
import ShiftsPage from './ShiftsPage.vue'
import WagonsPage from './WagonsPage.vue'

const ABOUT_ONE_LOG = ['shifts', 'trends', 'wagons', 'log']

const { office } = defineProps<{ office: Office }>()
const audit = useAudit()
const pages = computed(() =>
  AUDIT_PAGES.filter((page) => page !== 'towers' || office.audit).map((value) => ({
    value,
    text: t(`page_${value}`),
    tip: t(`pageTip_${value}`),
  })),
)
const towers = computed(() => office.audit?.towers ?? [])
const chosenTower = computed({ get: () => audit.tower, set: audit.turnTo })

// The name and PIN last only while the view is open, so nobody reviews under a name that was left behind.
onUnmounted(() =>
  Object.assign(audit, { playingFrom: null, showsCharts: false, person: { name: '', pin: '' } }),
)
</script>

<template>
  <div class="layers">
    <!-- The audit page stays as it is under playback, so that the auditor comes back to the same line. -->
    <div class="audit" :class="{ covered: audit.playingFrom || audit.showsCharts }">
      <div class="row">
        <PositionSwitch
          class="pages"
          :label="t('view_audit')"
          :positions="pages"
          :value="audit.page"
          @turn="audit.page = $event"
        />
        <label v-if="towers.length > 0 && ABOUT_ONE_LOG.includes(audit.page)" class="row">
          {{ words('col_tower') }}
          <select v-model="chosenTower">
            <option :value="undefined">{{ words('thisComputer') }}</option>
            <option v-for="{ id, name } in towers" :key="id" :value="id">{{ name }}</option>
          </select>
        </label>
        <button
          v-if="office.audit?.attention && audit.page !== 'towers'"
          class="problem pushed-right"
          @click="audit.page = 'towers'"
        >
          {{ t('needsAttention', { count: office.audit.attention }) }}
        </button>
      </div>
      <CasesPage v-if="audit.page === 'cases'" :office />
      <PeriodPage v-else-if="audit.page === 'period'" :office />
      <TowersPage
        v-else-if="audit.page === 'towers' && office.audit"
        :desk="office.audit"
        :staff="office.staff"
      />
      <WagonsPage v-else-if="audit.page === 'wagons'" :key="`wagons ${audit.tower}`" />
      <LogPage v-else-if="audit.page === 'log'" :office />
      <ShiftsPage v-else :key="`shifts ${audit.tower}`" :office />
    </div>
    <ChartsView
      v-if="audit.showsCharts && audit.shift"
      :shift="audit.shift"
      :collected="audit.tower"
      :back-label="t('backToAudit')"
      @leave="audit.showsCharts = false"
    />
    <PlaybackView
      v-if="audit.playingFrom && audit.opening.result"
      :report="audit.opening.result"
      :from="audit.playingFrom"
      :collected="audit.tower"
      @leave="audit.playingFrom = null"
    />
  </div>
</template>

<style scoped>
.audit {
  display: grid;
  grid-template: 1.8rem minmax(0, 1fr) / minmax(0, 1fr);
  gap: 0.25rem;
}

.pages {
  flex: none;
  width: 48rem;
  height: 100%;
}

select {
  max-width: 14rem;
}
</style>
