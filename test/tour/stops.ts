import { expect } from '@playwright/test'
import { join } from 'node:path'
import { test as served } from '../e2e/served-desk.ts'
import { expectAccessible } from '../support/axe.ts'
import { ROOT } from '../support/program.ts'
import { connectTo } from '../support/socket.ts'

const MOST_PRESSES = 600
const SETTLES_IN_MS = 400

/** Presses Tab until the focus has come round, and returns the controls that no key leads to. */
async function unreachedByKeyboard(page) {
  await page.evaluate(() => {
    window.reached = []
    document.body.onkeyup = () =>
      void (document.activeElement !== window.reached.at(-1) && window.reached.push(document.activeElement))
  })
  for (let presses = 0, key = 'Tab'; presses < MOST_PRESSES; presses++) {
    await page.keyboard.press(key)
    const { isRound, isInEditor } = await page.evaluate(() => ({
      isRound: window.reached.length > new Set(window.reached).size + 3,
      isInEditor: document.activeElement.closest('[role=grid]')?.matches(':has(input)'),
    }))
    if (isRound) break
    // In the bill's editor Tab moves among the cells.
    key = isInEditor ? 'F6' : 'Tab'
  }
  return page.evaluate(() => {
    const stopNear = (element) =>
      window.reached.findLast((each) => element.contains(each) && each !== document.body) ??
      stopNear(element.parentElement)
    const takesArrows = new Map()
    // Noted first, since an arrow moves the stop.
    const outOfTabOrder = new Set(document.querySelectorAll('[tabindex="-1"]'))
    // A list or a field of buttons is one stop, which must then answer an arrow. Those of a switch would turn it.
    function isByArrows(control) {
      const stop = stopNear(control)
      if (control.matches('[type=radio], [role=radio]')) return stop.matches('[type=radio], [role=radio]')
      if (!outOfTabOrder.has(control)) return false
      const isTaken = (key) =>
        !stop.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true, cancelable: true }))
      if (!takesArrows.has(stop))
        takesArrows.set(stop, ['ArrowRight', 'ArrowLeft', 'ArrowDown'].some(isTaken))
      return takesArrows.get(stop)
    }
    return [...document.querySelectorAll('button, a[href], input, select, textarea')]
      .filter(
        (control) =>
          control.checkVisibility({ checkVisibilityCSS: true }) &&
          !control.matches(':disabled') &&
          !control.closest('[inert]'),
      )
      .filter((control) => !window.reached.includes(control) && !isByArrows(control))
      .map((control) => control.ariaLabel ?? control.textContent.trim())
  })
}

/** Buttons whose words do not fit, and the page itself if it is wider than the window. */
function whatIsCutOff(page) {
  return page.evaluate(() =>
    [...document.querySelectorAll('html, button:not(.cut-short, .bare, [aria-label])')]
      .filter(
        (each) =>
          each.checkVisibility() && !each.closest('[inert]') && each.scrollWidth > each.clientWidth + 2,
      )
      .map((each) => each.textContent.trim().slice(0, 60)),
  )
}

export const test = served.extend({
  /** Checks what a page shows, in both languages. With `picture`, it also retakes that picture of the manual. */
  stop: async ({ page: first, tower }, use, { outputDir }) => {
    const settings = await connectTo(tower.address, '?audit')
    await use(async (what, { page = first, picture = false } = {}) => {
      await page.waitForTimeout(SETTLES_IN_MS)
      if (picture) await takePicture(page, what)
      for (const language of ['sv', 'en']) {
        await settings.ask({ type: 'setPreferences', preferences: { language } })
        await expect(page.locator('html')).toHaveAttribute('lang', language)
        await page.waitForTimeout(100)
        await page.screenshot({ path: join(outputDir, `${what}-${language}.png`) })
        await expectAccessible(page, `${what}, ${language}`)
        expect.soft(await whatIsCutOff(page), `cut off in ${what}, ${language}`).toEqual([])
        expect.soft(await unreachedByKeyboard(page), `out of reach in ${what}, ${language}`).toEqual([])
      }
    })
    await settings.close()
  },
})

export async function takePicture(page, name) {
  await page.mouse.move(0, 0)
  await page.waitForTimeout(SETTLES_IN_MS)
  // The manual shows the usual data folder, and not this run's.
  await page.evaluate(() => {
    const texts = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT)
    while (texts.nextNode())
      texts.currentNode.data = texts.currentNode.data.replace(
        /\S*rangertorn-test-\w+/,
        '~/.local/share/rangertorn',
      )
  })
  await page.screenshot({ path: join(ROOT, 'docs/pictures', `${name}.png`) })
}
