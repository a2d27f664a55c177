import { expect, test } from 'vitest'
import { wagonsOf } from '../../shared/bill.ts'
import { findingsIn } from '../../shared/goods/findings.ts'
import { defaultRules } from '../../shared/goods/rules.ts'
import { ruledWagon } from '../../shared/goods/ruling.ts'
import { read } from '../support/bills.ts'

const codesOf = (bill) => bill.warnings.map(({ code }) => code)
const remarking = (...remarks) =>
  read(['wagon;track;remark', ...remarks.map((remark, index) => `W${index + 1};7;${remark}`)].join('\n'))
/** Each wagon's group, as the place of its first wagon. */
const groupsOf = (bill) =>
  wagonsOf(bill).map(
    ({ together }, _, all) => together && all.findIndex((each) => each.together === together),
  )

test.each([
  [
    ['keep together with next wagon', '', ''],
    [0, 0, undefined],
  ],
  [
    ['', '', 'Kortkopplad med föregående'],
    [undefined, 1, 1],
  ],
  [
    ['keep with W2', 'keep with W1', 'nicht trennen von W4', ''],
    [0, 0, 2, 2],
  ],
  [
    ['keep with the next car', 'keep with the next car', ''],
    [0, 0, 0],
  ],
  [
    ['permanently coupled', 'permanently coupled', ''],
    [0, 0, undefined],
  ],
])('the remarks %j keep wagons together', async (remarks, groups) => {
  const bill = await remarking(...remarks)
  expect([groupsOf(bill), wagonsOf(bill).flatMap(({ undecided = [] }) => undecided)]).toEqual([groups, []])
  expect(codesOf(bill)).not.toContain('billUndecided')
})

test('a partner that is no neighbour must be decided', async () => {
  expect(wagonsOf(await remarking('keep with W3', '', ''))[0].undecided).toEqual(['keep with W3'])
})

test.each([
  ['Tre röda trianglar', { handling: 'no-hump' }],
  ['Vorsicht beim Rangieren', { handling: 'careful' }],
  ['OK to hump', { handling: 'normal' }],
  ['TIH', { danger: 'TIH' }],
  ['Svartkrut', { danger: 'Svartkrut' }],
  ['chlorine-free pulp', { danger: undefined }],
])('the remark %j is understood', async (remark, expected) => {
  const [{ handling, danger, undecided }] = wagonsOf(await remarking(remark))
  expect({ handling, danger, undecided }).toMatchObject({ ...expected, undecided: undefined })
})

test('goods that are known only by a name are said to have been taken as harmless', async () => {
  expect(codesOf(await read('track;goods;danger\n7;Akrolein;'))).toEqual(['billGoodsByName'])
  expect(codesOf(await read('track;goods;danger\n7;Timber;none'))).toEqual([])
})

test('a top speed beside feet is in mph', async () => {
  const bill = await read('Track,Length (ft),Max Speed\n1,60,50')
  expect([wagonsOf(bill)[0].topSpeedKmh, codesOf(bill)]).toEqual([
    80.4672,
    expect.arrayContaining(['billUnitGuessed']),
  ])
})

test('a rule for a UN number holds for those goods by name', async () => {
  const rules = { table: [{ kind: 'un', mark: '1017', treatment: 'no-hump' }], mostGapM: 24 }
  const wagons = wagonsOf(await read('track;danger\n1;klor\n2;bensin'))
  expect(wagons.map((wagon) => ruledWagon(wagon, rules).handling)).toEqual(['no-hump', 'normal'])
})

test('explosives and petrol that the hump brings together in a track are warned of, and so is a huge cut', async () => {
  const { cuts } = await read('track;cars;length_m;axles;danger\n5;1;15;2;1.1D\n6;21;20;4;\n5;1;15;4;UN 1203')
  expect(findingsIn(cuts, defaultRules({}))).toMatchObject([
    { message: { code: 'tooNearInTrack', params: { track: 5, distance: 0 } }, places: [0, 22] },
    { message: { code: 'cutIsHuge', params: { cut: 2, length: 420 } } },
  ])
})
