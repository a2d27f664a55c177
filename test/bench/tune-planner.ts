import { readFileSync, writeFileSync } from 'node:fs'
import { seededRandom } from '../../main/engine/random.ts'
import { Space } from '../../main/planner/space.ts'
import { Sweep } from '../../main/planner/sweep.ts'
import { sum } from '../../shared/numbers.ts'
import { tally } from '../../shared/planner/task.ts'
import { between, randomTrain, taskOf } from '../support/planner.ts'

// Fits one set of the optimiser's weights by an evolution strategy: `node test/bench/tune-planner.ts KIND GENERATIONS`.
// Each generation has new trains, and none of them is among the benchmark's.

const FILE = new URL('../../main/planner/weights.json', import.meta.url)
const [TRIED, KEPT] = [16, 5]
const short = (random, tracks) => taskOf(randomTrain(random, 15, between(random, 7, 25)), tracks)
const KINDS = {
  twoTracks: { trains: 24, width: 40, below: 80, draw: (random) => short(random, 2) },
  threeTracks: { trains: 24, width: 40, below: 70, draw: (random) => short(random, 3) },
  moreTracks: { trains: 24, width: 40, below: 70, draw: (random) => short(random, between(random, 4, 5)) },
  longTrains: {
    trains: 12,
    width: 5,
    below: 260,
    draw: (random) => taskOf(randomTrain(random, between(random, 30, 56), 15), between(random, 2, 6)),
  },
  pullLimit: {
    trains: 20,
    width: 30,
    below: 160,
    draw: (random) =>
      taskOf(randomTrain(random, between(random, 12, 20), 9, 4), between(random, 2, 5), {
        pullLimit: between(random, 12, 25),
      }),
  },
}

const mapNumbers = (sets, change) =>
  typeof sets[0] === 'number'
    ? change(sets)
    : Object.fromEntries(
        Object.keys(sets[0]).map((name) => [
          name,
          mapNumbers(
            sets.map((set) => set[name]),
            change,
          ),
        ]),
      )
const stored = () => JSON.parse(readFileSync(FILE, 'utf8'))

const [kind, generations = '40'] = process.argv.slice(2)
const { trains, width, below, draw } = KINDS[kind]
const random = seededRandom(Date.now() % 1e9, 'trains')
let weights = stored()[kind]
for (let generation = 0; generation < Number(generations); generation++) {
  const step = 0.35 - (0.25 * generation) / Number(generations)
  const spaces = Array.from({ length: trains }, () => new Space(draw(random), 'groups'))
  const tried = Array.from({ length: TRIED }, () => {
    const each = mapNumbers([weights], ([weight]) =>
      random.normal(weight, step * (0.6 + 0.3 * Math.abs(weight))),
    )
    const cost = sum(spaces, (space) => {
      const { trips } = new Sweep(space, each, { below, width, mayGoOn: () => true }).run()
      return trips ? tally(trips, space.costs).cost : below
    })
    return { each, cost: cost / trains }
  }).sort((a, b) => a.cost - b.cost)
  const best = tried.slice(0, KEPT).map(({ each }) => each)
  weights = mapNumbers(best, (values) => Number((sum(values, Number) / KEPT).toFixed(2)))
  console.log(`${kind} ${generation + 1}: median ${tried[TRIED / 2].cost.toFixed(1)}`)
}
writeFileSync(FILE, `${JSON.stringify({ ...stored(), [kind]: weights }, null, 2)}\n`)
