import { expect, test } from 'vitest'
import { dangersOf, defaultWagon } from '../../shared/bill.ts'
import { goodsAsText, goodsInRemark, goodsOf } from '../../shared/goods/marks.ts'

test.each([
  ['UN 1017 2.3+5.1+8 (+13)', 'UN 1017 RID 2.3+5.1+8 (+13) zone B'],
  ['UN 0081 1 (+15)', 'UN 0081 RID 1+1.1 (+15)'],
  ['UN 1203, UN 1965 (3, 2.1)', 'UN 1203, UN 1965 RID 2.1+3'],
  ['UN-Nr. 1202/1203', 'UN 1202, UN 1203 RID 3'],
  ['UN no 1005', 'UN 1005 RID 2.3+8 zone D'],
  ['NA1993 PG 2, 2000 kg', 'UN 1993 RID 3'],
  ['1965', 'UN 1965 RID 2.1'],
  ['UN 0999', 'UN 0999 RID 1'],
  ['33/1203', 'UN 1203 RID 3'],
  ['23/3161', 'UN 3161 RID 2'],
  ['1.1D', 'RID 1.1'],
  ['Explosives, class 1, 1.4 S', 'RID 1.4'],
  ['UN 0081, UN 0012 1.4S', 'UN 0012, UN 0081 RID 1.1+1.4'],
  ['klass 3', 'RID 3'],
  ['Kl.3, 15 t', 'RID 3'],
  ['Klasse 2,3', 'RID 2.3'],
  ['6.1,3', 'RID 3+6.1'],
  ['7B', 'RID 7'],
  ['2.1 (+13)', 'RID 2.1 (+13)'],
  ['etikett nr 15', '(+15)'],
  ['Class 6.1, PIH, Hazard Zone A', 'RID 6.1 zone A'],
  ['UN 1076', 'UN 1076 RID 2.3+8 zone A'],
  ['Sprängämnen', 'RID 1'],
  ['chlorine', 'RID 2.3+5.1+8 zone B'],
  ['Ammonia solution UN 2672', 'UN 2672 RID 8'],
  ['UN 1203 and explosives', 'UN 1203 RID 1+3'],
  ['gas oil', 'RID 3'],
  ['hazardous', ''],
  ['non-explosive', ''],
])('D1: the goods "%s" have the marks "%s"', (danger, marks) => {
  const goods = goodsOf({ danger })
  expect(goodsAsText(goods)).toBe(marks)
  expect(goodsOf({ danger: marks })).toEqual(goods)
})

test.each([
  ['Gasol UN 1965', 'UN 1965 RID 2.1'],
  ['2 pallets, call 1203 before 15', ''],
  ['Gefahrzettel 2.3+8, Rangierzettel 13', 'RID 2.3+8 (+13)'],
  ['no explosives, unload in zone A', ''],
  ['UN 3161 2.1, seal 15', 'UN 3161 RID 2.1'],
])('D1: the remark "%s" has the marks "%s"', (remark, marks) => {
  expect(goodsAsText(goodsInRemark(remark))).toBe(marks)
})

test('D1: marks from elsewhere in the file are joined with those of the text', () => {
  const goods = { unNumbers: ['1965'], classes: ['2'], labels: ['13'] }
  expect(goodsOf({ danger: 'UN 1203', goods })).toEqual({
    unNumbers: ['1203', '1965'],
    classes: ['2.1', '3'],
    labels: ['13'],
  })
})

test('D1: words for "nothing" are no mark, also in a stored bill', () => {
  const words = ['none', 'N/A', 'Inget', 'keine', '–', 'Ej farligt gods', 'non-hazardous', 'UN 1203']
  expect(dangersOf(words.map((danger) => ({ ...defaultWagon(), danger })))).toEqual(['UN 1203'])
})
