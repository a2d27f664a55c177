import * as fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { wordsIn } from '../../shared/audit/words.ts'
import { decided, decisionsBetween } from '../../shared/goods/decisions.ts'
import { goodsText } from '../../shared/goods/describe.ts'
import { breachesIn } from '../../shared/goods/distance.ts'
import { findingsIn } from '../../shared/goods/findings.ts'
import { notesOn } from '../../shared/goods/notes.ts'
import { goodsRulesSchema } from '../../shared/goods/rules.ts'
import { ruledCuts, ruledWagon, statedCuts, statedWagon } from '../../shared/goods/ruling.ts'
import { inEnglish } from '../../shared/message.ts'
import { CHLORINE, EXPLOSIVES, PETROL, rulesOf, wagon } from './support.ts'

const [RID, CFR] = [rulesOf('gavle'), rulesOf('connellsville')]

function treatment(given, rules) {
  const { handling, ruling } = ruledWagon(wagon(given), rules)
  return ruling?.isAlone ? 'alone' : handling
}

describe('D1: a wagon shows its marks', () => {
  test.each([
    [{ danger: CHLORINE }, CHLORINE],
    [{ danger: 'Bensin UN 1203' }, 'Bensin UN 1203, 3'],
    [{ goods: { unNumbers: ['0081'], classes: ['1.1'], labels: ['15'] } }, 'UN 0081, 1.1 (+15)'],
    [{ danger: 'Gasol', goods: { unNumbers: ['1965'], classes: [], labels: [] } }, 'Gasol, UN 1965, 2.1'],
    [{ danger: 'N/A' }, ''],
  ])('%j as "%s"', (given, text) => expect(goodsText(given)).toBe(text))

  test('and a list says why it is handled so, in both languages', () => {
    const ruled = [ruledWagon(wagon({ danger: EXPLOSIVES }), RID)]
    expect(notesOn(ruled, wordsIn('en'))).toBe(
      'No humping: set in by the pusher. Dangerous goods: UN 0081 1.1D. The yard’s rule for class 1.1 makes it no-hump.',
    )
    expect(notesOn(ruled, wordsIn('sv'))).toContain('Bangårdens regel för klass 1.1 ger: ej över vall.')
  })
})

describe('D2: the table', () => {
  test.each([
    ['(+15)', 'no-hump', 'no-hump'],
    ['1.1D', 'no-hump', 'no-hump'],
    ['1.2', 'no-hump', 'no-hump'],
    ['1.3', 'no-hump', 'normal'],
    ['class 1', 'no-hump', 'no-hump'],
    ['1.4S', 'normal', 'normal'],
    ['1.1 (+13)', 'no-hump', 'no-hump'],
    ['3 (+13)', 'alone', 'normal'],
    ['2.2', 'alone', 'normal'],
    ['class 7', 'alone', 'normal'],
    [CHLORINE, 'alone', 'normal'],
    ['2.3 zone A', 'alone', 'no-hump'],
    ['6.1 zone A', 'normal', 'no-hump'],
    ['6.1', 'normal', 'normal'],
    [PETROL, 'normal', 'normal'],
  ])('has %s as %s by default, and as %s in US units', (danger, byRid, byCfr) => {
    expect([treatment({ danger }, RID), treatment({ danger }, CFR)]).toEqual([byRid, byCfr])
  })

  test('never makes a bill milder, and the strictest rule wins wherever it stands', () => {
    expect(treatment({ danger: CHLORINE, handling: 'no-hump' }, RID)).toBe('no-hump')
    const table = [
      { kind: 'class', mark: '3', treatment: 'careful' },
      { kind: 'un', mark: '1203', treatment: 'no-hump' },
    ]
    for (const each of [table, [...table].reverse()])
      expect(treatment({ danger: PETROL }, rulesOf('gavle', each))).toBe('no-hump')
  })

  test('parts a cut around a wagon that rolls alone, but not wagons that must stay together', () => {
    const wagons = [{}, {}, { danger: CHLORINE }, { danger: '2.1', together: 'a' }, { together: 'a' }, {}]
    const cuts = ruledCuts([{ track: 7, wagons: wagons.map(wagon) }], RID)
    expect(cuts.map((cut) => cut.wagons.length)).toEqual([2, 1, 2, 1])
  })

  test('can always be taken off again, and another laid in its place', () => {
    const anyWagon = fc
      .record({
        handling: fc.constantFrom('normal', 'careful', 'no-hump'),
        danger: fc.constantFrom(undefined, CHLORINE, EXPLOSIVES, PETROL),
        together: fc.constantFrom(undefined, 'a'),
      })
      .map(wagon)
    const anyCut = fc.record({
      track: fc.constantFrom(1, 2),
      wagons: fc.array(anyWagon, { minLength: 1, maxLength: 4 }),
    })
    fc.assert(
      fc.property(fc.array(anyCut, { maxLength: 4 }), (cuts) => {
        expect(statedCuts(ruledCuts(cuts, RID))).toEqual(cuts)
        expect(ruledCuts(ruledCuts(cuts, RID), CFR)).toEqual(ruledCuts(cuts, CFR))
      }),
      { numRuns: 40 },
    )
  })

  test('leaves a handling that was written over its ruling', () => {
    const ruled = ruledWagon(wagon({ danger: CHLORINE }), RID)
    expect(statedWagon({ ...ruled, handling: 'no-hump' }).handling).toBe('no-hump')
  })

  test.each([
    [[{ kind: 'class', mark: '3.1' }]],
    [[{ kind: 'label', mark: '3' }]],
    [[{ kind: 'class', mark: '1', except: ['2.1'] }]],
    [
      [
        { kind: 'un', mark: '1017' },
        { kind: 'un', mark: '1017' },
      ],
    ],
  ])('cannot be %j', (rules) => {
    expect(goodsRulesSchema.safeParse(rules.map((rule) => ({ ...rule, treatment: 'careful' }))).success).toBe(
      false,
    )
  })

  test('warns of goods that it cannot place', () => {
    const codes = (danger, rules) =>
      findingsIn([{ track: 1, wagons: [ruledWagon(wagon({ danger }), rules)] }], rules.table).map(
        ({ message }) => message.code,
      )
    expect([codes('yes', RID), codes('2.3', CFR), codes('2.3', RID), codes(CHLORINE, CFR)]).toEqual([
      ['goodsWithoutClass'],
      ['goodsWithoutZone'],
      [],
      [],
    ])
  })
})

