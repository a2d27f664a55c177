<script setup lang="ts">
import { computed, defineAsyncComponent, watchEffect } from 'vue'
import DangerousButton from '../../panels/bars/DangerousButton.vue'
import LiveWatch from '../../panels/bars/LiveWatch.vue'
import { useLiveTower } from '../../stores/tower.ts'
import { useViews } from '../../stores/views.ts'
import ShiftTags from '../../ui/ShiftTags.vue'
import { t } from '../../words.ts'
import SidePanels from './SidePanels.vue'

const ManualView = defineAsyncComponent(() => import('../manual/ManualView.vue'))
const YardView = defineAsyncComponent(() => import('../yard/YardView.vue'))
const DangerousView = defineAsyncComponent(() => import('../yard/DangerousView.vue'))

const { page } = defineProps<{ page: 'diagram' | 'bill' | 'yard' | 'manual' }>()
const tower = useLiveTower()
const views = useViews()
const title = computed(() =>
  t(page === 'bill' && tower.isOnDesk && !tower.hump ? 'window_timetable' : `window_${page}`),
)
watchEffect(() => (document.title = `${title.value} – Rangertorn`))
</script>

<template>
  <main>
    <header class="row">
      <h1>{{ title }}</h1>
      <template v-if="tower.isOnDesk && !tower.isLost">
        <b v-if="page === 'diagram'">{{ tower.office?.desk?.yardName }}</b>
        <ShiftTags
          v-if="page === 'diagram' || page === 'bill'"
          :shift="{ ...tower.shown.shift, isOnSimulator: tower.hump?.link?.isSimulator }"
        />
        <button
          v-if="page === 'diagram' && tower.hump?.plant"
          :class="{ chief: views.showsJunction }"
          :aria-pressed="views.showsJunction"
          :title="t('showJunctionTip')"
          @click="views.showsJunction = !views.showsJunction"
        >
          {{ t('showJunction') }}
        </button>
        <LiveWatch />
      </template>
      <span v-else-if="tower.isLost" class="problem" role="alert">{{ t('noContact') }}</span>
      <DangerousButton v-if="page === 'yard'" class="pushed-right" />
    </header>
    <ManualView v-if="page === 'manual'" />
    <component :is="views.chosen === 'dangerous' ? DangerousView : YardView" v-else-if="page === 'yard'" />
    <SidePanels v-else-if="tower.isOnDesk" :key="tower.shown.shift.id" :page />
    <p v-else class="plate waiting">{{ t('windowWaits') }}</p>
  </main>
</template>

<style scoped>
main {
  display: grid;
  grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
  gap: 0.25rem;
  height: 100vh;
  padding: 0.25rem;
}

header {
  gap: 0.6rem;
  height: 1.9rem;
  padding-left: 0.5rem;
  overflow: hidden;
  white-space: nowrap;
}

h1 {
  color: var(--faint);
  font-size: 0.9rem;
  font-weight: 600;
  letter-spacing: 0.12em;
  text-transform: uppercase;
}

b {
  font-size: 1.1rem;
  font-weight: 600;
}

/* It is narrow, and has the heading in its panel and the alarm in its message line. */
:root[data-role='bill'] header {
  gap: 0.3rem;
  flex-wrap: wrap;
  height: auto;
  min-height: 1.9rem;
  padding-left: 0;
}

:root[data-role='bill'] header > :deep(p) {
  display: none;
}

:root[data-role='bill'] h1 {
  position: absolute;
  clip-path: inset(50%);
}

.waiting {
  display: grid;
  place-content: center;
  padding: 1rem;
  font-size: 1.1rem;
}
</style>
