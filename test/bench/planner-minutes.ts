import { seededRandom } from '../../main/engine/random.ts'
import { optimise } from '../../main/planner/optimiser.ts'
import { sum } from '../../shared/numbers.ts'
import { effortOf, MINUTES, minutesFor } from '../../shared/planner/minutes.ts'
import { isPlain } from '../../shared/planner/task.ts'
import {
  between,
  randomStanding,
  randomTrain,
  standAndWork,
  standingTask,
  taskOf,
  withinStates,
  workPlan,
} from '../support/planner.ts'
import { TowerRig } from '../support/tower.ts'
import { plain } from './figure.ts'

// With --fit, this fits the planner's minutes to the simulated desk. The figures are measured on other plans.

const PLANS = 24
const SEEDS = { fitted: 100, measured: 200 }

/** Every fourth is a typed train. The others start on several tracks, behind up to 20 wagons that are in nobody's way. */
function randomTask(seed) {
  const random = seededRandom(seed, 'trains')
  if (seed % 4 === 0) return taskOf(randomTrain(random, between(random, 4, 12), 6, 3), 5)
  const standing = randomStanding(random, {
    wagons: between(random, 6, 40),
    tracks: between(random, 2, 4),
    stations: between(random, 2, 6),
    trains: [0, 2, 3][seed % 3],
    staying: seed % 2 ? 0.3 : 0,
  })
  return standingTask(
    standing.replace(/:/g, () => `: 0x${between(random, 1, 20)}`),
    '1-7:460m',
  )
}

/** The minutes that a random plan takes by itself in the Gävle yard. Null if it had to ask for the operator. */
function worked(seed) {
  const task = randomTask(seed)
  const { trips } = optimise(task, withinStates(20_000))
  const rig = new TowerRig({ seed })
  try {
    const startMs = rig.do(...(isPlain(task) ? [workPlan(task, trips)] : standAndWork(task, trips))).shift
      .clockMs
    rig.until(() => !rig.shift.desk.sorting.isAutomatic, { everyS: 5, withinS: 12 * 3600 })
    return rig.shift.desk.sorting.claim
      ? null
      : { task, trips, minutes: (rig.shift.clockMs - startMs) / 60_000 }
  } finally {
    rig.close()
  }
}

const runsFrom = (seed) => Array.from({ length: PLANS }, (_, index) => worked(seed + index)).filter(Boolean)

export function minuteFigures() {
  const runs = runsFrom(SEEDS.measured)
  const errors = runs.map(
    ({ task, trips, minutes }) => (100 * Math.abs(minutesFor(task, trips) - minutes)) / minutes,
  )
  return [
    plain(`Minutes: plans of ${PLANS} that ended by themselves`, runs.length),
    plain(
      '  estimate against the simulated desk, mean error',
      sum(errors, (each) => each) / errors.length,
      '%',
    ),
    plain('  worst', Math.max(...errors), '%'),
  ]
}

/** Least squares of the relative error, one figure at a time, with none below zero. */
function fit(runs) {
  const names = Object.keys(MINUTES)
  const rows = runs.map(({ task, trips, minutes }) =>
    names.map((name) => effortOf(task, trips)[name] / minutes),
  )
  const fitted = names.map(() => 0)
  const missed = (row) => 1 - sum([...row.keys()], (column) => row[column] * fitted[column])
  for (let turn = 0; turn < 30_000; turn++) {
    const column = turn % names.length
    const step = sum(rows, (row) => row[column] * missed(row)) / sum(rows, (row) => row[column] ** 2)
    fitted[column] = Math.max(0, fitted[column] + step)
  }
  return Object.fromEntries(names.map((name, column) => [name, Number(fitted[column].toFixed(2))]))
}

if (import.meta.main) {
  if (process.argv.includes('--fit')) console.log(fit(runsFrom(SEEDS.fitted)))
  else console.table(minuteFigures())
}
