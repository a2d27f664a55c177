import { expect } from '@playwright/test'
import { smallTargets, smallTexts } from '../support/legibility.ts'
import { test } from './served-desk.ts'

const LEAST = { textPx: 11, targetPx: 24 }

/** What has a row for each track or cut is as high as its row. In the enlarged diagram, nothing is small. */
const ROW_HIGH = {
  gavle: ['Bar track #: 24x15'],
  ange: ['Row #, track #: 18x11', 'Track #: 24x15', 'Bar track #: 24x15'],
  connellsville: [],
  sundbyberg: [],
  'greene-junction': [],
}

async function expectLegible(page, what, smallOnes = []) {
  expect.soft(await smallTexts(page, LEAST.textPx), what).toEqual([])
  expect.soft(await smallTargets(page, LEAST.targetPx), what).toEqual(smallOnes)
}

test('at 1366x768 every desk has text of 11 px and targets of 24 px', async ({ desk, page }) => {
  for (const [yard, rowHigh] of Object.entries(ROW_HIGH)) {
    if (yard !== 'gavle') await desk.changeYard(yard)
    if (await desk.button('Practice train').isVisible()) await desk.press('Practice train')
    await expectLegible(page, yard, rowHigh)
    if (yard === 'connellsville') {
      await page.keyboard.press('j')
      await expectLegible(page, 'the junction beside the hump')
      await page.keyboard.press('j')
    }
    await desk.press('Enlarge')
    await desk.choose('Svenska')
    await expectLegible(page, `${yard}, enlarged and in Swedish`)
    await desk.choose('English')
    await desk.press('Show all')
  }
})

test('panels fold away and stay so, the hint tells of a hidden control, and the bill keeps its rows', async ({
  desk,
  page,
  tower,
}) => {
  const region = (name) => page.getByRole('region', { name, exact: true })
  const heightOf = async (locator) => (await locator.boundingBox()).height
  await desk.press('Practice train')
  await desk.choose('IR')
  for (const group of await page.getByRole('switch', { name: /^Track group/ }).all()) await group.click()
  const before = await heightOf(region('Automatic panel'))
  await page.keyboard.press('F9')
  await page.reload()
  await expect(desk.button('Stop')).toBeInViewport({ ratio: 1 })
  await expect(region('Tower window').or(region('Setup panel'))).toHaveCount(0)
  expect(await heightOf(region('Automatic panel'))).toBeGreaterThan(1.5 * before)

  await expect(desk.hint).toContainText('Unfold “Setup panel”. Then:')
  await page.keyboard.press('F2')
  await page.keyboard.press('Enter')
  await expect(region('Setup panel').locator('.hinted')).toBeVisible()
  await expect(region('Tower window')).toBeHidden()

  // Unlit, an alarm lamp has no face to press.
  await expect(page.getByRole('img', { name: 'Emergency stop: dark' })).toHaveCSS(
    'background-color',
    'rgba(0, 0, 0, 0)',
  )
  await desk.asInstructor(async (window) => {
    for (const circuit of ['S5', 'S6', 'S7', 'S8']) {
      await window.getByRole('combobox', { name: 'Stuck circuit' }).selectOption(circuit)
      await window.getByRole('button', { name: 'Cause: Stuck circuit' }).click()
    }
  })
  await tower.clock.runUntil(page.getByText('S8 ?'))
  await desk.press('Skate men')
  await tower.clock.runUntil(desk.call.getByRole('combobox'), 2000)
  const rows =
    (await heightOf(page.getByRole('group', { name: 'Cuts' }))) / (await heightOf(desk.whereabouts.first()))
  // The heading is one of them.
  expect(rows).toBeGreaterThan(5.5)
})
