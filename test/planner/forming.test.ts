import { describe, expect, test } from 'vitest'
import { seededRandom } from '../../main/engine/random.ts'
import { Forming } from '../../main/planner/forming/forming.ts'
import { optimise } from '../../main/planner/optimiser.ts'
import { defaultWagon } from '../../shared/bill.ts'
import { check } from '../../shared/planner/check.ts'
import { carsIn, standingFor } from '../../shared/planner/from-register.ts'
import { readTrips } from '../../shared/planner/notation.ts'
import { readStanding, readTrains, standingText } from '../../shared/planner/standing-notation.ts'
import { between, randomStanding, standingTask, withinStates } from '../support/planner.ts'

const SEED = Number(process.env.SEED ?? 1)
const TASKS = Number(process.env.TRAINS ?? 80)

function randomTask(random) {
  const [tracks, wagons] = [between(random, 1, 4), between(random, 4, 24)]
  const trains = between(random, 0, 3)
  const standing = randomStanding(random, {
    wagons,
    tracks,
    stations: 5,
    trains,
    staying: between(random, 0, 2) / 4,
  })
  const all = Math.max(2, trains, tracks + between(random, 0, 2))
  const task = standingTask(standing, `1-${all}${random.uniform() < 0.5 ? `:${wagons}` : ''}`, {
    formOn: trains > 0 && random.uniform() < 0.5 ? `A=${between(random, 1, all)}` : '',
    pullLimit: random.uniform() < 0.4 ? between(random, 3, 10) : undefined,
    lowestNext: random.uniform() < 0.3,
  })
  // Ties are left to tasks with no pull limit, where they never rule a plan out.
  task.cars = task.cars.map((car, place) => {
    const isAlike = JSON.stringify(car) === JSON.stringify(task.cars[place + 1])
    return isAlike && !task.pullLimit && random.uniform() < 0.4 ? { ...car, staysWithNext: true } : car
  })
  return task
}

test('every task gets a plan that replays, with each train in order and the other wagons where they stood', () => {
  const random = seededRandom(SEED, 'trains')
  for (let count = 0; count < TASKS; count++) {
    const task = randomTask(random)
    const { trips, cost, lowerBound } = optimise(task, withinStates(count % 2 ? 1 : 600))
    const { problems, stands } = check(task, trips)
    expect([problems, lowerBound <= cost]).toEqual([[], true])
    const [start, end] = [stands[0], stands.at(-1)]
    const stays = (car) => task.cars[car].station === 0
    for (const [row, cars] of start.tracks.entries()) {
      expect(end.tracks[row].slice(0, cars.filter(stays).length)).toEqual(cars.filter(stays))
      const unmoved = cars.filter((_, place) => cars.slice(0, place + 1).every(stays))
      expect(stands.some(({ held }) => held.some((car) => unmoved.includes(car)))).toBe(false)
    }
    const formed = [end.held, ...end.tracks]
      .map((cars) => cars.filter((car) => !stays(car)))
      .filter(({ length }) => length)
    expect([formed.length, end.held.length > 0]).toEqual([task.trains?.length ?? 1, !task.trains])
    for (const cars of formed) {
      const stations = cars.map((car) => task.cars[car].station * (task.lowestNext ? -1 : 1))
      expect(stations).toEqual(stations.toSorted((a, b) => a - b))
      expect(new Set(cars.map((car) => task.cars[car].train)).size).toBe(1)
    }
  }
})

test('100 wagons on four tracks cost no more than gathered first, and have a plan where no track holds them all', () => {
  const standing = randomStanding(seededRandom(SEED, 'trains'), { wagons: 100, tracks: 4, stations: 10 })
  const task = standingTask(standing, '1-6')
  const forming = new Forming(task, withinStates(4000))
  forming.run()
  expect(optimise(task, withinStates(4000)).cost).toBeLessThanOrEqual(forming.gatheredCost)
  const cramped = standingTask(standing, '1-5:30', { pullLimit: 20 })
  expect(check(cramped, optimise(cramped, () => 1).trips).ok).toBe(true)
})

test.each([
  ['1: 0x2 3 1 2: 2 4', 17],
  ['1: A1 B1', 5],
  ['1: 0 A1 A2 2: B1', 0],
])('%s is proved to cost %i', (standing, cost) => {
  expect(optimise(standingTask(standing, '1-3'), withinStates(1e5))).toMatchObject({ cost, optimal: true })
})

