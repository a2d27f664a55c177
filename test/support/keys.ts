import { expect } from '@playwright/test'
import { PANEL } from '../../renderer/ui/focus/panels.ts'

const MOST_PRESSES = 15

/** A person with no mouse, and little patience for the Tab key. */
export class Keys {
  constructor(page) {
    this.page = page
  }

  async press(...keys) {
    for (const key of keys) await this.page.keyboard.press(key)
  }

  async repeatUntil(key, isThere, what) {
    for (let presses = 0; !(await isThere()); presses++) {
      expect(presses, `presses of ${key} to reach ${what}`).toBeLessThan(MOST_PRESSES)
      await this.press(key)
    }
  }

  /** By F6 to its panel, and by Tab from there. */
  async reach(control) {
    const isInItsPanel = (element, panel) => element.closest(panel) === document.activeElement.closest(panel)
    const hasFocus = (element) => element === document.activeElement
    await this.repeatUntil('F6', () => control.evaluate(isInItsPanel, PANEL), control)
    const isBehind = await control.evaluate(
      (element) => element.compareDocumentPosition(document.activeElement) & Node.DOCUMENT_POSITION_FOLLOWING,
    )
    await this.repeatUntil(isBehind ? 'Shift+Tab' : 'Tab', () => control.evaluate(hasFocus), control)
  }

  async work(control) {
    await this.reach(control)
    await this.press('Enter')
  }

  async followHint(control) {
    await this.page
      .locator('.hinted')
      .and(control)
      .or(this.page.locator('.hinted').locator(control))
      .waitFor()
    await this.press('F2')
    await expect(control).toBeFocused()
    await this.press('Enter')
  }
}
