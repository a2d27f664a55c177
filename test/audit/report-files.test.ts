import { parse } from 'csv-parse/sync'
import { extractText, getDocumentProxy } from 'unpdf'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { inGroups } from '../../shared/audit/describe.ts'
import { billOf } from '../support/rig.ts'
import { override, TowerRig } from '../support/tower.ts'

const OPERATOR = '=SUM(A1) Łukasz'
const REASON = '+1, "quoted";@cmd\n(brackets) \\ {point} <b>雪</b>'
const OVERRIDES = 12

let rig, seal

beforeAll(async () => {
  rig = await new TowerRig().handOver({ name: OPERATOR })
  rig.do({ ...billOf([3, 20]), fileName: '-2+3.csv' }, { type: 'storeFromBill' }).turnGroups()
  rig.do({ type: 'setAutomatic', on: true }).signal('quick').settle()
  for (let count = 0; count < OVERRIDES; count++) rig.do(...override(23, count % 2 ? 'plus' : 'minus')).run(1)
  await rig.write(
    { type: 'giveReason', override: rig.lastOverride, cause: 'other', text: REASON },
    { type: 'signOff' },
  )
  ;({ seal } = await rig.report(2))
})
afterAll(() => rig.close())

const fileAs = async (format, language = 'en') =>
  Buffer.from((await rig.read({ type: 'report', shift: 2, format, language })).base64, 'base64')

describe('the PDF', () => {
  const pagesOf = async (language) => {
    const pdf = await getDocumentProxy(new Uint8Array(await fileAs('pdf', language)))
    return {
      size: (await pdf.getPage(1)).view,
      pages: (await extractText(pdf)).text.map((page) => page.replace(/\s+/g, ' ')),
    }
  }

  test('is A4, and each page has its number, the seal, and that the yard was simulated', async () => {
    const { size, pages } = await pagesOf('en')
    expect([size, pages.length > 1]).toEqual([[0, 0, 595.28, 841.89], true])
    for (const [index, page] of pages.entries()) {
      for (const text of [`Page ${index + 1} of ${pages.length}`, inGroups(seal), 'The yard was simulated'])
        expect(page).toContain(text)
    }
  })

  test('has every override, users’ text as it was typed, and lines to sign on', async () => {
    const text = (await pagesOf('en')).pages.join(' ')
    expect(text.match(/No\. \d+: point 23/g)).toHaveLength(OVERRIDES)
    expect(text).toContain('+1, "quoted";@cmd (brackets) \\ {point} <b>[U+96EA]</b>')
    expect(text).toContain(`Operator: ${OPERATOR} Place and date Auditor Place and date`)
  })

  test('comes in Swedish', async () => {
    expect((await pagesOf('sv')).pages[0]).toContain('Passrapport 2 SIMULERAD BANGÅRD')
  })
})

describe.each([
  ['en', ',', /^\d\.\d+$/],
  ['sv', ';', /^\d,\d+$/],
])('the CSV in %s', (language, delimiter, decimal) => {
  test('is one table, with the counter, the cuts, the overrides and the seal', async () => {
    const rows = parse(await fileAs('csv', language), { columns: true, bom: true, delimiter })
    const ofKind = (kind) => rows.filter((row) => row.kind === kind)
    expect(rows.every(({ simulated, shift }) => simulated === 'yes' && shift === '2')).toBe(true)
    expect(ofKind('cut')).toMatchObject([
      { train: "'-2+3", reached: '3', entry_mps: expect.stringMatching(decimal) },
      { reached: '20' },
    ])
    expect([ofKind('override').length, ofKind('shiftEnd')[0].counter, ofKind('seal')[0].seal]).toEqual([
      OVERRIDES,
      `${OVERRIDES}`,
      seal,
    ])
  })

  test('has no formula, whichever separator a spreadsheet splits it at', async () => {
    const pieces = String(await fileAs('csv', language)).split(/[,;\t\r\n]/)
    expect(pieces.filter((piece) => /^[\s"]*[=+\-@]/.test(piece))).toEqual([])
    expect(pieces).toContain(`'${OPERATOR}`)
  })
})

test('the JSON has users’ text unchanged, and words beside each code', async () => {
  const report = JSON.parse(await fileAs('json'))
  expect(report).toMatchObject({
    shift: { operator: OPERATOR, simulated: true },
    seal,
    check: { ok: true, problems: [] },
  })
  expect(report.overrides.at(-1).reasons).toMatchObject([{ cause: 'other', text: REASON }])
  expect(report.timeline.find(({ kind }) => kind === 'cut')).toMatchObject({
    code: 'cutReached',
    text: 'Cut 1 of train -2+3 reached track 3.',
  })
})
