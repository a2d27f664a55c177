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
  await page.evaluate(() => void (window.reached = []))
  for (let presses = 0, key = 'Tab'; presses < MOST_PRESSES; presses++) {
    await page.keyboard.press(key)
    const { visits, isInEditor } = await page.evaluate(() => {
      const focused = document.activeElement
      // A field for a date or a time takes several presses.
      if (focused !== window.reached.at(-1)) window.reached.push(focused)
      return {
        visits: window.reached.filter((each) => each === focused).length,
        isInEditor: focused.closest('[role=grid]')?.matches(':has(input)'),
      }
    })
    if (visits > 2) break
    // In the bill's editor Tab moves among the cells.
    key = isInEditor ? 'F6' : 'Tab'
  }
  return page.evaluate(() => {
    const GROUP =
      '[role=radiogroup], [role=grid], [role=group], [role=listbox], [role=toolbar], fieldset, table, ul, ol, section'
    const isByArrows = (control) =>
      (control.tabIndex < 0 || control.type === 'radio') &&
      window.reached.some((each) => control.closest(GROUP)?.contains(each))
    return [...document.querySelectorAll('button, a[href], input, select, textarea')]
      .filter(
        (control) =>
          control.checkVisibility({ checkVisibilityCSS: true }) &&
          !control.matches(':disabled') &&
          !control.closest('[inert]'),
      )
      .filter((control) => !window.reached.includes(control) && !isByArrows(control))
      .map((control) => control.ariaLabel ?? control.outerHTML.slice(0, 100))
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
  await page.screenshot({ path: join(ROOT, 'docs/pictures', `${name}.png`) })
}
