import { expect } from '@playwright/test'
import { test } from './served-desk.ts'

const BILL = `wagon,track,danger,undecided
A1,7,UN 1203,code 14
A2,7,UN 1017,
A3,7,,
`

test('a restriction is decided, the yard’s table parts and joins a waiting bill, and the desk shows its goods', async ({
  desk,
  page,
  tower,
}) => {
  await desk.pick('Open bill…', { name: 'G1.csv', mimeType: 'text/csv', buffer: Buffer.from(BILL) })
  const bill = page.getByRole('region', { name: 'Bill', exact: true })
  await expect(bill).toContainText('3 wagons · 3 cuts')
  await expect(desk.button('Bring to the hump')).toBeDisabled()
  await page.getByRole('combobox', { name: 'What “code 14” calls for' }).selectOption('careful')
  await desk.button('Decide').dblclick()

  await desk.choose('Dangerous goods')
  await page.getByRole('combobox', { name: 'Handling for class 2' }).selectOption('careful')
  await expect(page.getByText('This table differs from the default.')).toBeVisible()
  await desk.choose('Trains')
  await expect(bill).toContainText('3 wagons · 1 cut')
  await desk.press('Bring to the hump')
  await expect(page.getByRole('group', { name: 'Cuts' })).toContainText('UN 1203, 3; UN 1017, 2.3+5.1+8')
  expect(tower.log("SELECT code FROM events WHERE params ->> 'by' NOT NULL")).toEqual([
    { code: 'restrictionDecided' },
    { code: 'goodsRuleSet' },
  ])
})

test('a ban that is typed as a remark makes its wagon no-hump', async ({ desk, page }) => {
  await desk.choose('Bills')
  await desk.press('Empty bill')
  await page.keyboard.type('7\n')
  await desk.press('More columns')
  const row = page.getByRole('grid').getByRole('row').nth(1)
  await row.getByRole('gridcell').last().click()
  await page.getByRole('textbox', { name: 'Remark, wagon 1' }).fill('Do not hump')
  await page.keyboard.press('Enter')
  await desk.press('More columns')
  await expect(row).toContainText('no-hump')
})
