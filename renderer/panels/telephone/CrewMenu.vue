<script setup lang="ts">
import { computed } from 'vue'
import type { Job } from '../../../shared/commands.ts'
import type { Mishap } from '../../../shared/indications.ts'
import { converted } from '../../../shared/units.ts'
import { useTower } from '../../stores/tower.ts'
import DeskMenu from '../../ui/DeskMenu.vue'
import { vArrows } from '../../ui/focus/arrows.ts'
import { t, units } from '../../words.ts'
import JobButton from './JobButton.vue'

const TRACKS_IN_A_COLUMN = 12
const URGENCY = { derailed: 0, stalled: 1, misrouted: 2 }
const TRACK_JOBS = ['closeUp', 'pull'] as const

const { shown } = useTower()

const columns = computed(() => {
  const { tracks } = shown.yardState
  return Array.from({ length: Math.ceil(tracks.length / TRACKS_IN_A_COLUMN) }, (_, column) =>
    tracks.slice(column * TRACKS_IN_A_COLUMN, (column + 1) * TRACKS_IN_A_COLUMN),
  )
})

/** What holds up the humping comes first, and then the newest. */
const mishaps = computed(() =>
  [...shown.yardState.mishaps].sort((a, b) => URGENCY[a.kind] - URGENCY[b.kind] || b.cut - a.cut),
)

function remedy({ kind, cut }: Mishap): Job {
  return { kind: kind === 'derailed' ? 'rerail' : 'fetch', cut }
}
</script>

<template>
  <DeskMenu
    is-above-panel
    :class="{ hinted: shown.hint.control === 'crew' }"
    :label="t('crew')"
    :count="shown.yardState.mishaps.length"
    :title="t('crewTip')"
  >
    <ul v-if="mishaps.length > 0">
      <li v-for="mishap in mishaps" :key="mishap.cut" class="row">
        <small>{{ t('ofTrain', { train: mishap.train }) }}</small>
        {{
          t(`mishap_${mishap.kind}`, {
            cut: mishap.number,
            billTrack: mishap.billTrack,
            track: mishap.onTrack ?? '',
          })
        }}
        <JobButton class="pushed-right" :job="remedy(mishap)" />
      </li>
    </ul>
    <div v-arrows class="columns">
      <table v-for="(tracks, column) in columns" :key="column">
        <thead>
          <tr>
            <th>{{ t('columnTrack') }}</th>
            <th>{{ t('columnWagons') }}</th>
            <th :title="t('columnFreeTip')">{{ t(units === 'us' ? 'columnFreeFeet' : 'columnFree') }}</th>
            <th :title="t('columnGapsTip')">{{ t(units === 'us' ? 'columnGapsFeet' : 'columnGaps') }}</th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="{ number, wagons, freeM, gapsM } in tracks" :key="number">
            <th>{{ number }}</th>
            <td>{{ wagons }}</td>
            <td>{{ converted(freeM, 'm', units).value }}</td>
            <td>{{ converted(gapsM, 'm', units).value }}</td>
            <td v-for="kind in TRACK_JOBS" :key="kind">
              <JobButton :job="{ kind, track: number }" :disabled="wagons === 0" />
            </td>
          </tr>
        </tbody>
      </table>
    </div>
  </DeskMenu>
</template>

<style scoped>
small {
  color: var(--faint);
}

ul {
  display: grid;
  gap: 0.15rem;
  max-height: 14rem;
  overflow-y: auto;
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
