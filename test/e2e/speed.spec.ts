import { expect } from '@playwright/test'
import { fixture } from '../support/program.ts'
import { test } from './served-desk.ts'

test('a train is driven by radio, the trolleys close it up, and its charts open from the desk and the audit', async ({
  desk,
  page,
  tower,
}) => {
  const charts = page.getByRole('region', { name: 'Charts' })
  await desk.press('Charts')
  await expect(charts).toContainText('No cut has gone over the crest')
  await desk.press('‹ Desk')

  await desk.openBill(fixture('small.csv'))
  await desk.press('Store from bill')
  await desk.switchOn()
  await expect(page.getByRole('status', { name: 'Advised speed' })).toHaveText(/\d\.\d m\/s/)
  await page.getByRole('switch', { name: 'Drive by radio' }).click()
  await expect(page.getByRole('region', { name: 'Tower window' })).toContainText(/radio \d\.\d m\/s/)
  await desk.press('Push quicker')
  await tower.clock.runUntil(page.getByRole('img', { name: /^Trolley, track 7 .*closing/ }), 2000)
  await tower.clock.runUntil(desk.hintSaying('The train is humped'))

  await desk.whereabouts.nth(1).dblclick()
  await expect(charts.getByRole('combobox', { name: 'Cut' })).toHaveValue('2')
  await expect(charts.getByRole('img', { name: /^Top speed: [45]\.\d m\/s/ })).toBeVisible()
  await expect(charts.getByRole('list', { name: 'The tightest margins' })).toContainText(
    /Point \d+, cuts 1–2: \d/,
  )
  await expect(charts.getByRole('img', { name: /^Brakings: \d+\. Mean/ })).toBeVisible()
  await desk.choose('Audit')
  await desk.press('Charts')
  await expect(charts.getByRole('combobox', { name: 'Cut' })).toContainText('All cuts')
  expect(tower.log("SELECT json FROM commands WHERE type = 'setRadio'")).toHaveLength(1)
})

test('− and + give a fixed exit speed, and Auto has it chosen again', async ({ desk, page }) => {
  const auto = page.getByRole('switch', { name: 'Exit speed of retarder 2 chosen for each cut' })
  await expect(auto).toBeChecked()
  await page.getByRole('group', { name: 'Exit speed of retarder 2' }).getByRole('button').last().click()
  await expect(auto).not.toBeChecked()
  await auto.click()
  await expect(auto).toBeChecked()
  await desk.press('Calls')
  await desk.button('Stop').click({ trial: true, timeout: 2000 })
})

test('the modern mix is chosen beside the practice train, and is still chosen after a reload', async ({
  desk,
  page,
  tower,
}) => {
  await page.getByRole('combobox', { name: 'Kind of wagons' }).selectOption('Modern')
  await page.reload()
  await desk.press('Practice train')
  await expect(desk.whereabouts).toHaveCount(24)
  expect(tower.log('SELECT max(axles) AS most FROM wagons')[0].most).toBeGreaterThanOrEqual(4)
})
