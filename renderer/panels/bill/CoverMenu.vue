<script setup lang="ts">
import { computed } from 'vue'
import { hasLevers } from '../../../shared/hump/desks.ts'
import { boundFor, type BillRow } from '../../../shared/indications.ts'
import { cutsToHump } from '../../../shared/hump/room.ts'
import { useTower } from '../../stores/tower.ts'
import DeskMenu from '../../ui/DeskMenu.vue'
import GuardedButton from '../../ui/GuardedButton.vue'
import { t } from '../../words.ts'
import OtherTrack from './OtherTrack.vue'

const { shown, send } = useTower()
const tracks = computed(() => shown.cover?.tracks ?? [])

/** The cuts that would roll into the track, and whose track can be changed from here. */
function cutsFor(track: number): BillRow[] {
  const rolling = cutsToHump(shown).filter(({ handling }) => handling !== 'no-hump')
  return hasLevers(shown.yard)
    ? rolling.filter((cut) => cut.track === track)
    : rolling.filter((cut) => boundFor(cut) === track && cut.magazine !== null && cut.laid === null)
}

function isLaidTo(track: number): boolean {
  return cutsToHump(shown).some(({ laid }) => laid === track)
}
</script>

<template>
  <DeskMenu
    v-if="tracks.length > 0"
    class="uncovered cut-short"
    :label="t('uncovered', { count: tracks.length, tracks: tracks.join(', ') })"
    :title="t('uncoveredTip')"
  >
    <div v-for="track in tracks" :key="track" class="track" role="group" :aria-label="t('track', { track })">
      <b>{{ t('coverNeeded', { track }) }}</b>
      <p v-if="isLaidTo(track)" class="faint">{{ t('coverKeyOther') }}</p>
      <OtherTrack :cuts="cutsFor(track)" />
      <GuardedButton
        v-if="shown.link"
        :title="t('releaseTrackTip')"
        @confirm="send({ type: 'releaseTrack', track })"
      >
        {{ t('releaseTrack') }}
      </GuardedButton>
    </div>
  </DeskMenu>
</template>

<style>
button.uncovered {
  flex: none;
  padding-block: 0.25rem;
  border-color: var(--amber);
  color: var(--amber);
}
</style>

<style scoped>
/* The menu keeps to the bill's width, so that it covers neither the crest nor the signal. */
.track {
  display: grid;
  gap: 0.3rem;
  width: 15.6rem;
  padding-top: 0.5rem;
  border-top: 1px solid var(--rim);
}
</style>
