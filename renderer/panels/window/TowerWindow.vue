<script setup lang="ts">
import { computed, useTemplateRef } from 'vue'
import { trackSignals } from '../../../shared/hump/track-signals.ts'
import { layOutFrom } from '../../../shared/yard/layout.ts'
import { styleOf } from '../../diagram/rail-plan.ts'
import { drawGround, drawMoving, drawStanding } from '../../diagram/draw-window.ts'
import { useCanvas } from '../../diagram/use-canvas.ts'
import { useGlide } from '../../diagram/use-glide.ts'
import { WindowPlan } from '../../diagram/window-plan.ts'
import { useTower } from '../../stores/tower.ts'
import { figure, t } from '../../words.ts'
import CabSignal from './CabSignal.vue'

const SIGNAL_INTO_TRACK_M = 25

const { seesThroughFog } = defineProps<{ seesThroughFog?: boolean }>()
const { shown } = useTower()
const layout = layOutFrom(shown.yard, shown.hump?.chosen)
const plan = new WindowPlan(layout)
const motion = useGlide(shown)
const isFoggy = computed(() => shown.shift.weather.fog && !seesThroughFog)
const isPaused = computed(() => shown.clock.rate === 0)
const signals = computed(() => {
  const states = trackSignals(layout, shown)
  return layout.tracks.flatMap(({ index, number, leg, fromM }) => {
    const state = states[index] ?? 'dark'
    return state === 'dark'
      ? []
      : { number, state, style: styleOf(plan.spot(leg, fromM + SIGNAL_INTO_TRACK_M)) }
  })
})

/** A trailable point has a light beside it. */
const targets = computed(() =>
  layout.points.flatMap(({ id, index, isTrailable, leg, tipM }) => {
    const lie = isTrailable && shown.points[index]?.detected
    return lie ? { id, lie, style: styleOf(plan.spot(leg, tipM)) } : []
  }),
)

useCanvas(useTemplateRef('standing'), (sheet) => {
  drawGround(sheet, plan)
  drawStanding(sheet, plan, shown.standing)
})
useCanvas(useTemplateRef('moving'), (sheet) => drawMoving(sheet, plan, motion.value))
</script>

<template>
  <section class="plate" :aria-label="t('towerWindow')" :title="t('towerWindowTip')">
    <canvas ref="standing" aria-hidden="true" />
    <canvas ref="moving" aria-hidden="true" />
    <span v-for="{ number, style } in plan.trackLabels()" :key="number" :style>{{ number }}</span>
    <span v-for="({ fallPerMille, style }, index) in plan.gradientLabels()" :key="index" :style>
      {{ figure(Math.abs(fallPerMille)) }} ‰
    </span>
    <i
      v-for="{ number, state, style } in signals"
      :key="number"
      :class="[state, { flashing: state !== 'steady' }]"
      :style
      role="img"
      :aria-label="t(`trackSignal_${state}`, { track: number })"
      :title="t(`trackSignal_${state}`, { track: number })"
    />
    <i
      v-for="{ id, lie, style } in targets"
      :key="id"
      :class="lie"
      :style
      role="img"
      :aria-label="t(`target_${lie}`, { point: id })"
      :title="t(`target_${lie}`, { point: id })"
    />
    <div v-if="isFoggy" class="fog" :style="{ width: `${plan.spot(layout.hump, 0).x}%` }">
      {{ t('fogHides') }}
    </div>
    <h2>{{ t('towerWindow') }}</h2>
    <CabSignal />
    <strong v-if="isPaused">{{ t('paused') }}</strong>
  </section>
</template>

<style scoped>
section {
  background: #2f3b34;
  contain: strict;
}

section > * {
  position: absolute;
  white-space: nowrap;
}

span {
  translate: -50% -50%;
  color: var(--faint);
  font-size: 0.7rem;
}

i {
  width: 0.42rem;
  height: 0.42rem;
  translate: -50% -50%;
  border: 1px solid var(--glass);
  border-radius: 50%;
  background: var(--white);
}

.plus {
  background: var(--green);
}

.minus {
  border-radius: 0;
  background: var(--amber);
}

.flash-off .fast,
.slow-flash-off .slow {
  background: var(--key);
}

.fog {
  display: grid;
  place-content: center;
  height: 100%;
  background: linear-gradient(90deg, #5f6963 94%, transparent);
  font-size: 0.95rem;
}

/* Below the train, whose numbers need the room above it. */
h2 {
  bottom: 2.1rem;
  right: 0.6rem;
}

strong {
  top: 22%;
  left: 22%;
  padding: 0.3rem 0.9rem;
  translate: -50% -50%;
  border-radius: 0.2rem;
  background: var(--glass);
  color: var(--amber);
  font-weight: 600;
  letter-spacing: 0.1em;
  text-transform: uppercase;
}
</style>