test.each([
  [{ lengthM: 34, axles: 4 }, 'its axles are 27.4 m apart, and this hump can follow at most 24 m'],
  [{ lengthM: 52, axles: 10 }, 'it is 52 m long, and the hump takes at most 40 m'],
  [{ lengthM: 24, axles: 10 }, 'it has 10 axles under one rigid body, and the hump takes at most 8'],
  [{ lengthM: 38, axles: 16 }, 'it has 16 axles, and the hump takes at most 12'],
  [{ lengthM: 34, axles: 6 }, null],
  [{ lengthM: 40, axles: 12 }, null],
])('a wagon of %j is beyond the hump: %s', (build, why) => {
  const ruled = ruledWagon(wagon(build), RID)
  expect(
    findingsIn([{ track: 1, wagons: [ruled] }], RID.table).map(({ message }) => inEnglish(message)),
  ).toEqual(why ? [`Wagon 1 is no-hump: ${why}.`] : [])
  expect(ruled.handling).toBe(why ? 'no-hump' : 'normal')
})

describe('D4: the protective distance', () => {
  const isBroken = (danger, other, between = []) =>
    breachesIn([{ danger }, ...between, { danger: other }].map(wagon)).length > 0

  test('is between placards 1, 1.5 and 1.6 and those of what burns or oxidises, on either side', () => {
    const counting = ['2.1', '3', '4.1', '4.2', '4.3', '5.1', '5.2']
    expect(
      [...counting, '2.2', '2.3', '6.1', '7', '8', '9', '1.1'].filter((each) => isBroken('1.1', each)),
    ).toEqual(counting)
    expect(['1', '1.2', '1.3', '1.4', '1.5', '1.6'].filter((each) => !isBroken('3', each))).toEqual(['1.4'])
    expect(isBroken(EXPLOSIVES, CHLORINE)).toBe(true)
  })

  test.each([
    [[{}], true],
    [[{ axles: 3, lengthM: 17.9 }], true],
    [[{ lengthM: 18 }], false],
    [[{ axles: 4, lengthM: 12 }], false],
    [[{ lengthM: 7 }, { lengthM: 7 }], false],
  ])('with %j between is broken: %s', (between, broken) => {
    expect(isBroken(EXPLOSIVES, PETROL, between)).toBe(broken)
  })
})

describe('D6: a restriction', () => {
  const open = wagon({ id: 'A', undecided: ['code 14', 'see note'] })
  const told = (before, after) => decisionsBetween(before, after, { train: '1', by: 'Olle' }).map(inEnglish)

  test('is decided by itself, and its words stay with the wagon', () => {
    const next = decided(open, 'code 14', 'careful')
    expect(next).toMatchObject({ handling: 'careful', undecided: ['see note'], remark: 'code 14' })
    expect(decided(next, 'see note', 'normal')).toMatchObject({ handling: 'careful', undecided: undefined })
    expect(told([open], [next])).toEqual([
      'Olle decided the restriction “code 14” on wagon A of train 1: careful.',
    ])
  })

  test('is told of when its wagon is deleted, but not when that is moved or renumbered', () => {
    expect(told([open], [])).toEqual(
      Array(2).fill(expect.stringContaining('Olle took wagon A out of train 1')),
    )
    expect(told([open, wagon()], [wagon(), { ...open, id: 'B' }])).toEqual([])
  })
})
