<script setup lang="ts">
import { computed } from 'vue'
import { at } from '../../../shared/at.ts'
import { hasLevers } from '../../../shared/hump/desks.ts'
import type { DiagramPlan } from '../../diagram/diagram-plan.ts'
import { keepApart, type Box } from '../../diagram/keep-apart.ts'
import type { Size, Spot } from '../../diagram/use-canvas.ts'
import { useTower } from '../../stores/tower.ts'
import { t } from '../../words.ts'

/** In rem, as the styles here and in the points' controls have them. */
const TAG = { height: 0.9, padding: 0.5, perCharacter: 0.42 }
const POINT = { switchWidth: 3, leverWidth: 1.7, height: 1.5, numberWidth: 0.9 }

const { plan, size } = defineProps<{ plan: DiagramPlan; size: Size }>()
const { shown, layout } = useTower()

const panel = computed(() => ({ width: size.width / size.remPx, height: size.height / size.remPx }))
const inRem = ({ x, y }: Spot): Spot => ({
  x: (x * panel.value.width) / 100,
  y: (y * panel.value.height) / 100,
})

/** Each point's control, and its number above and to the right. */
const fixtures = computed(() =>
  layout.points.flatMap(({ leg, tipM }): Box[] => {
    const { x, y } = inRem(plan.spot(leg, tipM))
    const width = hasLevers(shown.yard) ? POINT.leverWidth : POINT.switchWidth
    return [
      { x, y, width, height: POINT.height },
      { x: x + (width + POINT.numberWidth) / 2, y: y - 0.55, width: POINT.numberWidth, height: 0.7 },
    ]
  }),
)

function tagAt(circuit: number, text: string): Box & { text: string } {
  const width = TAG.padding + TAG.perCharacter * text.length
  return { ...inRem(plan.spotOfCircuit(at(layout.circuits, circuit))), width, height: TAG.height, text }
}

/** Suspect circuits are placed first, so that a passing cut does not push their tags about. */
const suspects = computed(() => {
  const suspect = layout.circuits.filter(({ index }) => shown.circuits[index] === 'suspect')
  return keepApart(
    suspect.map(({ id, index }) => tagAt(index, `${id} ?`)),
    fixtures.value,
    panel.value,
  )
})
const cuts = computed(() =>
  keepApart(
    shown.rolling.map(({ number, circuit, stalled }) => ({
      ...tagAt(circuit, stalled ? `${number ?? '?'} ${t('cut_stalled')}` : String(number ?? '?')),
      label: t('cutInCircuit', { cut: number ?? '?', circuit: at(layout.circuits, circuit).id }),
      stalled,
    })),
    [...fixtures.value, ...suspects.value],
    panel.value,
  ),
)

const styleOf = ({ x, y, width }: Box): Record<string, string> => ({
  left: `${x}rem`,
  top: `${y}rem`,
  width: `${width}rem`,
})
</script>

<template>
  <b
    v-for="tag in suspects"
    :key="tag.text"
    class="placed suspect"
    :style="styleOf(tag)"
    aria-hidden="true"
    >{{ tag.text }}</b
  >
  <b
    v-for="(tag, index) in cuts"
    :key="index"
    class="placed cut"
    :class="{ stalled: tag.stalled }"
    :style="styleOf(tag)"
    role="img"
    :aria-label="tag.label"
    >{{ tag.text }}</b
  >
</template>

<style scoped>
b {
  z-index: 1;
  display: grid;
  place-content: center;
  height: 0.88rem;
  border-radius: 0.15rem;
  font-size: 0.78rem;
  font-weight: 600;
  white-space: nowrap;
  pointer-events: none;
}

.cut {
  border: 1px solid var(--red);
  background: var(--glass);
  color: var(--white);
}

.suspect,
.stalled {
  background: var(--amber);
  color: var(--ink);
}
</style>
