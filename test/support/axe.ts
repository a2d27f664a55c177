import AxeBuilder from '@axe-core/playwright'
import { expect } from '@playwright/test'
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'

const besideBuilder = createRequire(createRequire(import.meta.url).resolve('@axe-core/playwright'))

/** Left to itself, the builder would send a megabyte of axe to the page twice for every scan. */
async function injectOnce(page) {
  if (await page.evaluate(() => 'axe' in window)) return
  await page.evaluate(readFileSync(besideBuilder.resolve('axe-core/axe.min.js'), 'utf8'))
}

/** Runs all of axe's usual rules on the page, or on the part of it that is new. */
export async function expectAccessible(page, what, part = 'html') {
  await injectOnce(page)
  const { violations } = await new AxeBuilder({ page, axeSource: 'void 0' })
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
