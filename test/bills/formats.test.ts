import { zipSync } from 'fflate'
import { describe, expect, test } from 'vitest'
import { wagonsOf } from '../../shared/bill.ts'
import {
  jmriCar,
  jmriManifest,
  read,
  shapeOf,
  SMALL,
  SMALL_CELLS,
  tafMessage,
  tafWagon,
  warningsOf,
  withSheetChanged,
  workbook,
} from '../support/bills.ts'

describe('shorthand', () => {
  test('is tracks, with a count after an x', async () => {
    const bill = await read('Train 4711\n7x2 2 24\n9 X 2  # the last ones')
    expect([bill.train, shapeOf(bill), bill.warnings]).toEqual(['4711', '7x2 2x1 24x1 9x2', []])
  })

  test('joins neighbours for one track, unless a slash parts them', async () => {
    expect(shapeOf(await read('7 7, 3/3×2'))).toBe('7x2 3x1 3x2')
  })

  test('marks empty, careful and no-hump wagons', async () => {
    expect(wagonsOf(await read('1e 2! 3t!!'))).toMatchObject([
      { loaded: false, weightT: 11 },
      { handling: 'careful' },
      { loaded: false, handling: 'no-hump' },
    ])
  })

  test.each([
    ['7x2 2\n24 9y2', 'line 2: "9y2" is not a track'],
    ['7x0 3', 'line 1: cars is "0"'],
  ])('%j is refused', (text, cause) => expect(read(text)).rejects.toThrow(cause))
})

describe('a workbook', () => {
  test('gives the same bill as CSV, from the sheet that has one', async () => {
    const bytes = await workbook({
      Cover: [['Notes']],
      Bill: [[], ...SMALL_CELLS.map((row) => ['', ...row]), ['', 'Total', '', '', '72.9']],
    })
    expect(await read(bytes)).toEqual(await read(SMALL))
  })

  test('keeps all the digits of a wagon’s number', async () => {
    expect(
      wagonsOf(
        await read(
          await workbook({
            A: [
              ['Vagn', 'Spår'],
              ['217416456093', '7'],
            ],
          }),
        ),
      )[0].id,
    ).toBe('217416456093')
  })

  test('with two bills says so, and either can be chosen', async () => {
    const bytes = await workbook({ Monday: [['track'], ['1']], Tuesday: [['track'], ['2']] })
    expect(warningsOf(await read(bytes))).toEqual([
      'train.csv has 2 sheets with a bill. Only "Monday" was read.',
    ])
    expect(await read(bytes, { part: 2 })).toMatchObject({ cuts: [{ track: 2 }], warnings: [] })
    await expect(read(bytes, { part: 3 })).rejects.toThrow('has no sheet or section 3')
  })

  const withLength = async (cell) =>
    withSheetChanged(await workbook({ A: SMALL_CELLS }), (xml) => xml.replace(/<c r="D3".*?<\/c>/, cell))

  test('does not take an error, or a formula with no result, for an empty cell', async () => {
    await expect(read(await withLength('<c r="D3" t="e"><v>#REF!</v></c>'))).rejects.toThrow(
      'line 3: length_m is "#REF!"',
    )
    expect((await read(await withLength('<c r="D3"><f>4+5</f><v></v></c>'))).warnings).toMatchObject([
      { code: 'billFormulas' },
      { code: 'billLengthAssumed' },
    ])
  })

  test('that is cut short, old or no workbook at all is refused', async () => {
    await expect(read((await workbook({ A: SMALL_CELLS })).subarray(0, 1500))).rejects.toThrow(
      /damaged or unfinished|no XLSX/,
    )
    await expect(read(Buffer.from('d0cf11e0a1b11ae1', 'hex'))).rejects.toThrow('Save it as XLSX or CSV')
    await expect(read(zipSync({ 'content.xml': Buffer.from('<a/>') }))).rejects.toThrow('is no XLSX workbook')
  })
})

