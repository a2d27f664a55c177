import { describe, expect, test } from 'vitest'
import { humpTrain } from '../../../main/automation/hump-run.ts'
import { EQUIPMENT } from '../../support/equipment.ts'
import { billOf, equipped, gavle, openRig } from '../../support/rig.ts'
import { BareYard, NO_AIR, wagon } from '../support/bare-yard.ts'

const TRACK = { number: 13, leg: '15+', index: 12, brake: 15 }
/** Tracks of one gradient, on which a `neutral` wagon neither gains nor loses speed. */
const EVEN_TRACKS = [...gavle().profile.slice(0, 4), { fromM: 187, toM: 800, fallPerMille: 1.2 }]
const neutral = (changes) => wagon({ resistance: 1.2, ...changes })
const yardWith = (...equipment) => new BareYard({ physics: NO_AIR, profile: EVEN_TRACKS, equipment })
const energyJ = ({ massKg, axles, speedMps }) => ((massKg + 430 * axles.length) * speedMps ** 2) / 2

function energyLostJ(yard, body, toM) {
  const beforeJ = energyJ(body)
  yard.until(() => body.lastAxleM >= toM)
  return beforeJ - energyJ(body)
}

describe('a track retarder', () => {
  test.each([1, 2, 4])('at step %i it takes 6 kN a step from each axle over its 12 m', (step) => {
    const yard = yardWith({ kind: 'trackRetarder', fromM: 222 })
    yard.orders.retarderStep[TRACK.brake] = step
    const body = yard.place([neutral()], TRACK.leg, 210, 8)
    expect(energyLostJ(yard, body, 235) / (2 * 12 * 6000 * step)).toBeCloseTo(1, 1)
  })

  test('its radar sees a cut from 10 m ahead of it until the cut has left', () => {
    const yard = yardWith({ kind: 'trackRetarder', fromM: 222 })
    const body = yard.place([neutral()], TRACK.leg, 200, 2)
    yard.until(() => yard.inputs.radarMps[TRACK.brake] !== null)
    expect(body.firstAxleM).toBeCloseTo(212.2, 0)
    yard.until(() => yard.inputs.radarMps[TRACK.brake] === null)
    expect(body.lastAxleM).toBeCloseTo(234.2, 0)
  })
})

test('free length is known only to 25 m, rounded down', () => {
  const yard = yardWith({ kind: 'trackRetarder', fromM: 222 })
  expect(yard.inputs.freeM[TRACK.index]).toBe(500)
  yard.place([wagon()], TRACK.leg, 234 + 124 + 10.5)
  expect(yard.run(1).inputs.freeM[TRACK.index]).toBe(100)
})

describe('the rope trolley', () => {
  function pushing(wagons, speedMps = 0) {
    const yard = yardWith({ kind: 'trolley' })
    yard.orders.winding[TRACK.index] = 1
    return { yard, body: yard.place(wagons, TRACK.leg, 200 + 10.5 * wagons.length, speedMps) }
  }

  test('it pushes at 0.9 m/s, and returns at 2 m/s with nothing', () => {
    const { yard, body } = pushing([wagon()])
    expect([yard.run(100).inputs.trolleyAtM[TRACK.index].toFixed(0), body.speedMps]).toEqual(['277', 0.9])
    yard.orders.winding[TRACK.index] = -1
    expect(yard.run(20).inputs.trolleyAtM[TRACK.index]).toBeCloseTo(237, 0)
    expect(body.speedMps).toBeGreaterThan(0)
  })

  test('it moves 300 t, and cuts out at more', () => {
    const [light, heavy] = [30_000, 30_100].map((massKg) =>
      pushing(Array.from({ length: 10 }, () => wagon({ massKg }))),
    )
    for (const { yard } of [light, heavy]) yard.run(40)
    expect(
      [light, heavy].map(({ yard, body }) => [body.speedMps, yard.inputs.trolleyCutOut[TRACK.index]]),
    ).toEqual([
      [0.9, false],
      [0, true],
    ])
  })

  test('it cannot brake', () => {
    const { yard, body } = pushing([neutral()], 2)
    yard.inputs.trolleyAtM[TRACK.index] = 260
    yard.run(120)
    expect(body.speedMps).toBeCloseTo(2)
  })

  test('it leaves a wagon near the stop line, short of the far-end circuit', () => {
    const { yard, body } = pushing([wagon()])
    yard.run(900)
    expect([body.speedMps, body.frontM > 730, body.frontM < 767]).toEqual([0, true, true])
  })

  test('on the desk it closes up each cut, goes home, and stands while the crew is in its track', () => {
    const rig = openRig({ fill: 0.6 }).start([7]).settle().run(30)
    const winding = () => rig.shown.trackGear[6].winding
    expect(winding()).toBe(1)
    rig.do({ type: 'orderJob', job: { kind: 'closeUp', track: 7 } }).run(2)
    expect(winding()).toBe(0)
    rig.until(() => winding() === -1, { everyS: 5 }).until(() => winding() === 0, { everyS: 5 })
    expect([Math.round(rig.shown.trolleys[6].atM / 2) * 2, rig.shift.desk.engine.observer.gapM(1)]).toEqual([
      234, 0,
    ])
  })
})

