import * as fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { faultInPlan } from '../../main/marshalling/check-plan.ts'
import { makePlan } from '../../main/marshalling/planning/make-plan.ts'
import { departuresIn, minutesLate, tallyOf } from '../../shared/marshalling/plan.ts'
import { arrival, billFor, departure, nightOf, timetableOf, workloadOf } from '../support/night.ts'

const RUNS = { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.NIGHTS ?? 40) }

/** `bills` has each arrival's wagons, by its time. Arrivals are numbered from 1. */
function nightWith(bills, departures, setting) {
  const times = Object.keys(bills)
  return workloadOf(
    {
      timetable: timetableOf(...times.map((time, turn) => arrival(`${turn + 1}`, time)), ...departures),
      bills: times.map((time, turn) => billFor(`${turn + 1}`, bills[time])),
    },
    setting,
  )
}

function checkedPlan(workload, earlier) {
  const plan = makePlan(workload, earlier)
  expect(faultInPlan(workload, plan)).toBeNull()
  return plan
}

const trainsIn = (plan) => Object.fromEntries(departuresIn(plan).map(({ train, wagons }) => [train, wagons]))
const causesIn = ({ leftBehind }) =>
  Object.fromEntries(leftBehind.map(({ wagon, cause }) => [wagon, cause.code]))
const letters = (alphabet, most) =>
  fc.array(fc.constantFrom(...alphabet), { minLength: 1, maxLength: most, size: 'max' })

describe('booking', () => {
  test('a wagon takes the train that its bill names, or else the first that it can catch', () => {
    const plan = checkedPlan(
      nightWith({ '18:00': ['A', { to: 'A', outboundTrain: 'Y' }], '19:01': 'A' }, [
        departure('X', '21:00', 'A'),
        departure('Y', '23:00', 'A'),
      ]),
    )
    expect(trainsIn(plan)).toEqual({ X: ['1-1'], Y: ['1-2', '2-1'] })
    expect(causesIn(plan)).toEqual({ '2-1': 'leftTooLate' })
  })

  test('earlier arrivals get the room, and each wagon that stays has its cause', () => {
    const odd = [{ to: 'A', held: 'Customs' }, { to: 'A', defect: 'Flat' }, 'Z', { to: null }]
    const plan = checkedPlan(
      nightWith({ '18:00': [...odd, { to: 'A', lengthM: 20 }], '18:30': [{ to: 'A', lengthM: 20 }] }, [
        departure('X', '23:00', 'A', { maxLengthM: 30 }),
      ]),
    )
    expect(trainsIn(plan)).toEqual({ X: ['1-5'] })
    expect(causesIn(plan)).toEqual({
      '1-1': 'leftHeld',
      '1-2': 'leftDefective',
      '1-3': 'leftNotServed',
      '1-4': 'leftNoDestination',
      '2-1': 'leftTrainTooLong',
    })
  })

  test('explosives are kept apart from petrol by two other wagons, or else one of them stays', () => {
    const goods = [
      { to: 'A', danger: 'Class 1.1' },
      { to: 'A', danger: 'UN 1203' },
    ]
    const trainOf = (wagons) =>
      trainsIn(checkedPlan(nightWith({ '18:00': wagons }, [departure('X', '23:00', 'A')]))).X
    const train = trainOf([...goods, 'A', 'A'])
    expect(Math.abs(train.indexOf('1-1') - train.indexOf('1-2'))).toBe(3)
    expect(trainOf(goods)).toHaveLength(1)
  })

  test('a train that cannot be on time is planned late, and not left out', () => {
    const workload = nightWith({ '18:00': 'DCBA' }, [departure('X', '18:30', 'ABCD')])
    const [step] = departuresIn(checkedPlan({ ...workload, connectionMinutes: 0 }))
    expect(step.wagons).toEqual(['1-4', '1-3', '1-2', '1-1'])
    expect(minutesLate(step.toMs, workload.departures[0].atMs)).toBeGreaterThan(15)
  })
})

/** Tries every way to give each wagon the pull-outs that it takes part in, and plays each on real stacks. */
function fewestPullOuts(wagons, trains) {
  const isSorted = (codes, pulls) => {
    const stacks = Array.from({ length: pulls + 1 }, () => [])
    const roll = (place, from) => {
      let to = from
      while (to < pulls && !(codes[place] & (1 << to))) to++
      stacks[to].push(place)
    }
    wagons.forEach((_, place) => roll(place, 0))
    for (let pull = 0; pull < pulls; pull++) for (const place of stacks[pull]) roll(place, pull + 1)
    return trains.every((stations) => {
      const own = stacks[pulls].map((place) => wagons[place]).filter((to) => stations.includes(to))
      return own.join() === own.toSorted().join()
    })
  }
  for (let pulls = 0; ; pulls++)
    for (let choice = 0; choice < 2 ** (pulls * wagons.length); choice++)
      if (
        isSorted(
          wagons.map((_, place) => choice >> (place * pulls)),
          pulls,
        )
      )
        return pulls
}

