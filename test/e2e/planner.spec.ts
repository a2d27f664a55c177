import { expect } from '@playwright/test'
import { readFileSync } from 'node:fs'
import { extractText } from 'unpdf'
import { test } from './served-desk.ts'

const region = (page, name) => page.getByRole('region', { name, exact: true })
const trainField = (page) => page.getByRole('textbox', { name: /^Train/ })

test('both methods plan a train, a search can be stopped, and a trainee is compared with the best', async ({
  desk,
  page,
}) => {
  await desk.choose('Planner')
  await desk.press('Examples', 'Worked example 1 of the table method')
  await expect(region(page, 'Table method')).toContainText('7 + 12 trips, cost 40')
  await expect(region(page, 'Drop-down table').getByRole('row', { name: /^A/ })).toHaveText(
    /A10\s*1x2\s*2x4\s*2x3\s*3x3/,
  )
  await desk.press('Trip 2: 11-3', 'Next trip')
  await expect(
    page.getByRole('img', { name: /^The locomotive holds: 7x2 6x3 5x2 2x4.*Track 12: 5x4/ }),
  ).toBeVisible()
  await page.getByLabel('Search time').fill('600')
  await desk.press('Find the best plan')
  await desk.press('Stop searching')
  await expect(region(page, 'Optimiser')).toContainText('No plan costs less than')

  await trainField(page).fill('2 1y')
  await expect(page.getByRole('form', { name: 'Task' }).getByRole('alert')).toContainText('"1y" is no group')
  await trainField(page).fill('2 1')
  await desk.choose('Plan it yourself')
  await page.getByLabel('The rest may wait apart').uncheck()
  await page.locator('.car').first().click()
  await desk.press('Leave the marked wagons on track 11')
  const trips = page.getByLabel('Your trips')
  await expect(trips).toHaveValue('10+2 11-1')
  await trips.fill('10+2 11-1 12+1')
  await expect(region(page, 'Your plan').getByRole('alert')).toContainText('Trip 3 (12+1) is impossible')
  await trips.fill('10+2 11-1 10-1 11+1 10+1')
  await expect(region(page, 'Compared')).toContainText('Your plan costs 1 more than the optimal')
  const download = page.waitForEvent('download')
  await desk.press('Print')
  expect((await download).suggestedFilename()).toBe('plan-P1.pdf')
})

test('a bill is planned in the chosen order of stations, and the plan is begun at the desk', async ({
  desk,
  page,
  tower,
}) => {
  await desk.choose('Bills')
  await desk.pick('Open file…', {
    name: '4711.csv',
    mimeType: 'text/csv',
    buffer: Buffer.from('wagon,destination\nA,Boden\nB,Umeå'),
  })
  await desk.choose('Planner')
  await desk.press('From a bill', '4711 2 wagons', 'Move Umeå up')
  await expect(trainField(page)).toHaveValue('2 1')
  await desk.choose('Bills')
  await page.getByRole('grid').locator('td.destination').first().click()
  await page.keyboard.type('Mora\n')
  await desk.choose('Sorting plan')
  await page.getByRole('checkbox', { name: 'Out of use: Track 11' }).click()
  await desk.choose('Planner')
  const stations = page.getByRole('list', { name: 'Order of the stations' }).locator('span')
  await expect(stations).toHaveText(['Umeå', 'Mora'])
  await page.reload()
  await desk.choose('Planner')
  await expect(stations).toHaveText(['Umeå', 'Mora'])
  await expect(page.getByText('Track 11 is out of use, and is left out.')).toBeVisible()
  await expect(region(page, 'Table method')).not.toContainText(/11[-+]/)
  const printed = async () => {
    const download = page.waitForEvent('download')
    await desk.press('Print')
    const pdf = new Uint8Array(readFileSync(await (await download).path()))
    return (await extractText(pdf, { mergePages: true })).text
  }
  await trainField(page).fill('7 5')
  expect(await printed()).not.toContain('Mora')
  await trainField(page).fill('2 1')
  expect(await printed()).toContain('1 = Umeå, 2 = Mora')
  await desk.press('Work this plan')
  await page.getByLabel('Let it work by itself').uncheck()
  await desk.press('Begin')
  await desk.switchOn()
  await desk.press('Fetch 10+2')
  await tower.clock.runUntil(desk.whereabouts)
  await expect(desk.whereabouts).toHaveCount(2)
  await desk.press('Give up', 'Press again')
  await expect(desk.message).toContainText('The plan for train 4711 has been given up')
})

test('two trains are formed from the register’s tracks, and the plan is begun at the desk', async ({
  desk,
  page,
}) => {
  await desk.choose('Planner')
  await desk.press('Examples', 'Two trains from three tracks')
  await expect(page.getByRole('img', { name: /Track 11: B3x2 0x2 A3 B1x2/ })).toBeVisible()
  await page.getByLabel('Search time').fill('0.2')
  await page.getByLabel('Form on tracks').fill('B=14')
  await desk.press('Find the best plan')
  await expect(region(page, 'Optimiser')).toContainText(/about \d+ min.*Train B is formed on track 14/)
  await desk.press('Work this plan')
  await expect(page.getByRole('dialog')).toContainText('only with the yard’s own wagons')
  await page.keyboard.press('Escape')

  await desk.press('From the register')
  const menu = page.getByRole('dialog')
  for (const place of [0, 1, 2]) await menu.getByRole('checkbox').nth(place).check()
  await menu.getByRole('combobox').last().selectOption('Train B')
  await desk.press('Take them')
  await expect(page.getByRole('list', { name: 'Order of the stations of train B' })).toBeVisible()
  await expect(region(page, 'Optimiser')).toContainText('Train B is formed on track')
  await desk.press('Work this plan', 'Begin')
  await expect(region(page, 'Plan for train A, B')).toBeVisible()
})
