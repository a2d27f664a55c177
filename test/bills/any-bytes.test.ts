import * as fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { billCsv } from '../../main/bills/bill-csv.ts'
import { readBill } from '../../main/bills/read-bill.ts'
import { HANDLINGS, MOST_WAGONS, wagonsOf } from '../../shared/bill.ts'
import { cutsOf, linesOf, reversed } from '../../shared/bills/lines.ts'
import { billSchema } from '../../shared/bills/schemas.ts'
import { inEnglish } from '../../shared/message.ts'
import { BILL_OF, read, TOO_MUCH, withSheetChanged } from '../support/bills.ts'

const runs = { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.BILLS ?? 300) }

/** A bill that the editor could save, or a problem in whole words. */
async function expectBillOrProblem(content) {
  const reading = await readBill('x.csv', Buffer.from(content))
  for (const message of reading.ok ? reading.bill.warnings : [reading.problem]) {
    expect(inEnglish(message)).not.toContain('undefined')
  }
  if (!reading.ok) return
  expect(wagonsOf(reading.bill).length).toBeGreaterThan(0)
  expect(billSchema.parse(reading.bill).cuts).toEqual(reading.bill.cuts)
}

const PIECES = [
  ...'",;\t\n\r <>{}[]&\'=-!x/#0\0',
  '  ',
  '1e9',
  '.',
  'NaN',
  'Summa',
  'Train 5',
  'track',
  'cars',
  '__proto__',
  'null',
  'ö',
  '\ufeff',
  '99999',
]
const edits = fc.array(fc.tuple(fc.nat(), fc.nat(8), fc.constantFrom('', ...PIECES)), {
  minLength: 1,
  maxLength: 4,
})
const edited = (text, changes) =>
  changes.reduce(
    (soFar, [at, cut, piece]) =>
      soFar.slice(0, at % text.length) + piece + soFar.slice((at % text.length) + cut),
    text,
  )

describe('any bytes give a bill or a clear problem', () => {
  test('at random', () =>
    fc.assert(fc.asyncProperty(fc.uint8Array({ size: 'medium' }), expectBillOrProblem), runs))

  test('made of what bills are made of', () =>
    fc.assert(
      fc.asyncProperty(
        fc.array(fc.constantFrom(...PIECES, '7', 'wagon', 'weight', '28'), { size: 'medium' }),
        (pieces) => expectBillOrProblem(pieces.join('')),
      ),
      runs,
    ))

  test.each(Object.entries(BILL_OF))('in spoilt %s', async (form, billOf) => {
    const whole = await billOf(4)
    const spoilt = (changes) =>
      form === 'XLSX' ? withSheetChanged(whole, (xml) => edited(xml, changes)) : edited(whole, changes)
    await fc.assert(
      fc.asyncProperty(edits, (changes) => expectBillOrProblem(spoilt(changes))),
      runs,
    )
  })

  test('in a spoilt archive', async () => {
    const whole = (await BILL_OF.XLSX(4)).toString('latin1')
    await fc.assert(
      fc.asyncProperty(edits, (changes) =>
        expectBillOrProblem(Buffer.from(edited(whole, changes), 'latin1')),
      ),
      runs,
    )
  })
})

describe('the limits', () => {
  test.each(Object.entries(BILL_OF))('let 2,000 wagons through in %s', async (_, billOf) => {
    expect(wagonsOf(await read(await billOf(MOST_WAGONS)))).toHaveLength(MOST_WAGONS)
  })

  test.each(Object.entries(TOO_MUCH))('refuse %s', async (_, [code, make]) => {
    expect(await readBill('x', Buffer.from(await make()))).toMatchObject({ ok: false, problem: { code } })
  })
})

describe('any bill', () => {
  const awkward = fc.constantFrom(
    '=1+1',
    "'=x",
    "'7",
    '-',
    '—',
    'a,=b',
    '12.0',
    '17416456097',
    '2.17416E+11',
    'Summa',
    'Train 5',
    'no',
    'wagon',
    '#1',
    '="12"',
    'a;b,"c"|d',
    'kg',
    '!!',
  )
  const text = fc.oneof(awkward, fc.string({ unit: 'grapheme' }), fc.string())
  const optional = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 })
  const wagon = fc.record({
    id: fc.option(text),
    destination: fc.option(text),
    lengthM: fc.double({ min: 12, max: 40, noNaN: true }),
    weightT: fc.double({ min: 4, max: 250, noNaN: true }),
    axles: fc.integer({ min: 2, max: 8 }),
    loaded: fc.boolean(),
    handling: fc.constantFrom(...HANDLINGS),
    wheelbaseM: optional(fc.double({ min: 3, max: 9, noNaN: true })),
    danger: optional(text),
    together: optional(text),
    brakedWeightT: optional(fc.double({ min: 0, max: 1200, noNaN: true })),
    topSpeedKmh: optional(fc.integer({ min: 1, max: 160 })),
    outboundTrain: optional(text),
    remark: optional(awkward.filter((remark) => remark !== '!!')),
  })
  const cut = fc.record({
    track: fc.option(fc.integer({ min: 1, max: 3 })),
    wagons: fc.array(wagon, { minLength: 1, maxLength: 3 }),
  })
  const bills = fc
    .record({ train: text, cuts: fc.array(cut, { minLength: 1, maxLength: 5 }) })
    .map((bill) => billSchema.safeParse(bill).data)
    .filter(Boolean)

  test.each([
    ['English CSV', (bill) => billCsv(bill, 'en')],
    ['Swedish CSV', (bill) => billCsv(bill, 'sv')],
    ['JSON', JSON.stringify],
  ])('is read back the same from %s', (_, write) =>
    fc.assert(
      fc.asyncProperty(bills, async (bill) => {
        const { train, cuts } = await read(write(bill))
        expect({ train, cuts }).toEqual(bill)
      }),
      runs,
    ),
  )

  test('has no cell in its CSV that a spreadsheet would run', () =>
    fc.assert(
      fc.property(bills, (bill) => void expect(billCsv(bill, 'en')).not.toMatch(/(^|[,;])"?\s*[=+@-]/m)),
      runs,
    ))

  test('is the same after a trip through the editor’s lines, or two reversals', () =>
    fc.assert(
      fc.property(bills, ({ cuts }) => {
        expect(cutsOf(linesOf(cuts))).toEqual(cuts)
        expect(reversed(reversed(cuts))).toEqual(cuts)
      }),
      runs,
    ))
})
