import { expect } from '@playwright/test'
import { fixture } from '../support/program.ts'
import { test } from './served-desk.ts'

const commandsOf = (tower) => tower.log('SELECT type FROM commands').map(({ type }) => type)

/** A double click on `first`, during which `second` comes under the pointer. */
async function clickOnTwo(page, first, second) {
  await first.click()
  await second.hover()
  await page.mouse.down({ clickCount: 2 })
  await page.mouse.up({ clickCount: 2 })
}

test('a double click is one click, except on keys and steppers, and a stop is never dropped', async ({
  desk,
  page,
  tower,
}) => {
  await desk.button('Practice train').dblclick()
  await desk.button('Key 7').dblclick()
  await expect(desk.magazines.filter({ hasText: '7' })).toHaveCount(2)
  const speed = page.getByRole('group', { name: 'Exit speed of retarder 2' })
  await speed.getByRole('button', { name: 'Lower' }).dblclick()
  await expect(speed.getByRole('status')).toHaveText('2.8')

  await desk.button('Cancel all').dblclick()
  await expect(desk.button('Press again')).toBeVisible()
  await desk.button('Take train away').focus()
  for (let repeats = 0; repeats < 2; repeats++) await page.keyboard.down('Enter')
  await page.keyboard.up('Enter')
  await page.getByRole('switch', { name: 'Track group A' }).dblclick({ delay: 50 })
  await desk.button('Messages').dblclick()
  await expect(page.getByRole('dialog')).toBeVisible()

  await clickOnTwo(page, desk.button('Close'), desk.button('Key 9'))
  await clickOnTwo(page, desk.button('Skate men'), desk.whereabouts.first())
  await clickOnTwo(page, desk.button('Hang up'), desk.button('Stop'))
  await expect
    .poll(() => commandsOf(tower))
    .toEqual([
      'loadPracticeTrain',
      'pressKey',
      'pressKey',
      'setExitSpeed',
      'setExitSpeed',
      'setGroup',
      'call',
      'hangUp',
      'signal',
    ])
})

test('a typed number is for the desk only, leaves the hint in sight, and goes by itself', async ({
  desk,
  page,
  tower,
}) => {
  await page.clock.install()
  // The timers that the page has already set would be out of the new clock's reach.
  await page.reload()
  await desk.openBill(fixture('small.csv'))
  await desk.button('Store from bill').focus()
  await page.keyboard.type('41\n')
  await expect(desk.entry).toContainText('There is no key 41')
  await expect(desk.hint).toContainText('cut 1 is for track 7')
  await page.keyboard.type('13')
  await page.keyboard.press('Backspace')
  await page.keyboard.type('2\n')
  await expect(desk.magazines.first()).toHaveText('12')

  // The Enter that comes too late works neither the key nor the button that has the focus.
  await page.keyboard.type('5')
  await page.clock.fastForward(6000)
  await expect(desk.entry).toBeEmpty()
  await expect(page.getByText('No contact with the tower')).toBeHidden()
  await page.keyboard.press('Enter')
  await expect(desk.entry).toContainText('5 waited too long')
  await page.keyboard.type('6')
  await page.keyboard.press('Tab')
  await expect(desk.entry).toBeEmpty()

  await desk.press('Skate men')
  const phrases = desk.call.getByRole('combobox')
  await tower.clock.runUntil(phrases, 2000)
  await phrases.focus()
  await page.keyboard.type('17')
  await expect(desk.entry).toBeEmpty()
  await page.keyboard.press('Enter')
  await desk.button('Hang up').dispatchEvent('click')
  await expect.poll(() => commandsOf(tower).slice(1)).toEqual(['pressKey', 'call', 'hangUp'])
})
