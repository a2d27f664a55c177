import { describe, expect, test } from 'vitest'
import { BareYard, wagon } from '../support/bare-yard.ts'
import { expectWithin, meanAndSd } from '../support/figures.ts'

const STUCK = { resistance: 20 }
const bareYard = () => new BareYard().withoutSkateMen()

describe('buffer to buffer', () => {
  test('a coupling is plastic and keeps momentum, and its speed is the closing speed', () => {
    const yard = bareYard()
    const ahead = yard.place([wagon({ massKg: 11_000 })], '15+', 400, 1)
    const behind = yard.place([wagon()], '15+', 389, 3)
    yard.until(() => yard.simulation.stock.bodies.length === 1)
    expect(ahead.wagons).toEqual([wagon({ massKg: 11_000 }), behind.wagons[0]])
    expectWithin(1, ahead.speedMps, (11_860 * 1 + 28_860 * 3) / (11_860 + 28_860))
    expect(yard.events('coupled')).toMatchObject([{ inTrack: true }])
    expectWithin(1, yard.events('coupled')[0].speedMps, 2)
  })

  test('a blow sets standing wagons moving, and they come to rest again', () => {
    const yard = bareYard()
    const standing = yard.place([wagon(), wagon()], '15+', 400)
    yard.place([wagon()], '15+', 370, 2)
    yard.run(200)
    expect(standing.frontM).toBeGreaterThan(405)
    expect([standing.wagons.length, standing.speedMps]).toEqual([3, 0])
  })

  test('a cut that catches up among the points goes on with the one ahead', () => {
    const yard = bareYard()
    const ahead = yard.place([wagon()], '2+', 100, 1.5)
    yard.place([wagon()], '2+', 80, 5)
    yard.until(() => ahead.inTrack)
    expect([ahead.wagons.length, ahead.leg.track.number]).toEqual([2, 13])
    expect(yard.events('coupled')).toMatchObject([{ inTrack: false }])
  })

  test('the holding skate brakes the first wagon from the stop line, with 0.17 of its first axle’s weight', () => {
    const yard = bareYard()
    const body = yard.place([wagon({ resistance: 0.8 })], '15+', 730, 3)
    yard.until(() => body.firstAxleM >= 737)
    const { speedMps } = body
    yard.run(30)
    // The wagon's own resistance and the track's rising end add 2.8 N/kN.
    const slowingMps2 = ((0.17 / 2 + 0.0028) * 9.81 * 28) / 28.86
    expectWithin(3, body.firstAxleM - 737, speedMps ** 2 / (2 * slowingMps2))
  })

  test('the stop block ends the rail', () => {
    const yard = bareYard()
    const body = yard.place([wagon()], '15+', 780, 5)
    yard.run(30)
    expect([body.frontM, body.speedMps]).toEqual([792, 0])
    expect(yard.events('ranToEnd')).toMatchObject([{ track: 13 }])
  })
})

describe('the fouling mark of point 15, at 184 m', () => {
  function passing(rearM) {
    const yard = bareYard()
    const standing = yard.place([wagon(STUCK)], '15-', rearM + 10.5)
    const passer = yard.place([wagon()], '12+', 150, 3)
    yard.run(30)
    return { yard, standing, passer }
  }

  test('a wagon that stands inside it is struck in the side, and both derail', () => {
    const { yard, standing, passer } = passing(183.5)
    expect(yard.events('sideCollision')).toMatchObject([{ point: 15 }])
    expect([standing.derailed, passer.derailed, passer.speedMps]).toEqual([true, true, 0])
  })

  test('one that stands clear of it is passed', () => {
    const { yard, passer } = passing(184.5)
    expect([yard.simulation.events, passer.inTrack]).toEqual([[], true])
  })
})

describe('point 1, with its tip at 47 m', () => {
  function thrownWith(wagons, firstAxleM) {
    const yard = bareYard()
    const body = yard.place(wagons, 'hump', 30, 4)
    yard.until(() => body.firstAxleM >= firstAxleM)
    yard.orders.pointLie[0] = 'minus'
    yard.run(10)
    return { yard, body }
  }

  test.each([
    ['too late to finish', [wagon()], 45],
    ['under a wagon', [wagon()], 49],
    [
      'between the bogies of a long wagon',
      [wagon({ lengthM: 26, axleOffsetsM: [2.5, 4.5, 21.5, 23.5] })],
      57,
    ],
    ['between two wagons of a cut', [wagon(), wagon()], 55],
  ])('thrown %s, it derails the cut', (_, wagons, firstAxleM) => {
    const { yard, body } = thrownWith(wagons, firstAxleM)
    expect(yard.events('derailed')).toMatchObject([{ point: 1 }])
    expect([body.derailed, body.speedMps]).toEqual([true, 0])
  })

  test.each([
    ['in time', 42, '1-'],
    ['behind the last axle', 59, '2+'],
  ])('thrown %s, it does no harm', (_, firstAxleM, leg) => {
    const { yard, body } = thrownWith([wagon()], firstAxleM)
    expect([yard.simulation.events, body.leg.id]).toEqual([[], leg])
  })

  test('a cut that runs into a wreck does not move it', () => {
    const { yard, body } = thrownWith([wagon()], 49)
    const { frontM } = body
    yard.place([wagon()], 'hump', 20, 4)
    yard.run(20)
    expect([body.wagons.length, body.frontM]).toEqual([2, frontM])
  })
})

describe('skate men', () => {
  /** A wagon comes into a track at 3.5 m/s, toward wagons that stand with their rear at `rearM`. */
  function arriving(yard, leg, rearM) {
    yard.place([wagon(STUCK), wagon(STUCK)], leg, rearM + 21)
    return () => yard.place([wagon()], leg, 200, 3.5)
  }
  const hardestBlowMps = (yard) => Math.max(0, ...yard.events('coupled').map(({ speedMps }) => speedMps))

  test('there is one for three tracks, and he walks at 1.5 m/s', () => {
    const yard = new BareYard()
    const { men } = yard.simulation.skateMen
    expect(men.map(({ tracks }) => tracks.length)).toEqual(Array(8).fill(3))
    const fromM = men[4].atM
    arriving(yard, '15+', 300)
    yard.run(20)
    expect(fromM - men[4].atM).toBeCloseTo(30)
  })

  test('he stops a cut near the wagons ahead, and lays his skate to 5 m', () => {
    const shortM = Array.from({ length: 40 }, (_, seed) => {
      const yard = new BareYard({ seed })
      const send = arriving(yard, '15+', 400)
      yard.simulation.skateMen.men[4].atM = 400
      const body = send()
      yard.until(() => body.skateAtM !== null)
      const { skateAtM } = body
      yard.run(90)
      expect(hardestBlowMps(yard)).toBeLessThan(3)
      expect(yard.simulation.stock.bodies.at(-1).rearM).toBeGreaterThan(370)
      return 400 - skateAtM
    })
    expectWithin(25, meanAndSd(shortM).sd, 5)
  })

  test('a man who cannot get there in time misses the cut', () => {
    const yard = new BareYard()
    arriving(yard, '15+', 300)()
    expect(hardestBlowMps(yard.run(60))).toBeGreaterThan(3)
  })
})
