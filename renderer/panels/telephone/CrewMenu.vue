<script setup lang="ts">
import { computed } from 'vue'
import type { Job } from '../../../shared/commands.ts'
import type { Mishap } from '../../../shared/indications.ts'
import { useTower } from '../../stores/tower.ts'
import DeskMenu from '../../ui/DeskMenu.vue'
import { hinted } from '../../ui/hinted.ts'
import { t } from '../../words.ts'

const TRACKS_IN_A_COLUMN = 12
const TRACK_JOBS = ['closeUp', 'pull'] as const

const { shown, send } = useTower()

const columns = computed(() => {
  const { tracks } = shown.yardState
  return Array.from({ length: Math.ceil(tracks.length / TRACKS_IN_A_COLUMN) }, (_, column) =>
    tracks.slice(column * TRACKS_IN_A_COLUMN, (column + 1) * TRACKS_IN_A_COLUMN),
  )
})

function remedy({ kind, cut }: Mishap): Job {
  return { kind: kind === 'derailed' ? 'rerail' : 'fetch', cut }
}

function isUnderWay(wanted: Job): boolean {
  const subjectOf = (job: Job): string => ('cut' in job ? `cut ${job.cut}` : `track ${job.track}`)
  return shown.yardState.jobs.some(({ job }) => subjectOf(job) === subjectOf(wanted))
}
</script>

<template>
  <DeskMenu
    :class="hinted('crew')"
    :label="t('crew')"
    :count="shown.yardState.mishaps.length"
    :title="t('crewTip')"
  >
    <p v-for="mishap in shown.yardState.mishaps" :key="mishap.cut" class="row mishap">
      {{
        t(`mishap_${mishap.kind}`, {
          cut: mishap.number,
          billTrack: mishap.billTrack,
          track: mishap.onTrack ?? '',
        })
      }}
      <button
        class="pushed-right"
        :disabled="isUnderWay(remedy(mishap))"
        @click="send({ type: 'orderJob', job: remedy(mishap) })"
      >
        {{ t(`job_${remedy(mishap).kind}`) }}
      </button>
    </p>
    <div class="columns">
      <table v-for="(tracks, column) in columns" :key="column">
        <thead>
          <tr>
            <th>{{ t('columnTrack') }}</th>
            <th>{{ t('columnWagons') }}</th>
            <th :title="t('columnFreeTip')">{{ t('columnFree') }}</th>
            <th :title="t('columnGapsTip')">{{ t('columnGaps') }}</th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="{ number, wagons, freeM, gapsM } in tracks" :key="number">
            <th>{{ number }}</th>
            <td>{{ wagons }}</td>
            <td>{{ freeM }}</td>
            <td>{{ gapsM }}</td>
            <td v-for="kind in TRACK_JOBS" :key="kind">
              <button
                :aria-label="`${t(`job_${kind}`)}: ${t('track', { track: number })}`"
                :title="t(`jobTip_${kind}`)"
                :disabled="wagons === 0 || isUnderWay({ kind, track: number })"
                @click="send({ type: 'orderJob', job: { kind, track: number } })"
              >
                {{ t(`job_${kind}`) }}
              </button>
            </td>
          </tr>
        </tbody>
      </table>
    </div>
  </DeskMenu>
</template>

<style scoped>
.mishap {
  color: var(--amber);
  font-size: 0.92rem;
}

.columns {
  display: flex;
  align-items: start;
  gap: 1.2rem;
}

table {
  border-spacing: 0.3rem 0.12rem;
  text-align: right;
  white-space: nowrap;
}

th {
  font-weight: 600;
}

thead {
  color: var(--faint);
  font-size: 0.72rem;
}
</style>
