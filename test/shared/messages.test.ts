import { expect, test } from 'vitest'
import { createI18n } from 'vue-i18n'
import { deskEn } from '../../shared/messages/desk.en.ts'
import { deskSv } from '../../shared/messages/desk.sv.ts'
import { towerEn } from '../../shared/messages/tower.en.ts'
import { towerSv } from '../../shared/messages/tower.sv.ts'

const blanksOf = (text) => [...new Set(text.match(/\{\w+\}/g))].sort()
const mapValues = (catalogue, change) =>
  Object.entries(catalogue)
    .map(([code, text]) => [code, change(text, code)])
    .sort()

test.each([
  ['tower', towerEn, towerSv],
  ['desk', deskEn, deskSv],
])('the %s says the same things in both languages', (_, english, swedish) => {
  expect(mapValues(swedish, blanksOf)).toEqual(mapValues(english, blanksOf))
})

test.each(Object.entries({ towerEn, towerSv, deskEn, deskSv }))(
  'no text in %s is taken for markup',
  (_, catalogue) => {
    const { t } = createI18n({ legacy: false, locale: 'any', messages: { any: catalogue } }).global
    const filled = (text, code) =>
      t(code, Object.fromEntries(blanksOf(text).map((blank) => [blank.slice(1, -1), blank])))
    expect(mapValues(catalogue, filled)).toEqual(mapValues(catalogue, (text) => text))
  },
)
