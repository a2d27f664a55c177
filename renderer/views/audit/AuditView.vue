<script setup lang="ts">
import { computed, onUnmounted } from 'vue'
import type { Office } from '../../../shared/office.ts'
import { AUDIT_PAGES, useAudit } from '../../stores/audit.ts'
import PositionSwitch from '../../ui/PositionSwitch.vue'
import { t } from '../../words.ts'
import { ChartsView } from '../charts/lazy.ts'
import PlaybackView from '../playback/PlaybackView.vue'
import LogPage from './LogPage.vue'
import ShiftsPage from './ShiftsPage.vue'
import WagonsPage from './WagonsPage.vue'

defineProps<{ office: Office }>()
const audit = useAudit()
const pages = computed(() =>
  AUDIT_PAGES.map((value) => ({ value, text: t(`page_${value}`), tip: t(`pageTip_${value}`) })),
)

onUnmounted(() => Object.assign(audit, { playingFrom: null, showsCharts: false }))
</script>

<template>
  <div class="layers">
    <!-- The audit page stays as it is under playback, so that the auditor comes back to the same line. -->
    <div class="audit" :class="{ covered: audit.playingFrom || audit.showsCharts }">
      <PositionSwitch
        class="pages"
        :label="t('view_audit')"
        :positions="pages"
        :value="audit.page"
        @turn="audit.page = $event"
      />
      <WagonsPage v-if="audit.page === 'wagons'" />
      <LogPage v-else-if="audit.page === 'log'" :office />
      <ShiftsPage v-else :office />
    </div>
    <ChartsView
      v-if="audit.showsCharts && audit.shift"
      :shift="audit.shift"
      :back-label="t('backToAudit')"
      @leave="audit.showsCharts = false"
    />
    <PlaybackView
      v-if="audit.playingFrom && audit.opening.result"
      :report="audit.opening.result"
      :from="audit.playingFrom"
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
  width: 32rem;
}
</style>
