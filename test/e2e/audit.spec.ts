import { expect } from '@playwright/test'
import Sqlite from 'better-sqlite3'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { Desk } from '../support/desk.ts'
import { fixture, rangertorn, serve } from '../support/program.ts'
import { test } from './served-desk.ts'

const MARKUP = '<img src=x onerror=alert(1)> =1+1 {name}'

const overridePoint = (desk, point) =>
  desk.press('Button 17: override point locking', `Point ${point} to minus`)

async function humpSmallTrain(desk, tower) {
  await desk.openBill(fixture('small.csv'))
  await desk.press('Store from bill')
  await desk.switchOn()
  await desk.press('Push quicker')
  await tower.clock.runUntil(desk.hintSaying('The train is humped'))
}

test('an override gets its reason, a query, an answer and a signed-off report', async ({
  desk,
  page,
  tower,
}) => {
  const giveReason = async (cause, text) => {
    await page.getByLabel(cause).check()
    await page.getByLabel('In your own words').fill(text)
    await desk.press('Save reason')
    await expect(page.getByRole('button', { name: /^(Give reason|Answer query)/ })).toBeHidden()
  }
  await overridePoint(desk, 23)
  await expect(page.getByRole('dialog')).toBeHidden()
  await page.getByRole('button', { name: /^Give reason/ }).click()
  await expect(page.getByLabel('In your own words')).toBeFocused()
  // Enter is refused, and moves the focus to the reasons.
  await page.keyboard.type(' Typed at once\n, and more\n')
  await expect(page.getByLabel('In your own words')).toHaveValue(' Typed at once, and more')
  await expect(page.getByRole('dialog').getByRole('radio', { checked: true })).toHaveCount(0)
  await giveReason('Other', MARKUP)

  await desk.choose('Audit')
  const card = page.getByRole('listitem', { name: 'No. 1: point 23 to minus' })
  await expect(card).toContainText(`Other: ${MARKUP}`)
  await expect(card).toContainText('Circuit showed no fault')
  await desk.press('Add a reason')
  await giveReason('Pressed by mistake', '')
  await expect(card).toContainText('Pressed by mistake')
  await page.getByLabel('Review as').fill(tower.log('SELECT operator FROM shifts')[0].operator)
  await desk.press('Accept')
  await expect(card.getByRole('alert')).toContainText('cannot review it')
  await page.getByLabel('Review as').fill('Eva 12')
  await page.getByLabel('Who worked it?').fill('Olle')
  await page.getByLabel('Note, or your question').fill('Why?')
  await desk.press('Query')
  await expect(page.getByRole('navigation')).toContainText('1 queried')

  await desk.choose('Desk')
  await page.getByRole('button', { name: /^Answer query/ }).click()
  await expect(page.getByRole('dialog')).toContainText('The auditor asks: Why?')
  await giveReason('Test or maintenance', '7')
  await desk.signOff()

  await desk.choose('Audit')
  await expect(page.getByRole('navigation')).toContainText('1 answered')
  const saving = page.waitForEvent('download')
  await desk.press('JSON')
  const { seal, overrides } = JSON.parse(readFileSync(await (await saving).path(), 'utf8'))
  expect(overrides[0].reasons.map(({ text }) => text)).toEqual([MARKUP, '', '7'])
  await desk.choose('Check and back up')
  await page.getByLabel('Seal from a report').fill(seal)
  await desk.press('Check the log', 'Back up now')
  await expect(page.getByRole('form', { name: 'Check the log' })).toContainText(
    'Nothing up to it has been changed',
  )
  await expect(page.getByRole('form', { name: 'Backup' })).toContainText('Saved as')
  await page.getByLabel('Seal from a report').fill('0'.repeat(64))
  await expect(page.getByRole('form', { name: 'Check the log' })).not.toContainText('The log is sound')
  expect(tower.log("SELECT * FROM commands WHERE type = 'pressKey'")).toEqual([])

  new Sqlite(join(tower.folder, 'rangertorn.sqlite')).exec('DROP TRIGGER overrides_no_update').close()
  await desk.button('Back up now').dblclick()
  await expect(page.getByRole('form', { name: 'Backup' }).getByRole('status')).toContainText(
    'FAILS the check',
  )
})

