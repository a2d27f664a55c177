import { expect } from '@playwright/test'
import { test } from './served-desk.ts'

test('each yard that is chosen at sign-on has its own desk, and a yard of one’s own is made by the form', async ({
  desk,
  page,
}) => {
  await desk.changeYard('ange')
  await desk.press('Practice train')
  await desk.press('Row 1, track 19')
  await page.keyboard.type('20\n')
  await expect(
    page.getByRole('group', { name: 'Plug board' }).getByRole('button', { pressed: true }),
  ).toHaveText(['19', '20'])
  await expect(desk.whereabouts.nth(1)).toHaveText('row 2')

  await desk.press('Track 3')
  await expect(desk.message).toContainText('group N')

  await desk.changeYard('connellsville')
  await desk.press('Practice train')
  await expect(page.getByText('Low hump')).toBeHidden()
  await expect(desk.hint).toContainText('Put the hump’s lever 1 reverse')
  await page.keyboard.type('1\n')
  await expect(page.getByRole('switch', { name: 'Lever 1', exact: true })).toBeChecked()
  await expect(page.locator('main > header')).toContainText('59 °F')

  await desk.signOff()
  await desk.press('Make a yard…', 'Add a group')
  await page.getByLabel('Name of the yard').fill('Sundbyberg')
  await expect(page.getByText('Sundbyberg is on the list already')).toBeVisible()
  await page.getByLabel('Hump height').fill('1')
  await expect(page.getByText('In winter a bad runner stops')).toBeVisible()
  await page.getByLabel('Tracks in group C').fill('30')
  await expect(page.getByRole('alert')).toContainText('a yard has at most 40')
  await page.getByLabel('Tracks in group C').fill('3')
  await desk.button('Save the yard').dblclick()
  const choice = page.getByRole('combobox', { name: 'Yard' })
  const namesakes = choice.getByRole('option', { name: /^Sundbyberg/ })
  await expect(namesakes).toHaveText([/\(sundbyberg-2\): 19 tracks/, /\(sundbyberg\)/])
  await desk.press('Remove')
  await expect(choice).toHaveValue('sundbyberg-2')
  await page.getByRole('button', { name: /again/i }).click({ delay: 600 })
  await expect(namesakes).toHaveCount(1)
  await desk.press('Put it back')
  await expect(choice).toHaveValue('sundbyberg-2')
  await desk.signOn()
  await expect(page.getByRole('img', { name: /^Track \d+$/ })).toHaveCount(19)
})

test.describe(() => {
  test.use({ yard: 'ange' })

  test('plugs that are clicked and typed ahead of the lamps each get a row', async ({ desk, page }) => {
    // All in one task, so that no word from the tower comes between them.
    await desk.button('Row 1, track 19').evaluate((hole) => {
      hole.click()
      for (const key of ['2', '0', 'Enter', '7', 'Enter'])
        hole.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true }))
    })
    await expect(
      page.getByRole('group', { name: 'Plug board' }).getByRole('button', { pressed: true }),
    ).toHaveText(['19', '20', '7'])
  })
})
