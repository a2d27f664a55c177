<script setup lang="ts">
import type { Track } from '../../../shared/yard/layout.ts'
import type { DiagramPlan } from '../../diagram/diagram-plan.ts'
import { useTower } from '../../stores/tower.ts'
import DeskLamp from '../../ui/DeskLamp.vue'
import { t } from '../../words.ts'

defineProps<{ plan: DiagramPlan }>()
const { shown, layout } = useTower()

function labelOf({ number, index }: Track): string {
  return t(shown.routeLamps[index] ? 'trackRouted' : 'track', { track: number })
}
</script>

<template>
  <DeskLamp
    v-for="track in layout.tracks"
    :key="track.number"
    class="placed track"
    :style="plan.styleAt(track.leg, (track.fromM + track.toM) / 2)"
    :state="shown.routeLamps[track.index] ? 'steady' : 'dark'"
    colour="white"
    role="img"
    :aria-label="labelOf(track)"
    :title="`${labelOf(track)}\n${t('trackTip')}`"
  >
    {{ track.number }}
  </DeskLamp>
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
  height: 3.9%;
  max-height: 1.1rem;
  border-radius: 0.2rem;
  font-size: 0.78rem;
  font-weight: 600;
  line-height: 0;
}

b {
  position: absolute;
  left: 0.3rem;
  display: grid;
  align-content: center;
  padding-right: 0.3rem;
  border-right: 0.1rem solid #7d877c;
  color: var(--faint);
  font-weight: 600;
}
</style>
