import { expect } from '@playwright/test'
import { test } from './served-desk.ts'

const lever = (page, name) => page.getByRole('switch', { name, exact: true })
const mark = (page, name) => page.getByRole('img', { name, exact: true })

test('Sundbyberg is chosen at sign-on, worked by lever, diagram and keyboard, and played back', async ({
  desk,
  page,
}) => {
  await desk.changeYard('sundbyberg')

  await lever(page, 'Dwarf signal 34').click()
  await mark(page, 'Dwarf signal 32: stop').click()
  await expect(lever(page, 'Dwarf signal 32')).toBeChecked()
  await expect(lever(page, 'Dwarf signal 32')).toHaveClass(/paired/)
  await page.keyboard.type('3\n')
  await expect(desk.message).toContainText('Points 3 are locked by route 34')

  await desk.choose('16×')
  await page.keyboard.type('v1\nv2\n')
  await expect(mark(page, 'Dwarf signal 32: go')).toBeVisible()
  await page.keyboard.type('36\n')
  await expect(mark(page, 'Dwarf signal 34: go')).toBeVisible()
  await desk.choose('Pause')
  await page.keyboard.type('a\n')
  await expect(lever(page, 'Main signal A')).toBeChecked()

  await desk.choose('Audit')
  await page.getByRole('button', { name: /^Shift 2/ }).click()
  await expect(page.getByRole('article', { name: 'Shift 2' })).toBeVisible()
  await expect(desk.button('Charts')).toBeHidden()
  await desk.choose('Commands')
  await page.getByRole('button', { name: 'Signal A to proceed' }).click()
  await expect(page.locator('[inert] [aria-label="Main signal A"]')).toBeChecked()
})

test.describe(() => {
  test.use({ yard: 'connellsville' })

  test('Greene Junction is one key from the hump, and a lever thrown while locked is dead', async ({
    desk,
    page,
  }) => {
    const dispatcher = lever(page, 'Automatic dispatcher')
    await page.keyboard.press('j')
    await expect(dispatcher).toBeChecked()
    await lever(page, 'Signal 21').click()
    await expect(dispatcher).not.toBeChecked()

    await page.keyboard.type('10\n')
    await expect(lever(page, 'Points 10')).toHaveAccessibleDescription(/at plus, locked, .*must be put back/)
    await lever(page, 'Signal 21').click()
    await expect(page.getByRole('status', { name: 'Time release at signal 21' })).toBeVisible()

    await desk.press('Turn and push signal 59')
    await expect(lever(page, 'Signal 59')).toHaveAccessibleDescription('restricting')
    await desk.choose('Hump')
    await expect(page.getByRole('status', { name: 'At the junction' })).toHaveText('You work it')
    await expect(lever(page, 'Lever 1')).toBeVisible()
  })
})

test('at Gävle the hints ring the switches that let the signal box’s engine in', async ({ desk, page }) => {
  await desk.asInstructor(async (window) => {
    await window.getByRole('combobox', { name: 'Track', exact: true }).selectOption('24')
    await window.getByRole('combobox', { name: 'Way in' }).selectOption('C')
    await window.getByRole('button', { name: 'Ask for them' }).click()
  })
  await desk.choose('16×')
  await page.locator('.hinted').and(desk.button('Group C to shunting')).click()
  await expect(desk.button('Group C to shunting')).toHaveAttribute('aria-pressed', 'true')
  await lever(page, 'Dwarf signal into the yard').click()
  await expect(desk.message).toContainText('Refused')

  await lever(page, 'Bar track 2').click()
  await expect(lever(page, 'Bar track 2')).toHaveAccessibleDescription('barred')
})
