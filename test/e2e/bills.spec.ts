import { expect } from '@playwright/test'
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { jmriCar, jmriManifest, read, shapeOf, SMALL, SMALL_CELLS, workbook } from '../support/bills.ts'
import { Desk } from '../support/desk.ts'
import { fixture } from '../support/program.ts'
import { test } from './served-desk.ts'

const named = (name, content) => ({
  name,
  mimeType: 'application/octet-stream',
  buffer: Buffer.from(content),
})
const sheetOf = (page) => page.getByRole('region', { name: 'Bill', exact: true })
const waitingIn = (page) => page.getByRole('list', { name: 'Waiting' }).locator('b')

async function downloaded(page, press) {
  const download = page.waitForEvent('download')
  await press()
  return readFileSync(await (await download).path())
}

async function exported(page, desk) {
  return read(await downloaded(page, () => desk.press('Export CSV')))
}

test('a bill is typed in, mended and turned round with the keyboard alone, and every version is kept', async ({
  desk,
  page,
  tower,
}) => {
  await desk.choose('Bills')
  await desk.press('Empty bill')
  await expect(page.getByRole('textbox', { name: 'Track, wagon 1' })).toBeFocused()
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key)
  }
  await page.keyboard.type('7\n7\n2\n24\n')
  await expect(sheetOf(page)).toContainText('4 wagons · 3 cuts')
  await press('ArrowUp', 'Control+Delete', 'Control+z', 'Alt+ArrowUp', 'ArrowUp', 'Control+k', 'Tab', 'Tab')
  await page.keyboard.type('999\n')
  await expect(sheetOf(page).getByRole('alert')).toContainText('must be a number from 6 to 150')
  await press('Control+z')
  await page.keyboard.type('12,3')
  await press('Tab', 'Tab', 'Tab', 'Tab', 'Space')
  await expect(sheetOf(page).getByRole('status').first()).toHaveText('Saved')
  await desk.press('Reverse the train')
  await press('Control+z')
  await desk.press('Reverse the train')
  const bill = await exported(page, desk)
  expect([shapeOf(bill), bill.cuts[2].wagons[0]]).toMatchObject([
    '2x1 24x1 7x1 7x1',
    { lengthM: 12.3, handling: 'careful' },
  ])

  await desk.press('Bring to the hump')
  await expect(desk.whereabouts).toHaveCount(4)
  await expect(page.getByRole('img', { name: 'shunt with care' })).toBeVisible()
  expect(tower.log('SELECT track FROM cuts').map(({ track }) => track)).toEqual([2, 24, 7, 7])
  expect(tower.log('SELECT count(*) AS count FROM bill_versions')[0].count).toBeGreaterThanOrEqual(3)
})

test('what is pasted or typed goes to the cells where it was put, and a reload loses none of it', async ({
  desk,
  page,
}) => {
  const paste = (text) =>
    page.locator(':focus').evaluate((cell, text) => {
      const clipboardData = new DataTransfer()
      clipboardData.setData('text/plain', text)
      cell.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }))
    }, text)
  const cells = (field) => page.getByRole('grid').locator(`td.${field}`)
  await desk.choose('Bills')
  await desk.press('Empty bill')
  await expect(page.locator('input:focus')).toBeVisible()
  await paste('2\n4\n4\n')
  await expect(sheetOf(page)).toContainText('3 wagons · 2 cuts')
  await paste('5\nsix\n7\n')
  await expect(sheetOf(page).getByRole('alert')).toContainText('Nothing was pasted: row 2 is “six”')
  await cells('danger').first().click()
  await paste('\r\n\r\nUN 1203\r\n\r\n')
  await cells('handling').first().click()
  await paste('\ncareful\nEj över vall\n')
  await expect(cells('danger')).toHaveText(['', '', 'UN 1203', ''])
  await expect(cells('handling')).toHaveText(['normal', 'careful', 'no-hump', ''])
  await cells('track').first().click()
  await expect(sheetOf(page).getByRole('status').first()).toHaveText('Saving…')
  await cells('track').first().click()
  await page.keyboard.type('1')
  await expect(sheetOf(page).getByRole('status').first()).toHaveText('Not saved: press Enter')
  await page.reload()
  await desk.choose('Bills')
  await expect(waitingIn(page)).toHaveText(['New train'])
  await waitingIn(page).click()
  await expect(page.getByRole('textbox', { name: 'Track, wagon 1' })).toHaveValue('1')
})

