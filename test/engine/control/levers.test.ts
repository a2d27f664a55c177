import { expect, test } from 'vitest'
import { humpTrain } from '../../../main/automation/hump-run.ts'
import { wordsIn } from '../../../shared/audit/words.ts'
import { layOut } from '../../../shared/yard/layout.ts'
import { taskOf, workPlan } from '../../support/planner.ts'
import { billOf, HEAVY_WAGON, LONG_WAGON, openRig, shipped } from '../../support/rig.ts'
import { openTower } from '../../support/tower.ts'
import { automatic, order, retarder, signal, throwPoint } from '../support/commands.ts'

const yard = shipped('connellsville')
const connellsville = (more) => openRig({ yard, ...more })
const ask = (signal) => ({ type: 'askConductor', signal })
const cars = (...tracks) => billOf(tracks.map((track) => ({ track, ...HEAVY_WAGON })))
const pushed = (rig) => rig.do(ask('slow')).run(4)
const untilStopped = (rig) => rig.until(() => rig.shown.signal === 'stop', { everyS: 1 })
const feet = (metres) => Math.round((metres / 0.3048) * 2) / 2

test('Connellsville has 15 tracks, 15 points with circuits of 55 ft, and six retarder units of 49 ft 6 in', () => {
  const { points, tracks, retarders } = layOut(yard)
  expect([points.length + yard.junctions.length, tracks.map(({ group }) => group).join('')]).toEqual([
    15,
    '000000001111111',
  ])
  expect(
    new Set(
      points.map(({ circuit, tipM }) => `${feet(tipM - circuit.fromM)} ${feet(circuit.toM - circuit.fromM)}`),
    ),
  ).toEqual(new Set(['16 55']))
  expect(retarders.map(({ fromM, toM }) => feet(toM - fromM))).toEqual(Array(6).fill(49.5))
})

test('C1: a car goes as the levers stand, whatever its bill says, and an occupied circuit locks a lever', () => {
  const rig = connellsville().do(cars(7, 12), throwPoint(8, 'minus'))
  expect(
    [{ type: 'storeFromBill' }, automatic(true), retarder('HA', 'A')].map((each) => rig.refusal(each)),
  ).toEqual(Array(3).fill('notOnThisDesk'))
  pushed(rig).until(() => rig.lamp('S1') === 'occupied')
  expect(rig.refusal(throwPoint(1, 'minus'))).toBe('pointLocked')
  expect([rig.settle().reached, rig.told('offTheBill')]).toEqual([
    [7, 7],
    [{ cut: 2, reached: 7, track: 12 }],
  ])
})

test('C2: the engine trails a point that was thrown behind it, which then stays so until its lever agrees', () => {
  const rig = connellsville({ fill: 0.6 })
  expect(rig.refusal({ type: 'drawOut', track: 7, wagons: 1 })).toBe('leversNotLined')
  untilStopped(rig.do({ type: 'drawOut', track: 8, wagons: 1 }))
    .do(throwPoint(1, 'minus'))
    .run(1)
  untilStopped(rig.do(ask('pull')).run(4))
  expect([rig.point(1), rig.alarms, rig.refusal(ask('slow'))]).toMatchObject([
    { ordered: 'minus', detected: 'plus', trailed: true },
    [],
    'pointTrailed',
  ])
  expect(rig.do(throwPoint(1, 'plus')).run(1).do(throwPoint(1, 'minus')).run(1).point(1)).toMatchObject({
    detected: 'minus',
    failed: false,
  })
})

test('C3: the conductor works the signal, and the tower can only put it to stop', () => {
  const rig = connellsville().do(cars(8))
  expect(rig.refusal(signal('slow'))).toBe('conductorWorksSignal')
  expect(rig.do(ask('slow')).run(1).signal('stop').run(5).shown.signal).toBe('stop')
  expect([
    rig.do(ask('quick')).run(2).shown.signal,
    rig.run(2).shown.signal,
    rig.signal('stop').shown.signal,
  ]).toEqual(['stop', 'quick', 'stop'])
})