describe('Dowty units', () => {
  test.each([
    ['above 1 m/s each takes 1.2 kJ from an axle', { retardersPerM: 1 }, 5, 1200],
    ['below it, each takes 0.04 kJ', { retardersPerM: 1 }, 0.9, 40],
    ['a booster gives a slow axle 0.5 kJ', { boostersPerM: 0.2 }, 0.4, -100],
    ['and does nothing to a fast one', { boostersPerM: 2 }, 3, 0],
  ])('%s', (_, units, speedMps, perMetreJ) => {
    const yard = yardWith({
      kind: 'dowty',
      fromM: 230,
      toM: 250,
      retardersPerM: 0,
      boostersPerM: 0,
      ...units,
    })
    const body = yard.place([neutral()], TRACK.leg, 225, speedMps)
    expect(energyLostJ(yard, body, 251)).toBeCloseTo(2 * 20 * perMetreJ, -1)
  })
})

describe('Huber', () => {
  const HUBER = { kind: 'huber', fromM: 200 }

  test.each([
    [6, 0.1],
    [3.2, 0.1],
    [1.5, 0.05],
  ])('at %d m/s the brake takes %d of the weight', (speedMps, share) => {
    const yard = yardWith(HUBER)
    yard.orders.retarderStep[TRACK.brake] = 4
    const body = yard.run(1).place([neutral()], TRACK.leg, 215, speedMps)
    yard.run(0.02)
    expect(((speedMps - body.speedMps) / 0.02) * (28_860 / (28_000 * 9.81))).toBeCloseTo(share, 3)
  })

  test('past its 30 m, propulsion gives 6 N/kN below 1 m/s, and holds a wagon at that speed', () => {
    const yard = yardWith(HUBER)
    const body = yard.place([wagon({ resistance: 3.2 })], TRACK.leg, 250, 0.5)
    yard.run(5)
    expect((body.speedMps - 0.5) / 5).toBeCloseTo((0.004 * 9.81 * 28) / 28.86, 4)
    yard.run(200)
    expect(body.speedMps).toBeCloseTo(1, 2)
  })
})

test.each(Object.keys(EQUIPMENT))('with %s, control gets every cut of a train into its track', (name) => {
  const rig = openRig({ fill: 0.6, yard: equipped(EQUIPMENT[name]) })
  const tracks = [1, 9, 17, 2, 3, 11, 19, 1, 24, 23]
  const { cuts } = humpTrain(rig.do(billOf(tracks)).shift)
  expect([cuts.map(({ reached }) => reached), rig.alarms]).toEqual([tracks, []])
  if (/trolley|Dowty|Huber/.test(name)) expect(cuts.filter(({ gap }) => gap > 5)).toEqual([])
})
