import * as fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { seededRandom } from '../../main/engine/random.ts'
import { optimise } from '../../main/planner/optimiser.ts'
import { check } from '../../shared/planner/check.ts'
import { planByTable } from '../../shared/planner/table-method.ts'
import { tally } from '../../shared/planner/task.ts'
import { KNOWN_CASES, randomTrain, taskOf, withinStates } from '../support/planner.ts'
import { leastCost } from './brute-force.ts'

const RUNS = { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.TRAINS ?? 120) }
const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 })

const smallTask = fc
  .record({
    cars: fc.array(
      fc.record({ station: fc.integer({ min: 1, max: 5 }), lengthM: fc.constantFrom(10, 10, 10, 20) }),
      {
        minLength: 3,
        maxLength: 6,
      },
    ),
    sides: fc.array(
      fc.oneof(
        fc.constant({}),
        fc.constant({}),
        fc.record({ cars: fc.integer({ min: 0, max: 3 }) }),
        fc.record({ lengthM: fc.constantFrom(10, 25, 30) }),
      ),
      { minLength: 1, maxLength: 2 },
    ),
    pullLimit: maybe(fc.integer({ min: 1, max: 4 })),
    lowestNext: fc.boolean(),
    restWaitsApart: fc.constantFrom(false, false, true),
    costs: fc.oneof(
      fc.constant({ coupling: 4, uncoupling: 1 }),
      fc.record({ coupling: fc.integer({ min: 1, max: 7 }), uncoupling: fc.integer({ min: 1, max: 7 }) }),
    ),
  })
  .map(({ sides, ...task }) => ({
    ...task,
    tracks: [...sides, {}].map((room, index) => ({ number: index + 1, ...room })),
    home: sides.length + 1,
  }))

function outcomeOf(task, states) {
  try {
    return optimise(task, withinStates(states))
  } catch (error) {
    if (!error.reason) throw error
    return { cost: Infinity, code: error.reason.code }
  }
}

describe('against brute force', () => {
  test('a small train gets the least cost, proved, or is refused if it has no plan', () =>
    fc.assert(
      fc.property(smallTask, (task) => {
        const { cost, optimal, lowerBound, code } = outcomeOf(task, 1e6)
        expect(cost).toBe(leastCost(task))
        if (code) expect(code).not.toBe('planNoneFound')
        else expect([optimal, lowerBound]).toEqual([true, cost])
      }),
      RUNS,
    ))

  test('a search that is cut short claims no more than is true', () =>
    fc.assert(
      fc.property(smallTask, fc.integer({ min: 1, max: 400 }), (task, states) => {
        const { cost, optimal, lowerBound, code } = outcomeOf(task, states)
        const least = leastCost(task)
        if (code) return void expect(code === 'planNoneFound' || least === Infinity).toBe(true)
        expect([lowerBound <= least, cost >= least, !optimal || cost === least]).toEqual([true, true, true])
      }),
      { ...RUNS, numRuns: RUNS.numRuns / 2 },
    ))

  test('a group is parted where the room makes that pay', () => {
    const task = { ...taskOf('2x3 1', 2), tracks: [{ number: 1 }, { number: 2, cars: 2 }], pullLimit: 3 }
    expect(optimise(task, withinStates(1e5))).toMatchObject({ cost: leastCost(task), optimal: true })
  })
})

test.each(KNOWN_CASES)('%s reaches its known cost', (_, task, known) => {
  const { trips, cost, lowerBound } = optimise(task, withinStates(60_000))
  expect(check(task, trips).ok).toBe(true)
  expect(cost).toBeLessThanOrEqual(known)
  expect(lowerBound).toBeLessThanOrEqual(cost)
})

test.each([
  [5, undefined],
  [3, 20],
])(
  '60 cars for 15 stations on %i tracks, pull limit %s, cost less than by the table',
  (tracks, pullLimit) => {
    const task = taskOf(randomTrain(seededRandom(tracks, 'trains'), 60, 15), tracks, { pullLimit })
    const { cost, optimal } = optimise(task, withinStates(60_000))
    expect([cost < tally(planByTable(task).trips, task.costs).cost, optimal]).toEqual([true, false])
  },
)

test.each([
  ['two tracks and a pull limit', { pullLimit: 6 }],
  ['a siding for two cars', { tracks: [{ number: 1 }, { number: 2, cars: 2 }] }],
  [
    'little room and a pull limit',
    { tracks: [{ number: 1 }, { number: 2, cars: 9 }, { number: 3, lengthM: 100 }], pullLimit: 15 },
  ],
])('with %s, where the table fails, there is a plan at once', (_, more) => {
  const task = taskOf(randomTrain(seededRandom(3, 'trains'), 30, 9), 2, more)
  expect(planByTable(task).code).toMatch(/^tableLacks/)
  expect(check(task, optimise(task, () => 1).trips).ok).toBe(true)
})

test.each([
  ['planOneTrack', taskOf('2 1', 1)],
  ['planNoRoomBeside', taskOf('2 1', 2, { tracks: [{ number: 1 }, { number: 2, lengthM: 10 }] })],
  ['planHomeTooShort', taskOf('2 1x3', 2, { tracks: [{ number: 1, cars: 3 }, { number: 2 }] })],
  ['planHomeNotListed', { ...taskOf('2 1', 2), home: 9 }],
  ['planOutOfReach', taskOf('2 1 3x9', 2, { tracks: [{ number: 1 }, { number: 2, cars: 4 }], pullLimit: 5 })],
  ['planNoneExists', taskOf('3 1 4 2 5 1 3', 2, { pullLimit: 1 })],
])('an impossible task is refused: %s', (code, task) => {
  expect(outcomeOf(task, 1e5).code).toBe(code)
})

test('a train that is in order is only coupled on, even on one track and past the pull limit', () => {
  expect(optimise(taskOf('1x5 2x5 9', 1, { pullLimit: 2 }), withinStates(1000))).toMatchObject({
    trips: [{ track: 1, couples: true, cars: 11 }],
    optimal: true,
  })
})