test('C4: at "trim" the signal drops when the train is within 300 ft of the crest', () => {
  const rig = pushed(
    connellsville({ fill: 0.6 })
      .do(cars(8), order({ kind: 'pull', track: 3 }))
      .run(1),
  )
  expect([rig.shown.isTrimming, rig.shown.signal]).toEqual([true, 'slow'])
  rig.untilTold('trimmerAtWork')
  expect([Math.round(-rig.bodyOf(1).frontM / 3.048), rig.shown.signal, rig.refusal(ask('slow'))]).toEqual([
    30,
    'stop',
    'trimmerAtWork',
  ])
  expect(pushed(rig.until(() => !rig.shown.isTrimming, { everyS: 1 })).settle().reached).toEqual([8])
})

test('C5: on the same rusty rail an impulse circuit holds, and a plain one shows clear under the car', () => {
  const clearUnderWheels = (kind) => {
    const own = shipped(
      'connellsville',
      ({ circuits }) => (circuits.find(({ id }) => id === 'S2').kind = kind),
    )
    const rig = pushed(connellsville({ yard: own }).do(cars(8)).cause({ kind: 'rustyRail', circuit: 'S2' }))
    const { fromM, toM, index } = rig.truthOfCircuit('S2')
    const shown = []
    for (rig.untilAxleAt(1, fromM + 1); rig.bodyOf(1).lastAxleM < toM; rig.run(0.02))
      shown.push(rig.simulation.inputs.circuitOccupied[index])
    return shown.includes(false)
  }
  expect(['impulse', 'plain'].map(clearUnderWheels)).toEqual([false, true])
})

test('C6: the battery takes over by itself, for eight hours, and a locomotive can charge it', () => {
  const rig = pushed(connellsville().do(cars(8)))
    .cause({ kind: 'mainsFailure' })
    .run(1)
  expect([rig.shown.signal, rig.shown.power.supply, rig.alarms]).toEqual([
    'slow',
    'battery',
    ['batteryTookOver'],
  ])
  expect(rig.run(575).shown.power.batteryPercent).toBeCloseTo(98, -0.5)
  const low = rig.tell('maintainer', 'connectLocomotive').answer('maintainer').simulation.inputs.batteryShare
  expect([rig.run(60).simulation.inputs.batteryShare > low, rig.shown.power.byLocomotive]).toEqual([
    true,
    true,
  ])
})

test('the automatic operator works the levers for a train of 50 coal cars, with no misroute', () => {
  const rig = connellsville({ fill: 0.6 }).do({ type: 'loadPracticeTrain' })
  expect(rig.shown.train.cuts.every(({ weightT, wagons }) => weightT / wagons > 60)).toBe(true)
  expect(humpTrain(rig.shift)).toMatchObject({ misrouted: 0, stalled: 0, derailed: 0, overruns: 0 })
  expect(rig.alarms.filter((code) => code !== 'catchUpForeseen')).toEqual([])
})

test('it also takes light, long and no-hump wagons to their tracks', () => {
  const rig = connellsville().do(
    billOf([3, { track: 12, handling: 'no-hump' }, { track: 5, ...LONG_WAGON }, { track: 14, loaded: 'no' }]),
  )
  expect(humpTrain(rig.shift).cuts.map(({ reached }) => reached)).toEqual([3, 12, 5, 14])
})

test('a plan works by itself here too', () => {
  const rig = openTower({ yard }).do(workPlan(taskOf('2 1', 2, { home: 10 }), '10+1 11-1 10+1 11+1'))
  rig.until(() => !rig.shift.desk.sorting.isAutomatic, { everyS: 5, withinS: 7200 })
  expect(rig.shown.sorting).toMatchObject({ state: 'sorted', held: '1 2' })
})

test('its desk speaks of feet, mph and degrees Fahrenheit', () => {
  const words = wordsIn('en', 'us')
  expect(words('heardWeather', { temperature: -40, wind: 5 })).toMatch(/^-40 °F, with 11.2 mph/)
  expect(words('heardRoom', { track: 3, free: 100, wagons: 2, gaps: 0 })).toMatch(/^Track 3 has 328 ft free/)
})
