<script setup lang="ts">
import { computed, ref, useTemplateRef } from 'vue'
import { sum } from '../../../../shared/numbers.ts'
import {
  placesIn,
  type ListedPlace,
  type ListedTrack,
  type ListedYard,
} from '../../../../shared/register/lists.ts'
import type { Place } from '../../../../shared/register/register.ts'
import { wagonFinder } from '../../../../shared/register/search.ts'
import { converted } from '../../../../shared/language/units.ts'
import { useYardView } from '../../../stores/register.ts'
import { useLiveTower } from '../../../stores/tower.ts'
import { t, units, words } from '../../../words.ts'
import { stepInGrid } from './grid-keys.ts'
import PlaceRow from './PlaceRow.vue'
import { useShownRegister } from '../shown-register.ts'
import { stateOfTrack, type TrackState } from './track-state.ts'

const { yard } = defineProps<{ yard: ListedYard }>()
const emit = defineEmits<{ open: [byKeyboard: boolean] }>()
const tower = useLiveTower()
const view = useYardView()
const { isLive } = useShownRegister()
const grid = useTemplateRef('grid')
const hasFocus = ref(false)
let left: HTMLElement | null = null

const places = computed(() => placesIn(yard))
const scaleM = computed(() => Math.max(...yard.tracks.map(({ roomM, lengthM }) => Math.max(roomM, lengthM))))
const lights = computed(() => {
  const isFound = wagonFinder(view.search)
  return places.value.map(({ wagons }) =>
    view.search.trim() ? wagons.map(({ wagon }) => Number(isFound(wagon))).join('') : '',
  )
})
const states = computed((before?: (TrackState | undefined)[]) =>
  yard.tracks.map((track, index) => {
    const state = stateOfTrack(track, isLive.value ? tower.hump : null)
    return JSON.stringify(state) === JSON.stringify(before?.[index]) ? before?.[index] : state
  }),
)
const opened = computed(() => (typeof view.opened === 'object' ? view.opened : null))
const keyOpenIn = ({ wagons }: ListedPlace): string | null =>
  wagons.find(({ key }) => opened.value && 'key' in opened.value && key === opened.value.key)?.key ?? null
const unit = (metric: 'm' | 't'): string => converted(0, metric, units.value).name
const total = (figure: 'lengthM' | 'weightT'): number =>
  Math.round(
    converted(
      sum(yard.tracks, (track: ListedTrack) => track[figure]),
      figure === 'lengthM' ? 'm' : 't',
      units.value,
    ).value,
  )

function open({ target, detail }: MouseEvent): void {
  if (!(target instanceof HTMLElement)) return
  const { key } = target.dataset
  const place = target.closest('[role=row]')?.querySelector<HTMLElement>('[data-place]')?.dataset.place
  if (key === undefined && place === undefined) return
  view.opened = key === undefined ? { place: (Number(place) || place) as Place } : { key }
  emit('open', detail === 0)
}

/** The focus comes back to where it was, or else to what is open. */
function enter(): void {
  if (!grid.value?.matches(':focus-visible')) return
  const first =
    grid.value?.querySelector<HTMLElement>('[aria-current], .open button') ??
    grid.value?.querySelector('button')
  ;(left?.isConnected && !opened.value ? left : first)?.focus()
}

function note({ target }: FocusEvent): void {
  if (target instanceof HTMLButtonElement) [left, hasFocus.value] = [target, true]
}
</script>

<template>
  <section class="plate tracks" :aria-label="t('allTracks')">
    <div
      ref="grid"
      role="grid"
      :aria-label="t('allTracks')"
      :tabindex="hasFocus ? -1 : 0"
      :style="{ '--rows': places.length }"
      @focus="enter"
      @focusin="note"
      @focusout="hasFocus = false"
      @keydown="stepInGrid"
      @click="open"
    >
      <div role="row" class="place headings faint">
        <span role="columnheader" class="purpose">{{ t('columnPurpose') }}</span>
        <span role="columnheader" class="row ends">
          ‹ {{ words('farEnd') }}<span class="pushed-right">{{ words('humpEnd') }} ›</span>
        </span>
        <span role="columnheader">{{ t('columnWagons') }}</span>
        <span role="columnheader" :title="`${t('columnLengthTip')} ${total('lengthM')} ${unit('m')}`">{{
          t('columnLengthIn', { unit: unit('m') })
        }}</span>
        <span role="columnheader" :title="`${t('columnWeightTip')} ${total('weightT')} ${unit('t')}`">{{
          t('columnWeightIn', { unit: unit('t') })
        }}</span>
        <span role="columnheader" :title="t(isLive ? 'columnFreeTip' : 'columnFreeUnmeasured')">{{
          t(units === 'us' ? 'columnFreeFeet' : 'columnFree')
        }}</span>
        <span
          role="columnheader"
          :title="t(isLive && tower.hump?.link ? 'columnGapsOnLink' : 'columnGapsTip')"
          >{{ t(units === 'us' ? 'columnGapsFeet' : 'columnGaps') }}</span
        >
      </div>
      <PlaceRow
        v-for="(listed, index) in places"
        :key="listed.place"
        :listed
        :state="states[index]"
        :scale-m="typeof listed.place === 'number' ? scaleM : Math.max(scaleM, listed.lengthM)"
        :lit="lights[index] ?? ''"
        :open-key="keyOpenIn(listed)"
        :is-open="opened !== null && 'place' in opened && opened.place === listed.place"
      />
    </div>
  </section>
</template>

<style scoped>
.tracks {
  padding: 0.2rem 0.5rem 0.25rem 0.2rem;
  background: var(--sheet);
  container-type: size;
}

[role='grid'] {
  --row: min(2.2rem, (100cqh - 1.1rem) / var(--rows));
  display: grid;
  grid-template-rows: 1.1rem repeat(var(--rows), var(--row));
  font-size: clamp(0.72rem, 0.8 * var(--row), 0.9rem);
  outline: none;
}

[role='grid'] > :deep(.place) {
  display: grid;
  grid-template-columns: 9rem minmax(0, 1fr) 2.7rem 3.3rem 3.6rem 2.9rem 3.1rem;
  column-gap: 0.25rem;
}

.headings {
  align-items: center;
  font-size: 0.72rem;
  text-align: right;
  white-space: nowrap;
}

.purpose {
  padding-left: 0.2rem;
  text-align: left;
}
</style>
