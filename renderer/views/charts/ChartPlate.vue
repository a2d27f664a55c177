<script setup lang="ts">
import {
  BarController,
  BarElement,
  Chart,
  Filler,
  LinearScale,
  LineController,
  LineElement,
  PointElement,
  Tooltip,
  type ActiveElement,
} from 'chart.js'
import { onMounted, onUnmounted, useTemplateRef, watchEffect } from 'vue'
import type { Drawing } from './drawing.ts'

Chart.register(
  BarController,
  BarElement,
  Filler,
  LinearScale,
  LineController,
  LineElement,
  PointElement,
  Tooltip,
)

/** `summary` says in words what the picture shows. */
const { drawing } = defineProps<{ title: string; summary: string; drawing: Drawing | null }>()
const emit = defineEmits<{ pick: [cut: number] }>()
const canvas = useTemplateRef('canvas')
// Comparing one whole type of Chart.js with another takes the type checker seconds.
let chart: { destroy(): void } | undefined

onMounted(() =>
  watchEffect(
    () => {
      chart?.destroy()
      if (!drawing || !canvas.value) return
      const { fontFamily, fontSize } = getComputedStyle(canvas.value)
      Object.assign(Chart.defaults.font, { family: fontFamily, size: 0.92 * parseFloat(fontSize) })
      Object.assign(Chart.defaults, { color: '#c3ccbe', borderColor: '#4b574f' })
      const { cutOf, options, ...config } = drawing
      const onClick = (_: unknown, [element]: ActiveElement[]): void => {
        const cut = element && cutOf?.(element.datasetIndex)
        if (cut) emit('pick', cut)
      }
      chart = new Chart<'line' | 'bar'>(canvas.value, { ...config, options: { ...options, onClick } })
    },
    { flush: 'post' },
  ),
)
onUnmounted(() => chart?.destroy())
</script>

<template>
  <section class="plate sheet" :aria-label="title">
    <h2>{{ title }}</h2>
    <div v-if="drawing" class="frame"><canvas ref="canvas" role="img" :aria-label="summary" /></div>
    <slot />
    <p class="faint">{{ summary }}</p>
  </section>
</template>

<style scoped>
section {
  gap: 0.25rem;
}

.frame {
  position: relative;
  flex: 1;
  min-height: 0;
}
</style>
