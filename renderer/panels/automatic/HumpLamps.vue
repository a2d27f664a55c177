<script setup lang="ts">
import { useTower } from '../../stores/tower.ts'
import DeskLamp from '../../ui/instruments/DeskLamp.vue'
import { t } from '../../words.ts'

const ASPECTS = { stop: '×', slow: '‹', quick: '‹‹', pull: '›' } as const

defineProps<{ withoutSignal?: boolean }>()
const { shown } = useTower()
</script>

<template>
  <div class="labelled">
    <h3 v-if="!withoutSignal">{{ t('humpSignal') }}</h3>
    <output
      v-if="!withoutSignal"
      class="aspect"
      :class="shown.signal"
      :aria-label="t('humpSignal')"
      :title="t('humpSignalTip')"
    >
      <span aria-hidden="true">{{ ASPECTS[shown.signal] }}</span> {{ t(`signal_${shown.signal}`) }}
    </output>
    <span
      v-for="alarm in ['emergencyStop', 'fuseBlown'] as const"
      :key="alarm"
      class="row alarm"
      :class="{ lit: shown[alarm] }"
      role="img"
      :aria-label="`${t(`alarmLamp_${alarm}`)}: ${t(shown[alarm] ? 'lamp_steady' : 'lamp_dark')}`"
      :title="t(`${alarm}Tip`)"
    >
      <DeskLamp :state="shown[alarm] ? 'steady' : 'dark'" colour="red" />{{ t(`alarmLamp_${alarm}`) }}
    </span>
  </div>
</template>

<style scoped>
.labelled {
  width: 8rem;
}

.aspect {
  padding: 0.4rem 0;
  border-radius: 0.2rem;
  background: var(--glass);
  color: var(--white);
  font-size: 1rem;
  font-weight: 600;
  line-height: 1.2rem;
  text-align: center;
}

.stop {
  color: var(--red);
}

/* Unlit, it is a lamp beside an engraved name, and nothing to press. */
.alarm {
  height: 1.3rem;
  padding-left: 0.3rem;
  color: var(--faint);
  font-size: 0.8rem;
  white-space: nowrap;
}

.lit {
  background: var(--red);
  box-shadow: 0 0 0.5rem var(--red);
  color: var(--glass);
  font-weight: 600;
}

.lit > .lamp {
  background: var(--white);
}
</style>
