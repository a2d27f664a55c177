import * as fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { optimise } from '../../main/planner/optimiser.ts'
import { wordsIn } from '../../shared/audit/words.ts'
import { ruledWagon } from '../../shared/goods/ruling.ts'
import { check, replay } from '../../shared/planner/check.ts'
import { readTrips } from '../../shared/planner/notation.ts'
import { obstacleToPlanning } from '../../shared/planner/obstacles.ts'
import { planWarnings, tripNotes, withTies } from '../../shared/planner/real-wagons.ts'
import { planByTable } from '../../shared/planner/table-method.ts'
import { USUAL_COSTS } from '../../shared/planner/task.ts'
import { EXPLOSIVES, PETROL, rulesOf, wagon } from './support.ts'

const words = wordsIn('en')
const trips = (text) => readTrips(text).value
const RULES = rulesOf('gavle')

function taskFor(given, more = {}) {
  const wagons = given.map(([, own]) => ruledWagon(wagon(own), RULES))
  const cars = withTies(
    given.map(([station]) => ({ station, lengthM: 10 })),
    wagons,
  )
  const tracks = [1, 2, 3].map((number) => ({ number }))
  return { wagons, task: { cars, tracks, home: 1, costs: USUAL_COSTS, ...more } }
}

describe('wagons that must stay together', () => {
  const TIED = { together: 'g' }

  test('cannot be sorted to different stations', () => {
    const { task } = taskFor([[2, TIED], [1, TIED], [2], [1]])
    expect(obstacleToPlanning(task, ['A', 'B'])).toEqual({
      code: 'planPartsGroup',
      params: { first: 'A', second: 'B' },
    })
  })

  test.each(['1+2', '1+3 2-1'])('fail the check of %s', (text) => {
    expect(check(taskFor([[2, TIED], [2, TIED], [1]]).task, trips(text)).problems[0].code).toBe(
      'tripPartsGroup',
    )
  })

  test('are parted by neither method, under a pull limit either', () => {
    const group = fc.record({ station: fc.integer({ min: 1, max: 3 }), size: fc.integer({ min: 1, max: 2 }) })
    fc.assert(
      fc.property(
        fc.array(group, { minLength: 3, maxLength: 6 }),
        fc.constantFrom(4, 5),
        (groups, pullLimit) => {
          const given = groups.flatMap(({ station, size }, name) =>
            Array(size).fill([station, { together: `g${name}` }]),
          )
          const { task, wagons } = taskFor(given, { pullLimit })
          let states = 0
          for (const plan of [planByTable(task), optimise(task, (more) => (states += more) / 3000)])
            for (const { held, tracks } of replay(task, plan.trips, false).stands)
              for (const string of [held, ...tracks]) {
                const names = string.map((car) => wagons[car].together)
                const parted = names.filter(
                  (name) => names.filter((each) => each === name).length !== groups[name.slice(1)].size,
                )
                expect(parted).toEqual([])
              }
        },
      ),
      { numRuns: 25, seed: 1 },
    )
  })
})

test('D3: the trips say what is to be set in: a no-hump wagon, and its cover', () => {
  const { task, wagons } = taskFor([[2, { id: 'A', danger: EXPLOSIVES }], [1], [2], [1], [2]])
  expect(tripNotes(task, trips('1+5 2-1 1-1 2-1 1-1 2-1'), wagons, words)).toEqual([
    '',
    'Set in: nothing may roll. Wagon A: No humping: set in by the pusher. Dangerous goods: UN 0081 1.1D.',
    '',
    'Set in: a no-hump wagon stands nearest in track 2.',
    '',
    '',
  ])
})

test('D4: a plan is warned of if the train that it makes breaks the distance, though the first order kept it', () => {
  const { task, wagons } = taskFor([
    [2, { id: 'A', danger: EXPLOSIVES }],
    [1],
    [1],
    [2, { id: 'D', danger: PETROL }],
  ])
  expect(planWarnings(task, planByTable(task).trips, wagons, words)).toEqual([
    expect.stringMatching(/^In the sorted train: Wagon A \(class 1.1\) is 0 m from wagon D \(class 3\)/),
  ])
})
