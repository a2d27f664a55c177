import { describe, expect, test } from 'vitest'
import { nextMove } from '../../main/engine/dispatcher/dispatcher.ts'
import { PlantRig, signal, STATIONS } from '../support/plant-rig.ts'
import { Meddler, runTimetable } from '../support/plant-runs.ts'

const UNHARMED = { collisions: 0, derailments: 0, signalsPassedAtStop: 0 }

function expectToFinish(rig) {
  expect(rig.finish()).toEqual([])
  expect(rig.breaches).toEqual([])
  expect(rig.traffic.tally).toMatchObject({ ...UNHARMED, completed: rig.traffic.tally.trains })
}

describe.each(STATIONS)('%s', (id) => {
  test.each([
    [1, '06:00'],
    [2, '12:30'],
    [3, '18:00'],
  ])('seed %i: two hours of the timetable from %s run through', (seed, startsAt) => {
    const { rig } = runTimetable(id, seed, 2, startsAt)
    expectToFinish(rig)
    expect(rig.traffic.tally.completed).toBeGreaterThanOrEqual(4)
    expect(rig.codes).not.toContain('ordersMissed')
  })

  test.each([2, 3])('seed %i: extra trains sent on top of each other all get through', (seed) => {
    const rig = new PlantRig(id, { seed })
    const meddler = new Meddler(rig, seed, { mostTrains: 7 })
    rig.isAutomatic = true
    for (let count = 0; count < 8; count++) {
      meddler.sendTrain()
      rig.wait(meddler.pick([0, 1, 10, 40]))
    }
    expectToFinish(rig)
  })

  test.each([3, 4, 6])(
    'seed %i: it takes over after random commands, and leaves the plant at rest',
    (seed) => {
      const rig = new PlantRig(id, { seed })
      new Meddler(rig, seed).run(2000).mendAll()
      expectToFinish(rig)
      rig.until(() => rig.routes.length === 0, 400).wait(1)
      expect(nextMove(rig.plant)).toBeNull()
    },
  )
})

test('it presses the departure button once', () => {
  const rig = new PlantRig('sundbyberg')
  const train = rig.send('202')
  rig.isAutomatic = true
  rig.until(() => train.hold?.kind === 'departure').isAutomatic = false
  rig.do({ type: 'lightDeparture', signal: 'C' })
  expect(nextMove(rig.plant)?.command.type).not.toBe('lightDeparture')
})

test.each([
  ['two crews for one area', ['V7', 'V8']],
  ['a crew with a train behind it in the goods yard', ['5401', 'V8', 'V1']],
])('it gets %s through in turn', (_, trains) => {
  const rig = new PlantRig('sundbyberg')
  rig.isAutomatic = true
  for (const train of trains) rig.wait(5).send(train)
  expectToFinish(rig)
})

test.each([
  ['V6', '12'],
  ['12', 'V6'],
])('it has hand points laid for %s and then %s, who want them in different lies', (...trains) => {
  const rig = new PlantRig('sundbyberg').do({ type: 'releaseLever', lever: '23', on: true })
  for (const train of trains) rig.wait(1).send(train)
  expectToFinish(rig.wait(60))
})

test('it releases a route that a failed circuit has left locked behind a train that still stands in it', () => {
  const rig = new PlantRig('sundbyberg')
  const goods = rig.send('5402')
  rig.isAutomatic = true
  rig.until(() => rig.isOccupied('III.8')).fault('trackStuck', 'III.8')
  rig.until(() => goods.leg === 1).fault('trackStuck', 'III.8', false)
  rig.send('11')
  expectToFinish(rig)
})

test('it lowers the gates for a movement that a person has let in at caution', () => {
  const rig = new PlantRig('sundbyberg')
  const train = rig.send('V2')
  rig
    .lay('1-')
    .clear('40')
    .until(() => train.hold?.kind === 'crossing')
  expectToFinish(rig)
})

test('it keeps track VII for an engine that a person has let up to signal F', () => {
  const rig = new PlantRig('sundbyberg')
  const goods = rig.send('5402')
  const engine = rig.wait(1).send('L1')
  rig
    .lower('V4')
    .clear('31', 'B')
    .until(() => engine.hold?.name === 'F' && goods.hold?.name === 'A')
  expectToFinish(rig)
})

test('it gives up half a way that keeps the other half from coming free', () => {
  const rig = new PlantRig('sundbyberg')
  const engine = rig.send('L10')
  rig.isAutomatic = true
  rig.until(() => engine.leg === 1).isAutomatic = false
  rig.send('5401')
  rig.lay('25-').clear('33')
  // As if the goods train had been due first, so that it is served first.
  rig.traffic.trains.reverse()
  expectToFinish(rig)
})

test('it takes back a route that a person has set into an occupied track', () => {
  const rig = new PlantRig('sundbyberg')
  const first = rig.send('L2')
  rig
    .lay('17-')
    .clear('39')
    .until(() => first.leg === 1)
  rig.wait(60).send('L4')
  rig.clear('39')
  expectToFinish(rig)
})

test('it changes a plain clearing for the restricting aspect that a cut on the plant needs', () => {
  const rig = new PlantRig('greene-junction')
  const cut = rig.send('H1')
  rig.clear('45').until(() => cut.leg === 1)
  rig.do(signal('45', 'stop')).until(() => rig.routes.length === 0)
  rig.clear('59', '47')
  expectToFinish(rig)
})
