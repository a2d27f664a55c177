<script setup lang="ts">
import type { TrackGear } from '../../../shared/indications.ts'
import type { Track } from '../../../shared/yard/layout.ts'
import type { DiagramPlan } from '../../diagram/diagram-plan.ts'
import { t } from '../../words.ts'

const WINDINGS = { 1: 'pushes', 0: 'stands', [-1]: 'returns' } as const

const { plan, track, gear } = defineProps<{ plan: DiagramPlan; track: Track; gear: TrackGear | undefined }>()
const style = plan.styleAt(track.leg, track.headM)
const kind = track.brake ? track.brake.kind : track.dowty.length > 0 ? 'dowty' : null

function brakeLabel(): string {
  if (!track.brake) return t('gear_dowty', { track: track.number })
  const state = gear?.trouble
    ? t(`trouble_${gear.trouble}`)
    : t(gear?.isBraking ? 'gearBrakes' : 'gearReleased')
  return t(track.brake.kind === 'eddy' ? 'gear_eddy' : 'gear_beam', {
    retarder: track.brake.id,
    track: track.number,
    state,
  })
}
</script>

<template>
  <i
    v-if="kind"
    class="placed brake"
    :class="[kind, { braking: gear?.isBraking, trouble: gear?.trouble }]"
    :style
    role="img"
    :aria-label="brakeLabel()"
    :title="brakeLabel()"
    >{{ gear?.trouble ? '!' : '' }}</i
  >
  <i
    v-if="track.hasTrolley"
    class="placed trolley"
    :class="WINDINGS[gear?.winding ?? 0]"
    :style
    role="img"
    :aria-label="t(`trolley_${WINDINGS[gear?.winding ?? 0]}`, { track: track.number })"
    :title="t(`trolley_${WINDINGS[gear?.winding ?? 0]}`, { track: track.number })"
  />
</template>

<style scoped>
i {
  height: 0.68rem;
  font-size: 0.7rem;
  font-style: normal;
  font-weight: 600;
  line-height: 0.4rem;
  text-align: center;
}

.brake {
  width: 0.9rem;
  margin-left: 0.45rem;
  border-block: 0.14rem solid var(--rim);
}

.dowty {
  border-block-style: dotted;
}

.braking,
.trouble {
  border-color: var(--amber);
  background: var(--amber);
  color: var(--ink);
}

.trouble {
  border-color: var(--red);
  background: var(--red);
}

.trolley {
  width: 0.4rem;
  height: 0.3rem;
  margin-left: -0.7rem;
  background: var(--rim);
}

.pushes,
.returns {
  width: 0.65rem;
  height: 0.65rem;
  background: var(--green);
  clip-path: polygon(0 50%, 100% 0, 100% 100%);
}

.returns {
  background: var(--faint);
  clip-path: polygon(100% 50%, 0 0, 0 100%);
}
</style>
