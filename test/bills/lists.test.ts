import { extractText } from 'unpdf'
import { expect, test } from 'vitest'
import { billCsv } from '../../main/bills/bill-csv.ts'
import { listsPdf } from '../../main/bills/lists-pdf.ts'
import { csvOf } from '../../main/csv.ts'
import { NO_PLAN } from '../../main/log/bill-queries.ts'
import { RECIPIENTS } from '../../shared/bills/office.ts'
import { read } from '../support/bills.ts'

const BILL = `wagon,track,destination,loaded,handling,danger
A1,7,Boden,yes,,
A2,7,Boden,no,,
A3,2,Mora,yes,no-hump,UN 1965
A4,7,Boden,yes,careful,`

async function pages(lists, plan = NO_PLAN, language = 'en', changes = {}) {
  const bill = { ...(await read(BILL)), ...changes }
  const { text } = await extractText(new Uint8Array(await listsPdf(bill, lists, plan, language)))
  return text.map((page) => page.replace(/\s+/g, ' '))
}

test('each recipient has a page, with what they need', async () => {
  const [tower, uncoupler, receivers, yardmaster, shed, ...more] = await pages(RECIPIENTS)
  expect(more).toEqual([])
  expect(tower).toMatch(
    /1 7 2 21.0 39.0 Boden 2 2 1 10.5 28.0 Mora No humping.*UN 1965, 2\.1\. 3 7 1 .*Shunt with care/,
  )
  expect(uncoupler).toMatch(/1 2 A2 7 2 1 NOT ON THE HUMP\. In its track: A3/)
  expect(receivers).toMatch(
    /Track 2 · 1 wagon .*A3.*Track 7 · 3 wagons · 31.5 m .*1 A1 .*A2 Boden empty .*3 A4/,
  )
  expect(yardmaster).toMatch(/7 3 31.5 67.0 1 Boden.*need attention.*A3.*A4/)
  expect(shed.match(/A\d/g)).toEqual(['A1', 'A4', 'A3'])
})

test('the shed gets the wagons for its own tracks, if the plan has any', async () => {
  const [shed] = await pages(['shed'], { ...NO_PLAN, shed: [2] }, 'sv')
  expect(shed.match(/A\d/g)).toEqual(['A3'])
  expect(shed).toContain('Omlastningsmagasinet')
})

test('after humping, a cut is listed under the track that it reached', async () => {
  const [tower, receivers] = await pages(['tower', 'receivers'], NO_PLAN, 'en', { reached: [7, 9, null] })
  expect(tower).toMatch(
    /tracks are those that the cuts reached.* 2 9 1 .*Billed for track 2\..* 3 \? 1 .*Has not reached track 7/,
  )
  expect(receivers).toMatch(/Track 7 · 2 wagons.*A2.*Track 9 · 1 wagon.*A3.*No track · 1 wagon.*A4/)
})

test('a name that is wider than its column is broken, and loses no letter', async () => {
  const name = 'WiÅ0123456'.repeat(29)
  const [tower] = await pages(['tower'], NO_PLAN, 'en', await read(`track,destination\n1,${name}`))
  expect(tower).not.toContain(name.slice(0, 40))
  expect(tower.replaceAll(' ', '')).toContain(name)
})

test('no control or direction character reaches a CSV file', async () => {
  const text = '\u202e=1\u001b[2J\u200f\u0085\u061c'
  expect(csvOf([{ text }], ['text'], 'en', (same) => same)).toBe(
    '\ufefftext\r\n[U+202E]=1[U+001B][2J[U+200F][U+0085][U+061C]\r\n',
  )
  expect(billCsv(await read('track,destination\n1,Bo\u200fden\u061c'), 'en')).toContain(',Boden,')
})
