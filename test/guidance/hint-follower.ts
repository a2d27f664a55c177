import * as fc from 'fast-check'
import { nextStep } from '../../main/guidance/next-step.ts'
import { deadEnd } from '../engine/support/newcomer.ts'
import { billOf, EMPTY_WAGON, HEAVY_WAGON, Rig, shipped, withoutPassingLamps } from '../support/rig.ts'

const upTo = (max) => fc.noBias(fc.integer({ min: 1, max }))
const oneOf = (values) => fc.noBias(fc.constantFrom(...values))

/** A short train in a full yard, and what befalls it. Fetches and faults fall on the train's own tracks. */
export function troubledTrain(id) {
  const yard = shipped(id)
  const trouble = fc.record({
    afterS: oneOf([0, 0, 10, 40, 90]),
    kind: oneOf(['fetch', 'fetch', 'connection', 'stuckCircuit', 'stuckPoint', 'emergencyStop', 'blownFuse']),
    pick: upTo(60),
  })
  return fc.record({
    yard: fc.constant(id),
    seed: upTo(1_000_000),
    wagon: oneOf([{}, EMPTY_WAGON, HEAVY_WAGON]),
    cuts: fc.array(fc.tuple(upTo(yard.tracks.length), oneOf([1, 1, 2, 4]), fc.boolean()), {
      minLength: 4,
      maxLength: 7,
    }),
    troubles: fc.array(trouble, { maxLength: 3 }),
  })
}

function commandFor({ kind, pick }, { shift, shown }) {
  const cuts = shown.train.cuts
  const { number: track, leg } = shift.desk.engine.layout.tracks[cuts[pick % cuts.length].track - 1]
  const { point } = leg.path.slice(1)[pick % (leg.path.length - 1)].origin
  if (kind === 'fetch') return { type: 'callForWagons', track }
  if (kind === 'connection')
    return { type: 'callForWagons', track, connection: shown.yard.connections?.at(-1).id }
  const place = { stuckCircuit: { circuit: point.circuit.id }, stuckPoint: { point: point.id } }[kind]
  return { type: 'setFault', fault: { kind, ...place }, present: true }
}

/** Presses what the hints ring and nothing else, until they call for a new train. `judge` gets the rig, and the cuts that went with no room for them. */
export function followOnlyHints({ yard, seed, wagon, cuts, troubles }, judge) {
  const rig = withoutPassingLamps(new Rig({ seed, fill: 1, yard: shipped(yard) }))
  try {
    // Half of the cuts are for the fullest tracks.
    const fullest = rig.shown.yardState.tracks.toSorted((a, b) => a.freeM - b.freeM)
    rig.do(
      billOf(
        cuts.map(([track, cars, isForFull]) => ({
          track: isForFull ? fullest[track % 3].number : track,
          cars,
          ...wagon,
        })),
      ),
    )
    const glanceS = rig.shift.desk.engine.control.hasLevers ? 0.3 : 1
    const hadRoom = new Map()
    let [nowS, left] = [0, troubles]
    for (; ; nowS += glanceS) {
      for (const each of left) if (each.afterS <= nowS) rig.refusal(commandFor(each, rig))
      left = left.filter(({ afterS }) => afterS > nowS)
      const scene = rig.shift.scene()
      const { train, yardState } = scene.shown
      for (const { number, state, track, lengthM } of train.cuts)
        if (state === 'rolling' && !hadRoom.has(number))
          hadRoom.set(number, yardState.tracks[track - 1].freeM >= lengthM)
      const { command } = nextStep(scene)
      if (command?.type === 'loadPracticeTrain') break
      if (nowS > 2 * 3600) throw deadEnd(rig)
      if (command) rig.refusal(command)
      rig.run(glanceS)
    }
    return judge(
      rig.run(90),
      [...hadRoom.keys()].filter((cut) => !hadRoom.get(cut)),
    )
  } finally {
    rig.close()
  }
}

/** Presses what the hints ring, until they call for a new train. */
export function pressHints(rig) {
  for (let nowS = 0; nowS < 3600; nowS++) {
    const { command } = nextStep(rig.shift.scene())
    if (command?.type === 'loadPracticeTrain') return rig
    if (command) rig.refusal(command)
    rig.run(1)
  }
  throw deadEnd(rig)
}
