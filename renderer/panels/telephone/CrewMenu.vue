<script setup lang="ts">
import { computed, ref, watch } from 'vue'
import { at } from '../../../shared/at.ts'
import { useTower } from '../../stores/tower.ts'
import DeskMenu from '../../ui/DeskMenu.vue'
import TrackOrders from './TrackOrders.vue'
import { t } from '../../words.ts'
import MishapList from './MishapList.vue'

const { shown } = useTower()
const isOpen = ref(false)
const chosen = ref(0)
const state = computed(
  () => shown.yardState.tracks.find(({ number }) => number === chosen.value) ?? at(shown.yardState.tracks, 0),
)

// The menu begins at the track that the hint is about, or else at the fullest.
watch(isOpen, () => {
  const { job } = shown.hint
  const fullest = [...shown.yardState.tracks].sort((a, b) => a.freeM - b.freeM)[0]
  if (isOpen.value) chosen.value = job && 'track' in job ? job.track : (fullest?.number ?? 0)
})
</script>

<template>
  <DeskMenu
    v-model:open="isOpen"
    is-above-panel
    :class="{ hinted: shown.hint.control === 'crew' }"
    :label="t('crew')"
    :count="shown.yardState.mishaps.length"
    :title="t('crewTip')"
  >
    <div class="crew">
      <MishapList :mishaps="shown.yardState.mishaps" />
      <select v-model="chosen" :aria-label="t('columnTrack')">
        <option v-for="({ number }, index) in shown.yardState.tracks" :key="number" :value="number">
          {{
            [t('track', { track: number }), shown.register?.tracks[index]?.destination]
              .filter(Boolean)
              .join(', ')
          }}
        </option>
      </select>
      <p>{{ t('trackMeasured', { count: state.wagons, free: state.freeM, gaps: state.gapsM }) }}</p>
      <TrackOrders :track="state.number" />
      <p class="faint">{{ t('crewInYardView') }}</p>
    </div>
  </DeskMenu>
</template>

<style scoped>
/* The menu keeps to the bill's width, so that it covers neither the crest nor the signal. */
.crew {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 0.45rem;
  width: 16.2rem;
}
</style>
