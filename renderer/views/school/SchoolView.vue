<script setup lang="ts">
import { computed, ref, watchEffect } from 'vue'
import LiveWatch from '../../panels/bars/LiveWatch.vue'
import { useClassroom } from '../../stores/classroom.ts'
import { useInstructor } from '../../stores/instructor.ts'
import { usePolling } from '../../stores/polling.ts'
import { useLiveTower } from '../../stores/tower.ts'
import LanguageSwitch from '../../ui/LanguageSwitch.vue'
import PositionSwitch from '../../ui/instruments/PositionSwitch.vue'
import { t } from '../../words.ts'
import ClassPage from '../class/ClassPage.vue'
import OpenClassForm from '../class/OpenClassForm.vue'
import InstructorGate from '../instructor/InstructorGate.vue'
import LockButton from '../instructor/LockButton.vue'
import ExercisesPage from './ExercisesPage.vue'
import ResultsPage from './ResultsPage.vue'
import SyllabusesPage from './SyllabusesPage.vue'

const PAGES = ['class', 'results', 'syllabuses', 'exercises'] as const
const LOOK_MS = 400

const [tower, instructor, classroom] = [useLiveTower(), useInstructor(), useClassroom()]
const page = ref<(typeof PAGES)[number]>('class')
const pages = computed(() =>
  PAGES.map((value) => ({ value, text: t(`school_${value}`), tip: t(`schoolTip_${value}`) })),
)
usePolling(async () => instructor.isAdmitted && classroom.look(), LOOK_MS)
watchEffect(() => (document.title = `${t('window_school')} – Rangertorn`))
</script>

<template>
  <main>
    <header class="row">
      <h1>{{ t('window_school') }}</h1>
      <PositionSwitch
        v-if="instructor.isAdmitted"
        class="pages"
        :label="t('schoolPages')"
        :positions="pages"
        :value="page"
        @turn="page = $event"
      />
      <LiveWatch v-if="tower.isOnDesk" />
      <span v-else class="pushed-right" />
      <LockButton />
      <LanguageSwitch />
    </header>
    <InstructorGate>
      <template v-if="page === 'class'">
        <ClassPage v-if="classroom.state" :state="classroom.state" />
        <OpenClassForm v-else-if="classroom.state === null" />
      </template>
      <ResultsPage v-else-if="page === 'results'" />
      <!-- These have forms, which must outlast a look at the class. -->
      <KeepAlive>
        <SyllabusesPage v-if="page === 'syllabuses'" />
        <ExercisesPage v-else-if="page === 'exercises'" />
      </KeepAlive>
    </InstructorGate>
  </main>
</template>

<style scoped>
main {
  display: grid;
  grid-template: 1.9rem minmax(0, 1fr) / minmax(0, 1fr);
  gap: 0.25rem;
  height: 100vh;
  padding: 0.25rem;
}

header {
  gap: 0.6rem;
  padding-left: 0.5rem;
  white-space: nowrap;
}

h1 {
  color: var(--faint);
  font-size: 0.9rem;
  font-weight: 600;
  letter-spacing: 0.18em;
  text-transform: uppercase;
}

header :deep(.positions) {
  height: 1.6rem;
}
</style>