test('a bill with warnings is shown first, follows the plan and another window, and comes back from the hump', async ({
  desk,
  page,
}) => {
  const news = (window) => window.getByRole('status', { name: 'What has happened to the bill' })
  const cell = (window, field, place) => window.getByRole('grid').locator(`td.${field}`).nth(place)
  const destinations = (track) =>
    page.getByRole('textbox', { name: `Add a destination: Track ${track}`, exact: true })
  await desk.choose('Bills')
  await desk.choose('Sorting plan')
  await destinations(3).fill('Kiruna, Gällivare')
  await page.reload()
  await desk.pick(
    'Open bill…',
    named('88.csv', 'destination,track,colour,smell\nKiruna,,red,tar\nGällivare,,,\nKil,9,,'),
  )
  await expect(page.getByRole('region', { name: 'The file' }).getByText('was not read')).toHaveCount(2)
  await desk.choose('Sorting plan')
  await destinations(5).fill('Kiruna')
  await page.keyboard.press('Enter')
  await expect(page.getByText('These waiting bills have followed the change: 88.')).toBeVisible()
  await desk.choose('Trains')
  await expect(news(page)).toContainText('the wagons for Kiruna now go to track 5, not 3')

  const other = await page.context().newPage()
  await other.goto(page.url())
  await new Desk(other).choose('Bills')
  await waitingIn(other).click()
  await cell(page, 'destination', 1).click()
  await page.keyboard.type('Kiruna')
  await cell(other, 'track', 2).click()
  await other.keyboard.type('11\n')
  await new Desk(other).choose('Desk')
  await page.keyboard.press('Enter')
  await expect(news(page)).toContainText(/changed in (another window|two places)/)
  await expect(page.getByRole('grid').locator('td.track')).toHaveText(['5', '5', '11', ''])
  await other.close()

  await desk.press('Bring to the hump', 'Practice train')
  await expect(page.getByText('Back in the queue: 88')).toBeVisible()
  await desk.choose('Bills')
  await page.getByRole('list', { name: 'Earlier' }).getByRole('button', { name: /^P1/ }).click()
  await desk.button('Queue a copy').evaluate((button) => [button.click(), button.click()])
  await expect(page.getByRole('grid')).toBeVisible()
  await expect(waitingIn(page)).toHaveText(['88', 'P1'])
})

test('unknown destinations are asked about once, and a closed track is offered another', async ({
  desk,
  page,
}) => {
  const manifest = named(
    'local.json',
    jmriManifest('Meters', [jmriCar('A1'), jmriCar('A2', { destination: { userName: 'Quay' } })]),
  )
  await desk.pick('Open bill…', manifest)
  await expect(desk.button('Bring to the hump')).toBeDisabled()
  await page.getByRole('combobox', { name: 'Track to use' }).first().selectOption('11')
  await desk.press('Use all the tracks below')
  await desk.choose('Sorting plan')
  await expect(desk.button('Take Mill out of the plan')).toBeVisible()
  await page.getByRole('checkbox', { name: 'Out of use: Track 11' }).click()
  await desk.choose('Trains')
  await desk.pick('Open file…', manifest)
  await expect(sheetOf(page)).toContainText('This bill was in the queue already')
  await expect(waitingIn(page)).toHaveCount(1)
  await expect(page.getByRole('region', { name: 'Before humping' }).getByRole('listitem')).toHaveText([
    /^Track 11 is out of use/,
  ])
  await expect(desk.button('Bring it anyway')).toBeEnabled()
  await desk.press('Use')
  await expect(sheetOf(page)).toContainText('Every wagon has a track that is in use and has room')
})

