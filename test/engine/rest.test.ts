import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { gavle, openRecordingRig, Rig, shipped } from '../support/rig.ts'
import { commandsFor, randomShift } from './support/random-shift.ts'

const PAUSE_S = 45
const besidesTheClock = (rig) => JSON.stringify({ ...rig.shown, clock: null, yard: null })
const logOf = (rig) => rig.query('SELECT clock_ms, kind FROM records')

/** Two shifts that get the same commands. The engine of the second takes every step. */
function twins(options, open = (each) => new Rig(each)) {
  const [resting, stepping] = [open(options), open(options)]
  stepping.shift.desk.engine.rest.afterStep = () => undefined
  return [resting, stepping]
}

/** Returns for how many seconds the first was at rest. */
function runBoth([resting, stepping], seconds) {
  let [restS, atRest] = [0, null]
  for (let leftS = seconds; leftS > 0; leftS -= 5) {
    const records = resting.shift.latestRecord
    for (const rig of [resting, stepping]) rig.run(Math.min(leftS, 5))
    const shown = besidesTheClock(resting)
    expect(shown).toBe(besidesTheClock(stepping))
    const { isAtRest, engine } = resting.shift.desk
    if (isAtRest && atRest && records === resting.shift.latestRecord) expect(shown).toBe(atRest)
    atRest = isAtRest && shown
    if (engine.rest.hasBegun) restS += 5
  }
  return restS
}

test('whatever is pressed or breaks, a yard that rests goes on just as one that takes every step', () => {
  let restS = 0
  const property = fc.property(randomShift, ({ seed, weather, fill, train, steps }) => {
    const both = twins({ seed, weather, fill })
    try {
      for (const rig of both) rig.prepare(train.slice(0, 3))
      for (const [step, thenS] of steps.slice(0, 14)) {
        for (const command of commandsFor(step, both[0].shown)) for (const rig of both) rig.refusal(command)
        restS += runBoth(both, thenS < 5 ? thenS : PAUSE_S)
      }
      expect(logOf(both[0])).toEqual(logOf(both[1]))
    } finally {
      for (const rig of both) rig.close()
    }
  })
  fc.assert(property, {
    seed: Number(process.env.SEED ?? 1),
    numRuns: Number(process.env.SHIFTS ?? 6),
    endOnFailure: true,
  })
  expect(restS).toBeGreaterThan(200)
}, 3_600_000)

test.each(['gavle', 'ange'])(
  'a full yard at %s comes to rest after a train, and humps the next as if it had not',
  (id) => {
    const both = twins({ fill: 1, seed: 3, yard: shipped(id) }, openRecordingRig)
    for (const rig of both) rig.start([2, 3])
    expect(runBoth(both, 1200)).toBeGreaterThan(100)
    for (const rig of both) rig.start([3, 2])
    runBoth(both, 120)
    expect(both[0].shift.desk.outcomes()).toEqual(both[1].shift.desk.outcomes())
  },
)

test('a battery that runs down is no rest', () => {
  const rig = openRecordingRig({ yard: gavle() }).do({ type: 'setSupply', supply: 'battery' }).run(600)
  expect([rig.shift.desk.isAtRest, rig.shown.power.batteryPercent]).toEqual([false, 98])
})