/** Goes round the train again and again, and takes the wagons of the lowest station that is left. */
function chainsIn(wagons) {
  let [left, chains] = [wagons, 0]
  for (; left.length > 0; chains++) {
    const wanted = left.toSorted()
    left = left.filter((to) => to !== wanted[0] || !wanted.shift())
  }
  return chains
}

describe('pull-outs', () => {
  const twoTrains = (wagons, first, second, setting) =>
    nightWith({ '12:00': wagons }, [departure('X', '05:00', first), departure('Y', '06:00', second)], setting)

  test('are as few as brute force finds on tiny nights', () => {
    fc.assert(
      fc.property(letters('ABCDEFG', 6), (wagons) => {
        const plan = checkedPlan(twoTrains(wagons, 'ABCD', 'EFG'))
        expect([tallyOf(plan).pullOuts, plan.leftBehind]).toEqual([
          fewestPullOuts(wagons, ['ABCD', 'EFG']),
          [],
        ])
      }),
      RUNS,
    )
  })

  test('are the largest ⌈log₂ c⌉ where room does not bind', () => {
    const trains = ['ABCDEFGHIJ', 'KLMNOP']
    fc.assert(
      fc.property(letters(trains.join(''), 32), (wagons) => {
        const plan = checkedPlan(twoTrains(wagons, ...trains))
        const chains = Math.max(
          ...trains.map((stations) => chainsIn(wagons.filter((to) => stations.includes(to)))),
        )
        expect([tallyOf(plan).pullOuts, plan.lowerBound]).toEqual(Array(2).fill(Math.ceil(Math.log2(chains))))
      }),
      RUNS,
    )
  })

  test('keep to the rules in a cramped yard with wagons in the way, by either method', () => {
    const yard = fc.record({
      tracks: fc.integer({ min: 2, max: 7 }),
      roomM: fc.integer({ min: 70, max: 200 }),
      method: fc.constantFrom('shared', 'simultaneous'),
      standing: fc.record({ 1: letters('ABEZ', 4), 2: letters('CFZ', 4) }),
    })
    fc.assert(
      fc.property(letters('ABCDEFGZ', 20), yard, (wagons, setting) => {
        checkedPlan(twoTrains(wagons, 'ABCD', 'EFG', setting))
      }),
      RUNS,
    )
  })

  test('are fewer in a whole night than by the simultaneous method, and every wagon leaves', () => {
    const [shared, classic] = ['shared', 'simultaneous'].map((method) =>
      checkedPlan(workloadOf(nightOf(3), { method })),
    )
    expect([shared.leftBehind, classic.leftBehind]).toEqual([[], []])
    expect(tallyOf(shared).pullOuts).toBeLessThan(tallyOf(classic).pullOuts)
    expect(tallyOf(shared).pullOuts).toBeGreaterThanOrEqual(shared.lowerBound)
  })
})

describe('the checker', () => {
  const last = (plan) => plan.steps.at(-1)
  test.each([
    ['out of station order', (_, { departures }) => departures[0].stations.reverse()],
    ['beyond its room', (_, { tracks }) => tracks.forEach((track) => (track.roomM = 15))],
    ['takes no wagons', (_, { tracks }) => tracks.forEach((track) => (track.isClosed = true))],
    ['before it has come', (_, { arrivals }) => (arrivals[0].atMs += 1)],
    ['held or defective', (_, { wagons }) => (wagons['1-1'].wagon.held = 'Customs')],
    ['too long or too heavy', (_, { departures }) => (departures[0].maxWeightT = 10)],
    ['too early', (plan) => (last(plan).toMs -= 1)],
    ['a second pusher', ({ steps }) => (steps[1].fromMs = steps[0].fromMs)],
    ['than stand on track', (plan) => last(plan).wagons.pop()],
    ['no cause is given', ({ steps }) => steps.pop()],
  ])('catches a plan that is spoilt: %s', (fault, spoil) => {
    const workload = nightWith({ '18:00': 'CBA' }, [departure('X', '23:00', 'ABC')])
    const plan = checkedPlan(workload)
    spoil(plan, workload)
    expect(faultInPlan(workload, plan)).toContain(fault)
  })
})

test('when one train’s track is closed, the other trains keep theirs', () => {
  const trains = ['A', 'B', 'C'].map((station, turn) => departure(`1${turn}`, '23:00', station))
  const workload = nightWith({ '18:00': 'ABCABC' }, trains, { standing: { 4: 'Z', 5: 'Z', 6: 'Z' } })
  for (const track of workload.tracks) track.isClosed = track.number > 6
  const before = checkedPlan(workload)
  const [first, ...others] = departuresIn(before).map(({ track }) => track)
  workload.tracks.find(({ number }) => number === first).isClosed = true
  const [moved, ...kept] = departuresIn(checkedPlan(workload, before)).map(({ track }) => track)
  expect([first, moved > 3, kept]).toEqual([1, true, others])
})
