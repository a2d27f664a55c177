<script setup lang="ts">
import { defineAsyncComponent, type Component } from 'vue'
import TopBar from './panels/bars/TopBar.vue'
import { role } from './link.ts'
import { useProgram } from './stores/program.ts'
import { useLiveTower } from './stores/tower.ts'
import { useViews } from './stores/views.ts'
import { ChartsView } from './views/charts/lazy.ts'
import SeatWaiting from './views/class/SeatWaiting.vue'
import DeskView from './views/DeskView.vue'
import QuitQuestion from './views/QuitQuestion.vue'
import SignOnView from './views/shift/SignOnView.vue'
import SideWindow from './views/side/SideWindow.vue'
import StaffView from './views/staff/StaffView.vue'
import { t } from './words.ts'

const loadYardView = (): Promise<{ default: Component }> => import('./views/yard/YardView.vue')
// The desk must not wait for these at the start.
const AuditView = defineAsyncComponent(() => import('./views/audit/AuditView.vue'))
const YardView = defineAsyncComponent(loadYardView)
const BoardView = defineAsyncComponent(() => import('./views/board/BoardView.vue'))
const DangerousView = defineAsyncComponent(() => import('./views/yard/DangerousView.vue'))
const BillsView = defineAsyncComponent(() => import('./views/bills/BillsView.vue'))
const PlannerView = defineAsyncComponent(() => import('./views/planner/PlannerView.vue'))
const TrainingView = defineAsyncComponent(() => import('./views/training/TrainingView.vue'))
const SettingsView = defineAsyncComponent(() => import('./views/settings/SettingsView.vue'))
const CommissioningView = defineAsyncComponent(() => import('./views/commissioning/CommissioningView.vue'))
const InstructorView = defineAsyncComponent(() => import('./views/instructor/InstructorView.vue'))
const SchoolView = defineAsyncComponent(() => import('./views/school/SchoolView.vue'))
const ShownPlayback = defineAsyncComponent(() => import('./views/class/ShownPlayback.vue'))

const tower = useLiveTower()
const views = useViews()
const program = useProgram()
// The Yard view is switched to in the midst of work, and should not wait for its code then.
setTimeout(() => void loadYardView().catch(() => undefined), 1000)
</script>

<template>
  <!-- The manual is needed most when the tower cannot be heard. -->
  <SideWindow v-if="role === 'manual'" page="manual" />
  <SideWindow
    v-else-if="tower.office && (role === 'diagram' || role === 'bill' || role === 'yard')"
    :page="role"
    :class="{ lost: tower.isLost }"
    :inert="tower.isLost"
  />
  <InstructorView
    v-else-if="tower.office && !tower.seat && role === 'instructor'"
    :office="tower.office"
    :class="{ lost: tower.isLost }"
    :inert="tower.isLost"
  />
  <SchoolView
    v-else-if="tower.office && !tower.seat && role === 'school'"
    :class="{ lost: tower.isLost }"
    :inert="tower.isLost"
  />
  <main v-else-if="tower.office" class="workstation" :class="{ lost: tower.isLost }" :inert="tower.isLost">
    <TopBar :office="tower.office" />
    <ShownPlayback
      v-if="tower.seat?.showing"
      :key="`${tower.seat.showing.seat} ${tower.seat.showing.shift}`"
      :showing="tower.seat.showing"
    />
    <AuditView v-else-if="views.current === 'audit'" :office="tower.office" />
    <YardView v-else-if="views.current === 'yard'" />
    <BoardView v-else-if="views.current === 'board'" :key="tower.shown.shift.id" />
    <DangerousView v-else-if="views.current === 'dangerous'" />
    <TrainingView v-else-if="views.current === 'training'" :office="tower.office" />
    <PlannerView v-else-if="views.current === 'planner'" />
    <StaffView v-else-if="views.current === 'staff'" :office="tower.office" />
    <SettingsView v-else-if="views.current === 'settings'" :office="tower.office" />
    <BillsView v-else-if="views.current === 'bills' && tower.office.bills" :desk="tower.office.bills" />
    <CommissioningView
      v-else-if="views.current === 'commissioning' && tower.hump?.link"
      :link="tower.hump.link"
    />
    <ChartsView
      v-else-if="views.current === 'charts'"
      :shift="tower.shown.shift.id"
      :cut="views.chartedCut"
      :back-label="t('view_desk')"
      @leave="views.chosen = 'desk'"
    />
    <DeskView v-else-if="tower.isOnDesk" :key="tower.shown.shift.id" />
    <SeatWaiting v-else-if="tower.seat" />
    <SignOnView
      v-else-if="tower.office.desk?.handovers && tower.office.desk.yards"
      :yards="tower.office.desk.yards"
      :chosen-yard="tower.office.desk.yard"
      :is-new-yard-asked-for="tower.office.desk.isNewYardAskedFor"
      :handovers="tower.office.desk.handovers"
      :staff="tower.office.staff"
    />
  </main>
  <div id="menus" :hidden="tower.isLost" />
  <QuitQuestion v-if="program.asksAboutQuitting" @stay="program.asksAboutQuitting = false" />
  <div v-if="tower.seat?.ended" class="no-contact ended" role="status">
    <h1>{{ t(`ended_${tower.seat.ended}`) }}</h1>
    <p>{{ t('endedAdvice') }}</p>
  </div>
  <div v-else-if="tower.isLost && role !== 'manual'" class="no-contact" role="alert">
    <h1>{{ t('noContact') }}</h1>
    <p>{{ t(tower.seat ? 'seatLostAdvice' : 'noContactAdvice') }}</p>
  </div>
</template>

<style scoped>
.workstation {
  display: grid;
  grid-template: 1.9rem minmax(0, 1fr) / minmax(0, 1fr);
  gap: 0.25rem;
  height: 100vh;
  padding: 0.25rem;
}

.lost {
  filter: grayscale(1) brightness(0.45);
}

.no-contact {
  position: fixed;
  top: 35%;
  left: 50%;
  width: min(34rem, 90vw);
  padding: 1.4rem;
  translate: -50%;
  border: 0.2rem solid var(--red);
  border-radius: 0.4rem;
  background: var(--glass);
  font-size: 1.05rem;
  line-height: 1.4;
}

.ended {
  border-color: var(--guide);
}

h1 {
  font-size: 1.5rem;
  font-weight: 600;
}
</style>