test('with a staff list, the next operator signs on with a PIN and is shown the handover', async ({
  desk,
  page,
}) => {
  await desk.stickCircuit('S4')
  await overridePoint(desk, 4)
  await desk.choose('Staff')
  await page.getByLabel('Name', { exact: true }).fill(MARKUP)
  await page.getByLabel('New PIN (').fill('2468')
  await desk.press('Save')
  await expect(page.getByRole('form').getByRole('alert')).toHaveText('The two PINs differ.')
  await page.getByLabel('New PIN again').fill('2468')
  await desk.press('Save')
  await expect(page.getByRole('region', { name: 'Staff list' })).toContainText('Has a PIN')

  await desk.choose('Desk')
  await desk.signOff()
  await expect(desk.counter).toHaveText('00001')
  await expect(page.getByRole('list', { name: 'Out of order' })).toHaveText(
    'Circuit S4 is out of order, and locks point 4.',
  )
  await page.getByLabel('Name').selectOption(MARKUP)
  await page.getByLabel('PIN').fill('1111')
  await desk.press('Sign on')
  await expect(page.getByRole('alert')).toHaveText(`That is not the PIN of ${MARKUP}.`)
  await page.getByLabel('PIN').fill('2468')
  await page.keyboard.press('Enter')
  await expect(desk.button(`Shift 2 · ${MARKUP}`)).toBeVisible()
  await expect(page.getByRole('img', { name: /^Circuit S4: suspect/ })).toBeVisible()
})

test('playback opens at a record, steps, scrubs and plays, while the live shift goes on', async ({
  desk,
  page,
  tower,
}) => {
  await humpSmallTrain(desk, tower)
  await desk.press('Practice train', 'Store from bill', 'Push slowly')
  await desk.choose('Audit')
  await desk.choose('Cuts')
  const commands = tower.log('SELECT * FROM commands')
  await page.getByRole('button', { name: /Cut 2 of train small reached track 2/ }).click()

  const playback = page.getByRole('region', { name: 'Playback' })
  const whereabouts = playback.locator('tbody td:last-child')
  await expect(whereabouts.nth(1)).toHaveText('in track 2')
  await desk.press('Previous change')
  await expect(whereabouts.nth(1)).toHaveText('on its way')
  await desk.press('Next change')
  await expect(whereabouts.nth(1)).toHaveText('in track 2')
  await page.getByRole('slider').fill('0')
  await expect(playback).toContainText('No train stands at the hump')
  await desk.choose('16×')
  await desk.press('Play')
  await expect(whereabouts.nth(3)).toHaveText('magazine 8')

  await page.keyboard.type('12')
  await playback.locator('button', { hasText: 'Pull' }).click({ force: true })
  await expect(page.locator('main > header')).toContainText('Live desk: Push slowly')
  expect(tower.log('SELECT * FROM commands')).toEqual(commands)
  await page.keyboard.press('Escape')
  await expect(page.locator('main > header')).toContainText('Live desk: Stop')
})

test('a fault has the desk’s time and its trend, a wagon is played back, and a cut is charted in the next shift', async ({
  desk,
  page,
  tower,
}) => {
  await humpSmallTrain(desk, tower)
  await desk.stickCircuit('S15')
  await expect(desk.message).toContainText('S15')
  const onDesk = await desk.message.locator('time').innerText()
  const [wagon] = readFileSync(fixture('small.csv'), 'utf8').match(/\d{4} \d{3}-\d/)
  await desk.choose('Audit')
  await expect(
    page.getByRole('region', { name: 'Records' }).getByRole('button', { name: /Fault.*S15/ }),
  ).toContainText(onDesk)
  await desk.choose('Trends')
  await expect(page.getByRole('row', { name: /^Point 15 · S15 1 0/ })).toBeVisible()
  await desk.choose('Find a wagon')
  await page.getByLabel('Wagon number').fill(wagon.replace(/\D/g, ''))
  await desk.press('Find', 'Playback')
  await expect(page.getByRole('status', { name: 'Record' })).toContainText(
    'Cut 1 of train small reached track 7.',
  )

  await desk.choose('Desk')
  await desk.changeYard()
  await desk.whereabouts.nth(1).dblclick()
  const charts = page.getByRole('region', { name: 'Charts' })
  await expect(charts.getByRole('combobox', { name: 'Cut' })).toHaveValue('2')
  await expect(charts).toContainText('Shift 1')
})

test.describe(() => {
  test.use({ isBuilt: true })

  test('a changed log is shown as such, also from a copy that is only read', async ({
    desk,
    page,
    tower,
  }) => {
    await overridePoint(desk, 23)
    await expect(desk.counter).toHaveText('00001')
    const copy = join(tower.folder, 'copy.sqlite')
    rangertorn('audit', 'backup', '--data', tower.folder, '--out', copy)
    new Sqlite(copy).exec('DROP TRIGGER overrides_no_update; UPDATE overrides SET point = 22').close()
    const reading = await serve(tower.folder, '--log', copy)
    try {
      await page.goto(reading.address)
      await expect(page.getByRole('article').getByRole('alert')).toContainText(
        /THE LOG HAS BEEN CHANGED.*Record \d+ \(override, shift 1\)/,
      )
      await expect(page.getByRole('radio', { name: 'Desk' }).or(new Desk(page).button('Accept'))).toHaveCount(
        0,
      )
      // The page fetches the Yard view a second after it opens, and would report that the tower refused it.
      await page.goto('about:blank')
    } finally {
      await reading.stop()
    }
  })
})
