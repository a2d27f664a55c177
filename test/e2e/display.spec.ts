import { expect } from '@playwright/test'
import { fixture } from '../support/program.ts'
import { test } from './served-desk.ts'

async function startHumping(desk) {
  await desk.openBill(fixture('small.csv'))
  await desk.press('Store from bill')
  await desk.switchOn()
  await desk.press('Push quicker')
  await expect(desk.signal).toContainText('Push quicker')
}

test('a reload stops the pusher; the rolling cut keeps its route, and the desk is as it was', async ({
  desk,
  page,
  tower,
}) => {
  await startHumping(desk)
  await tower.clock.runUntil(page.getByRole('img', { name: /^Cut 1 in circuit/ }), 2000)
  await page.reload()
  await expect(desk.signal).toContainText('Stop')
  await expect(desk.message).toContainText('display was closed or reloaded')
  await expect(page.getByRole('switch', { checked: true, name: /^(Track group|Automatic)/ })).toHaveCount(4)
  await expect(desk.magazines.nth(3)).toHaveText('9')
  await desk.choose('4×')
  await tower.clock.runUntil(desk.whereabouts.filter({ hasText: 'in track' }))
  await expect(desk.whereabouts.first()).toHaveText('in track 7')
})

test('Esc stops the pusher, also from inside a menu or a list', async ({ desk, page }) => {
  await startHumping(desk)
  await desk.press('Dial')
  await page.getByRole('spinbutton', { name: 'Number' }).focus()
  await page.keyboard.press('Escape')
  await expect(desk.signal).toContainText('Stop')

  // An open drop-down list keeps the press, and lets the page hear only the release.
  await desk.press('Push quicker')
  await expect(desk.signal).toContainText('Push quicker')
  await page.keyboard.up('Escape')
  await expect(desk.signal).toContainText('Stop')
})

test('switches are worked from the keyboard', async ({ desk, page }) => {
  await page.getByRole('radio', { name: 'Ma', exact: true }).focus()
  await page.keyboard.press('ArrowRight')
  await expect(page.getByRole('radio', { name: 'Sv', exact: true })).toBeChecked()
  await page.getByRole('switch', { name: 'Track group B' }).press('Space')
  await expect(page.getByRole('switch', { name: 'Track group B' })).toBeChecked()
  await desk.button('Point 7 to minus').press('Enter')
  await expect(desk.button('Point 7 to minus')).toHaveAttribute('aria-pressed', 'true')
  const speed = page.getByRole('group', { name: 'Exit speed of retarder 2' })
  await speed.getByRole('button', { name: 'Lower' }).press('Enter')
  await expect(speed.getByRole('status')).toHaveText('2.9')
})

test.describe(() => {
  test.use({ isBuilt: true })

  test('a desk whose tower falls silent greys out, and comes back with it', async ({ desk, page, tower }) => {
    test.skip(process.platform === 'win32', 'Windows has no signal that freezes a process')
    await desk.button('Key 5').focus()
    tower.child.kill('SIGSTOP')
    await expect(page.getByText('No contact with the tower')).toBeVisible()
    await expect(page.locator('main')).toHaveCSS('filter', /grayscale/)
    tower.child.kill('SIGCONT')
    await expect(desk.button('Key 5')).toBeFocused()
    await desk.press('Key 5')
    await expect(desk.magazines.first()).toHaveText('5')
    await tower.stop()
    await expect(page.getByText('No contact with the tower')).toBeVisible()
  })
})

test('the diagram lights a laid route in white and an occupied circuit in red', async ({ desk, page }) => {
  const coloursAt = (name) =>
    page.getByRole('img', { name }).evaluate((mark) => {
      const canvas = mark.closest('section').querySelectorAll('canvas')[1]
      const { data } = canvas.getContext('2d').getImageData(mark.offsetLeft, mark.offsetTop, 1, 1)
      return data[3] === 0 ? 'dark' : data[1] > 200 ? 'white' : 'red'
    })
  expect(await coloursAt(/^Circuit T5:/)).toBe('dark')
  await page.getByRole('switch', { name: 'Track group A' }).click()
  await desk.choose('IR')
  await desk.press('Key 5')
  await expect(page.getByRole('img', { name: 'Track 5: a route is laid' })).toBeVisible()
  await expect.poll(() => coloursAt(/^Circuit T5:/)).toBe('white')
  await desk.stickCircuit('T6')
  await expect.poll(() => coloursAt(/^Circuit T6:/)).toBe('red')
})

test('Swedish is kept over a reload, and refusals come in it', async ({ desk, page }) => {
  await desk.choose('Svenska')
  await page.reload()
  await desk.press('Knapp 30')
  await expect(page.getByRole('alert', { name: 'Senaste meddelandet' })).toContainText('Spår 30 finns inte')
  await expect(page.locator('html')).toHaveAttribute('lang', 'sv')
})

for (const [width, height] of [
  [1366, 768],
  [1280, 1024],
  [1920, 1080],
  [3840, 2160],
]) {
  test(`the desk fits ${width}x${height} in both languages, with every control in reach`, async ({
    desk,
    page,
  }) => {
    await page.setViewportSize({ width, height })
    await desk.press('Practice train')
    for (const language of ['Svenska', 'English']) {
      await desk.choose(language)
      const faults = await page.evaluate(() => {
        const { scrollWidth, scrollHeight } = document.documentElement
        const covered = [...document.querySelectorAll('button')].filter((button) => {
          const { x, y, width, height } = button.getBoundingClientRect()
          return !button.contains(document.elementFromPoint(x + width / 2, y + height / 2))
        })
        const spilling = [...document.querySelectorAll('main > *')].filter(
          (panel) => panel.scrollWidth > panel.clientWidth + 1 || panel.scrollHeight > panel.clientHeight + 1,
        )
        const scrolls = scrollWidth > innerWidth || scrollHeight > innerHeight
        return [...covered, ...spilling]
          .map((each) => each.ariaLabel ?? each.textContent)
          .concat(scrolls ? 'the page' : [])
      })
      expect(faults).toEqual([])
    }
  })
}
