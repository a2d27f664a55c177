import { describe, expect, test } from 'vitest'
import { WEATHERS } from '../../../shared/physics.ts'
import { gavle, openRig } from '../../support/rig.ts'
import { BareYard, wagon } from '../support/bare-yard.ts'
import { expectWithin, meanAndSd } from '../support/figures.ts'

const billed = (axles, loaded) => ({ lengthM: 14, weightT: 28, axles, loaded })

function resistances(kind, temperatureC = 15) {
  const { simulation } = new BareYard({ weather: { temperatureC, headWindMps: 0 } })
  return simulation.bringTrain([{ wagons: Array(4000).fill(kind) }])[0].map(({ resistance }) => resistance)
}

describe('what is drawn at random', () => {
  test.each([
    ['loaded bogie', billed(4, true), 1.4, 0.35],
    ['loaded two-axle', billed(2, true), 2.4, 0.5],
    ['empty bogie', billed(4, false), 2.4, 0.5],
    ['empty two-axle', billed(2, false), 3.4, 0.7],
  ])('the rolling resistance of a %s wagon', (_, kind, mean, sd) => {
    const drawn = resistances(kind)
    expectWithin(2, meanAndSd(drawn).mean, mean)
    expectWithin(6, meanAndSd(drawn).sd, sd)
    expect(Math.min(...drawn)).toBeGreaterThanOrEqual(0.8)
  })

  test.each([
    [25, 0],
    [2.5, 1],
    [-10, 2],
    [-25, 2.5],
    [-40, 3],
  ])('at %d °C it is %d N/kN more', (temperatureC, more) => {
    expect(resistances(billed(2, true), temperatureC)[0] - resistances(billed(2, true))[0]).toBeCloseTo(more)
  })

  test('each passage of a point varies by 25 %, and a retarder’s friction by 10 %', () => {
    const yard = new BareYard().withoutSkateMen()
    const { stock, train } = yard.simulation
    const rolled = []
    yard.simulation.bringTrain(Array(150).fill({ wagons: [billed(2, true)] }))
    yard.orders.signal = 'quick'
    while (train.cuts.length + stock.bodies.length > 0) {
      yard.run(5)
      if (stock.bodies[0]?.inTrack) rolled.push(stock.bodies.shift())
    }
    expectWithin(10, meanAndSd(rolled.flatMap(({ passageFactors }) => passageFactors.slice(1))).sd, 0.25)
    expectWithin(15, meanAndSd(rolled.map(({ retarderFriction }) => retarderFriction)).sd, 0.1)
  })

  test('tracks are filled at random up to the share given, and the seed decides how', () => {
    const lengthsM = (seed) =>
      new BareYard({ seed, fill: 0.6 }).simulation.stock.bodies.map(({ lengthM }) => lengthM)
    expect(Math.max(...lengthsM(1))).toBeLessThan(0.6 * 580)
    expectWithin(30, meanAndSd(lengthsM(1)).mean, 0.3 * 580)
    expect(lengthsM(1)).toEqual(lengthsM(1))
    expect(lengthsM(1)).not.toEqual(lengthsM(2))
  })

  test('the weather presets', () => {
    expect(WEATHERS).toEqual({
      summer: { temperatureC: 15, headWindMps: 0 },
      winter: { temperatureC: -10, headWindMps: 5 },
    })
  })
})

