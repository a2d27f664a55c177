import { expect } from '@playwright/test'
import { readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { expectAccessible } from '../support/axe.ts'
import { test } from './served-desk.ts'

test('an earlier release’s choices carry over, and the settings view changes units and backups', async ({
  desk,
  page,
  tower,
}) => {
  const kept = () => JSON.parse(readFileSync(join(tower.folder, 'settings.json'), 'utf8'))
  await page.evaluate(() => Object.assign(localStorage, { language: 'sv', sound: 'off' }))
  await page.reload()
  await expect(desk.button('Ljud')).toHaveAttribute('aria-pressed', 'false')
  await expect(() => expect(kept()).toMatchObject({ language: 'sv', sound: false })).toPass()
  await desk.choose('English')
  await page.keyboard.press('Control+,')
  await desk.choose('US')

  const folder = join(tower.folder, 'other disk')
  await page.getByRole('textbox', { name: 'Backup folder' }).fill('disk')
  await page.keyboard.press('Enter')
  await expect(page.getByRole('alert').getByText('not a whole path')).toBeVisible()
  await page.getByRole('textbox', { name: 'Backup folder' }).fill(folder)
  // In one task, so that the number is typed before the tower has answered.
  const keep = page.getByRole('spinbutton', { name: 'Automatic backups to keep' })
  await keep.evaluate((field) => {
    field.form.requestSubmit()
    field.value = '3'
    field.dispatchEvent(new Event('input'))
  })
  await expect(() => expect(kept().backups.folder).toBe(folder)).toPass()
  await expect(page.getByText('uses the folder that is saved')).toBeHidden()
  await desk.choose('Desk')
  await page.keyboard.press('Control+,')
  await expect(page.getByText('Not saved yet.')).toBeVisible()
  await keep.press('Enter')
  await expect(page.getByText('Saved.')).toBeVisible()
  expect(kept().backups.keep).toBe(3)
  await desk.button('Back up now').dblclick()
  await expect(page.getByRole('status', { name: 'Backup' })).toContainText(`copied and checked. ${folder}`)
  rmSync(folder, { recursive: true })
  await desk.press('Back up now')
  await expect(page.getByRole('status', { name: 'Backup' })).toContainText('is not there')
  await expectAccessible(page, 'the settings')

  const saved = page.waitForEvent('download')
  await desk.press('Save diagnostics…')
  expect(JSON.parse(readFileSync(await (await saved).path(), 'utf8'))).toMatchObject({
    host: { kind: 'browser' },
    errors: [{ where: 'backup' }],
  })
  await desk.choose('Desk')
  await expect(page.getByText('°F')).toBeVisible()
  await expect(desk.button('Settings: Backup failed')).toBeVisible()
})

test('F1 opens the manual, which has pictures, links and search', async ({ desk, page }) => {
  const opened = page.waitForEvent('popup')
  await desk.page.keyboard.press('F1')
  const manual = await opened
  await manual.getByRole('navigation').getByRole('link', { name: 'Rangertorn', exact: true }).click()
  await expect
    .poll(() =>
      manual
        .getByRole('img')
        .first()
        .evaluate((picture) => picture.naturalWidth),
    )
    .toBeGreaterThan(0)
  await manual.getByRole('article').getByRole('link', { name: 'The log', exact: true }).click()
  await manual.getByRole('article').getByRole('link', { name: 'make a backup' }).click()
  await expect(manual.getByRole('heading', { name: 'Backups' })).toBeInViewport()
  await manual.getByRole('button', { name: 'Back' }).click()
  await expect(manual.getByRole('heading', { name: 'The log', exact: true })).toBeVisible()
  await manual.getByRole('searchbox').fill('no-hump CUT')
  await manual.keyboard.press('Enter')
  await expect(manual.getByRole('heading', { name: 'A no-hump cut' })).toBeFocused()
  await expectAccessible(manual, 'the manual')
})
