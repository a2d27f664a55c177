<script setup lang="ts">
import { computed } from 'vue'
import { at } from '../../../shared/at.ts'
import { RETARDER_SETTINGS } from '../../../shared/commands.ts'
import type { Retarder } from '../../../shared/yard/layout.ts'
import type { DiagramPlan } from '../../diagram/diagram-plan.ts'
import { useTower } from '../../stores/tower.ts'
import { useHinted } from '../../ui/hinted.ts'
import PositionSwitch from '../../ui/PositionSwitch.vue'
import { t } from '../../words.ts'

const { retarder } = defineProps<{ plan: DiagramPlan; retarder: Retarder }>()
const { shown, send } = useTower()
const hinted = useHinted()
const positions = computed(() =>
  RETARDER_SETTINGS.filter((value) => value !== 'A').map((value) => ({
    value,
    text: String(value),
    tip: t(value === 0 ? 'retarderReleased' : 'retarderStep', { step: value }),
    ...hinted(`retarder:${retarder.id}:${value}`),
  })),
)
</script>

<template>
  <PositionSwitch
    class="lever"
    :style="plan.styleAt(retarder.leg, (retarder.fromM + retarder.toM) / 2)"
    :label="t('retarder', { retarder: retarder.id })"
    :positions
    :value="at(shown.retarders, retarder.index).setting"
    @turn="send({ type: 'setRetarder', retarder: retarder.id, setting: $event })"
  />
</template>

<style scoped>
.lever {
  position: absolute;
  margin-top: 0.75rem;
  translate: -50%;
}

.lever :deep(button) {
  min-width: 1rem;
  height: min(1.7rem, 1.5 * var(--pitch));
  padding: 0;
  border-radius: 0.1rem;
  font-size: 0.8rem;
  line-height: 1;
}
</style>
