import * as fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { inEnglish } from '../../shared/message.ts'
import { check } from '../../shared/planner/check.ts'
import { tableRows } from '../../shared/planner/describe.ts'
import { readTrips, tripText } from '../../shared/planner/notation.ts'
import { planByTable } from '../../shared/planner/table-method.ts'
import { CASE_1, CASE_2, paperTask, taskOf } from '../support/planner.ts'

const partsOf = ({ parts }) => parts.map(({ kind, trips }) => `${kind}: ${trips.map(tripText).join(' ')}`)
const rowsOf = (table) =>
  tableRows(table).map(({ name, track, sections }) =>
    [name, track, sections.map((cells) => cells.map((cell) => cell || '.').join(' ')).join(' | ')].join(' '),
  )
const problemsOf = (task, text) => check(task, readTrips(text).value).problems.map(inEnglish)

describe('the paper’s examples, with the rest waiting apart', () => {
  test('case 1 has its position, its form 1 and its form 2', () => {
    const plan = planByTable(paperTask(CASE_1, { restWaitsApart: true }))
    expect([plan.position, plan.waitsApart, plan.trips.map(tripText).join(' ')]).toEqual([
      18,
      true,
      CASE_1.printed,
    ])
    expect(plan.parts.map(({ trips }) => trips.length)).toEqual([7, 7, 5])
    expect(plan.tables.map(rowsOf)).toEqual([
      [
        'A 10 1x2 . . . . . 2x4 | . . 2x3 . . 3x3',
        'B 11 . 4x3 . . . . . | 4x3 . . . . .',
        'C 12 . . 5x4 . . 5x2 . | . . . . 6x5 .',
        'D 13 . . . . 6x3 . . | . 7x3 . 7 . .',
        'E 14 . . . 7x2 . . . | . . . . . .',
      ],
    ])
  })

  test('case 2 has its form 3, and its form 4 with the four counts put right', () => {
    const plan = planByTable(paperTask(CASE_2, { restWaitsApart: true }))
    expect(plan.tables.map(rowsOf)).toEqual([
      [
        'A 7 1 . 1 . . . . 1x3 | . . 2x3 .',
        'B 8 . . . . 2x3 . 3x2 . | . . . .',
        'C 9 . . . 3x2 . . . . | . . . .',
        'D 10 . 4x5 . . . . . . | . . . 5x2',
        'E 11 . . . . . 6x4 . . | 6x3 7x2 . .',
      ],
    ])
    expect(partsOf(plan)).toEqual([
      'section: 7+20 10-5 7-1 9-2 8-3 11-4 8-2 7-3',
      'section: 7+10 11-5 7-3 10-2',
      'makeUp: 11+9 10+7 9+2 8+5 7+8',
    ])
  })
})

describe('the checker', () => {
  test('names the trip of case 1 that reaches behind other cars, and passes the plan if the rest waits apart', () => {
    expect(problemsOf(paperTask(CASE_1), CASE_1.printed)).toEqual([
      'Trip 8 (10+18) reaches for wagons that stand behind 6 more on track 10. The plan works only if the rest of the train waits apart.',
      expect.stringMatching(
        /^The final order is wrong: station 6 stands nearer the locomotive than station 7\./,
      ),
    ])
    expect(problemsOf(paperTask(CASE_1, { restWaitsApart: true }), `${CASE_1.printed} DF1-38`)).toEqual([])
  })

  test.each([false, true])('fails case 2 at its wrong counts, with the rest apart: %s', (restWaitsApart) => {
    expect(problemsOf(paperTask(CASE_2, { restWaitsApart }), CASE_2.printed)).toEqual([
      'Trip 8 (7-7) is impossible: the locomotive holds 1 wagon.',
    ])
  })

  const tracks = [{ number: 1 }, { number: 2, cars: 2 }, { number: 3, lengthM: 20 }]
  test.each([
    ['1+5', 'tripTooFewOnTrack'],
    ['1+2 2-3', 'tripTooFewHeld'],
    ['1+2 4-1', 'tripUnknownTrack'],
    ['1+0', 'tripMovesNothing'],
    ['1+4 2-1', 'tripPastPullLimit'],
    ['1+3 2-3', 'tripPastTrackCars'],
    ['1+3 3-2', 'tripPastTrackLength'],
    ['1+3', 'planLeavesCars'],
    ['', 'planLeavesCars'],
    ['1+4', 'planWrongOrder'],
    ['1+3 2-2 1-1 2+2 1+2', undefined],
  ])('says of "%s": %s', (text, code) => {
    const { problems } = check(taskOf('1 3x2 2', 3, { tracks, pullLimit: 3 }), readTrips(text).value)
    expect(problems.map((problem) => problem.code)).toEqual(code ? [code] : [])
  })

  test('takes the lowest station next to the locomotive when told to', () => {
    expect(
      [false, true].map((lowestNext) => problemsOf(taskOf('3 2 1', 1, { lowestNext }), '1+3').length),
    ).toEqual([1, 0])
  })

  test('passes a plan that has no need of the rest waiting apart, where it may', () => {
    const { trips } = planByTable(paperTask(CASE_1))
    expect(check(paperTask(CASE_1, { restWaitsApart: true }), trips)).toMatchObject({
      ok: true,
      waitsApart: false,
    })
  })
})

test('while the rest blocks the home track, two rows share a track and are parted in a further round', () => {
  const plan = planByTable(paperTask(CASE_1))
  expect(tableRows(plan.tables[0]).map(({ track }) => track)).toEqual(['11', '14→11', '12', '13', '14'])
  expect([plan.position, ...partsOf(plan).slice(2)]).toEqual([
    18,
    'round: 14+8 11-3 14-2 11-3',
    'makeUp: 14+2 13+7 12+11 11+18',
  ])
})

test('the longest row gets the longest track', () => {
  const tracks = [{ number: 1 }, { number: 2, cars: 1 }, { number: 3, cars: 5 }]
  expect(planByTable(taskOf('3 2x5 1', 3, { tracks })).tables[0].rows).toEqual([
    { track: 1 },
    { track: 3 },
    { track: 2 },
  ])
})

test('there is a plan for any train: on two tracks with no pull limit, and on three with any', () =>
  fc.assert(
    fc.property(
      fc.array(fc.tuple(fc.integer({ min: 1, max: 12 }), fc.integer({ min: 1, max: 5 })), {
        minLength: 1,
        maxLength: 24,
        size: 'max',
      }),
      fc.integer({ min: 2, max: 6 }),
      fc.option(fc.integer({ min: 1, max: 30 }), { nil: undefined, freq: 3 }),
      fc.record({ lowestNext: fc.boolean(), restWaitsApart: fc.boolean() }),
      (groups, tracks, limit, more) => {
        const train = groups.map((group) => group.join('x')).join(' ')
        const task = taskOf(train, tracks, { ...more, pullLimit: tracks > 2 ? limit : undefined })
        const plan = planByTable(task)
        expect(plan.code).toBeUndefined()
        expect(check(task, plan.trips).problems).toEqual([])
      },
    ),
    { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.TRAINS ?? 300) },
  ))
