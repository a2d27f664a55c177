import { plantData, PlantRig, STATIONS } from '../support/plant-rig.ts'
import { Meddler, runTimetable, SEEN_FAULTS } from '../support/plant-runs.ts'
import { atLeast, atMost, plain } from './figure.ts'

const RANDOM_STEPS = 10_000_000
/** Each run starts afresh, since a train that chance has tripped or trapped stays where it is. */
const STEPS_A_RUN = 10_000
const DAY_SEEDS = [1, 2, 3, 4, 5, 6, 7, 8]

function add(sums, counts) {
  for (const [key, count] of Object.entries(counts)) sums[key] = (sums[key] ?? 0) + count
  return sums
}

function randomRuns(firstSeed, steps, faults) {
  const sums = {}
  for (let seed = firstSeed; seed < firstSeed + steps / STEPS_A_RUN; seed++) {
    const id = STATIONS[seed % STATIONS.length]
    const rig = new PlantRig(id, { seed })
    const meddler = new Meddler(rig, seed, { faults }).run(STEPS_A_RUN)
    const { breaches, afterHiding, seen } = rig.checker
    for (const { text, atMs } of breaches) console.error(`${id}, seed ${seed}, at ${atMs / 1000} s: ${text}`)
    add(sums, { ...rig.traffic.tally, ...seen, commands: meddler.accepted, faults: meddler.faults })
    add(sums, { steps: STEPS_A_RUN, breaches: breaches.length, afterHiding: afterHiding.length })
  }
  return sums
}

function randomFigures() {
  const sums = randomRuns(1, RANDOM_STEPS, SEEN_FAULTS)
  const blind = randomRuns(10_001, RANDOM_STEPS / 10, [...SEEN_FAULTS, 'trackBlind'])
  return [
    atLeast('Interlocking at random: steps under the checker', sums.steps / 1e6, 10, 'million'),
    plain('Interlocking at random: commands carried out', sums.commands),
    plain('Interlocking at random: faults', sums.faults),
    plain('Interlocking at random: signals passed at proceed', sums.passings),
    plain('Interlocking at random: trains through', sums.completed),
    atMost('Interlocking at random: rules broken', sums.breaches + sums.afterHiding, 0),
    atMost('Interlocking at random: collisions and derailments', sums.collisions + sums.derailments, 0),
    plain('Interlocking at random: signals put to stop too late, and passed', sums.signalsPassedAtStop),
    atMost('A million more, with blind circuits: rules broken with nothing hidden', blind.breaches, 0),
    plain('A million more, with blind circuits: rules broken after a vehicle was hidden', blind.afterHiding),
    plain(
      'A million more, with blind circuits: collisions and derailments',
      blind.collisions + blind.derailments,
    ),
  ]
}

function dayFigures(id) {
  const sums = {}
  const seconds = DAY_SEEDS.map((seed) => {
    const startMs = performance.now()
    const { rig } = runTimetable(id, seed, 24)
    add(sums, { ...rig.traffic.tally, breaches: rig.breaches.length })
    return (performance.now() - startMs) / 1000
  })
  const what = `${plantData(id).name}, ${DAY_SEEDS.length} days`
  return [
    plain(`${what}: trains`, sums.trains),
    atLeast(`${what}: completed`, sums.completed, sums.trains),
    atMost(`${what}: collisions`, sums.collisions, 0),
    atMost(`${what}: derailments`, sums.derailments, 0),
    atMost(`${what}: signals passed at stop`, sums.signalsPassedAtStop, 0),
    atMost(`${what}: rules broken`, sums.breaches, 0),
    atMost(`${what}: the slowest, under the checker`, Math.max(...seconds), 30, 's'),
  ]
}

export function interlockingFigures() {
  return [...randomFigures(), ...STATIONS.flatMap(dayFigures)]
}
