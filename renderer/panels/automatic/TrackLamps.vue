<script setup lang="ts">
import type { Track } from '../../../shared/yard/layout.ts'
import { MANY_TRACKS } from '../../../shared/yard/schema.ts'
import type { DiagramPlan } from '../../diagram/diagram-plan.ts'
import { useTower } from '../../stores/tower.ts'
import DeskLamp from '../../ui/instruments/DeskLamp.vue'
import { useHinted } from '../../ui/hinted.ts'
import { t } from '../../words.ts'
import TrackPlate from './TrackPlate.vue'

const { plan } = defineProps<{ plan: DiagramPlan }>()
const { shown, layout, send } = useTower()
const hinted = useHinted()
const isStaggered = layout.tracks.length > MANY_TRACKS

/** From the track's far end to its head. Where tracks lie close, neighbours take half of that each. */
function styleOf({ leg, headM, toM }: Track): Record<string, string> {
  const [end, head] = [plan.spot(leg, toM), plan.spot(leg, headM)]
  const [left, width] = [Math.min(end.x, head.x), Math.abs(head.x - end.x)]
  const half = isStaggered ? Math.round(plan.rowOf(leg)) % 2 : 0
  return { top: `${end.y}%`, '--from': `${left}%`, '--span': `${width}%`, '--half': String(half) }
}

function labelOf({ number, index }: Track): string {
  return t(shown.routeLamps[index] ? 'trackRouted' : 'track', { track: number })
}
</script>

<template>
  <div
    v-for="track in layout.tracks"
    :key="track.number"
    class="track"
    :class="{ staggered: isStaggered, keyed: shown.yard.desk.kind === 'plugBoard' }"
    :style="styleOf(track)"
  >
    <TrackPlate :track="track.number" :standing="shown.register?.tracks[track.index]" />
    <DeskLamp
      class="number"
      :state="shown.routeLamps[track.index] ? 'steady' : 'dark'"
      colour="white"
      role="img"
      :aria-label="labelOf(track)"
      :title="`${labelOf(track)}\n${t('trackTip')}`"
    >
      {{ track.number }}
    </DeskLamp>
  </div>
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
  --start: 0.1rem;
  --room: calc(var(--span) - var(--start) - 1.15rem);
  position: absolute;
  left: calc(var(--from) + var(--start));
  display: flex;
  justify-content: end;
  width: var(--room);
  height: min(1.1rem, 0.98 * var(--pitch));
  translate: 0 -50%;
}

/* The plug board has a button at each track's end. */
.keyed {
  --start: 0.85rem;
}

.staggered {
  left: calc(var(--from) + var(--start) + var(--half) * var(--room) / 2);
  width: calc(var(--room) / 2 - 0.1rem);
  height: min(1.1rem, 1.5 * var(--pitch));
}

.track > .number {
  flex: none;
  width: 1.6rem;
  height: 100%;
  border-radius: 0.2rem;
  font-size: 0.78rem;
  font-weight: 600;
  line-height: 0;
}

.staggered > .number {
  width: 1.15rem;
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
