import { expect } from '@playwright/test'
import { copyFileSync } from 'node:fs'
import { join } from 'node:path'
import { expectAccessible } from '../support/axe.ts'
import { Desk } from '../support/desk.ts'
import { OfficeRig, workTroubledShift } from '../support/office.ts'
import { serveAtHand } from '../support/tower-at-hand.ts'
import { test } from './served-desk.ts'

test('an auditor collects a tower, works its cases by keyboard, and a query goes there and is answered', async ({
  desk,
  page,
  context,
}) => {
  const rig = new OfficeRig()
  const early = rig.backup('early.copy')
  await workTroubledShift(rig)
  rig.shut()
  const far = await serveAtHand(rig.folder, '--seed', '1')
  const collect = async (path) => {
    await desk.choose('Towers')
    await page.getByLabel('A tower’s log or backup').fill(path)
    await desk.press('Collect now')
  }
  await desk.choose('Audit')
  await collect(rig.folder)
  await desk.press('Name…')
  await page.getByLabel('The tower’s name').fill('North')
  await desk.press('Save')
  await expect(page.getByRole('listitem', { name: 'North' })).toBeVisible()

  await desk.choose('Work list')
  const [list, chosen] = [page.getByRole('navigation'), page.getByRole('region', { name: 'The chosen case' })]
  await page.getByLabel('Review as').fill('Anna Ahl')
  await expect(page.getByRole('region', { name: 'Playback' })).toContainText('Yard’s clock')
  await expectAccessible(page, 'the office')
  await list.getByRole('listitem').getByRole('button').first().press('q')
  await page.keyboard.type('Why?\n')
  await expect(chosen).toContainText('Cut 1')
  await page.keyboard.press('q')
  await page.keyboard.type('And this?\n')
  await expect(list.getByText('not yet in the tower’s log')).toHaveCount(2)

  await desk.choose('Towers')
  const saving = page.waitForEvent('download')
  await desk.press('Save 2 reviews for the tower')
  const fingerprint = await page.getByText(/^[0-9A-F]{4}( [0-9A-F]{4}){4}$/).textContent()
  const farPage = await context.newPage()
  const farDesk = new Desk(farPage)
  await farPage.goto(far.address)
  await farDesk.choose('Audit')
  await farDesk.choose('Towers')
  await farPage.locator('[type=file]').setInputFiles(await (await saving).path())
  await expect(farPage.getByText(fingerprint)).toBeVisible()
  await farPage.getByLabel('Auditor', { exact: true }).fill('Berit')
  await farDesk.press('Trust this office')
  await expect(farPage.getByText('2 reviews were taken')).toBeVisible()
  await farDesk.choose('Desk')
  await farPage
    .locator('main > header')
    .getByRole('button', { name: /^Answer query/ })
    .click()
  await farPage.getByLabel('Answer', { exact: true }).fill('Braked too hard')
  await farDesk.press('Save the answer')
  await expect(farPage.getByRole('dialog')).toBeHidden()

  await collect(rig.folder)
  await expect(page.getByRole('button', { name: /reviews for the tower/ })).toBeHidden()
  await desk.choose('Work list')
  await list.getByRole('listitem').getByRole('button').first().press('ArrowDown')
  await expect(chosen).toContainText('Braked too hard')
  await page.keyboard.press('a')
  await expect(list.getByRole('listitem').getByRole('button')).toHaveCount(1)
  await expect(list.getByRole('listitem').getByRole('button')).toBeFocused()

  copyFileSync(early, join(rig.folder, 'early.sqlite'))
  await collect(join(rig.folder, 'early.sqlite'))
  await expect(page.getByRole('listitem', { name: 'Open finding: North' })).toContainText(
    'earlier copy has been put back',
  )
  await expectAccessible(page, 'the office')
  await desk.choose('Period')
  await desk.press('All days')
  await expect(page.getByRole('table', { name: 'Override counters' })).toContainText('North')
  await expect(page.getByText('A finding is open: North.')).toBeVisible()
  await expectAccessible(page, 'the office')
  await far.stop()
  rig.close()
})
