import { expect, test } from '@playwright/test'
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { join } from 'node:path'
import { SMALL_CELLS, workbook } from '../support/bills.ts'
import { Desk } from '../support/desk.ts'
import { launchElectron, whyNoElectron } from '../support/electron.ts'
import { fixture, queryLog, tempFolder } from '../support/program.ts'

const obstacle = whyNoElectron()
if (obstacle) console.warn(`The desktop app is not tested: ${obstacle}.`)
test.skip(obstacle !== null, obstacle ?? '')

let folder, app, page, desk

test.beforeEach(async () => {
  folder = tempFolder()
  app = await launchElectron(folder.path, '--seed', '1')
  page = await app.firstWindow()
  desk = new Desk(page)
  await expect(desk.counter).toHaveText('00000')
})

test.afterEach(async () => {
  await app.close()
  folder.remove()
})

const log = (sql) => queryLog(folder.path, sql)

async function startHumping() {
  await page.locator('input[type=file]').setInputFiles(fixture('small.csv'))
  await desk.press('Store from bill')
  await desk.switchOn()
  await desk.press('Push quicker')
  await expect(desk.signal).toContainText('Push quicker')
}

test('the desktop app humps a train, and ends its shift when it is closed', async () => {
  await startHumping()
  await desk.choose('16×')
  await expect(desk.whereabouts).toHaveText([7, 2, 24, 9].map((track) => `in track ${track}`))
  await app.close()
  expect(log('SELECT reached FROM cut_report').map(({ reached }) => reached)).toEqual([7, 2, 24, 9])
  expect(log('SELECT counter FROM shift_ends')).toEqual([{ counter: 0 }])
})

test('the audit plays a shift back, and saves its report as a PDF', async () => {
  await desk.press('Button 17: override point locking', 'Point 23 to minus')
  await desk.choose('Audit')
  await desk.press('Playback')
  await expect(page.getByRole('region', { name: 'Playback' }).locator('output').last()).toBeVisible()
  await desk.press('‹ Back')
  const file = join(folder.path, 'report.pdf')
  const saved = app.evaluate(
    ({ session }, file) =>
      new Promise((resolve) =>
        session.defaultSession.once('will-download', (_, item) => {
          item.setSavePath(file)
          item.once('done', (_, state) => resolve([item.getFilename(), state]))
        }),
      ),
    file,
  )
  await desk.press('PDF')
  expect(await saved).toEqual([expect.stringMatching(/\.pdf$/), 'completed'])
  expect(readFileSync(file, 'latin1')).toMatch(/^%PDF-/)
})

test('a workbook is read and brought to the hump', async () => {
  const buffer = await workbook({ A: SMALL_CELLS })
  await page
    .locator('input[type=file]')
    .setInputFiles({ name: 'a.xlsx', mimeType: 'application/octet-stream', buffer })
  await expect(desk.whereabouts).toHaveCount(4)
})

test('a reload stops the pusher', async () => {
  await startHumping()
  await page.reload()
  await expect(desk.signal).toContainText('Stop')
  await expect(desk.magazines.nth(3)).toHaveText('9')
})

test('a dead renderer stops the pusher, and is replaced by one that shows the same desk', async () => {
  await startHumping()
  const text = await app.evaluate(async ({ BrowserWindow }) => {
    const { webContents } = BrowserWindow.getAllWindows()[0]
    const loaded = new Promise((resolve) => webContents.once('did-finish-load', resolve))
    process.kill(webContents.getOSProcessId(), 'SIGKILL')
    await loaded
    return webContents.executeJavaScript(`new Promise((resolve) => setInterval(() => {
      const main = document.querySelector('main')
      if (main) resolve(main.innerText)
    }, 50))`)
  })
  expect(text).toContain('magazine 4')
  expect(text).toMatch(/Cab signal: Stop/)
  expect(log("SELECT code FROM events WHERE severity = 'alarm'")).toEqual([{ code: 'displayLost' }])
})

test('the page has the link to the tower, and no Node, network, windows or way out', async () => {
  let requests = 0
  const server = createServer((_, response) => response.end(String(++requests)))
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const address = `http://127.0.0.1:${server.address().port}/`
  try {
    const found = await page.evaluate(async (address) => {
      const script = Object.assign(document.createElement('script'), { textContent: 'window.hasRun = true' })
      document.head.append(script)
      return {
        link: Object.keys(window.tower),
        node: typeof require + typeof process,
        inlineScript: window.hasRun ?? false,
        fetched: await fetch(address, { mode: 'no-cors' }).then(
          () => true,
          () => false,
        ),
        opened: window.open(address) !== null,
        notifications: await Notification.requestPermission(),
      }
    }, address)
    expect(found).toEqual({
      link: ['command', 'ask', 'watch'],
      node: 'undefinedundefined',
      inlineScript: false,
      fetched: false,
      opened: false,
      notifications: 'denied',
    })
    const after = await app.evaluate(async ({ BrowserWindow }, address) => {
      const { webContents } = BrowserWindow.getAllWindows()[0]
      const tried = new Promise((resolve) =>
        webContents.once('will-navigate', (event) => resolve(event.defaultPrevented)),
      )
      void webContents.executeJavaScript(`location.href = '${address}'`)
      const { sandbox, contextIsolation } = webContents.getLastWebPreferences()
      return { prevented: await tried, url: webContents.getURL(), sandbox, contextIsolation }
    }, address)
    expect(after).toEqual({
      prevented: true,
      url: 'rangertorn://desk/',
      sandbox: true,
      contextIsolation: true,
    })
    expect(requests).toBe(0)
  } finally {
    server.close()
  }
})

test('a command from any window but the desk is refused', async () => {
  const answer = await app.evaluate(async ({ app, BrowserWindow }) => {
    const preload = `${app.getAppPath()}/out/main/preload.cjs`
    const other = new BrowserWindow({ show: false, webPreferences: { preload } })
    await other.loadURL('rangertorn://desk/')
    return other.webContents.executeJavaScript(`tower.command({ type: 'pressKey', key: 1 }).catch(String)`)
  })
  expect(answer).toContain('No handler registered')
  expect(log('SELECT * FROM commands')).toEqual([])
})

test('the instructor has a window of its own, which can be closed without stopping the pusher', async () => {
  await startHumping()
  await desk.choose('Training')
  await expect(page.getByRole('button', { name: 'Your first train' })).toBeVisible()
  const opened = app.waitForEvent('window')
  await desk.press('Instructor’s window')
  const instructor = await opened
  await instructor.getByRole('button', { name: 'Cause: Slow point' }).click()
  await expect(instructor.getByRole('button', { name: 'Repair: Slow point 1' })).toBeVisible()
  await instructor.close()
  await desk.choose('Desk')
  await expect(desk.signal).toContainText('Push quicker')
  expect(log("SELECT code FROM events WHERE code = 'displayLost'")).toEqual([])
})
