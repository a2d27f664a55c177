<script setup lang="ts">
import { computed, useTemplateRef } from 'vue'
import { at } from '../../../shared/at.ts'
import { hasLevers } from '../../../shared/hump/desks.ts'
import { HUMPS, MANY_TRACKS } from '../../../shared/yard/schema.ts'
import { DiagramPlan } from '../../diagram/diagram-plan.ts'
import { drawLamps, drawRails } from '../../diagram/draw-diagram.ts'
import { styleOf } from '../../diagram/rail-plan.ts'
import { useCanvas } from '../../diagram/use-canvas.ts'
import { useTower } from '../../stores/tower.ts'
import { vArrows } from '../../ui/focus/arrows.ts'
import { t } from '../../words.ts'
import FoldButtons from '../bars/FoldButtons.vue'
import PointLever from '../levers/PointLever.vue'
import RetarderLever from '../levers/RetarderLever.vue'
import AlarmList from './AlarmList.vue'
import CircuitMarks from './CircuitMarks.vue'
import CircuitTags from './CircuitTags.vue'
import ConnectionControls from './ConnectionControls.vue'
import HumpLamps from './HumpLamps.vue'
import PointSwitch from './PointSwitch.vue'
import PowerSwitches from './PowerSwitches.vue'
import PushSpeed from './PushSpeed.vue'
import RetarderSpeed from './RetarderSpeed.vue'
import TrackBars from './TrackBars.vue'
import TrackGearLamps from './TrackGearLamps.vue'
import TrackLamps from './TrackLamps.vue'

const { shown, layout } = useTower()
const plan = new DiagramPlan(layout, shown.hump?.chosen)
/** A junction's name stands at the far end of its slanting rail, clear of the points. */
const junctionStyles = plan.joiningRails().map((rail) => styleOf(at(rail, rail.length - 2)))
const isByLevers = hasLevers(shown.yard)
const title = computed(() => t(isByLevers ? 'leverMachine' : 'automaticPanel'))
const steps = computed(() => shown.retarders.map(({ step }) => step))

function troubleAt(index: number): string | null {
  const { trouble, setting } = at(shown.retarders, index)
  const cause = trouble ?? (shown.isWeighRailOut ? 'noWeights' : null)
  if (!cause) return null
  return cause === 'weak' || setting !== 'A'
    ? t(`trouble_${cause}`)
    : t('safeSetting', { cause: t(`trouble_${cause}`) })
}

function junctionTip(id: string | number): string {
  if (shown.yard.connections?.some((each) => each.id === String(id)))
    return `${t('connectionNamed', { name: id })}. ${t('connectionTip')}`
  return t(id === plan.humpJunction?.id ? 'humpJunctionTip' : 'junctionTip', { point: id })
}

const size = useCanvas(useTemplateRef('rails'), (sheet) => drawRails(sheet, plan))
useCanvas(useTemplateRef('lamps'), (sheet) =>
  drawLamps(sheet, plan, shown.circuits, shown.points, steps.value),
)
</script>

