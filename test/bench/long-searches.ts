import { writeFileSync } from 'node:fs'
import { seededRandom } from '../../main/engine/random.ts'
import { optimise } from '../../main/planner/optimiser.ts'
import { tripText } from '../../shared/planner/notation.ts'
import { SEARCH_SECONDS } from '../../shared/planner/task.ts'
import { randomTrain, taskOf } from '../support/planner.ts'

// Writes the plans that the benchmark holds the usual search against. It can take an hour, so they are kept.

const SECONDS = 100 * SEARCH_SECONDS.usual
/** Processor time, so that a busy machine does not shorten the search. */
const usedS = () => process.cpuUsage().user / 1e6

const plans = []
for (let seed = 1; seed <= 16; seed++) {
  const pullLimit = seed > 12 ? 20 : undefined
  const tracks = pullLimit ? 3 + (seed % 3) : 2 + (seed % 4)
  const train = randomTrain(seededRandom(seed, 'trains'), 15, [7, 9, 15][seed % 3], pullLimit ? 4 : 3)
  const startS = usedS()
  const { trips, optimal } = optimise(
    taskOf(train, tracks, { pullLimit }),
    () => (usedS() - startS) / SECONDS,
  )
  plans.push({
    train,
    tracks,
    pullLimit,
    seconds: Math.round(usedS() - startS),
    optimal,
    trips: trips.map(tripText).join(' '),
  })
  writeFileSync(new URL('long-searches.json', import.meta.url), `${JSON.stringify(plans, null, 2)}\n`)
}
