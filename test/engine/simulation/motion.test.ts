import { describe, expect, test } from 'vitest'
import { BareYard, NO_AIR, NO_CURVES, wagon } from '../support/bare-yard.ts'
import { expectWithin } from '../support/figures.ts'

// The expected values are worked out here from the textbook figures, with none of the simulation's code.
const G = 9.81
const MASS_KG = 28_000
const INERTIA_KG = MASS_KG + 2 * 430
/** Gravity as a two-axle wagon of 28 t feels it, with its wheels to spin up. */
const FELT_G = (G * MASS_KG) / INERTIA_KG
const LEVEL = [
  { fromM: -800, toM: 0, fallPerMille: 0 },
  { fromM: 0, toM: 800, fallPerMille: 0 },
]
/** Track 13 lies straight ahead, with every point at plus. */
const TRACK_13 = '15+'

const yardWith = (physics, more) => new BareYard({ physics, ...more }).withoutSkateMen()
const several = (count, changes) => Array.from({ length: count }, () => wagon(changes))

/** How far Gävle's rail lies below the crest. */
function fallM(atM) {
  const over = (fromM, toM) => Math.max(0, Math.min(atM, toM) - fromM)
  return (
    -0.01 * Math.min(atM, 0) +
    0.04 * over(0, 30) +
    0.007 * over(30, 187) +
    0.0012 * over(187, 234) +
    0.0007 * over(234, 737)
  )
}

function meanFallM(body, frontM) {
  return body.axles.reduce((sum, { offsetM }) => sum + fallM(frontM - offsetM), 0) / body.axles.length
}

/** Rolls from one place to another, and returns the head that was lost on the way. */
function headLostM(yard, body, toM) {
  const { frontM, speedMps } = body
  yard.until(() => body.frontM >= toM)
  const feltG = (G * body.massKg) / (body.massKg + 430 * body.axles.length)
  return (
    meanFallM(body, body.frontM) -
    meanFallM(body, frontM) -
    (body.speedMps ** 2 - speedMps ** 2) / (2 * feltG)
  )
}

describe('rolling, against closed-form results', () => {
  test.each([
    ['one wagon down the hump', 1, 12, 90],
    ['one wagon far into its track', 1, 12, 600],
    ['ten wagons that straddle the crest', 10, 60, 250],
  ])('%s gains its fall, less its rolling resistance', (_, count, fromM, toM) => {
    const yard = yardWith({ ...NO_AIR, ...NO_CURVES })
    const body = yard.place(several(count), fromM < 47 ? 'hump' : '1+', fromM, 1.2)
    yard.until(() => body.frontM >= toM)
    const headM = meanFallM(body, body.frontM) - meanFallM(body, fromM) - 0.002 * (body.frontM - fromM)
    expectWithin(1, body.speedMps ** 2, 1.2 ** 2 + 2 * FELT_G * headM)
  })

  test('on the level it stops where resistance has taken its energy, and stays there', () => {
    const yard = yardWith(NO_AIR, { profile: LEVEL })
    const body = yard.place([wagon({ resistance: 3 })], TRACK_13, 200, 3)
    expectWithin(
      1,
      yard.until(() => body.speedMps === 0),
      3 / (FELT_G * 0.003),
    )
    yard.run(60)
    expectWithin(1, body.frontM - 200, 3 ** 2 / (2 * FELT_G * 0.003))
  })

  test.each([
    [1, 7.5],
    [6, 15],
  ])('air slows %i wagons as a drag area of %d m² does', (count, areaM2) => {
    const yard = yardWith({}, { profile: LEVEL })
    const body = yard.place(several(count, { resistance: 0 }), TRACK_13, 260, 5)
    yard.until(() => body.frontM >= 700)
    const perM = (0.5 * 1.25 * areaM2) / (count * INERTIA_KG)
    expectWithin(1, 5 - body.speedMps, 5 - 5 * Math.exp(-perM * (body.frontM - 260)))
  })

  test('a head wind adds to the speed through the air', () => {
    const yard = yardWith({}, { profile: LEVEL, weather: { temperatureC: 15, headWindMps: 5 } })
    const body = yard.place([wagon({ resistance: 0 })], TRACK_13, 200, 4)
    yard.run(60)
    const perM = (0.5 * 1.25 * 7.5) / INERTIA_KG
    expectWithin(1, 4 - body.speedMps, 9 - 9 / (1 + perM * 9 * 60))
  })

  test.each([
    [13, 5, 0],
    [1, 4, 12.6],
    [3, 4, 25.2],
  ])(
    'the way to track %i costs 8 mm for each of %i points and 7.6 mm for each of %d degrees',
    (track, points, degrees) => {
      const yard = yardWith({ ...NO_AIR, passageSd: 0 }).layRoute(track)
      const body = yard.place([wagon({ resistance: 0 })], 'hump', 40, 4)
      expectWithin(1, headLostM(yard, body, 220), 0.008 * points + 0.0076 * degrees)
      expect(body.leg.track.number).toBe(track)
    },
  )

  test.each([
    [4.9, true],
    [5.1, false],
  ])('from rest on 7 ‰ it needs 2 N/kN more: at %d N/kN, starting is %s', (resistance, starts) => {
    const yard = yardWith({})
    const body = yard.place([wagon({ resistance })], '2+', 92)
    yard.run(10)
    expect(body.frontM > 92).toBe(starts)
  })
})

