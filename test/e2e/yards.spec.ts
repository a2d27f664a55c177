import { expect } from '@playwright/test'
import { test } from './served-desk.ts'

async function signOff(desk) {
  await desk.page.getByRole('button', { name: /^Shift \d/ }).click()
  await desk.press('Sign off')
}

async function signOn(desk, yard) {
  if (yard) await desk.page.getByRole('combobox', { name: 'Yard' }).selectOption(yard)
  await desk.page.getByLabel('Name', { exact: true }).fill('Karin Ek')
  await desk.press('Sign on', 'Practice train')
}

test('each yard that is chosen at sign-on has its own desk, and a yard of one’s own is made by the form', async ({
  desk,
  page,
}) => {
  await signOff(desk)
  await signOn(desk, 'ange')
  await desk.press('Row 1, track 19')
  await page.keyboard.type('20\n')
  await expect(
    page.getByRole('group', { name: 'Plug board' }).getByRole('button', { pressed: true }),
  ).toHaveText(['19', '20'])
  await expect(desk.whereabouts.nth(1)).toHaveText('row 2')

  await desk.press('Track 3')
  await expect(desk.message).toContainText('group N')

  await signOff(desk)
  await signOn(desk, 'connellsville')
  await expect(page.getByText('Low hump')).toBeHidden()
  await expect(desk.hint).toContainText('Put lever 1 reverse')
  await page.keyboard.type('1\n')
  await expect(page.getByRole('switch', { name: 'Lever 1', exact: true })).toBeChecked()
  await expect(page.locator('main > header')).toContainText('59 °F')

  await signOff(desk)
  await desk.press('Make a yard…', 'Add a group')
  await page.getByLabel('Name of the yard').fill('Hallsberg')
  await page.getByLabel('Hump height').fill('1')
  await expect(page.getByText('In winter a bad runner stops')).toBeVisible()
  await page.getByLabel('Tracks in group C').fill('30')
  await expect(page.getByRole('alert')).toContainText('a yard has at most 40')
  await page.getByLabel('Tracks in group C').fill('3')
  await desk.press('Save the yard')
  await signOn(desk)
  await expect(page.getByRole('img', { name: /^Track \d+$/ })).toHaveCount(19)
})
