<script setup lang="ts">
import type { Track } from '../../../shared/yard/layout.ts'
import { MANY_TRACKS } from '../../../shared/yard/schema.ts'
import type { DiagramPlan } from '../../diagram/diagram-plan.ts'
import { useTower } from '../../stores/tower.ts'
import DeskLamp from '../../ui/DeskLamp.vue'
import { useHinted } from '../../ui/hinted.ts'
import { t } from '../../words.ts'

const { plan } = defineProps<{ plan: DiagramPlan }>()
const { shown, layout, send } = useTower()
const hinted = useHinted()
const isStaggered = layout.tracks.length > MANY_TRACKS

function styleOf({ leg, fromM, toM }: Track): Record<string, string> {
  const shift = isStaggered ? (Math.round(plan.rowOf(leg)) % 2) * 1.8 - 0.9 : 0
  return { ...plan.styleAt(leg, (fromM + toM) / 2), marginLeft: `${shift}rem` }
}

function labelOf({ number, index }: Track): string {
  return t(shown.routeLamps[index] ? 'trackRouted' : 'track', { track: number })
}
</script>

<template>
  <DeskLamp
    v-for="track in layout.tracks"
    :key="track.number"
    class="placed track"
    :class="{ staggered: isStaggered }"
    :style="styleOf(track)"
    :state="shown.routeLamps[track.index] ? 'steady' : 'dark'"
    colour="white"
    role="img"
    :aria-label="labelOf(track)"
    :title="`${labelOf(track)}\n${t('trackTip')}`"
  >
    {{ track.number }}
  </DeskLamp>
  <button
    v-for="{ number, leg, toM } in shown.yard.desk.kind === 'plugBoard' ? layout.tracks : []"
    :key="number"
    class="placed"
    :class="hinted(`track:${number}`)"
    :style="plan.styleAt(leg, toM)"
    :aria-label="t('track', { track: number })"
    :title="`${t('track', { track: number })}. ${t('trackButtonTip')}`"
    @click="send({ type: 'pressTrack', track: number })"
  >
    {{ number }}
  </button>
  <b
    v-for="({ id }, group) in shown.yard.groups"
    :key="id"
    :style="plan.styleOfGroup(group)"
    :title="t('group', { group: id })"
  >
    {{ id }}
  </b>
</template>

<style scoped>
.track {
  width: 2rem;
  height: min(1.1rem, 0.98 * var(--pitch));
  border-radius: 0.2rem;
  font-size: 0.78rem;
  font-weight: 600;
  line-height: 0;
}

.staggered {
  width: 1.6rem;
  height: min(1.1rem, 1.5 * var(--pitch));
}

button {
  z-index: 1;
  width: 1.5rem;
  height: min(1.5rem, var(--pitch));
  min-height: 0;
  padding: 0;
  overflow: clip;
  background: var(--ivory);
  color: var(--ink);
  font-size: 0.75rem;
  font-weight: 600;
  line-height: 0;
}

b {
  position: absolute;
  left: 0.3rem;
  display: grid;
  align-content: center;
  padding-right: 0.3rem;
  border-right: 0.1rem solid var(--rim);
  color: var(--faint);
  font-weight: 600;
}
</style>
