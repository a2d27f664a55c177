import { expect } from '@playwright/test'
import { test } from './served-desk.ts'

const bill = (text) => ({ name: 'own.csv', mimeType: 'text/csv', buffer: Buffer.from(text) })

test.describe(() => {
  test.use({ flags: '--seed 5 --fill 1' })

  test('a full track is offered another, or is emptied after a question', async ({ desk, page, tower }) => {
    const ringed = page.locator('.hinted').last()
    await desk.pick('Open bill…', bill('track,cars\n4,1\n9,1\n22,8\n'))
    await desk.button('Bring it anyway').waitFor()
    await desk.choose('Desk')
    await expect(desk.hint).toContainText('Train own is waiting')
    await ringed.click()
    await desk.press('Bring it anyway', 'Store from bill')
    await expect(desk.hint).toContainText('Track 4 has no room for cut 1')
    await expect(ringed).toHaveText('No room: tracks 4, 22')
    await ringed.click()
    const other = page.getByRole('group', { name: 'Track 22' })
    await other.getByRole('combobox').selectOption('1')
    await other.getByRole('button', { name: 'Change the route' }).click()
    await expect(desk.whereabouts.last()).toHaveText('goes to 1!')

    await expect(ringed).toHaveAccessibleName('Send away: Track 4')
    await ringed.click()
    await expect(ringed.getByText('Press again')).toBeVisible()
    await ringed.press('Enter')
    await tower.clock.runUntil(desk.message.filter({ hasText: 'in track 4 have been sent away' }))
    await expect(page.getByRole('button', { name: /^No room/ })).toHaveCount(0)
  })
})

test.describe(() => {
  test.use({ yard: 'connellsville' })

  test('a hint says which panel its lever is on', async ({ desk, page }) => {
    await desk.openBill(bill('track\n15\n'))
    await page.keyboard.press('j')
    await expect(desk.hint).toContainText(/Bring “Hump” to the front \(J\)\. Then: Put the hump’s lever/)
    await page.locator('.hinted').click()
    await expect(desk.hint).not.toContainText('to the front')
  })
})
