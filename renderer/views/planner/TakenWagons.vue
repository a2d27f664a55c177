<script setup lang="ts">
import { computed, watch } from 'vue'
import { isSame } from '../../../shared/bills/merge.ts'
import { wagonNotes } from '../../../shared/planner/real-wagons.ts'
import { useAsking } from '../../stores/asking.ts'
import { usePlanner } from '../../stores/planner.ts'
import { useLiveTower } from '../../stores/tower.ts'
import DeskMenu from '../../ui/DeskMenu.vue'
import { t, words } from '../../words.ts'
import { tracksTaken, type Taken } from './taken-wagons.ts'

/** Says where the planner's real wagons came from, and whether that still holds. */
const { taken } = defineProps<{ taken: Taken }>()
const tower = useLiveTower()
const planner = usePlanner()
const looking = useAsking('standing')

const standsOn = computed(() => tracksTaken(taken))
const counts = (): string =>
  (tower.hump?.yardState.tracks ?? [])
    .flatMap(({ number, wagons }) => (standsOn.value.includes(number) ? wagons : []))
    .join()
watch([counts, () => taken.lines], ([known]) => known !== '' && looking.ask({}), { immediate: true })

/** A track whose nearest wagons are no longer those that were taken from it. */
const changed = computed(() => {
  const marksOf = (lines: Pick<Taken['lines'][number], 'wagon'>[]): unknown[] =>
    lines.map(({ wagon }) => [wagon.id, wagon.lengthM.toFixed(2), wagon.weightT.toFixed(2)])
  return looking.result.value?.find(({ track, wagons }) => {
    const lines = taken.lines.filter((_, line) => standsOn.value[line] === track)
    return lines.length > 0 && !isSame(marksOf(wagons.slice(-lines.length)), marksOf(lines))
  })?.track
})

const origin = computed(() => {
  const { name, lines, standsOn: track, hasFollowed } = taken
  const count = lines.length
  if (!planner.source)
    return planner.isRetyped ? t('wagonsRetyped', { name }) : t('wagonsNoLonger', { count })
  if (changed.value !== undefined)
    return t(taken.trains ? 'registerHasMoved' : 'wagonsHaveMoved', { track: changed.value })
  if (taken.trains) return t('wagonsOfRegister')
  if (track !== null) return t('wagonsOfTrack', { count, track })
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
