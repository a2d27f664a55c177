import { describe, expect, test } from 'vitest'
import { billCsv } from '../../main/bills/bill-csv.ts'
import { wagonsOf } from '../../shared/bill.ts'
import { linesOf } from '../../shared/bills/lines.ts'
import { merged } from '../../shared/bills/merge.ts'
import { goodsAsText, goodsOf } from '../../shared/goods/marks.ts'
import { read, readSample, tafMessage, tafWagon, warningsOf } from '../support/bills.ts'

const marksOf = (bill) => wagonsOf(bill).map((wagon) => goodsAsText(goodsOf(wagon)))
const fieldOf = (bill, field) => wagonsOf(bill).map((wagon) => wagon[field])
const remarked = async (remark) => wagonsOf(await read(`track\tremark\n7\t${remark}`))[0]

describe('D1: marks are kept', () => {
  test.each([
    ['Anm\nGasol UN 1965', 'Gasol UN 1965', 'UN 1965 RID 2.1'],
    ['Hazmat;UN no;Class;Label\nY;3161;2,1;13', 'Y', 'UN 3161 RID 2.1 (+13)'],
    ['UN-Nr.;Gefahrzettel\n81;1+15', 'UN 0081', 'UN 0081 RID 1+1.1 (+15)'],
    ['Hazard class;Hazard zone\n6.1;A', 'RID 6.1 zone A', 'RID 6.1 zone A'],
    ['Farligt gods;Anm 1;Anm 2\nUN 1203;;klass 8', 'UN 1203', 'UN 1203 RID 3+8'],
    ['Farligt gods;Gods\nInget;Sprängämnen', 'Sprängämnen', 'RID 1'],
    ['Load\nPropane', 'Propane', 'RID 2.1'],
    ['Whatever\nUN 1202', 'UN 1202', 'UN 1202 RID 3'],
    ['Customer;Class;Danger;Remark\nNordic Gas;D;N/A;no dangerous goods', undefined, ''],
  ])('from the columns %j', async (table, danger, marks) => {
    const bill = await read(`Track;${table.replace('\n', '\n7;')}`)
    expect([fieldOf(bill, 'danger'), marksOf(bill), fieldOf(bill, 'undecided')]).toEqual([
      [danger],
      [marks],
      [undefined],
    ])
  })

  test('but a 1 among noughts is a yes, and no explosive', async () => {
    const bill = await read('track,hazmat\n1,0\n2,1')
    expect([fieldOf(bill, 'danger'), marksOf(bill)]).toEqual([
      [undefined, 'yes'],
      ['', ''],
    ])
  })

  test('from TAF TSI’s codes, and from goods however they are nested', async () => {
    expect(marksOf(await readSample('taf-danger-code.xml'))).toEqual(['RID 1', 'RID 2.3', ''])
    const unit = (inner) =>
      `<IntermodalTransportData><DangerousGoodsIndication>${inner}</DangerousGoodsIndication></IntermodalTransportData>`
    const bill = await read(
      tafMessage([
        tafWagon(1, unit('<UN_Number>1965</UN_Number><DangerLabel>2.1 (+13)</DangerLabel>')),
        tafWagon(2, unit('<RID_Class>1</RID_Class><DangerLabel>1.4</DangerLabel>')),
        tafWagon(3, unit('<RID_Class>7</RID_Class>')),
      ]),
    )
    expect(marksOf(bill)).toEqual(['UN 1965 RID 2.1 (+13)', 'RID 1.4', 'RID 7'])
  })

  test('from a remark in JSON that another program wrote', async () => {
    const bill = await read('track\n7')
    bill.cuts[0].wagons[0].remark = 'UN 1203, do not hump'
    const again = await read(JSON.stringify(bill))
    expect([marksOf(again), fieldOf(again, 'handling')]).toEqual([['UN 1203 RID 3'], ['no-hump']])
  })
})

test.each([
  ['Abstoß- und Ablaufverbot', 'no-hump'],
  ['Please do not hump or kick this car', 'no-hump'],
  ['nicht ablaufen lassen', 'no-hump'],
  ['Glas, vorsichtig rangieren', 'careful'],
  ['Levande djur', 'careful'],
  ['Lossas i Vallentuna', 'normal'],
])('the remark "%s" is %s, and is kept', async (remark, handling) => {
  const wagon = await remarked(remark)
  expect([wagon.handling, wagon.remark, wagon.undecided]).toEqual([handling, remark, undefined])
})

