<script setup lang="ts">
import { computed } from 'vue'
import { purposeText } from '../../../../shared/register/describe.ts'
import type { ListedPlace, ListedTrack } from '../../../../shared/register/lists.ts'
import { converted } from '../../../../shared/language/units.ts'
import { t, units, words } from '../../../words.ts'
import type { TrackState } from './track-state.ts'
import WagonStrip from './WagonStrip.vue'

const { listed, state, scaleM } = defineProps<{
  listed: ListedPlace | ListedTrack
  /** Only for a track. */
  state?: TrackState
  scaleM: number
  lit: string
  openKey: string | null
  isOpen: boolean
}>()

const purpose = computed(() =>
  'use' in listed
    ? purposeText(listed, words)
    : listed.place === 'hump'
      ? t('placeHump')
      : t('placeUnlocated'),
)
const name = computed(() =>
  'use' in listed
    ? [t('track', { track: listed.place }), purpose.value].filter(Boolean).join(', ')
    : purpose.value,
)
const share = (metres: number): string => `${(100 * metres) / scaleM}%`
const shown = (value: number | null | undefined, unit: 'm' | 't'): string =>
  value === null
    ? '–'
    : value === undefined
      ? ''
      : String(Math.round(converted(value, unit, units.value).value))
</script>

<template>
  <div
    role="row"
    class="place"
    :class="[
      { open: isOpen, empty: listed.wagons.length === 0 },
      'use' in listed ? listed.use : listed.place,
    ]"
  >
    <div role="rowheader">
      <button class="bare row" tabindex="-1" :data-place="listed.place" :aria-label="name" :title="name">
        <b v-if="'use' in listed">{{ listed.place }}</b>{{ ' ' }}
        <span class="cut-short">{{ purpose }}</span>
      </button>
    </div>
    <div role="gridcell" class="strip">
      <i v-if="'use' in listed" class="rail" :style="{ width: share(listed.roomM) }" />
      <i
        v-if="state?.gapsM"
        class="gaps"
        :style="{ left: share(listed.lengthM), width: share(Math.min(state.gapsM, scaleM - listed.lengthM)) }"
      />
      <WagonStrip :wagons="listed.wagons" :scale-m :lit :open-key />
      <span v-if="state?.doing" class="doing">{{ state.doing }}</span>
    </div>
    <span role="gridcell">{{ listed.wagons.length }}</span>
    <span role="gridcell">{{ shown(listed.lengthM, 'm') }}</span>
    <span role="gridcell">{{ shown(listed.weightT, 't') }}</span>
    <span role="gridcell" :class="{ full: state?.isFull }">{{ shown(state?.freeM, 'm') }}</span>
    <span role="gridcell">{{ shown(state?.gapsM, 'm') }}</span>
  </div>
</template>

<style scoped>
.place {
  align-items: stretch;
  min-height: 0;
  line-height: 1;
}

.place:nth-child(even) {
  background: #ffffff0a;
}

.place.open {
  background: var(--glass);
}

.place > span {
  align-self: center;
  text-align: right;
}

[role='rowheader'] {
  display: grid;
  min-width: 0;
  min-height: 0;
}

button {
  min-width: 0;
  border-width: 0;
  line-height: inherit;
  outline-offset: -1px;
}

button span {
  /* Room for the tails and dots of the letters, in a row that is only as high as they are. */
  margin-block: -0.2rem;
  padding-block: 0.2rem;
}

b {
  flex: none;
  width: 1.5rem;
  color: var(--white);
  font-weight: 600;
  text-align: right;
}

button span:first-child {
  padding-left: 1.9rem;
  font-weight: 600;
}

.unplanned button span,
.outOfUse button span {
  color: var(--faint);
}

.unlocated:not(.empty) button span,
.full {
  color: var(--amber);
  font-weight: 600;
}

.strip {
  position: relative;
  overflow-x: clip;
  overflow-clip-margin: 0.3rem;
}

.rail,
.gaps {
  position: absolute;
  top: 50%;
  height: 0.14rem;
  background: #141815;
  translate: 0 -50%;
}

.gaps {
  height: 45%;
  background: repeating-linear-gradient(120deg, var(--rim) 0 1px, transparent 0 0.25rem);
}

.doing {
  position: absolute;
  top: 50%;
  right: 0;
  padding: 0 0.3rem;
  background: var(--glass);
  color: var(--amber);
  translate: 0 -50%;
  pointer-events: none;
}
</style>
