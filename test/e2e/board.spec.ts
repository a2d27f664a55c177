import { expect } from '@playwright/test'
import { expectAccessible } from '../support/axe.ts'
import { smallTexts } from '../support/legibility.ts'
import { test } from './served-desk.ts'

const asCsv = (name, ...lines) => ({ name, mimeType: 'text/csv', buffer: Buffer.from(lines.join('\n')) })
const timetable = (departs) =>
  asCsv('night.csv', 'train,arrives,departs,stations', '41,18:00,,', `59,,${departs},Arboga > Kumla`)
const BILL = asCsv('41.csv', 'wagon,destination', 'K1,Kumla', 'A1,Arboga')

test('a yardmaster opens a timetable with its bill, sees what a delay costs, and has the train formed', async ({
  desk,
  page,
  tower,
}) => {
  const board = page.getByRole('region', { name: 'Departures' })
  await desk.choose('Board')
  await desk.pick('Open timetable…', timetable('24:99'))
  await expect(page.getByRole('form', { name: 'Timetable' }).getByRole('alert')).toContainText(
    'night.csv, line 3',
  )
  await desk.pick('Open timetable…', [timetable('21:00'), BILL])
  await expectAccessible(page)
  await desk.press('Put it in force')
  await expect(board).toContainText('0 of 2')

  await desk.press('41')
  for (const [minutes, shown] of [
    ['90', '2 missed'],
    ['0', '0 of 2'],
  ]) {
    await page.getByLabel('Minutes late').fill(minutes)
    await desk.press('Expect it then')
    await expect(board).toContainText(shown)
  }
  await desk.press('59')
  await expectAccessible(page)
  expect(await smallTexts(page)).toEqual([])

  await page.getByRole('switch', { name: 'By itself' }).click()
  await tower.clock.runUntil(board.getByText('Left', { exact: true }))
  await page.reload()
  await desk.choose('Board')
  await expect(board).toContainText('2 of 2')
  await desk.choose('Audit')
  await desk
    .button(/^Shift 1/)
    .first()
    .click()
  await expect(page.getByRole('main')).toContainText('on time')
})
