import { describe, expect, test } from 'vitest'
import { reportCsv } from '../../main/audit/report/report-csv.ts'
import { checkedReport } from '../../main/audit/report/report-files.ts'
import { wagonsOf } from '../../shared/bill.ts'
import { decided } from '../../shared/goods/decisions.ts'
import { inEnglish } from '../../shared/message.ts'
import { openTower } from '../support/tower.ts'
import { billFile, CHLORINE, EXPLOSIVES, loading, PETROL, shapeAtHump } from './support.ts'

const waiting = (rig) => rig.office.bills.queue[0].version
const bring = (rig) => rig.do({ type: 'bringBill', version: waiting(rig) })
const setRules = (rig, rules) => rig.write({ type: 'saveGoodsRules', rules })
const TRAIN = [7, { id: 'A' }, { id: 'B', danger: CHLORINE }, { id: 'C', danger: PETROL }]

describe('D2: a change of the table', () => {
  test('reaches a waiting bill in both directions, also one that has been at the hump', async () => {
    const rig = await openTower().write({ type: 'receiveBill', ...billFile(TRAIN) })
    expect(shapeAtHump(bring(rig))).toEqual(['7x1 normal', '7x1 careful', '7x1 normal'])
    expect(rig.row(2)).toMatchObject({ goods: CHLORINE, reasons: [{ code: 'ruledByTable' }] })
    await setRules(rig.do({ type: 'withdrawTrain' }), [])
    expect(shapeAtHump(bring(rig))).toEqual(['7x3 normal'])
    await setRules(rig.do({ type: 'withdrawTrain' }), [{ kind: 'class', mark: '3', treatment: 'no-hump' }])
    expect(shapeAtHump(bring(rig))).toEqual(['7x3 no-hump'])
  })

  test('is sealed in the log with who made it, and is in the audit', async () => {
    const rig = openTower()
    const rules = [...rig.office.bills.rules.slice(1), { kind: 'un', mark: '1203', treatment: 'alone' }]
    await setRules(await setRules(rig, rules), rules)
    expect(rig.query('SELECT yard, changed_by FROM goods_rules')).toEqual([
      { yard: 'gavle', changed_by: 'tower' },
    ])
    expect((await rig.report()).timeline.map(({ message }) => inEnglish(message))).toEqual([
      'tower removed the dangerous-goods rule for label 15, which was: no-hump.',
      'tower set the dangerous-goods rule for UN 1203: careful, as a cut of its own.',
    ])
    expect(checkedReport(rig.log.queries, rig.shift.id).check.ok).toBe(true)
    expect(rig.restart().office.bills.rules).toEqual(rules)
  })

  test('leaves the train at the hump as it came, also through a crash', async () => {
    const rig = await setRules(openTower().do(loading(TRAIN)), [])
    expect(shapeAtHump(rig.crash())).toEqual(['7x1 normal', '7x1 careful', '7x1 normal'])
  })
})

test('the file of a train that the rules have parted is still known as that train', async () => {
  const file = { type: 'receiveBill', ...billFile(TRAIN), once: true }
  expect(await bring(await openTower().write(file)).ask(file)).toMatchObject({ isAtHump: true })
})

test('D1: the wagon search and the shift’s report show goods, from whichever field', async () => {
  const goods = { unNumbers: ['1965'], classes: ['2.1'], labels: ['13'] }
  const rig = openTower().do(loading([7, { id: 'A1', goods }], [9, { id: 'A2' }]), { type: 'storeFromBill' })
  rig.turnGroups().do({ type: 'setAutomatic', on: true }).signal('quick').settle()
  const { finds } = await rig.read({ type: 'findWagon', number: 'A' })
  expect(finds.map((find) => find.goods)).toEqual([undefined, 'UN 1965, 2.1 (+13)'])
  const report = checkedReport(rig.log.queries, rig.shift.id)
  expect(report.dangerousWagons).toEqual([
    {
      train: 'G1',
      cut: 1,
      wagon: 'A1',
      goods: 'UN 1965, 2.1 (+13)',
      handling: 'careful',
      track: 7,
      reached: 7,
    },
  ])
  expect(reportCsv(report, 'en')).toContain('A1: UN 1965, 2.1 (+13)')
})

test('D4: a train that breaks the protective distance is warned of as it is brought', () => {
  const rig = openTower().do(loading([7, { id: 'A', danger: EXPLOSIVES }], [9, { id: 'B', danger: PETROL }]))
  expect(rig.told('tooNearExplosives')).toMatchObject([{ wagon: 'A', other: 'B', distance: 0 }])
})

test('D6: a restriction keeps its train from the hump until it is decided, and the log says who did', async () => {
  const cut = [7, { id: 'A', undecided: ['code 14'] }]
  const rig = await openTower().write({ type: 'receiveBill', ...billFile(cut) })
  const refusals = [loading(cut), { type: 'bringBill', version: waiting(rig) }].map((each) =>
    rig.refusal(each),
  )
  expect(refusals).toEqual(['restrictionUndecided', 'restrictionUndecided'])
  const { content } = await rig.read({ type: 'openBill', version: waiting(rig) })
  const wagons = wagonsOf(content).map((each) => decided(each, 'code 14', 'no-hump'))
  await rig.write({
    type: 'saveBill',
    bill: { train: 'G1', cuts: [{ track: 7, wagons }] },
    after: waiting(rig),
  })
  expect(rig.told('restrictionDecided')).toEqual([
    { train: 'G1', by: 'tower', wagon: 'A', restriction: 'code 14', treatment: 'noHump' },
  ])
  expect(shapeAtHump(bring(rig))).toEqual(['7x1 no-hump'])
})
