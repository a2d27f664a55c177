import { describe, expect, test } from 'vitest'
import { humpTrain } from '../../main/automation/hump-run.ts'
import { inEnglish } from '../../shared/message.ts'
import { WEATHERS } from '../../shared/physics.ts'
import * as press from '../engine/support/commands.ts'
import { followHints } from '../engine/support/newcomer.ts'
import { LONG_WAGON, openRig } from '../support/rig.ts'
import { override } from '../support/tower.ts'

const TRAIN = [1, 12, 20, 9, 17, 5, 3, 2, 4]
const snow = (temperatureC) => ({ type: 'setWeather', weather: { temperatureC, headWindMps: 0, snow: true } })
const heating = (step) => ({ type: 'setHeating', step })
const supply = (supply) => ({ type: 'setSupply', supply })
const alarmsOf = (rig) => rig.shown.alarms.map(({ message, rank }) => `${rank} ${message.code}`)
const MAINS = { kind: 'mainsFailure' }

test.each([
  [{ kind: 'lostShunt', circuit: 'S4' }, 'circuitDead'],
  [{ kind: 'slowPoint', point: 1 }, 'pointSlow'],
  [{ kind: 'strayWagon', point: 5 }, 'pointCircuitSuspect'],
  [{ kind: 'weakRetarder', retarder: '1' }, 'retarderWeak'],
  [{ kind: 'radarOut', retarder: '1' }, 'radarOut'],
  [MAINS, 'mainsFailed'],
])('control finds %j by its sensors, and the hints have it put right', (fault, alarm) => {
  const rig = openRig().start(TRAIN).cause(fault)
  followHints(rig)
  expect([rig.alarms[0], rig.reached]).toEqual([alarm, TRAIN])
  rig.until(() => rig.shown.telephone.errands.length === 0, { everyS: 5 }).run(2)
  expect([rig.shown.yardState.faults, rig.shown.circuits.includes('suspect')]).toEqual([[], false])
})

test('a sound yard gives none of those alarms', () => {
  for (const weather of ['summer', 'winter']) {
    const rig = openRig({ weather, seed: 5 }).do({ type: 'loadPracticeTrain' })
    humpTrain(rig.shift)
    expect(rig.alarms.filter((code) => /Dead|Slow|Weak|radar/.test(code))).toEqual([])
  }
})

test.each([
  ['a short wagon', {}],
  ['a long wagon', LONG_WAGON],
  ['a long cut', { cars: 6 }],
])('a circuit that does not show %s locks its point, and the cut is followed in', (_, wagon) => {
  const rig = openRig()
    .cause({ kind: 'lostShunt', circuit: 'S4' })
    .start([{ track: 1, ...wagon }])
    .settle()
  expect([rig.alarms, rig.states, rig.lamp('S4')]).toEqual([['circuitDead'], ['in'], 'suspect'])
  expect(rig.refusal(press.throwPoint(4, 'minus'))).toBe('pointLocked')
})

test('a wagon left in a point stands still, and an override derails it', () => {
  const rig = openRig().cause({ kind: 'strayWagon', point: 4 }).run(60)
  expect(rig.do(...override(4)).run(1).alarms).toEqual(['pointCircuitSuspect', 'wagonDerailed'])
  const [wreck] = rig
    .do({ type: 'acknowledge' })
    .prepare([3])
    .ring('yardmaster')
    .shown.alarms.filter(({ rank }) => rank === 1)
  expect([wreck.advice.code, rig.shown.telephone.offers[0]]).toEqual([
    'adviceWagonWrecked',
    { phrase: 'clearPoint', subject: 4 },
  ])
  expect(rig.refusal(press.signal('slow'))).toBe('clearWagonFirst')
  expect(followHints(rig)).toContain('hintRingClearPoint')
  expect([rig.reached, rig.shown.alarms.filter(({ rank }) => rank === 1)]).toEqual([[3], []])
})

test('a very bad runner stalls among the points, and the uncoupler has warned of it', () => {
  const rig = openRig().cause({ kind: 'badRunner' }).start([3])
  expect(rig.answer('uncoupler').heard).toMatch(/brakes of cut 1/)
  expect(rig.untilTold('stall').shift.desk.outcomes()[0].stalled).toBe(true)
})

