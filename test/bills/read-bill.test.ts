import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { readBill } from '../../main/bills/read-bill.ts'
import { wagonsOf } from '../../shared/bill.ts'
import { inEnglish } from '../../shared/message.ts'
import { sum } from '../../shared/numbers.ts'
import { fixture, ROOT } from '../support/program.ts'

const SMALL = readFileSync(fixture('small.csv'), 'utf8')

function read(content) {
  const reading = readBill('train.csv', Buffer.from(content))
  if (!reading.ok) throw new Error(inEnglish(reading.problem))
  return reading.bill
}

const shapeOf = ({ cuts }) => cuts.map(({ track, wagons }) => `${track}x${wagons.length}`).join(' ')

test('neighbours for one track form a cut', () => {
  const bill = read(SMALL)
  expect(shapeOf(bill)).toBe('7x2 2x1 24x1 9x2')
  expect(sum(wagonsOf(bill), ({ lengthM }) => lengthM)).toBeCloseTo(72.9)
  expect(sum(wagonsOf(bill), ({ weightT }) => weightT)).toBeCloseTo(179.7)
  expect(wagonsOf(bill)[2]).toEqual({
    id: '21 74 3183 560-2',
    destination: 'Luleå',
    lengthM: 12.3,
    weightT: 30,
    axles: 2,
    loaded: true,
    handling: 'careful',
  })
  expect(bill).toMatchObject({ train: 'train', warnings: [] })
})

test('the reference train has 50 wagons in 35 cuts', () => {
  const bill = read(readFileSync(join(ROOT, 'examples/reference-train.csv')))
  expect([wagonsOf(bill).length, bill.cuts.length]).toEqual([50, 35])
})

test('a cut column parts neighbours for one track, and cars gives a count', () => {
  expect(shapeOf(read('cut,cars,track\n1,2,7\n2,1,7\n2,3,7\n'))).toBe('7x2 7x4')
})

test('a bill that is silent means a two-axle wagon of 10.5 m', () => {
  expect(wagonsOf(read('track,loaded\n1,\n2,no'))).toMatchObject([
    { id: null, lengthM: 10.5, axles: 2, loaded: true, weightT: 28, handling: 'normal' },
    { loaded: false, weightT: 11 },
  ])
})

test('a wagon with no track is read, with the track null', () => {
  expect(shapeOf(read('wagon,track\n101,\n102,\n'))).toBe('nullx1 nullx1')
})

describe('the same bill, as people save it', () => {
  test.each(
    Object.entries({
      'with a byte-order mark and CRLF': '\ufeff' + SMALL.replaceAll('\n', '\r\n'),
      'with CR alone': SMALL.replaceAll('\n', '\r'),
      'with semicolons and decimal commas': SMALL.replaceAll(',', ';').replaceAll('.', ','),
      'as UTF-16 with tabs': Buffer.from('\ufeff' + SMALL.replaceAll(',', '\t'), 'utf16le'),
      'with every cell quoted': SMALL.replace(/[^,\n]+/g, '"$&"'),
      'with spaces after the commas': SMALL.replaceAll(',', ', '),
      'with blank lines and a heading in capitals': SMALL.replace(/.*/, (line) =>
        line.toUpperCase(),
      ).replaceAll('\n', '\n\n'),
      'with accents as separate marks': SMALL.normalize('NFD'),
    }),
  )('%s', (_, content) => expect(read(content)).toEqual(read(SMALL)))
})

test('whatever is guessed or passed over is owned up to', () => {
  const bill = read(Buffer.from('Tåg 4711\ntrack,destination,colour\n3,Luleå,red\n', 'latin1'))
  expect(wagonsOf(bill)[0].destination).toBe('Luleå')
  expect(bill.warnings.map(({ code }) => code)).toEqual([
    'billLineSkipped',
    'billCodePage',
    'billColumnUnused',
  ])
})

test.each([
  ['', 'train.csv is empty'],
  ['PK\x03\x04\x14\x00\x00\x00', 'is not a text file'],
  ['wagon,spår\n1,2', 'no heading line with a column named "track"'],
  ['track\n\n', 'has a heading, but no wagons'],
  ['track,Track\n1,2', 'line 1: two columns are named "track"'],
  ['track,destination\n1,A\n2,"B\n3,C', 'line 3: a quotation mark'],
  ['track,length_m,weight_t\n1,12,3,28', 'line 2: the heading has 3 columns, but this line has 4'],
  ['track,length_m,weight_t\n1,12.3,28\n2,9', 'line 3: the heading has 3 columns, but this line has 2'],
  ['track\n1\n\n2.5', 'line 4: track is "2.5", but must be a whole number'],
  ['track,weight_t\n1,28000', 'line 2: weight_t is "28000", but must be a number from 4 to 250'],
  [
    'track,handling\n1,fragile',
    'line 2: handling is "fragile", but must be one of: normal, careful, no-hump',
  ],
  ['wagon,track,weight_t\n1,1,20\nSum,,20', 'line 3: there is neither a wagon number nor a track'],
  ['track,length_m,wheelbase_m\n1,9,12', 'line 2: the axles do not fit'],
  ['cut,track\n1,1\n1,2', 'line 3: cut 1 has wagons for different tracks'],
  ['track,cars\n1,150\n2,51', 'line 3: a train can have at most 200 wagons'],
])('%j is refused with its cause', (content, cause) => {
  expect(() => read(content)).toThrow(cause)
})
