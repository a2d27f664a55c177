<script setup lang="ts">
import { computed } from 'vue'
import { at } from '../../../shared/at.ts'
import { RETARDER_SETTINGS } from '../../../shared/commands.ts'
import type { Retarder } from '../../../shared/yard/layout.ts'
import type { DiagramPlan } from '../../diagram/diagram-plan.ts'
import { useTower } from '../../stores/tower.ts'
import { useHinted } from '../../ui/hinted.ts'
import PositionSwitch from '../../ui/instruments/PositionSwitch.vue'
import { t } from '../../words.ts'

const WIDTH_REM = 7.5
const APART_REM = 0.4

const { plan, retarder } = defineProps<{ plan: DiagramPlan; retarder: Retarder }>()
const { shown, layout, send } = useTower()
const hinted = useHinted()
const positions = computed(() =>
  RETARDER_SETTINGS.filter((value) => value !== 'A').map((value) => ({
    value,
    text: String(value),
    tip: t(value === 0 ? 'retarderReleased' : 'retarderStep', { step: value }),
    ...hinted(`retarder:${retarder.id}:${value}`),
  })),
)

/** A lever begins under its retarder's lower end, unless the next one's lever is in the way. */
function leftOf({ leg, toM }: Retarder): string {
  const [next] = layout.retarders
    .filter((each) => each.leg === leg && each.toM > toM)
    .sort((a, b) => a.toM - b.toM)
  const own = `${plan.spot(leg, toM).x}%`
  return next ? `max(${own}, ${leftOf(next)} + ${WIDTH_REM + APART_REM}rem)` : own
}

const style = {
  ...plan.styleAt(retarder.leg, retarder.toM),
  left: leftOf(retarder),
  width: `${WIDTH_REM}rem`,
}
</script>

<template>
  <PositionSwitch
    class="lever"
    :style
    :label="t('retarder', { retarder: retarder.id })"
    :positions
    :value="at(shown.retarders, retarder.index).setting"
    @turn="send({ type: 'setRetarder', retarder: retarder.id, setting: $event })"
  />
</template>

<style scoped>
.lever {
  position: absolute;
  margin: 0.9rem 0 0 -0.6rem;
}

.lever :deep(button) {
  min-width: 1.5rem;
  min-height: 0;
  height: min(1.7rem, 1.5 * var(--pitch));
  padding: 0;
  border-radius: 0.1rem;
  font-size: 0.8rem;
  line-height: 1;
}
</style>
