import { expect } from '@playwright/test'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expectAccessible } from '../support/axe.ts'
import { smallTexts } from '../support/legibility.ts'
import { rangertorn, ROOT, tempFolder } from '../support/program.ts'
import { numberedBill, textOfPdf } from '../support/register.ts'
import { test } from './served-desk.ts'

const STOCK = join(ROOT, 'examples/stock.csv')
const asCsv = (name, ...lines) => ({
  name,
  mimeType: 'text/csv',
  buffer: Buffer.from(numberedBill(...lines)),
})
const details = (page) => page.getByRole('region', { name: 'Details' })
const wagonsIn = (page) => page.getByRole('grid').locator('[data-key]')

async function takeStock(desk, file = STOCK) {
  await desk.choose('Yard')
  await desk.press('Take stock…')
  await desk.pick('Open stock file…', file)
}

async function withExampleStock(desk) {
  await takeStock(desk)
  await desk.press('Replace the stock')
  await expect(wagonsIn(desk.page)).toHaveCount(15)
}

test('a yardmaster takes stock, finds and holds a wagon by keyboard, and slides back', async ({
  desk,
  page,
  tower,
}) => {
  await takeStock(desk, asCsv('twice.csv', 'A1,3', 'A1,4'))
  await expect(details(page).getByRole('alert')).toContainText('twice.csv, line 3')
  await withExampleStock(desk)

  await page.keyboard.press('/')
  await page.keyboard.type('1203')
  await expect(details(page)).toContainText('2 wagons in the yard fit.')
  await page.keyboard.press('Enter')
  await expect(details(page)).toContainText('Track 3, no. 1 of 4 from the far end')
  await desk.button('Hold…').press('Enter')
  await page.keyboard.type('Leaking valve')
  await page.keyboard.press('Enter')
  await expect(details(page)).toContainText('Held: Leaking valve')
  await expectAccessible(page, 'the Yard view, with a wagon open')

  await page
    .getByRole('grid')
    .getByRole('button', { name: /^Track 1\b/ })
    .focus()
  for (const key of ['ArrowDown', 'ArrowDown', 'Enter']) await page.keyboard.press(key)
  await details(page).getByLabel('Train that the wagons leave in').fill('5902')
  await desk.press('Send away: Track 3')
  await desk.button('Send away: Track 3').press('Enter')
  await tower.clock.runUntil(details(page).getByText(/^1 wagon, /))
  await expectAccessible(page, 'the Yard view, with a track open')
  await details(page).getByRole('button', { name: 'Close', exact: true }).press('Enter')
  await expect(page.getByRole('grid').getByRole('button', { name: /^Track 3\b/ })).toBeFocused()
  await page.getByRole('searchbox').fill('7853 142')
  await expect(details(page)).toContainText('Left track 3 in train 5902.')

  await desk.press('One change back', 'One change back')
  await expect(wagonsIn(page)).toHaveCount(15)
  await expect(details(page)).toContainText('This is a past moment.')
  await page.reload()
  await desk.choose('Yard')
  await expect(wagonsIn(page)).toHaveCount(12)
  await page.getByRole('searchbox').fill('7853 142')
  await details(page)
    .getByRole('button', { name: /Left track 3/ })
    .click()
  await desk.press('Put back…')
  await page.getByLabel('Why').fill('It never left')
  await desk.press('Enter on track 3')
  await expect(details(page)).toContainText(/1 wagon in the yard fits.*UN 1203/)
  await desk.choose('Desk')
  await expect(page.getByTitle(/^Track 16: Borlänge. 3 wagons, \d+\s% full/)).toBeVisible()
})

test('a wagon’s story opens the playback, in a window beside the desk', async ({ desk, page, tower }) => {
  await desk.openBill(asCsv('41.csv', 'W1,3'))
  await desk.press('Store from bill')
  await desk.switchOn()
  const [beside] = await Promise.all([page.waitForEvent('popup'), page.keyboard.press('F3')])
  await beside.getByRole('searchbox').fill('W1')
  await beside.keyboard.press('Enter')
  await desk.press('Push quicker')
  await tower.clock.runUntil(details(beside).getByText('Reached track 3.'))
  await details(beside).getByRole('button', { name: 'Playback' }).last().click()
  await expect(beside.getByRole('region', { name: 'Playback' })).toContainText('The train is humped')
})

test('the handover is acknowledged, and F4 serves the fire brigade with nobody signed on', async ({
  desk,
  page,
}) => {
  await withExampleStock(desk)
  await desk.choose('Desk')
  await page.getByRole('button', { name: /^Shift 1 ·/ }).click()
  await page.getByLabel('Note for the next operator').fill('Customs come at six.')
  await desk.press('Sign off')
  await expect(page.getByRole('region', { name: 'Handover' })).toContainText(
    /Track 8: UN 1017.*Customs come at six|Customs come at six.*Track 8: UN 1017/,
  )

  await page.keyboard.press('F4')
  await expect(page.getByRole('row', { name: /Track 8.*UN 1017/ })).toBeVisible()
  await expectAccessible(page, 'the dangerous goods')
  await page.evaluate(() => (window.print = () => (document.title = 'printed')))
  await page.keyboard.press('F4')
  await expect(page).toHaveTitle('printed')
  const [download] = await Promise.all([page.waitForEvent('download'), desk.press('Save as PDF')])
  expect(await textOfPdf({ base64: readFileSync(await download.path(), 'base64') })).toContain(
    '3 wagons with',
  )
  await desk.press('Close')

  await desk.signOn()
  await desk.press('Handover', 'I have read it')
  await expect(desk.button('Handover')).toBeHidden()
  await desk.choose('Audit')
  await page.getByRole('navigation').getByText('Shift 2', { exact: true }).click()
  await expect(page.getByRole('article')).toContainText('Acknowledged by Karin Ek')
})

test.describe('with 40 tracks', () => {
  const folder = tempFolder()
  const file = join(folder.path, 'forty.json')
  test.use({ yard: file })
  test.beforeAll(() => void rangertorn('yard', 'new', 'Forty', '--groups', '8,8,8,8,8', '--out', file))
  test.afterAll(folder.remove)

  test('all are in sight at 1366x768, in text of 11 px', async ({ desk, page }) => {
    await desk.choose('Yard')
    const rows = page.getByRole('grid').getByRole('row')
    await expect(rows).toHaveCount(43)
    await expect(rows.last()).toBeInViewport({ ratio: 1 })
    expect(await smallTexts(page, 11)).toEqual([])
  })
})