test('a fault is refused where it cannot be', () => {
  const rig = openRig().start([3]).untilAxleAt(1, 40)
  const faults = [
    { kind: 'lostShunt', circuit: 'T1' },
    { kind: 'radarOut', retarder: '9' },
    { kind: 'strayWagon', point: 1 },
  ]
  expect(faults.map((fault) => rig.refusal({ type: 'setFault', fault, present: true }))).toEqual([
    'notPointCircuit',
    'noSuchRetarder',
    'pointNotFree',
  ])
})

describe('A19: heating and power', () => {
  const throwAfter = (rig, seconds) => rig.run(seconds).do(press.throwPoint(5, 'minus')).run(2).alarms

  test.each([
    [-5, 0, 200, ['pointSlow']],
    [-5, 0, 320, ['pointFailed']],
    [-5, 1, 320, []],
    [-40, 1, 320, ['pointFailed']],
    [-40, 2, 320, []],
  ])(
    'in snow at %i °C with heating %i, a throw after %i s gives %j',
    (temperatureC, step, seconds, alarms) => {
      expect(throwAfter(openRig().do(snow(temperatureC), heating(step)), seconds)).toEqual(alarms)
    },
  )

  test('the battery feeds no heating', () => {
    expect(throwAfter(openRig().do(snow(-5), heating(2), supply('battery')), 320)).toEqual(['pointFailed'])
  })

  test('when the mains fail the rolling cuts get in, and then nothing moves until the battery is switched in', () => {
    const rig = openRig().start(TRAIN).untilAxleAt(1, 100).cause(MAINS).settle().run(100)
    expect([rig.reached.slice(0, 2), rig.refusal(press.signal('slow'))]).toEqual([[1, 12], 'noPower'])
    expect(rig.do(supply('battery')).signal('quick').settle().reached).toEqual(TRAIN)
  })

  test('the battery runs down at the rate of eight hours, and the mains charge it', () => {
    const rig = openRig()
      .do(supply('battery'))
      .run(48 * 60 + 1)
    expect(rig.shown.power.batteryPercent).toBe(90)
    expect(rig.do(supply('mains')).run(300).shown.power.batteryPercent).toBe(92)
  })
})

test('weather that is set acts on the wagons that are there already', () => {
  const entrySpeed = (rig) => rig.signal('quick').settle().shift.desk.outcomes()[0].entrySpeedMps
  const changed = openRig().prepare([3]).do({ type: 'setWeather', weather: WEATHERS.winter })
  expect(entrySpeed(changed)).toBeCloseTo(entrySpeed(openRig({ weather: 'winter' }).prepare([3])), 6)
})

describe('alarms', () => {
  test('are ranked, and stand until they are acknowledged and their cause is gone', () => {
    const rig = openRig()
      .cause(press.BLOWN_FUSE)
      .cause(press.stuckCircuit('T3'))
      .cause(press.EMERGENCY_STOP)
      .run(2)
    expect(alarmsOf(rig)).toEqual(['1 emergencyStop', '2 fuseBlown', '3 circuitSuspect'])
    rig.do({ type: 'acknowledge', alarm: rig.shown.alarms[0].id }).repair(press.BLOWN_FUSE)
    expect(alarmsOf(rig)).toEqual(['2 fuseBlown', '3 circuitSuspect', '1 emergencyStop'])
    expect(alarmsOf(rig.do({ type: 'acknowledge' }).repair(press.EMERGENCY_STOP))).toEqual([
      '3 circuitSuspect',
    ])
  })

  test('are few: snow in every point is one alarm', () => {
    const rig = openRig().do(snow(-5)).run(150)
    for (let point = 1; point <= 23; point++) rig.do(press.throwPoint(point, 'minus'))
    expect(alarmsOf(rig.run(2))).toEqual(['3 pointSlow'])
  })

  test('say what to do, by what has been heard', () => {
    const advice = (rig) => inEnglish(rig.shown.alarms[0].advice)
    const rig = openRig().cause(press.stuckCircuit('S4')).run(2)
    expect(advice(rig)).toMatch(/have the skate men look at point 4/)
    expect(advice(rig.inspect(4))).toMatch(/has been reported clear/)
    expect(advice(rig.cause({ kind: 'strayWagon', point: 4 }).inspect(4))).toMatch(/Do not throw point 4/)
  })
})
