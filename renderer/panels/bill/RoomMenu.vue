<script setup lang="ts">
import { computed } from 'vue'
import { hasLevers } from '../../../shared/hump/desks.ts'
import { cutsToHump, lacksOfRoom, SPARE_M } from '../../../shared/hump/room.ts'
import { useTower } from '../../stores/tower.ts'
import DeskMenu from '../../ui/DeskMenu.vue'
import { useHinted } from '../../ui/hinted.ts'
import { t } from '../../words.ts'
import JobButton from '../telephone/JobButton.vue'
import OtherTrack from './OtherTrack.vue'

const { shown } = useTower()
const hinted = useHinted()

// Gaps come and go while cuts roll and trolleys work, so closing up is offered only while the train stands.
const lacks = computed(() =>
  lacksOfRoom(shown, cutsToHump(shown)).filter(({ job }) => job.kind === 'pull' || shown.signal === 'stop'),
)
const tracks = computed(() => lacks.value.map(({ track }) => track).join(', '))
</script>

<template>
  <DeskMenu
    v-if="lacks.length > 0"
    class="no-room"
    :class="hinted('room')"
    :label="t('noRoom', { count: lacks.length, tracks })"
    :title="t('noRoomTip')"
  >
    <div
      v-for="{ track, wagons, freeM, comingM, cuts, job } in lacks"
      :key="track"
      class="lack"
      role="group"
      :aria-label="t('track', { track })"
    >
      <b>{{ t('roomLacking', { track, free: freeM, length: Math.ceil(comingM), spare: SPARE_M }) }}</b>
      <div v-if="!shown.link" class="jobs">
        <JobButton v-if="job.kind === 'closeUp'" :job />
        <JobButton :job="{ kind: 'pull', track }">{{ t('sendWagonsAway', { wagons }) }}</JobButton>
      </div>
      <OtherTrack :cuts="cuts.filter(({ magazine }) => magazine !== null)" />
      <p v-if="!hasLevers(shown.yard) && cuts.every(({ magazine }) => magazine === null)" class="faint">
        {{ t('otherTrackLater', { cut: cuts[0]?.number ?? '' }) }}
      </p>
    </div>
  </DeskMenu>
</template>

<style>
button.no-room {
  padding-block: 0.25rem;
  border-color: var(--amber);
  color: var(--amber);
}
</style>

<style scoped>
.jobs {
  display: grid;
  gap: 0.3rem;
}

/* The menu keeps to the bill's width, so that it covers neither the crest nor the signal. */
.lack {
  width: 15.6rem;
  display: grid;
  gap: 0.3rem;
  padding-top: 0.5rem;
  border-top: 1px solid var(--rim);
}
</style>
