<script setup lang="ts">
import { computed, ref } from 'vue'
import { destinationKey } from '../../../shared/bills/plan.ts'
import type { Board, BoardDeparture } from '../../../shared/marshalling/office.ts'
import { departuresIn } from '../../../shared/marshalling/plan.ts'
import { numberText } from '../../../shared/register/describe.ts'
import { wagonFinder } from '../../../shared/register/search.ts'
import { useOrder } from '../../stores/ordering.ts'
import { vScrollStop } from '../../ui/focus/scroll-stop.ts'
import ProblemText from '../../ui/ProblemText.vue'
import { inWords, t, words } from '../../words.ts'
import { timeNear } from './times.ts'

const { board } = defineProps<{ board: Board }>()
const MOST_SHOWN = 100
const { order, problem } = useOrder()
const search = ref('')

const open = computed(() =>
  board.departures.filter(({ state }) => ['empty', 'forming', 'complete'].includes(state)),
)
/** Those that miss a train come first, then those that the yardmaster has booked, and then those that wait. */
const rows = computed(() => {
  const trains = new Map(
    departuresIn(board).flatMap(({ train, wagons }) => wagons.map((name) => [name, train] as const)),
  )
  const left = new Map(board.leftBehind.map((each) => [each.wagon, each]))
  const isFound = search.value.trim() ? wagonFinder(search.value) : () => true
  return Object.entries(board.wagons)
    .filter(([, { wagon }]) => isFound(wagon))
    .map(([name, known]) => {
      const { cause, misses } = left.get(name) ?? {}
      return {
        ...known,
        name,
        cause,
        misses,
        train: trains.get(name),
        turn: misses || known.pinnedTo ? 0 : cause ? 1 : 2,
      }
    })
    .sort((a, b) => a.turn - b.turn)
})

function choiceOf({ train, dueMs, stations }: BoardDeparture, destination: string | null): string {
  const name = `${train}, ${timeNear(dueMs, board.nowMs)}`
  return !destination || stations.map(destinationKey).includes(destinationKey(destination))
    ? name
    : t('trainGoesElsewhere', { train: name, destination })
}

function pin(wagon: string, { target }: Event): void {
  if (!(target instanceof HTMLSelectElement)) return
  void order({ type: 'pinBooking', wagon, run: target.value || null }).then(
    (isTaken) => isTaken || (target.value = board.wagons[wagon]?.pinnedTo ?? ''),
  )
}
</script>

<template>
  <section class="plate sheet" :aria-label="t('boardPage_wagons')">
    <div class="row">
      <input
        v-model="search"
        type="search"
        maxlength="100"
        :aria-label="t('searchWagons')"
        :placeholder="t('searchWagonsBy')"
      />
      <span class="faint">{{ t('bookingsExplained', { minutes: board.timetable.connectionMinutes }) }}</span>
    </div>
    <ProblemText :text="problem" />
    <div v-scroll-stop class="ledger">
      <table>
        <thead>
          <tr>
            <th scope="col">{{ words('listWagon') }}</th>
            <th scope="col">{{ words('listDestination') }}</th>
            <th scope="col" class="figure">{{ t('boardTrack') }}</th>
            <th scope="col">{{ t('bookedOn') }}</th>
            <th scope="col">{{ t('whyLeftBehind') }}</th>
            <th scope="col">{{ t('bookByHand') }}</th>
          </tr>
        </thead>
        <tbody>
          <tr
            v-for="{ name, wagon, track, train, cause, misses, pinnedTo } in rows.slice(0, MOST_SHOWN)"
            :key="name"
          >
            <th scope="row" class="strong">{{ numberText(wagon, words) }}</th>
            <td>{{ wagon.destination }}</td>
            <td class="figure">{{ track }}</td>
            <td class="strong">{{ train ?? '–' }}</td>
            <td class="cause" :class="{ doubted: misses }">{{ cause ? inWords(cause) : '' }}</td>
            <td>
              <select
                :value="pinnedTo ?? ''"
                :aria-label="`${t('bookByHand')}: ${numberText(wagon, words)}`"
                @change="pin(name, $event)"
              >
                <option value="">{{ t('byTheRules') }}</option>
                <option v-for="each in open" :key="each.run" :value="each.run">
                  {{ choiceOf(each, wagon.destination) }}
                </option>
              </select>
            </td>
          </tr>
        </tbody>
      </table>
    </div>
    <p v-if="rows.length > MOST_SHOWN" class="faint">
      {{ t('searchForMore', { count: rows.length - MOST_SHOWN }) }}
    </p>
  </section>
</template>

<style scoped>
input {
  flex: none;
  width: 16rem;
}

.ledger .cause {
  width: 100%;
  white-space: normal;
}

select {
  padding-block: 0;
}
</style>
