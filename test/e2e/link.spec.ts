import { expect } from '@playwright/test'
import { expectAccessible } from '../support/axe.ts'
import { BIN, fixture, serve, startServing, tempFolder } from '../support/program.ts'
import { test as served } from './served-desk.ts'

const BILL = fixture('small.csv')

const test = served.extend({
  tower: async ({ yard }, use) => {
    const folder = tempFolder()
    const options = ['--data', folder.path, '--yard', yard ?? 'gavle']
    const simulator = await startServing([BIN, 'simulator', '--port', '0', '--bill', BILL, ...options])
    const server = await serve(folder.path, '--link', simulator.address)
    await use({ ...server, simulator })
    await Promise.all([server.stop('SIGKILL'), simulator.stop('SIGKILL')])
    folder.remove()
  },
})

test('a linked desk works the simulator, stops when it falls silent, and waits when it is back', async ({
  desk,
  page,
  tower,
}) => {
  test.skip(process.platform === 'win32', 'A process cannot be suspended there')
  const link = page.getByRole('status', { name: 'Field link' })
  await expect(link).toHaveText('In contact')
  await expect(page.getByText('Link to simulator')).toBeVisible()
  for (const absent of [
    page.getByRole('radio', { name: 'Pause' }),
    desk.button('Practice train'),
    page.getByRole('region', { name: 'Tower window' }),
  ])
    await expect(absent).toHaveCount(0)

  await desk.openBill(BILL)
  await desk.press('Store from bill')
  await desk.switchOn()
  await desk.press('Push quicker')
  await expect(desk.signal).toContainText('Push quicker')

  tower.simulator.child.kill('SIGSTOP')
  await expect(link).toHaveText('No contact')
  await expect(desk.signal).toContainText('Stop')
  await expect(page.getByRole('listitem', { name: 'Track 7: unknown' })).toBeVisible()
  tower.simulator.child.kill('SIGCONT')
  await expect(link).toHaveText('In contact')
  await expect(desk.signal).toContainText('Stop')
  await expect(desk.message).not.toContainText('The device is silent')
  await expect(desk.hint).toContainText('automatic', { ignoreCase: true })
})

test('the commissioning page shows the inputs live, and works one output at a time', async ({
  desk,
  page,
}) => {
  await expect(page.getByText(/\d+ ms a scan/)).toBeVisible()
  await desk.press('Commissioning')
  const row = (tag) =>
    page.getByRole('row').filter({ has: page.getByRole('rowheader', { name: tag, exact: true }) })
  await page.getByRole('searchbox', { name: 'Find a wire' }).fill('point 23')
  const throwing = desk.button('Test pointToMinus_23 with 1')
  await expect(throwing).toBeDisabled()
  await page.getByRole('checkbox', { name: /^Test the outputs/ }).check()
  await throwing.dblclick()
  await expect(row('pointAtMinus_23').getByRole('cell').nth(2)).toHaveText('1')
  await expect(row('pointToMinus_23')).toContainText('Detected at minus.')
  await expectAccessible(page, 'commissioning')

  await page.getByRole('searchbox', { name: 'Find a wire' }).fill('heating')
  await desk.press('Test heating with 2')
  await expect(row('heating').getByRole('cell').nth(2)).toHaveText('2')
  await page.keyboard.press('Escape')
  await expect(row('heating').getByRole('cell').nth(2)).toHaveText('0')
  await desk.press('Back to the desk')
  await expect(page.getByRole('status', { name: 'Field link' })).toHaveText('In contact')
})
