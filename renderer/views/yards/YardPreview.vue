<script setup lang="ts">
import { computed, useTemplateRef } from 'vue'
import { layOut } from '../../../shared/yard/layout.ts'
import type { Yard } from '../../../shared/yard/schema.ts'
import { DiagramPlan } from '../../diagram/diagram-plan.ts'
import { drawLamps, drawRails } from '../../diagram/draw-diagram.ts'
import { useCanvas } from '../../diagram/use-canvas.ts'
import { t } from '../../words.ts'

const { yard } = defineProps<{ yard: Yard }>()
const plan = computed(() => new DiagramPlan(layOut(yard)))

useCanvas(useTemplateRef('canvas'), (sheet) => {
  const { circuits, retarders } = plan.value.layout
  drawRails(sheet, plan.value)
  drawLamps(
    sheet,
    plan.value,
    circuits.map(() => 'dark'),
    [],
    retarders.map(() => 0),
  )
})
</script>

<template>
  <div class="plate" role="img" :aria-label="t('yardPreview')">
    <canvas ref="canvas" />
    <span
      v-for="{ number, leg, farCircuit } in plan.layout.tracks"
      :key="number"
      :style="plan.styleAt(leg, farCircuit.toM)"
      >{{ number }}</span
    >
  </div>
</template>

<style scoped>
span {
  position: absolute;
  font-size: 0.75rem;
  translate: calc(-100% - 0.4rem) -50%;
}
</style>
