<script setup lang="ts">
import { computed } from 'vue'
import { HEATING_STEPS, SUPPLIES } from '../../../shared/commands.ts'
import type { Indications } from '../../../shared/indications.ts'
import { useTower } from '../../stores/tower.ts'
import DeskLamp from '../../ui/instruments/DeskLamp.vue'
import { useHinted } from '../../ui/hinted.ts'
import PositionSwitch from '../../ui/instruments/PositionSwitch.vue'
import { t } from '../../words.ts'

const { power } = defineProps<{ power: NonNullable<Indications['power']> }>()
const { shown, send } = useTower()
const hinted = useHinted()

const supplies = computed(() =>
  SUPPLIES.map((value) => ({
    value,
    text: t(`supply_${value}`),
    tip: t(`supplyTip_${value}`),
    ...hinted(`supply:${value}`),
  })),
)
const steps = computed(() =>
  HEATING_STEPS.map((value) => ({
    value,
    text: String(value),
    tip: t(`heatingTip_${value}`),
    ...hinted(`heating:${value}`),
  })),
)
</script>

<template>
  <div class="labelled">
    <div class="row">
      <h3>{{ t('supply') }}</h3>
      <DeskLamp v-if="!power.mainsOn" class="pushed-right out" state="steady" colour="red" role="status">{{
        t('noMains')
      }}</DeskLamp>
    </div>
    <p v-if="shown.yard.battery" role="status" :title="t('floatingTip')">
      {{
        t(power.mainsOn ? 'onMains' : power.byLocomotive ? 'onLocomotive' : 'onBattery', {
          percent: power.batteryPercent,
        })
      }}
    </p>
    <PositionSwitch
      v-else
      :label="t('supply')"
      :positions="supplies"
      :value="power.supply"
      @turn="send({ type: 'setSupply', supply: $event })"
    />
    <div class="row">
      <h3>{{ t('heating') }}</h3>
      <span
        v-if="!shown.yard.battery && (power.batteryPercent < 100 || power.supply === 'battery')"
        class="pushed-right charge"
        :title="t('supplyTip_battery')"
      >
        {{ power.batteryPercent }} %
      </span>
    </div>
    <PositionSwitch
      :label="t('heating')"
      :positions="steps"
      :value="power.heating"
      @turn="send({ type: 'setHeating', step: $event })"
    />
  </div>
</template>

<style scoped>
.labelled {
  width: 8rem;
}

.positions {
  height: 1.4rem;
}

.row {
  height: 0.9rem;
}

.out {
  padding: 0 0.2rem;
  border-radius: 0.15rem;
  font-size: 0.7rem;
  font-weight: 600;
}

.charge {
  color: var(--amber);
  font-size: 0.72rem;
  white-space: nowrap;
}
</style>