describe('braking, against closed-form results', () => {
  test.each([
    [1, 40_000, 6000],
    [2, 40_000, 12_000],
    [3, 40_000, 18_000],
    [4, 40_000, 24_000],
    [4, 11_000, (11_000 * G) / 2 / 4],
  ])('retarder step %i works on each axle of %i kg with %d N over its 20 m', (step, massKg, forceN) => {
    const yard = yardWith({ ...NO_AIR, ...NO_CURVES })
    yard.orders.retarderStep[1] = step
    const body = yard.place([wagon({ resistance: 0, massKg })], '2+', 85, 10.5)
    expectWithin(1, headLostM(yard, body, 130) * massKg * G, 2 * forceN * 20)
  })

  test('a retarder takes 0.3 s to apply, and as long to release', () => {
    const yard = yardWith({ ...NO_AIR, ...NO_CURVES }, { profile: LEVEL })
    const body = yard.place([wagon({ resistance: 0 })], '2+', 103, 3)
    const lossOver = (step, seconds) => {
      const beforeMps = body.speedMps
      yard.orders.retarderStep[1] = step
      yard.run(seconds)
      return beforeMps - body.speedMps
    }
    const fullMps2 = 24_000 / INERTIA_KG
    const [applying, applied, releasing] = [lossOver(2, 0.3), lossOver(2, 0.3), lossOver(0, 0.3)]
    expect(applying).toBeLessThan(0.6 * applied)
    expectWithin(1, applied, fullMps2 * 0.3)
    expectWithin(1, applying + releasing, applied)
    expect(lossOver(0, 0.3)).toBe(0)
  })

  test('a skate brakes with 0.17 of the first axle’s weight', () => {
    const yard = yardWith(NO_AIR, { profile: LEVEL })
    const body = yard.place(several(2, { resistance: 0 }), TRACK_13, 250, 3)
    body.skateAtM = 300
    yard.until(() => body.speedMps === 0)
    expectWithin(1, body.firstAxleM - 300, (INERTIA_KG * 3 ** 2) / (0.17 * (MASS_KG / 2) * G))
  })
})

describe('the pusher', () => {
  const billed = { lengthM: 10.5, weightT: 28, axles: 2, loaded: true }

  function withTrain(...sizes) {
    const yard = yardWith({})
    yard.simulation.bringTrain(sizes.map((size) => ({ wagons: Array(size).fill(billed) })))
    return { yard, train: yard.simulation.train }
  }

  test('it reacts in 1.5 s, gains 0.1 m/s² and brakes with 0.2 m/s²', () => {
    const { yard, train } = withTrain(30)
    const startM = train.pusherM
    yard.orders.signal = 'quick'
    yard.run(1.5)
    expect(train.pusherM).toBe(startM)
    expectWithin(
      1,
      yard.until(() => train.speedMps > 1.2 - 1e-9),
      12,
    )
    expectWithin(1, train.pusherM - startM, 1.2 ** 2 / (2 * 0.1))
    const stopM = train.pusherM
    yard.orders.signal = 'stop'
    yard.run(20)
    expectWithin(1, train.pusherM - stopM, 1.2 * 1.5 + 1.2 ** 2 / (2 * 0.2))
  })

  test('a cut runs free when it would outrun the train, and a long one goes further first', () => {
    const frontsM = [1, 10].map((size) => {
      const { yard, train } = withTrain(size, 1)
      const [cut] = train.cuts
      yard.orders.signal = 'quick'
      yard.until(() => !train.cuts.includes(cut))
      expectWithin(1, cut.speedMps, 1.2)
      yard.run(5)
      expect(cut.rearM).toBeGreaterThan(train.cuts[0].frontM)
      return train.cuts[0].frontM + cut.lengthM - 5 * 1.2
    })
    expect(frontsM[0]).toBeGreaterThan(2.3)
    expect(frontsM[0]).toBeLessThan(8.2)
    expect(frontsM[1]).toBeGreaterThan(15)
  })
})
