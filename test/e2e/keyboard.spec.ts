import { expect } from '@playwright/test'
import { Keys } from '../support/keys.ts'
import { test } from './served-desk.ts'

test('with no mouse, an operator signals, rings, overrides and signs off, and an auditor reviews it', async ({
  desk,
  page,
  tower,
}) => {
  const keys = new Keys(page)
  const named = (role, name) => page.getByRole(role, { name })
  await keys.followHint(desk.button('Practice train'))

  await keys.reach(desk.button('Key 1'))
  await keys.press('ArrowDown', 'ArrowRight')
  await expect(desk.button('Key 12')).toBeFocused()
  await keys.press('Tab')
  await expect(desk.button('Cancel')).toBeFocused()

  await keys.followHint(desk.button('Store from bill'))
  for (const group of 'ABC') await keys.followHint(named('switch', `Track group ${group}`))
  await keys.followHint(named('switch', 'Automatic shunting'))
  await keys.work(desk.button('Push quicker'))
  await expect(desk.signal).toContainText('Push quicker')
  await keys.press('Escape')

  await keys.work(desk.button('Skate men'))
  await keys.work(desk.button('Hang up'))
  await expect(desk.call).toBeHidden()
  await expect(page.locator('.plate:focus')).toHaveAccessibleName('Bill')

  await keys.work(desk.button('Button 17: override point locking'))
  await keys.reach(desk.button('Point 1 to minus'))
  await keys.press('End', 'ArrowUp', 'Enter')
  await keys.work(named('button', /^Give reason/))
  await expect(page.getByLabel('In your own words')).toBeFocused()
  await keys.press('Enter')
  await expect(page.getByRole('dialog').getByRole('radio').first()).toBeFocused()
  await keys.press('Space', 'Enter')
  await expect(page.locator(':focus')).toContainText('00001')

  await keys.work(named('button', /^Shift 1/))
  await keys.work(desk.button('Sign off'))
  await expect(desk.button('Sign on')).toBeVisible()
  await keys.reach(named('radio', 'Desk'))
  await keys.press('ArrowRight', 'ArrowRight', 'ArrowRight', 'ArrowRight')
  await keys.reach(page.getByLabel('Review as'))
  await page.keyboard.type('Eva Lind')
  await keys.work(desk.button('Playback'))
  await expect(desk.button('Play')).toBeFocused()
  await keys.work(desk.button('‹ Back'))
  await expect(desk.button('Playback')).toBeFocused()
  await keys.reach(page.getByLabel('Who worked it?'))
  await page.keyboard.type('Olle Öst')
  await keys.work(desk.button('Accept'))
  await expect.poll(() => tower.log('SELECT verdict FROM reviews')).toEqual([{ verdict: 'accepted' }])
  const saving = page.waitForEvent('download')
  await keys.work(desk.button('CSV'))
  await saving
  await expect(desk.button('CSV')).toBeFocused()
})