describe('what the wires show', () => {
  test('a circuit is occupied by axles, 0.1 s late, and clears 0.2 s late', () => {
    const yard = new BareYard()
    const { index, fromM, toM } = yard.layout.circuits.find(({ id }) => id === 'S1')
    const body = yard.place([wagon()], 'hump', 30, 4)
    yard.until(() => body.firstAxleM >= fromM)
    expect(yard.until(() => yard.inputs.circuitOccupied[index])).toBeCloseTo(0.1)
    yard.until(() => body.lastAxleM >= toM)
    expect(yard.until(() => !yard.inputs.circuitOccupied[index])).toBeCloseTo(0.2)
  })

  test('radar sees a cut only in and just before its retarder, 0.1 s late and with noise of 0.05 m/s', () => {
    const yard = new BareYard()
    const body = yard.place([wagon()], '2+', 80, 1)
    yard.until(() => body.firstAxleM >= 84)
    expect(yard.until(() => yard.inputs.radarMps[1] !== null)).toBeCloseTo(0.1)
    const errors = []
    while (body.lastAxleM < 114) errors.push(yard.run(0.02).inputs.radarMps[1] - body.speedMps)
    expectWithin(10, meanAndSd(errors).sd, 0.05)
    expect(yard.run(0.12).inputs.radarMps).toEqual([null, null, null])
  })

  test('the axle counter takes no notice of standing wagons that a string reaches back from', () => {
    const yard = new BareYard()
    yard.place(
      Array.from({ length: 20 }, () => wagon({ resistance: 20 })),
      '15+',
      20 * 10.5 + 17,
    )
    expect(yard.run(1).inputs.humpAxles).toBeLessThanOrEqual(2)
  })
})

describe('the Gävle yard keeps within the bounds', () => {
  const yard = gavle()
  const { layout } = new BareYard()
  const fallsBetween = (fromM, toM) =>
    yard.profile
      .filter((part) => part.toM > fromM && part.fromM < toM)
      .map(({ fallPerMille }) => fallPerMille)

  test('24 tracks lie in three groups of 8, each behind its own retarder of 20 m', () => {
    const ways = layout.tracks.map(({ group, leg }) => [
      group,
      ...leg.retarders.map(({ id, fromM, toM }) => [id, toM - fromM]),
    ])
    expect(ways).toEqual([0, 1, 2].flatMap((group) => Array(8).fill([group, [`${group + 1}`, 20]])))
  })

  test('tracks are at least 500 m long, fall at most 1.5 ‰, and begin at most 4 m below the crest', () => {
    for (const { fromM, toM } of layout.tracks) {
      expect(toM - fromM).toBeGreaterThanOrEqual(500)
      expect(Math.max(...fallsBetween(fromM, toM))).toBeLessThanOrEqual(1.5)
      expect(-layout.heightAt(fromM)).toBeLessThanOrEqual(4)
    }
  })

  test('points fall at most 12 ‰, turn at least 6 degrees, and clear their neighbour 25 m past the tip', () => {
    for (const { tipM, foulingM, plusTurnDeg, minusTurnDeg } of yard.points) {
      expect(Math.max(...fallsBetween(tipM, foulingM))).toBeLessThanOrEqual(12)
      expect(Math.max(plusTurnDeg, minusTurnDeg)).toBeGreaterThanOrEqual(6)
      expect(foulingM - tipM).toBeGreaterThanOrEqual(25)
    }
  })

  test('a point’s circuit is 12.4 to 15 m long, and begins 5 m ahead of its tip', () => {
    for (const { tipM, circuit } of layout.points) {
      expect(tipM - circuit.fromM).toBe(5)
      expect(circuit.toM - circuit.fromM).toBeGreaterThanOrEqual(12.4)
      expect(circuit.toM - circuit.fromM).toBeLessThanOrEqual(15)
    }
  })

  test('it overrides no figure of the physics', () => {
    expect(gavle((file) => delete file.physics).physics).toEqual(yard.physics)
  })

  test('single cuts and short groups reach the retarder at 4 to 5.3 m/s', () => {
    const rig = openRig()
      .start([1, { track: 9, loaded: 'no' }, { track: 17, cars: 2 }, { track: 5, cars: 3 }])
      .settle()
    const speeds = rig.shift.desk.outcomes().map(({ entrySpeedMps }) => entrySpeedMps)
    expect(Math.min(...speeds)).toBeGreaterThan(4)
    expect(Math.max(...speeds)).toBeLessThan(5.3)
  })
})
