<script setup lang="ts">
import { useTower } from '../../stores/tower.ts'
import DeskLamp from '../../ui/DeskLamp.vue'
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
    <DeskLamp
      v-for="alarm in ['emergencyStop', 'fuseBlown'] as const"
      :key="alarm"
      class="alarm"
      :state="shown[alarm] ? 'steady' : 'dark'"
      colour="red"
      role="img"
      :aria-label="`${t(`alarmLamp_${alarm}`)}: ${t(shown[alarm] ? 'lamp_steady' : 'lamp_dark')}`"
      :title="t(`${alarm}Tip`)"
    >
      {{ t(`alarmLamp_${alarm}`) }}
    </DeskLamp>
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

.alarm {
  height: 1.4rem;
  border-radius: 0.2rem;
  font-size: 0.75rem;
  font-weight: 600;
}

.alarm.dark {
  color: #a88e88;
}
</style>