describe('D6: a restriction that is not understood waits for a decision', () => {
  test.each(['not careful', 'vall endast dagtid', 'kein Ablaufverbot', 'keep with next'])(
    'in the remark "%s"',
    async (remark) => {
      expect(await remarked(remark)).toMatchObject({ handling: 'normal', undecided: [remark] })
    },
  )

  test('under handling, or under an unknown heading, with one warning for all its lines', async () => {
    const bill = await read(
      'track,handling,note,extra\n1,blue,,\n2,blue,,\n3,,,no hump\n4,blue,,hump by day only',
    )
    expect(fieldOf(bill, 'undecided')).toEqual([['blue'], ['blue'], undefined, ['blue', 'hump by day only']])
    expect(wagonsOf(bill)[2].handling).toBe('no-hump')
    expect(warningsOf(bill)).toContainEqual(expect.stringContaining('lines 2–3, 5: the restriction "blue"'))
  })

  test('as a code that TAF TSI’s list lacks', async () => {
    const bill = await readSample('taf-codes.xml')
    expect(fieldOf(bill, 'handling')).toEqual(['no-hump', 'no-hump', 'normal', 'normal', 'normal'])
    expect(marksOf(bill)).toEqual(['', '', 'RID 2', '', 'RID 2'])
    expect([wagonsOf(bill)[3].undecided, bill.warnings.map(({ code }) => code)]).toEqual([
      ['TAF TSI 14'],
      ['billUndecided'],
    ])
  })
})

test.each([
  ['7 7 9 9', '1 1 2 2'],
  ['7 9 2 2', '1 1 2 2'],
  ['7 7 9', '1 1 1'],
  ['7 7 7 7', '1 1 1 1'],
])('wagons for tracks %s that all say "keep together" are the groups %s', async (tracks, groups) => {
  for (const [heading, text] of [
    ['remark', 'keep together'],
    ['together', 'x'],
  ]) {
    const bill = await read(
      [`track,${heading}`, ...tracks.split(' ').map((track) => `${track},${text}`)].join('\n'),
    )
    const names = fieldOf(bill, 'together')
    expect(names.map((name) => [...new Set(names)].indexOf(name) + 1).join(' ')).toBe(groups)
    expect(bill.warnings).toHaveLength(names.length === 4 ? 1 : 0)
  }
})

describe('a wagon’s other facts', () => {
  const FULL =
    'Gleis;Bremsgewicht (t);Vmax (km/h);Ausgangszug;Gefahrgut;Rangierzettel;Bemerkung\n7;58;100;5301;UN 1965;13;Ablauf nur bei Tag'

  test('are read, and come back from CSV and JSON', async () => {
    const bill = await read(FULL)
    expect(wagonsOf(bill)).toMatchObject([
      {
        brakedWeightT: 58,
        topSpeedKmh: 100,
        outboundTrain: '5301',
        remark: 'Ablauf nur bei Tag',
        goods: { labels: ['13'] },
        undecided: ['Ablauf nur bei Tag'],
      },
    ])
    for (const written of [billCsv(bill, 'en'), billCsv(bill, 'sv'), JSON.stringify(bill)])
      expect((await read(written)).cuts).toEqual(bill.cuts)
  })

  test('are read from TAF TSI', async () => {
    const more =
      '<BrakeWeight>0</BrakeWeight><WagonMaxSpeed>090</WagonMaxSpeed><InfoOnGoodsShapeTypeDanger>98</InfoOnGoodsShapeTypeDanger>'
    const [wagon] = wagonsOf(await read(tafMessage([tafWagon(1, more)])))
    expect([wagon.brakedWeightT, wagon.topSpeedKmh, wagon.handling, wagon.danger]).toEqual([
      0,
      90,
      'careful',
      undefined,
    ])
  })

  test('outlast two edits of one wagon', async () => {
    const [line] = linesOf((await read(FULL)).cuts)
    const draft = (change) => ({ train: '1', lines: [{ ...line, wagon: { ...line.wagon, ...change } }] })
    const [mine, theirs] = [{ outboundTrain: '9' }, { undecided: undefined }]
    const { lines, hasClash } = merged(draft({}), draft(mine), draft(theirs))
    expect([lines, hasClash]).toEqual([draft({ ...mine, ...theirs }).lines, false])
  })
})
