import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { nextStep } from '../../main/guidance/next-step.ts'
import { Checker } from '../engine/support/checker.ts'
import { deadEnd } from '../engine/support/newcomer.ts'
import { commandsFor, step } from '../engine/support/random-shift.ts'
import { billOf, HEAVY_WAGON, Rig, shipped } from '../support/rig.ts'

const RUNS = {
  seed: Number(process.env.SEED ?? 1),
  numRuns: Number(process.env.SHIFTS ?? 2),
  endOnFailure: true,
}
const upTo = (max) => fc.noBias(fc.integer({ min: 1, max }))
const command = (type, fields) => fc.record({ type: fc.constant(type), ...fields })

const ownStep = fc.oneof(
  command('plug', { row: upTo(6), track: fc.option(upTo(15)) }),
  command('stepSelector', { by: fc.constantFrom(1, -1) }),
  command('chooseHump', { hump: fc.constantFrom('high', 'low') }),
  command('pressTrack', { track: upTo(15) }),
  command('setLocal', { point: fc.constantFrom(2, 3, 14), on: fc.boolean() }),
  command('askConductor', { signal: fc.constantFrom('slow', 'quick', 'pull') }),
  command('setRetarder', { retarder: fc.constantFrom('N', 'HA', '1B'), setting: fc.constantFrom(0, 2, 4) }),
  command('cause', {
    fault: fc.record({ kind: fc.constant('rustyRail'), circuit: fc.constantFrom('S2', 'S3') }),
  }),
)
const shift = fc.record({
  seed: upTo(1_000_000),
  tracks: fc.array(upTo(15), { minLength: 3, maxLength: 6 }),
  steps: fc.array(fc.tuple(fc.constantFrom(0, 0, 2, 6, 20, 40), fc.oneof(step, ownStep)), {
    minLength: 6,
    maxLength: 18,
    size: 'max',
  }),
})

/** Returns false once the hints call for a new train. */
function followHint(rig) {
  const { command, message } = nextStep(rig.shift.scene())
  if (command?.type === 'loadPracticeTrain') return false
  if (command) rig.refusal(command)
  else if (message.code.endsWith('Differs')) rig.refusal({ type: 'signal', signal: 'quick' })
  else if (message.code === 'hintPulling') rig.signal('stop')
  rig.run(1)
  return true
}

test.each(['ange', 'connellsville'])(
  'at %s, whatever is pressed or fails, the log is true and the hints lead to the end of the train',
  (id) =>
    fc.assert(
      fc.property(shift, ({ seed, tracks, steps }) => {
        const rig = new Rig({ seed, fill: 0.3, yard: shipped(id) })
        try {
          const checker = new Checker(rig)
          rig.do(billOf(tracks.map((track) => ({ track, ...(id === 'ange' ? {} : HEAVY_WAGON) }))))
          for (const [afterS, each] of steps) {
            for (let waitedS = 0; waitedS < afterS && followHint(rig); waitedS++);
            const hasPoint = each.type !== 'override' || each.point <= rig.shown.points.length
            // On a plain circuit, rust hides a wagon, and a point may then be thrown under it.
            const hides = each.fault?.kind === 'rustyRail' && id === 'ange'
            for (const one of hasPoint && !hides ? commandsFor(each, rig.shown) : []) rig.refusal(one)
          }
          for (const { id: retarder } of rig.plan.yard.retarders)
            rig.refusal({ type: 'setRetarder', retarder, setting: 'A' })
          rig.do({ type: 'setOverride', down: false })
          for (let waitedS = 0; followHint(rig); waitedS++) {
            if (waitedS >= 2 * 3600) throw deadEnd(rig)
          }
          expect(checker.verdict()).toEqual([])
        } finally {
          rig.close()
        }
      }),
      RUNS,
    ),
)
