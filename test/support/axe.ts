import AxeBuilder from '@axe-core/playwright'
import { expect } from '@playwright/test'

/** Runs all of axe's usual rules on the page, or on the part of it that is new. */
export async function expectAccessible(page, what, part = 'html') {
  const { violations } = await new AxeBuilder({ page })
    // The page has no frames, and the other mode opens a blank page for every scan.
    .setLegacyMode()
    .options({ resultTypes: ['violations'] })
    .include(part)
    .analyze()
  const findings = violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ nodes }) => nodes.map(({ html, failureSummary }) => `${html}\n${failureSummary}`))
  expect.soft(findings, what).toEqual([])
}
