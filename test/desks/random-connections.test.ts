import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { nextStep } from '../../main/guidance/next-step.ts'
import { deadEnd } from '../engine/support/newcomer.ts'
import { commandsFor, step } from '../engine/support/random-shift.ts'
import { Rig } from '../support/rig.ts'

/** `SHIFTS=300 SEED=7 vitest run random-connections` searches further. */
const SHIFTS = Number(process.env.SHIFTS ?? 3)
const SEED = Number(process.env.SEED ?? 1)

const track = fc.constantFrom(1, 2, 17, 18)
const on = fc.constantFrom(true, true, false)
const command = (type, fields) => fc.record({ type: fc.constant(type), ...fields })
const connection = fc.constant('C')
const atConnections = fc.oneof(
  command('callForWagons', { track }),
  command('callForWagons', { track: fc.constantFrom(17, 18), connection }),
  command('setBar', { track, on }),
  command('setGroup', { group: connection, position: fc.constantFrom('shunt', 'shunt', 'off', 'hump') }),
  command('setDwarf', { connection, clear: on }),
  command('giveConsent', { connection, on }),
)
const followHint = fc.constant({ type: 'hint' })
const steps = fc.array(
  fc.tuple(fc.oneof(step, atConnections, followHint, followHint), fc.constantFrom(1, 3, 10)),
  {
    minLength: 40,
    maxLength: 80,
  },
)

/** By the simulated wagons and blades alone: nothing rolls, or can be led, where the engine is. */
function expectWayIsItsOwn(rig) {
  const { wanted, movement } = rig.shown.connections
  if (!movement) return
  const { leg } = rig.shift.desk.engine.layout.tracks[wanted.track - 1]
  const [first, ...rest] = leg.path.slice(
    wanted.connection ? leg.path.findIndex(({ id }) => id === '2-') : -1,
  )
  const lieOf = ({ origin }) => rig.simulation.inputs.pointDetected[origin.point.index]
  expect(lieOf(first)).not.toBe(first.origin.lie)
  expect(rest.map(lieOf)).toEqual(rest.map(({ origin }) => origin.lie))
  const isInItsWay = (body) => body.speedMps > 0.05 && [first, ...rest].includes(body.leg)
  expect(rig.bodies.filter(isInItsWay).length).toBe(0)
}

function press(rig) {
  const { command, message } = nextStep(rig.shift.scene())
  if (message.code === 'hintPulling') rig.signal('stop')
  if (command && command.type !== 'loadPracticeTrain') rig.refusal(command)
}

test(
  'whatever is pressed, no cut meets the signal box’s engine, and the hints get it out again',
  () => {
    const property = fc.property(fc.integer({ min: 1, max: 1000 }), track, steps, (seed, wanted, all) => {
      const rig = new Rig({ seed, fill: 0.6 })
      const run = (seconds) => {
        for (let second = 0; second < seconds; second++) expectWayIsItsOwn(rig.run(1))
      }
      try {
        rig.prepare([17, 1, 18, 2, 9])
        rig.refusal({ type: 'callForWagons', track: wanted, ...(wanted > 2 && { connection: 'C' }) })
        for (const [each, thenS] of all) {
          if (each.type === 'hint') press(rig)
          else for (const made of commandsFor(each, rig.shown)) rig.refusal(made)
          run(thenS)
        }
        for (const fault of rig.shown.yardState.faults) rig.repair(fault)
        for (let seconds = 0; rig.shown.connections.wanted; seconds += 2) {
          if (seconds > 3600) throw deadEnd(rig)
          press(rig)
          run(2)
        }
      } finally {
        rig.close()
      }
    })
    return fc.assert(property, { seed: SEED, numRuns: SHIFTS, endOnFailure: true })
  },
  SHIFTS * 30_000,
)