test.each([
  ['tripMovesOther', '1: 0 1', '1+2 1-1'],
  ['planOthersAstray', '1: 1 0', '1+2 2-2 2+2'],
  ['planOthersAstray', '1: 1 0x2', '1+1 2-1 1+2 3-2 2+1 1-1 3+1 1-1 3+1'],
  ['planLeavesCars', '1: 0 1 2: 2', '2+1'],
  ['planStillHolds', '1: A1 B1', '1+1'],
  ['planTrainsShareTrack', '1: A1 B1', ''],
  ['planTrainScattered', '1: A1 2: A2', ''],
  ['planTrainOutOfOrder', '1: A2 A1', ''],
  ['planTrainElsewhere', '1: A1', '', 'A=2'],
])('the checker finds %s in %s', (code, standing, trips, formOn) => {
  const { problems } = check(standingTask(standing, '1-3', { formOn }), readTrips(trips).value)
  expect(problems.map((each) => each.code)).toEqual([code])
})

test.each([
  ['planAllStay', '1: 0x2', '1-2'],
  ['planCarLacksTrain', '1: A1 2', '1-2'],
  ['planNoSuchTrain', '1: B1', '1-2'],
  ['planStartTooShort', '1: 1 2: 1x3', '1-2:2'],
  ['planOneTrack', '1: 1 0', '1'],
  ['planNoTrackForTrain', '1: A1 B1 C1', '1-2'],
  ['planTrainTooLong', '1: A1x2 2: 0', '1-2:2', { formOn: 'A=2' }],
  ['planTrainsShareTrack', '1: A1 B1', '1-2', { formOn: 'A=2 B=2' }],
  ['planApartNeedsOneTrain', '1: 2 2: 1', '1-2', { restWaitsApart: true }],
])('a task is refused with its cause: %s', (code, standing, tracks, more) => {
  expect(() => optimise(standingTask(standing, tracks, more), () => 1)).toThrow(
    expect.objectContaining({ reason: expect.objectContaining({ code }) }),
  )
})

test('wagons are read track by track, and a fault is named', () => {
  expect(standingText(readStanding('10 : 0x2 a2 x 3 # far\n11:B1').value)).toBe('10: 0x2 A2x3\n11: B1')
  const faults = ['1: 2 1: 3', '1: Z1', '1: A0', '0: 1', '1:', '0 1'].map(
    (text) => readStanding(text).problem.code,
  )
  expect(faults).toEqual([
    'planTrackTwice',
    'planBadStandingGroup',
    'planBadStation',
    'planBadTrack',
    'planNoCars',
    'planBadStation',
  ])
  expect(readTrains('B=3', readStanding('1: A1').value).problem.code).toBe('planBadFormingTrack')
})

describe('trains from the register', () => {
  const on = (place, ...destinations) =>
    destinations.map((destination, index) => ({
      key: `${place}.${index}`,
      place,
      wagon: { ...defaultWagon(), destination },
    }))
  const register = [
    ...on(3, 'Mora', 'Umeå', 'Boden'),
    ...on(1, 'Boden', 'Ånge'),
    ...on(5, 'Mora'),
    ...on('hump', 'Umeå'),
  ]
  const north = { name: '4711', stations: ['UMEÅ', 'Boden'], keys: ['1.0', '3.1', '3.2'] }

  test('have the other wagons of their tracks around them, and a letter only if they are several', () => {
    const textOf = (...trains) => standingText(carsIn(standingFor(register, trains, [5])))
    expect(textOf(north)).toBe('1: 2 0\n3: 0 1 2\n5: 0')
    expect(textOf(north, { name: '42', stations: [], keys: ['1.1'] })).toBe('1: A2 B1\n3: 0 A1 A2\n5: 0')
  })

  test('leave out the furthest wagons where all are too many', () => {
    const full = on(7, ...Array(250).fill('Umeå'))
    expect(standingText(carsIn(standingFor(full, [{ ...north, keys: ['7.248'] }], [])))).toBe('7: 0 1 0')
    expect(standingFor(full, [{ ...north, keys: ['7.0'] }], []).code).toBe('planTooManyToMove')
  })

  test('are refused for a wagon that is on no track, or in two of them', () => {
    expect(standingFor(register, [{ ...north, keys: ['hump.0'] }], []).code).toBe('planWagonNotOnTrack')
    expect(standingFor(register, [north, north], []).code).toBe('planWagonInTwoTrains')
  })
})
