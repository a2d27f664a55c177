import { seededRandom } from '../../main/engine/random.ts'
import { Forming } from '../../main/planner/forming/forming.ts'
import { optimise, withinSeconds } from '../../main/planner/optimiser.ts'
import { sum } from '../../shared/numbers.ts'
import { check } from '../../shared/planner/check.ts'
import { SEARCH_SECONDS, startingOn, tally } from '../../shared/planner/task.ts'
import { addTrip } from '../../shared/planner/trip-list.ts'
import { randomStanding, standingTask } from '../support/planner.ts'
import { atMost, plain } from './figure.ts'

/** Stations, and tracks in all. */
const CASES = [
  [5, 4],
  [8, 4],
  [8, 6],
  [10, 5],
  [12, 8],
  [15, 5],
  [15, 8],
  [20, 6],
]

const usualSearch = (task) => optimise(task, withinSeconds(SEARCH_SECONDS.usual))

function costOf(task, trips) {
  if (!check(task, trips).ok) throw new Error('A plan does not work')
  return tally(trips, task.costs).cost
}

/** All are brought to track 1, and the train that they make there gets a whole search of its own. */
function gatheredFirst(task) {
  const on = (track) => startingOn(task, track).map((car) => ({ ...task.cars[car], track: undefined }))
  const fetching = [2, 3, 4].map((track) => ({ track, couples: true, cars: on(track).length }))
  const leaving = { track: 1, couples: false, cars: sum(fetching, ({ cars }) => cars) }
  const sorting = usualSearch({ ...task, cars: [1, 4, 3, 2].flatMap(on), home: 1 }).trips
  const trips = []
  for (const trip of [...fetching, leaving, ...sorting]) addTrip(trips, trip)
  return costOf(task, trips)
}

export function fourTrackFigures() {
  const runs = CASES.map(([stations, tracks], index) => {
    const standing = randomStanding(seededRandom(300 + index, 'trains'), { wagons: 100, tracks: 4, stations })
    const task = standingTask(standing, `1-${tracks}`)
    const startMs = performance.now()
    const forming = new Forming(task, withinSeconds(SEARCH_SECONDS.usual))
    forming.run()
    const cost = costOf(task, forming.trips)
    const seconds = (performance.now() - startMs) / 1000
    return { seconds, ofOwn: (100 * cost) / forming.gatheredCost, share: (100 * cost) / gatheredFirst(task) }
  })
  return [
    atMost(
      '100 cars on four tracks: planned and replayed, slowest',
      Math.max(...runs.map(({ seconds }) => seconds)),
      3,
      's',
    ),
    atMost(
      '  cost against its own plan that gathers first, worst',
      Math.max(...runs.map(({ ofOwn }) => ofOwn)),
      100,
      '%',
    ),
    atMost(
      '  against gathering and a search of its own, worst',
      Math.max(...runs.map(({ share }) => share)),
      100,
      '%',
    ),
    plain('  mean', sum(runs, ({ share }) => share) / runs.length, '%'),
  ]
}

if (import.meta.main) console.table(fourTrackFigures())