<template>
  <section class="plate" :aria-label="title" :style="{ '--pitch': `${plan.rowPitch}cqh` }">
    <canvas ref="rails" aria-hidden="true" />
    <canvas ref="lamps" aria-hidden="true" />
    <h2 :title="t(isByLevers ? 'leverMachineTip' : 'automaticPanelTip')">{{ title }}</h2>
    <AlarmList v-if="shown.alarms?.length" class="alarms" :alarms="shown.alarms" />
    <template v-if="!isByLevers">
      <PowerSwitches v-if="shown.power" class="power" :power="shown.power" />
      <PushSpeed v-if="shown.push" class="push" :push="shown.push" />
      <HumpLamps class="hump-lamps" />
    </template>
    <span v-if="!shown.hump" class="placed name" :style="plan.styleAt(layout.hump, 0)">{{ t('crest') }}</span>
    <span
      v-for="hump in shown.hump ? HUMPS : []"
      :key="hump"
      class="placed name hump"
      :class="{ chosen: hump === shown.hump?.chosen }"
      :style="styleOf(plan.spot(layout.hump, 0, hump))"
      >{{ t(`hump_${hump}`) }}</span
    >
    <span
      v-for="(junction, index) in plan.junctions"
      :key="junction.id"
      class="junction"
      :class="{ 'of-humps': junction.id === plan.humpJunction?.id }"
      :style="junctionStyles[index]"
      :title="junctionTip(junction.id)"
      >{{ junction.id }}
      {{ junction.id === plan.humpJunction?.id && !shown.hump?.isSet ? t('pointMark_moving') : '' }}</span
    >
    <span
      v-for="{ id, index, leg, fromM, toM } in layout.retarders"
      :key="id"
      class="placed name"
      :class="{ 'by-lever': isByLevers, above: isByLevers || layout.tracks.length <= MANY_TRACKS }"
      :style="plan.styleAt(leg, (fromM + toM) / 2)"
      :title="t('retarderTip')"
    >
      {{ isByLevers ? id : t('retarderAtStep', { retarder: id, step: at(steps, index) }) }}
      <RetarderSpeed
        v-if="shown.retarders[index]?.speedMps !== undefined"
        class="speed"
        :retarder="id"
        :speed-mps="shown.retarders[index].speedMps"
        :release-at-mps="shown.retarders[index].releaseAtMps"
      />
      <b v-if="troubleAt(index)" class="trouble">{{ troubleAt(index) }}</b>
    </span>
    <div v-arrows class="keyed"><TrackLamps :plan /></div>
    <CircuitMarks :plan />
    <CircuitTags v-if="size" :plan :size />
    <TrackGearLamps
      v-for="track in layout.tracks"
      :key="track.number"
      :plan
      :track
      :gear="shown.trackGear?.[track.index]"
    />
    <template v-if="isByLevers">
      <RetarderLever v-for="retarder in layout.retarders" :key="retarder.id" :plan :retarder />
      <div v-arrows class="keyed">
        <PointLever v-for="point in layout.points" :key="point.id" :plan :point />
      </div>
    </template>
    <div v-else v-arrows class="keyed">
      <PointSwitch
        v-for="point in layout.points"
        :key="point.id"
        class="placed"
        :style="plan.styleAt(point.leg, point.tipM)"
        :point
        :lies="plan.liesFromTop(point)"
      />
    </div>
    <template v-if="shown.connections">
      <div v-arrows class="keyed"><TrackBars :plan :bars="shown.connections.bars" /></div>
      <ConnectionControls
        v-if="shown.yard.connections"
        class="connections"
        :connections="shown.yard.connections"
        :sides="shown.connections.sides"
      />
    </template>
    <FoldButtons class="folds" />
  </section>
</template>

<style scoped>
section {
  background:
    linear-gradient(90deg, var(--seam) 1px, transparent 0) 0 0 / 2.4rem 100%,
    linear-gradient(var(--seam) 1px, transparent 0) 0 0 / 100% 8%,
    var(--panel);
  container-type: size;
}

h2 {
  position: absolute;
  top: 0.45rem;
  right: 0.6rem;
}

.alarms {
  position: absolute;
  z-index: 1;
  top: 0.35rem;
  right: 0.35rem;
}

.folds {
  position: absolute;
  top: 0.3rem;
  right: 17.2rem;
}

.push {
  position: absolute;
  right: 8.2rem;
  bottom: 6.3rem;
}

section > .power {
  position: absolute;
  right: 8.2rem;
  width: 6.8rem;
  bottom: 0.6rem;
}

.connections {
  position: absolute;
  right: 15.4rem;
  bottom: 0.3rem;
}

.speed,
.trouble {
  position: absolute;
  bottom: 0;
  left: calc(100% + 0.3rem);
  padding: 0 0.3rem;
  background: var(--glass);
  color: var(--white);
  font-size: 0.95rem;
  font-weight: 600;
}

.trouble {
  bottom: 100%;
  left: 50%;
  translate: -50%;
  background: var(--amber);
  color: var(--ink);
  font-size: inherit;
}

section > .hump-lamps {
  position: absolute;
  right: 0.5rem;
  width: 7.2rem;
  bottom: 0.6rem;
}

.hump.chosen {
  color: var(--white);
  font-weight: 600;
}

.junction {
  position: absolute;
  translate: 0.25rem -50%;
  color: var(--faint);
  font-size: 0.7rem;
  white-space: nowrap;
}

.junction.of-humps {
  margin-top: -0.7rem;
}

/* In a large yard, the top retarder has no room above it. */
.name.above {
  margin-top: -1.2rem;
}

.by-lever .trouble {
  bottom: 2rem;
}

.by-lever .speed {
  bottom: 100%;
  left: 50%;
  translate: -50%;
  font-size: 0.8rem;
}

.name {
  margin-top: 1.35rem;
  color: var(--faint);
  font-size: 0.72rem;
  white-space: nowrap;
}

/* Controls of one kind share a Tab stop, wherever they are placed. */
.keyed {
  display: contents;
}
</style>
