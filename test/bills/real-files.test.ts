import { describe, expect, test } from 'vitest'
import { wagonsOf } from '../../shared/bill.ts'
import { read, readSample, shapeOf, tafMessage, tafWagon, warningsOf } from '../support/bills.ts'

const near = (value) => expect.closeTo(value, 1)
const codesOf = ({ warnings }) => warnings.map(({ code }) => code)
const ids = (...all) => all.map((id) => ({ id }))

test.each([
  [
    'german-some.csv',
    [{ handling: 'no-hump', lengthM: 19.64, weightT: 60, axles: 4 }, { handling: 'normal' }],
  ],
  ['rid-label.csv', [{ danger: 'UN 1017 2.3+5.1+8 (+13)' }, { danger: 'UN 0081 1 (+15)' }]],
  ['car-road-number.csv', ids('ABC 52017', 'XYZ 52015', 'ABC 52016')],
  [
    'initial-number.csv',
    [{ id: 'ABCX 1001', weightT: near(117.9) }, { id: 'XYZX 1001' }],
    'read as short tons',
  ],
  ['us-tons.csv', [{ weightT: near(117.9) }, { weightT: near(29.9) }], 'read as short tons'],
  ['loco-row.csv', [{ weightT: 60 }, { weightT: 20 }], 'line 2: a locomotive was left out'],
  ['gross-equals-tare.csv', [{ loaded: false }, { loaded: true }]],
  [
    'empty-cells.csv',
    [{ axles: 4 }, { axles: 2 }],
    'line 3: no length',
    'line 3: no gross',
    'line 3: the number of axles',
  ],
  ['evn-marking.csv', [{}, {}, {}], 'line 2: the check digit', 'line 3: the check digit', 'has 11 digits'],
  ['taf-no-load-weight.xml', [{ weightT: 20, loaded: false }, { weightT: 60 }]],
  [
    'taf-missing-wagon.xml',
    [{}, {}, {}],
    'no wagon has position 3',
    'TrainWeight is 240, but the wagons add up to 180',
  ],
  ['taf-long-unit.xml', [{}, { lengthM: 52.8, axles: 8 }]],
  ['jmri-bogie-car.json', [{ axles: 4 }, { axles: 4 }], 'lines 13, 34: the number of axles'],
  ['jmri-comment-no-hump.json', ['no-hump', 'no-hump', 'careful'].map((handling) => ({ handling }))],
  ['jmri-empty-names.json', Array(4).fill({ loaded: false })],
  ['jmri-light-empty.json', [{ weightT: 4, loaded: false }], 'was given 4 t'],
  [
    'jmri-manifest.csv',
    [{ lengthM: near(12.19) }, { lengthM: near(9.75), danger: 'hazardous' }],
    'was read as ft',
  ],
  [
    'jmri-roster-export.csv',
    [
      { id: 'ABC 101', destination: 'Mill', weightT: 64 },
      { loaded: false, danger: 'hazardous' },
    ],
    'ounces',
  ],
  [
    'libreoffice-swedish.xlsx',
    [
      { id: '317445520016', weightT: 60.3, loaded: true, danger: 'UN 0081', brakedWeightT: 58 },
      { lengthM: 19.64, loaded: false, handling: 'careful', topSpeedKmh: 120 },
    ],
  ],
  ['libreoffice-looks.xlsx', ids('A', 'B', 'C', 'D'), 'hidden rows', 'such as C2:C3', 'struck through'],
])('%s is read', async (name, wagons, ...warnings) => {
  const bill = await readSample(name)
  expect(wagonsOf(bill)).toMatchObject(wagons)
  for (const warning of warnings) expect(warningsOf(bill).join('\n')).toContain(warning)
})

test.each([
  ['consist.con', 'is in a form that is not read'],
  ['taf-deleted.xml', 'withdraws the composition of train 5120'],
  ['libreoffice-error.xlsx', 'weight_t is "#DIV/0!"'],
  ['libreoffice-date.xlsx', 'seems to have made a date'],
])('%s is refused with its cause', (name, cause) => expect(readSample(name)).rejects.toThrow(cause))

test.each([
  ['length_m,weight_t\n14,40', [14, 40, 2]],
  ['length_m,weight_t\n14,80', [14, 80, 4]],
  ['length_m,weight_t\n29.6,110', [29.6, 110, 6]],
  ['length_m,loaded\n53,no', [53, 55, 10]],
  ['axles\n4', [18, 64, 4]],
  ['axles\n32', [80, 512, 32]],
  ['length_m,weight_t,axles\n63.3,780,32', [63.3, 780, 32]],
  ['length,weight,axles\n10500,28500,2', [10.5, 28.5, 2]],
  ["length,weight\n50',200000", [15.24, 90.718474, 4]],
  ['tare_t,load_weight_t\n12,', [10.5, 12, 2]],
])('%j is a wagon of these metres, tonnes and axles: %j', async (table, figures) => {
  const [{ lengthM, weightT, axles }] = wagonsOf(await read(`track,${table.replace('\n', '\n7,')}`))
  expect([lengthM, weightT, axles]).toEqual(figures)
})

test.each([
  ['Road,Number,Track\nUP,12,7\nBN,11,9', ['UP 12', 'BN 11']],
  ['Car,Car No.,Track\nUP,12,7\nBN,11,9', ['UP 12', 'BN 11']],
  ['Init;Car no;Track\nUP;1,001;7', ['UP 1001']],
  ['Nummer,Bahn,Typ,Länge,Gewicht,Farbe,Eigner,Baujahr,Ort,-,Gleis\n12,DB,G,12,2.5,,,,Hof,-,3', ['DB 12']],
  ['Nr,Wagon,Track\n2,AA,7\n1,BB,9', ['BB', 'AA']],
  ['Number,Track\n52017,7\n52016,9', ['52017', '52016']],
])('%j has the wagons %j', async (table, wagons) => {
  expect(wagonsOf(await read(table))).toMatchObject(ids(...wagons))
})

test('a locomotive among the wagons is hauled, and the train’s own may be in a sum', async () => {
  const bill = await read('Fordon;Spår;Axlar\nLok Rc4;;4\nA1;7;2\nLok T44;9;4\nA2;2;2\nSumma;;12')
  expect([shapeOf(bill), wagonsOf(bill)[1].handling]).toEqual(['7x1 9x1 2x1', 'no-hump'])
  expect(codesOf(bill)).not.toContain('billSumDiffers')
})

describe('what a TAF TSI message says of the whole train', () => {
  const warned = async (...parts) => codesOf(await read(tafMessage(parts)))

  test('may count its locomotive', async () => {
    const totals =
      '<TrainWeight>107</TrainWeight><NumberOfVehicles>2</NumberOfVehicles><NumberOfAxles>6</NumberOfAxles>'
    expect(await warned(totals, '<LocoIdent/>', tafWagon(2))).toEqual([])
  })

  test('is held against the wagons’ marks and loads', async () => {
    const flags =
      '<DangerousGoodsIndicator>true</DangerousGoodsIndicator><LivestockOrPeopleIndicator>1</LivestockOrPeopleIndicator>'
    expect(await warned(flags, tafWagon(1).replace('17500', ''))).toEqual([
      'billLivesUnplaced',
      'billDangerUnplaced',
      'billEmptyAssumed',
    ])
    expect(codesOf(await readSample('taf-no-load-weight.xml'))).toEqual([])
  })
})