describe('a TAF TSI composition', () => {
  const code = (number) => `<RestrictionsDueToLoadOrDamage>${number}</RestrictionsDueToLoadOrDamage>`
  const goods = (label) =>
    `<DangerousGoodsDetails><DangerousGoodsIndication><UN_Number>1965</UN_Number><DangerLabel>${label}</DangerLabel></DangerousGoodsIndication></DangerousGoodsDetails>`

  test('is ordered by position, in metres and tonnes, whatever its namespace', async () => {
    const text = tafMessage([tafWagon(2), tafWagon(1)])
    const bill = await read(text)
    expect(bill).toMatchObject({ train: '88', warnings: [], cuts: [{ track: null }, { track: null }] })
    expect(wagonsOf(bill)[0]).toEqual({
      id: '1',
      destination: null,
      lengthM: 12.3,
      weightT: 28.5,
      axles: 2,
      loaded: true,
      handling: 'normal',
    })
    expect(
      await read(`<Envelope>${text.replace(/<(\/?)/g, '<$1n:').replace('xmlns', 'xmlns:n')}</Envelope>`),
    ).toEqual(bill)
  })

  test.each([
    [code(15), 'no-hump', undefined],
    [code(16) + code(70), 'no-hump', undefined],
    [code(70), 'careful', undefined],
    [code(71), 'careful', undefined],
    [code(13), 'normal', undefined],
    [goods('2.1 (+13)'), 'normal', 'UN 1965 (2.1)'],
    [goods('1.5'), 'normal', 'UN 1965 (1.5)'],
  ])('with %s is %s', async (more, handling, danger) => {
    const [wagon] = wagonsOf(await read(tafMessage([tafWagon(1, more)])))
    expect([wagon.handling, wagon.danger]).toEqual([handling, danger])
  })

  test('keeps groups together, and two that touch apart', async () => {
    const bill = await read(
      tafMessage([68, 62, 68, 68, 68, 70].map((number, index) => tafWagon(index + 1, code(number)))),
    )
    expect(shapeOf(bill)).toBe('nullx3 nullx2 nullx1')
  })

  test('of several sections gives the last, unless another is chosen', async () => {
    const text = tafMessage([tafWagon(1), tafWagon(2)], [tafWagon(1)])
    expect(await read(text)).toMatchObject({ cuts: [{}], warnings: [{ code: 'billLastSection' }] })
    expect((await read(text, { part: 1 })).cuts).toHaveLength(2)
  })

  test.each([
    [tafMessage([tafWagon(1), tafWagon(1)]), 'line 6: two wagons have position 1'],
    [
      tafMessage([tafWagon(1)]).replace('1230', '12'),
      'line 2: LengthOverBuffers is "12", but must be a number from 600 to 15000',
    ],
    [tafMessage([tafWagon(1)]).slice(0, 400), 'this is not valid XML'],
    [tafMessage([]), 'has no wagons'],
    ['<html></html>', 'has no TAF TSI TrainCompositionMessage'],
  ])('is refused with its cause (%#)', (text, cause) => expect(read(text)).rejects.toThrow(cause))
})

describe('a JMRI manifest', () => {
  test('gives the cars that are picked up', async () => {
    const cars = [
      jmriCar('AA1', { destination: { userName: 'Smith &amp; Sons' }, hazardous: true }),
      jmriCar('AA2', { load: 'E', kernel: 'k' }),
      jmriCar('AA3', { weightTons: 0, kernel: 'k' }),
    ]
    const bill = await read(jmriManifest('Meters', cars, []))
    expect([bill.train, shapeOf(bill), warningsOf(bill)]).toEqual([
      'Local',
      'nullx1 nullx2',
      [
        expect.stringContaining('lines 10, 20, 30: the number of axles'),
        expect.stringContaining('line 30: no gross weight'),
      ],
    ])
    expect(wagonsOf(bill)).toMatchObject([
      { id: 'AA1', destination: 'Smith & Sons', lengthM: 14, weightT: 42, loaded: true, danger: 'hazardous' },
      { weightT: 14, loaded: false },
      { weightT: 28 },
    ])
  })

  test('in feet has short tons, and says so, as it does of several pick-ups', async () => {
    const bill = await read(
      jmriManifest('Feet', [jmriCar('A1', { length: 40, weightTons: 50 })], [jmriCar('A2', { length: 50 })]),
    )
    expect(wagonsOf(bill)).toMatchObject([{ lengthM: 12.192, weightT: 45.359237 }, { id: 'A2' }])
    expect(bill.warnings.map(({ code }) => code)).toEqual([
      'billSeveralPickUps',
      'billFeetAndTons',
      'billAxlesAssumed',
    ])
  })

  test.each([
    [jmriManifest('Meters', [jmriCar('A1', { length: 400 })]), 'line 10: length is "400"'],
    [jmriManifest('Meters', [jmriCar(7)]), 'locations[0].cars.add[0].name'],
    ['{\n"locations": [,]}', 'line 2: this is not valid JSON'],
    ['{"a": 1}', 'neither a JMRI manifest'],
  ])('is refused with its cause (%#)', (text, cause) => expect(read(text)).rejects.toThrow(cause))
})

test.each([
  [
    'billMergedRows',
    (xml) => xml.replace('</sheetData>', '$&<mergeCells><mergeCell ref="A2:A3"/></mergeCells>'),
  ],
  ['billStruckText', (xml) => xml.replace('<font>', '$&<strike/>'), 'xl/styles.xml'],
])('what a workbook says by its looks gives the warning %s', async (code, change, part) => {
  const bytes = await workbook({
    Bill: [
      ['track', 'wagon'],
      [7, 'A'],
      [7, 'B'],
    ],
  })
  expect((await read(withSheetChanged(bytes, change, part))).warnings).toMatchObject([{ code }])
})
