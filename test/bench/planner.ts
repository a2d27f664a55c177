import { spawnSync } from 'node:child_process'
import { seededRandom } from '../../main/engine/random.ts'
import { optimise, withinSeconds } from '../../main/planner/optimiser.ts'
import { sum } from '../../shared/numbers.ts'
import { check } from '../../shared/planner/check.ts'
import { readTrips } from '../../shared/planner/notation.ts'
import { planByTable } from '../../shared/planner/table-method.ts'
import { SEARCH_SECONDS, tally } from '../../shared/planner/task.ts'
import { between, KNOWN_CASES, randomTrain, taskOf } from '../support/planner.ts'
import { BIN } from '../support/program.ts'
import { atLeast, atMost, plain, under } from './figure.ts'
import LONG_SEARCHES from './long-searches.json' with { type: 'json' }
import { minuteFigures } from './planner-minutes.ts'
import { fourTrackFigures } from './planner-tracks.ts'
import { REPORT_PEAK } from './processes.ts'

const RANDOM_TRAINS = 200
/** It leaves the rest of a second for the program to start, check the plan and print it. */
const QUICK_SEARCH_S = 0.5

const usualSearch = (task) => optimise(task, withinSeconds(SEARCH_SECONDS.usual))

function costOf(task, trips) {
  if (!check(task, trips).ok) throw new Error('A plan does not work')
  return tally(trips, task.costs).cost
}

function againstLongSearches() {
  const excesses = LONG_SEARCHES.map(({ train, tracks, pullLimit, trips }) => {
    const task = taskOf(train, tracks, { pullLimit })
    return usualSearch(task).cost - costOf(task, readTrips(trips).value)
  })
  return [
    atLeast(
      '15 groups: trains at the long search’s cost',
      excesses.filter((each) => each <= 0).length,
      excesses.length,
    ),
    plain('15 groups: the most above it', Math.max(...excesses)),
  ]
}

function longTrains() {
  const runs = [[2], [3], [4], [5], [8], [3, 20], [5, 20], [8, 20]].map(([tracks, pullLimit], index) => {
    const train = randomTrain(seededRandom(100 + index, 'trains'), 60, 15)
    const args = [
      'plan',
      train,
      '--tracks',
      `1-${tracks}`,
      '--json',
      ...(pullLimit ? ['--pull-limit', pullLimit] : []),
    ]
    const run = (...more) => {
      const startMs = performance.now()
      const { stdout } = spawnSync(process.execPath, ['--import', REPORT_PEAK, BIN, ...args, ...more], {
        encoding: 'utf8',
      })
      const seconds = (performance.now() - startMs) / 1000
      const end = stdout.lastIndexOf('}') + 1
      const { trips, table } = JSON.parse(stdout.slice(0, end))
      const cost = costOf(taskOf(train, tracks, { pullLimit }), readTrips(trips.join(' ')).value)
      return { seconds, peakMb: parseInt(stdout.slice(end)) / 1024, share: (100 * cost) / table.cost }
    }
    return { quick: run('--seconds', QUICK_SEARCH_S), usual: run() }
  })
  const all = runs.flatMap(Object.values)
  return [
    atMost(
      '60 cars: the whole command, slowest',
      Math.max(...runs.map(({ quick }) => quick.seconds)),
      1,
      's',
    ),
    atMost('60 cars: cost against the table’s, worst', Math.max(...all.map(({ share }) => share)), 100, '%'),
    plain(
      '60 cars: mean saving in the usual time',
      100 - sum(runs, ({ usual }) => usual.share) / runs.length,
      '%',
    ),
    under('60 cars: memory', Math.max(...all.map(({ peakMb }) => peakMb)), 300, 'MB'),
  ]
}

function randomTrains() {
  const random = seededRandom(1000, 'trains')
  const results = Array.from({ length: RANDOM_TRAINS }, () => {
    const train = randomTrain(random, between(random, 6, 15), between(random, 4, 9), 4)
    const tracks = between(random, 2, 5)
    const task = taskOf(train, tracks, { pullLimit: tracks > 2 && random.uniform() < 0.5 ? 20 : undefined })
    const { cost, optimal } = usualSearch(task)
    return { saving: 1 - cost / costOf(task, planByTable(task).trips), optimal }
  })
  const share = (of) => (100 * sum(results, (each) => Number(of(each)))) / results.length
  return [
    plain(
      `${RANDOM_TRAINS} random trains: mean saving over the table`,
      share(({ saving }) => saving),
      '%',
    ),
    plain(
      '  proved optimal',
      share(({ optimal }) => optimal),
      '%',
    ),
    atMost(
      '  dearer than the table',
      share(({ saving }) => saving < 0),
      0,
      '%',
    ),
  ]
}

export function plannerFigures() {
  return [
    ...KNOWN_CASES.map(([name, task, known]) => atMost(`Cost, ${name}`, usualSearch(task).cost, known)),
    ...againstLongSearches(),
    ...longTrains(),
    ...randomTrains(),
    ...fourTrackFigures(),
    ...minuteFigures(),
  ]
}
