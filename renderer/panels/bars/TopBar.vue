<script setup lang="ts">
import { computed } from 'vue'
import type { Office } from '../../../shared/office.ts'
import { useLiveTower } from '../../stores/tower.ts'
import { useViews } from '../../stores/views.ts'
import LanguageSwitch from '../../ui/LanguageSwitch.vue'
import PositionSwitch from '../../ui/instruments/PositionSwitch.vue'
import { IN_YARD_VIEW } from '../../ui/shown-hint.ts'
import { inWords, t } from '../../words.ts'
import DangerousButton from './DangerousButton.vue'
import HelpMenu from './HelpMenu.vue'
import LiveWatch from './LiveWatch.vue'
import SettingsButton from './SettingsButton.vue'
import ShiftBar from './ShiftBar.vue'

defineProps<{ office: Office }>()
const tower = useLiveTower()
const views = useViews()

const isYardHinted = computed(
  () => views.current === 'desk' && IN_YARD_VIEW.test(tower.hump?.hint.control ?? ''),
)
const tabs = computed(() =>
  views.offered.flatMap((value) =>
    value === 'charts' || value === 'settings' || value === 'dangerous' || value === 'commissioning'
      ? []
      : {
          value,
          text: t(`view_${value}`),
          tip: t(`viewTip_${value}`),
          hinted: value === 'yard' && isYardHinted.value,
        },
  ),
)
</script>

<template>
  <header class="row">
    <h1>Rangertorn</h1>
    <PositionSwitch
      :label="t('views')"
      :positions="tabs"
      :value="views.current"
      @turn="views.chosen = $event"
    />
    <b v-if="office.desk && (!tower.seat || (tower.isOnDesk && !tower.seat.showing))" class="cut-short">{{
      office.desk.yardName
    }}</b>
    <template v-if="tower.isOnDesk">
      <ShiftBar v-if="views.current === 'desk'" />
      <LiveWatch v-else />
    </template>
    <span v-else-if="office.desk" class="rest cut-short faint">
      {{
        office.desk.shift
          ? t('shift', { id: office.desk.shift.id, operator: office.desk.shift.operator })
          : (tower.seat?.trainee ?? t('nobodySignedOn'))
      }}
    </span>
    <template v-else>
      <span class="tag">{{ t('readOnly') }}</span>
      <span class="rest cut-short faint" :title="office.logFile">{{ office.logFile }}</span>
    </template>
    <b v-if="office.audit?.damage" class="problem" role="alert" :title="inWords(office.audit.damage)">{{
      t('logIsDamaged')
    }}</b>
    <DangerousButton v-if="views.offered.includes('dangerous')" />
    <LanguageSwitch />
    <SettingsButton v-if="!tower.seat" />
    <HelpMenu />
  </header>
</template>

<style scoped>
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

/* The Swedish names of the views are longer, and would leave the shift and the weather no room. */
h1:lang(sv) {
  position: absolute;
  clip-path: inset(50%);
}

b {
  flex: none;
  max-width: 12rem;
  font-size: 1.1rem;
  font-weight: 600;
}

.rest {
  flex: 1;
}

header :deep(.positions) {
  flex: none;
  height: 1.6rem;
}
</style>
