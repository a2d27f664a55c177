<script setup lang="ts">
import { computed, watch } from 'vue'
import { isSame } from '../../../shared/bills/merge.ts'
import { wagonNotes } from '../../../shared/planner/real-wagons.ts'
import { useAsking } from '../../stores/asking.ts'
import { usePlanner } from '../../stores/planner.ts'
import { useLiveTower } from '../../stores/tower.ts'
import DeskMenu from '../../ui/DeskMenu.vue'
import { t, words } from '../../words.ts'
import type { Taken } from './taken-wagons.ts'

/** Says where the planner's real wagons came from, and whether that still holds. */
const { taken } = defineProps<{ taken: Taken }>()
const tower = useLiveTower()
const planner = usePlanner()
const looking = useAsking('standing')

const countOnTrack = (): number | undefined =>
  tower.hump?.yardState.tracks.find(({ number }) => number === taken.standsOn)?.wagons
watch([countOnTrack, () => taken.lines], ([count]) => count !== undefined && looking.ask({}), {
  immediate: true,
})

const hasMoved = computed(() => {
  const standing = looking.result.value?.find(({ track }) => track === taken.standsOn)?.wagons
  const marksOf = (lines: Pick<Taken['lines'][number], 'wagon'>[]): unknown[] =>
    lines.map(({ wagon }) => [wagon.id, wagon.lengthM.toFixed(2), wagon.weightT.toFixed(2)])
  return standing !== undefined && !isSame(marksOf(standing.slice(-taken.lines.length)), marksOf(taken.lines))
})

const origin = computed(() => {
  const { name, lines, standsOn: track, hasFollowed } = taken
  const count = lines.length
  if (!planner.source)
    return planner.isRetyped ? t('wagonsRetyped', { name }) : t('wagonsNoLonger', { count })
  if (track !== null)
    return hasMoved.value ? t('wagonsHaveMoved', { track }) : t('wagonsOfTrack', { count, track })
  if (!planner.isQueued) return t('wagonsOfGoneBill', { name })
  return t(hasFollowed ? 'wagonsOfChangedBill' : 'wagonsOfBill', { name })
})
const special = computed(() => wagonNotes(planner.wagons, words))
</script>

<template>
  <p class="faint">{{ origin }}</p>
  <DeskMenu v-if="special.length > 0" side="right" :label="words('specialWagons')" :count="special.length">
    <p v-for="(line, index) in special" :key="index" class="note">{{ line }}</p>
  </DeskMenu>
  <label v-if="planner.isRetyped" class="row">
    <input type="checkbox" :checked="planner.source !== null" @change="planner.renumber(!planner.source)" />
    {{ t('sameWagons') }}
  </label>
</template>

<style scoped>
.note {
  max-width: 34rem;
}
</style>
