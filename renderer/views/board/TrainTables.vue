<script setup lang="ts">
import type { Board, BoardDeparture } from '../../../shared/marshalling/office.ts'
import { minutesLate } from '../../../shared/marshalling/plan.ts'
import { useBoardView } from '../../stores/board.ts'
import { vArrows } from '../../ui/focus/arrows.ts'
import { inWords, t } from '../../words.ts'
import { timeNear } from './times.ts'

defineProps<{ board: Board }>()
const view = useBoardView()
/** With less slack than this, one mishap makes a train late. */
const TIGHT_MINUTES = 15

const lateness = ({ leavesAtMs, dueMs }: BoardDeparture): number => minutesLate(leavesAtMs ?? dueMs, dueMs)
const isOver = (state: string): boolean => ['humped', 'left', 'cancelled'].includes(state)
</script>

<template>
  <div class="tables">
    <section class="plate" :aria-label="t('arrivals')">
      <h2>{{ t('arrivals') }}</h2>
      <div v-arrows class="ledger">
        <table>
          <thead>
            <tr>
              <th scope="col">{{ t('boardTrain') }}</th>
              <th scope="col">{{ t('boardDue') }}</th>
              <th scope="col" class="figure">{{ t('columnWagons') }}</th>
              <th scope="col">{{ t('boardState') }}</th>
            </tr>
          </thead>
          <tbody>
            <tr
              v-for="each in board.arrivals"
              :key="each.run"
              :class="{ over: isOver(each.state), open: each.run === view.run }"
              @click="view.run = each.run"
            >
              <th scope="row">
                <button class="bare" :aria-current="each.run === view.run">{{ each.train }}</button>
              </th>
              <td :class="{ doubted: each.delayMinutes > 0 }">
                {{ timeNear(each.dueMs, board.nowMs)
                }}<template v-if="each.delayMinutes"> +{{ each.delayMinutes }}</template>
              </td>
              <td class="figure">{{ each.wagons }}</td>
              <td :class="{ doubted: each.state === 'noBill', astray: each.state === 'noRoom' }">
                {{ t(`arrival_${each.state}`)
                }}<template v-if="each.isPinned">, {{ t('pinnedFirst') }}</template>
              </td>
            </tr>
          </tbody>
        </table>
      </div>
    </section>
    <section class="plate" :aria-label="t('departures')">
      <h2>{{ t('departures') }}</h2>
      <div v-arrows class="ledger">
        <table>
          <thead>
            <tr>
              <th scope="col">{{ t('boardTrain') }}</th>
              <th scope="col">{{ t('boardDue') }}</th>
              <th scope="col">{{ t('boardStations') }}</th>
              <th scope="col" class="figure">{{ t('boardTrack') }}</th>
              <th scope="col" class="figure" :title="t('inPlaceTip')">{{ t('inPlace') }}</th>
              <th scope="col" class="figure" :title="t('slackTip')">{{ t('slack') }}</th>
              <th scope="col">{{ t('boardState') }}</th>
            </tr>
          </thead>
          <tbody>
            <tr
              v-for="each in board.departures"
              :key="each.run"
              :class="{ over: isOver(each.state), open: each.run === view.run }"
              @click="view.run = each.run"
            >
              <th scope="row">
                <button class="bare" :aria-current="each.run === view.run">{{ each.train }}</button>
              </th>
              <td>{{ timeNear(each.dueMs, board.nowMs) }}</td>
              <td class="stations" :title="each.stations.join(' › ')">{{ each.stations.join(' › ') }}</td>
              <td class="figure" :title="each.pinnedTrack ? t('pinnedTrack') : undefined">
                {{ each.track }}{{ each.pinnedTrack ? '*' : '' }}
              </td>
              <td class="figure" :class="{ doubted: each.missed > 0 }">
                {{ t('inPlaceOf', { inPlace: each.inPlace, booked: each.booked, missed: each.missed }) }}
              </td>
              <td
                class="figure"
                :class="{
                  astray: lateness(each) > 0,
                  doubted:
                    lateness(each) === 0 &&
                    (each.slackMinutes ?? Infinity) < TIGHT_MINUTES &&
                    each.state === 'forming',
                }"
                :title="each.lateCause ? inWords(each.lateCause) : undefined"
              >
                {{
                  lateness(each) > 0
                    ? t('minutesLate', { minutes: lateness(each) })
                    : each.slackMinutes === null
                      ? ''
                      : t('slackMinutes', { minutes: each.slackMinutes })
                }}
              </td>
              <td :class="{ doubted: each.breaches.length > 0 }">
                {{
                  t(
                    each.breaches.length > 0 && each.state !== 'ready'
                      ? 'needsDecision'
                      : `departure_${each.state}`,
                  )
                }}
              </td>
            </tr>
          </tbody>
        </table>
      </div>
    </section>
  </div>
</template>

<style scoped>
.tables {
  display: grid;
  grid-template: minmax(0, 1fr) / minmax(17rem, 3fr) minmax(0, 8fr);
  gap: 0.25rem;
}

section {
  display: flex;
  flex-direction: column;
  gap: 0.25rem;
  padding: 0.35rem 0.45rem 0.45rem;
}

tbody tr {
  cursor: pointer;
}

tbody button {
  width: 100%;
  color: inherit;
  font-weight: 600;
  text-align: left;
}

.stations {
  width: 45%;
  max-width: 0;
}

.over {
  color: #4a4f45;
}

.open {
  background: #e9e9da;
}
</style>
