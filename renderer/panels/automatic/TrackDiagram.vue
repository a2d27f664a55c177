<script setup lang="ts">
import { computed, useTemplateRef } from 'vue'
import { at } from '../../../shared/at.ts'
import { DiagramPlan } from '../../diagram/diagram-plan.ts'
import { drawLamps, drawRails } from '../../diagram/draw-diagram.ts'
import { useCanvas } from '../../diagram/use-canvas.ts'
import { useTower } from '../../stores/tower.ts'
import { t } from '../../words.ts'
import CircuitMarks from './CircuitMarks.vue'
import HumpLamps from './HumpLamps.vue'
import PointSwitch from './PointSwitch.vue'
import TrackLamps from './TrackLamps.vue'

const { shown, layout } = useTower()
const plan = new DiagramPlan(layout)
const steps = computed(() => shown.retarders.map(({ step }) => step))

useCanvas(useTemplateRef('rails'), (sheet) => drawRails(sheet, plan))
useCanvas(useTemplateRef('lamps'), (sheet) =>
  drawLamps(sheet, plan, shown.circuits, shown.points, steps.value),
)
</script>

<template>
  <section class="plate" :aria-label="t('automaticPanel')">
    <canvas ref="rails" aria-hidden="true" />
    <canvas ref="lamps" aria-hidden="true" />
    <h2 :title="t('automaticPanelTip')">{{ t('automaticPanel') }}</h2>
    <HumpLamps class="hump-lamps" />
    <span class="placed name" :style="plan.styleAt(layout.hump, 0)">{{ t('crest') }}</span>
    <span
      v-for="{ id, index, leg, fromM, toM } in layout.retarders"
      :key="id"
      class="placed name"
      :style="plan.styleAt(leg, (fromM + toM) / 2)"
      :title="t('retarderTip')"
    >
      {{ t('retarderAtStep', { retarder: id, step: at(steps, index) }) }}
    </span>
    <TrackLamps :plan />
    <CircuitMarks :plan />
    <PointSwitch
      v-for="point in layout.points"
      :key="point.id"
      class="placed"
      :style="plan.styleAt(point.leg, point.tipM)"
      :point
      :lies="plan.liesFromTop(point)"
    />
  </section>
</template>

<style scoped>
section {
  background:
    linear-gradient(90deg, var(--seam) 1px, transparent 0) 0 0 / 2.4rem 100%,
    linear-gradient(var(--seam) 1px, transparent 0) 0 0 / 100% 8%,
    var(--panel);
}

h2 {
  position: absolute;
  top: 0.45rem;
  right: 0.6rem;
}

.hump-lamps {
  position: absolute;
  right: 0.6rem;
  bottom: 0.6rem;
}

section :deep(.placed) {
  position: absolute;
  translate: -50% -50%;
}

.name {
  margin-top: 1.35rem;
  color: var(--faint);
  font-size: 0.72rem;
  white-space: nowrap;
}
</style>