test('a file that cannot be read is shown with its line and cause, its columns can be named, and the train at the hump stays', async ({
  desk,
  page,
  tower,
}) => {
  await desk.openBill(fixture('small.csv'))
  const preview = page.getByRole('region', { name: 'Preview' })
  // From the disk, since Playwright takes seconds to hand the page a buffer of this size.
  const huge = join(tower.folder, 'huge.csv')
  writeFileSync(huge, Buffer.alloc(11e6, '7'))
  await desk.pick('Open bill…', huge)
  await expect(preview.getByRole('alert')).toContainText('huge.csv is larger than a bill can be')
  await desk.press('Discard')
  await desk.pick('Open file…', named('bad.csv', 'Vaunu;track;weight_t\nA1;7;28500\nA2;9;10500'))
  await expect(preview.getByRole('alert')).toContainText('bad.csv, line 2: weight_t is "28500"')
  await page.getByRole('combobox', { name: 'Column 1' }).selectOption({ label: 'Wagon number' })
  await page.getByRole('combobox', { name: 'Column 3' }).selectOption({ label: 'Gross weight (kg)' })
  await expect(preview).toContainText('2 wagons · 2 cuts · 21.0 m · 39.0 t')
  await desk.press('Add to the queue')
  await expect(page.getByRole('grid')).toContainText('A2')
  await desk.choose('Desk')
  await expect(desk.whereabouts).toHaveCount(4)
  // What was assumed about the wagons is shown before they are humped.
  await desk.press('Bring bad (waiting: 1)')
  await expect(sheetOf(page)).toContainText('no length is given')
  await desk.press('Bring to the hump')
  await expect(desk.whereabouts).toHaveCount(2)
})

test('bills come by paste, by drop and through the inbox, and the lists are printed', async ({
  desk,
  page,
  tower,
}) => {
  await desk.choose('Bills')
  await expect(page.getByText('No train waits.')).toBeVisible()
  await page.evaluate(
    (text) => {
      const clipboardData = new DataTransfer()
      clipboardData.setData('text/plain', text)
      document.body.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }))
    },
    `Train 11\n${SMALL.replaceAll(',', '\t')}`,
  )
  await expect(waitingIn(page)).toHaveText(['11'])
  await page.evaluate(
    (bytes) => {
      const dataTransfer = new DataTransfer()
      dataTransfer.items.add(new File([new Uint8Array(bytes)], '22.xlsx'))
      document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }))
    },
    [...(await workbook({ A: SMALL_CELLS }))],
  )
  await expect(page.getByRole('textbox', { name: 'The train’s name' })).toHaveValue('22')
  writeFileSync(join(tower.folder, 'inbox', '33.txt'), '7x2 2\n')
  await expect(waitingIn(page)).toHaveText(['11', '22', '33'])
  expect((await exported(page, desk)).cuts).toEqual((await read(SMALL)).cuts)
  await desk.press('Lists')
  expect((await downloaded(page, () => desk.press('Save as PDF'))).toString('latin1')).toMatch(/^%PDF-/)
})

test('the hints lead through a no-hump cut, and afterwards the bill and the tracks show where it went', async ({
  desk,
  page,
  tower,
}) => {
  await desk.openBill(named('4711.csv', 'wagon,track,handling\nA1,3,no-hump\nA2,9,'))
  await desk.press('Store from bill')
  await desk.switchOn()
  await tower.clock.runUntil(desk.hintSaying('Cut 1 must not roll'))
  await desk.press('Set in cut 1')
  await expect(desk.whereabouts.first()).toHaveText('being set in')
  await tower.clock.runUntil(desk.hintSaying('Press “Pull”'))
  await desk.press('Pull')
  await tower.clock.runUntil(desk.hintSaying('push slowly, or push quicker'))
  await desk.press('Push quicker')
  await tower.clock.runUntil(desk.whereabouts.filter({ hasText: 'in track 9' }))
  await expect(desk.whereabouts).toHaveText(['in track 3', 'in track 9'])

  await desk.choose('Bills')
  await page.getByRole('list', { name: 'Earlier' }).getByRole('button').click()
  await expect(page.getByRole('table', { name: 'Ordered and reached' }).locator('tbody tr')).toHaveText([
    /333set in by the pusher/,
    /999right/,
  ])
  await desk.choose('Tracks')
  await page.getByRole('button', { name: /^Track 3 / }).click()
  await desk.press('Queue as the next bill')
  await expect(page.getByRole('grid').getByRole('row', { name: /A1/ })).toContainText('no-hump')
})
