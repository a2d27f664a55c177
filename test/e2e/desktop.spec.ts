import { expect, test } from '@playwright/test'
import { execFile } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { isSkipped } from '../../scripts/skipping.ts'
import { SMALL_CELLS, workbook } from '../support/bills.ts'
import { Desk } from '../support/desk.ts'
import { electronArguments, launchElectron, standInForSystem, whyNoElectron } from '../support/electron.ts'
import { fixture, queryLog, tempFolder } from '../support/program.ts'

test.skip(isSkipped('the tests of the desktop app', whyNoElectron()))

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

test('closing the instructor’s own window does not stop the pusher, but reloading the desk does', async () => {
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

  await page.reload()
  await expect(desk.signal).toContainText('Stop')
  await expect(desk.magazines.nth(3)).toHaveText('9')
})

const choose = (id) =>
  app.evaluate(({ Menu }, id) => Menu.getApplicationMenu().getMenuItemById(id).click(), id)

async function openFromMenu(id) {
  const opened = app.waitForEvent('window')
  await choose(id)
  const window = await opened
  await expect(window.getByText('Live desk')).toBeVisible()
  return window
}

test('Esc stops the pusher from every window, closing one does not, and those left open come back', async () => {
  await startHumping()
  await desk.choose('Pause')
  const windows = {}
  for (const id of ['diagram', 'bill', 'manual']) {
    windows[id] = await openFromMenu(id)
    await windows[id].keyboard.press('Escape')
    await expect(desk.signal).toContainText('Stop')
    await desk.press('Push quicker')
  }
  await windows.manual.close()
  await windows.diagram.close()
  await windows.bill.getByRole('button', { name: 'Charts' }).click()
  await expect(page.getByText('Live desk: Push quicker')).toBeVisible()
  await expect(new Desk(windows.bill).whereabouts).toHaveCount(4)
  const billBounds = () =>
    app.evaluate(({ BrowserWindow }) =>
      BrowserWindow.getAllWindows().flatMap((each) =>
        each.webContents.getURL().endsWith('?bill') ? each.getSize() : [],
      ),
    )
  await (await app.browserWindow(windows.bill)).evaluate((window) => window.setSize(400, 500))
  await expect.poll(billBounds).toEqual([400, 500])
  await app.close()
  expect(log("SELECT code FROM events WHERE code = 'displayLost'")).toEqual([])

  app = await launchElectron(folder.path)
  await expect
    .poll(() =>
      app
        .windows()
        .map((each) => each.url())
        .sort(),
    )
    .toEqual(['rangertorn://desk/', 'rangertorn://desk/?bill'])
  expect(await billBounds()).toEqual([400, 500])
})

test('closing the desk while it humps asks first, and the yard and Esc go on working', async () => {
  await startHumping()
  const close = () => app.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].close())
  await close()
  await expect(page.getByRole('alertdialog')).toContainText('The pusher is moving')
  await page.keyboard.press('Escape')
  await expect(desk.signal).toContainText('Stop')
  await expect(page.getByRole('alertdialog')).toBeHidden()
  await desk.press('Push quicker')
  await close()
  const quit = once(app.process(), 'exit')
  await desk.button('Quit anyway').evaluate((button) => void setTimeout(() => button.click()))
  expect((await quit)[0]).toBe(0)
  expect(log('SELECT counter FROM shift_ends')).toEqual([{ counter: 0 }])
})

test('a second start yields to the first, the menus follow the language, and only duty keeps the screen awake', async () => {
  const program = await app.evaluate(
    ({ BrowserWindow }) => (BrowserWindow.getAllWindows()[0].hide(), process.execPath),
  )
  const { stderr } = await promisify(execFile)(
    program,
    electronArguments(folder.path, '--data', `${folder.path}/.`),
  )
  expect(stderr).toContain('running already')
  await expect
    .poll(() => app.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].isVisible()))
    .toBe(true)

  const isAwake = () =>
    app.evaluate(({ powerSaveBlocker }) => [0, 1].some((id) => powerSaveBlocker.isStarted(id)))
  expect(await isAwake()).toBe(true)
  await page.evaluate(async () => {
    await window.tower.ask({ type: 'signOff' })
    await window.tower.ask({ type: 'signOn', person: { name: 'Eva' }, kind: 'training' })
  })
  expect(await isAwake()).toBe(false)

  await choose('language_sv')
  await expect(desk.button('Hjälp')).toBeVisible()
  await expect
    .poll(() => app.evaluate(({ Menu }) => Menu.getApplicationMenu().getMenuItemById('manual').label))
    .toBe('Handbok')
  await choose('shortcuts')
  await expect(page.getByRole('dialog')).toContainText('Helskärm')
})

test('a log is read beside the tower, and with the manual open too, nothing is asked of the network', async () => {
  const netLog = join(folder.path, 'net.json')
  const reader = await launchElectron(
    folder.path,
    '--log',
    join(folder.path, 'rangertorn.sqlite'),
    `--log-net-log=${netLog}`,
  )
  const readers = await reader.firstWindow()
  await expect(readers.getByRole('radio', { name: 'Audit' })).toBeVisible()
  const opened = reader.waitForEvent('window')
  await readers.keyboard.press('F1')
  await expect((await opened).getByRole('article')).toContainText('Operator')
  await reader.close()
  const { constants, events } = JSON.parse(readFileSync(netLog, 'utf8'))
  const kinds = Object.keys(constants.logSourceType).filter((kind) =>
    /SOCKET|URL_REQUEST|HOST_RESOLVER|PAC_FILE|DNS/.test(kind),
  )
  expect(kinds).toContain('SOCKET')
  expect(
    kinds.filter((kind) => events.some(({ source }) => source.type === constants.logSourceType[kind])),
  ).toEqual([])
})

test('files come and go by the system’s dialogs and clipboard, and Esc stops the pusher over a dialog', async () => {
  const system = await standInForSystem(app)
  const inFolder = (...names) => join(folder.path, ...names)
  async function expectEscapeToStop() {
    await expect.poll(system.isEscapeTaken).toBe(true)
    await system.pressEscape()
    await expect.poll(system.isEscapeTaken).toBe(false)
    const [latest] = log("SELECT json FROM commands WHERE type = 'signal' ORDER BY rowid DESC")
    expect(JSON.parse(latest.json).signal).toBe('stop')
  }

  await test.step('a workbook is picked in the bill’s own window', async () => {
    const side = new Desk(await openFromMenu('bill'))
    writeFileSync(inFolder('a.xlsx'), await workbook({ A: SMALL_CELLS }))
    await side.openBill(inFolder('a.xlsx'))
    await system.giveKeysBack()
    await side.press('Store from bill')
    await expect(desk.magazines.nth(3)).toHaveText('9')
    await side.page.close()
    await desk.switchOn()
    await desk.press('Push slowly')
    await expect(desk.signal).toContainText('Push slowly')
    await expect.poll(system.isEscapeTaken).toBe(false)
  })

  await test.step('the dialog for opening a file', async () => {
    const chooser = page.waitForEvent('filechooser')
    await desk.press('Open bill…')
    await expectEscapeToStop()
    await chooser
    await system.giveKeysBack()
    await desk.press('Push slowly')
    await expect(desk.signal).toContainText('Push slowly')
    expect(await system.isEscapeTaken()).toBe(false)
  })

  await test.step('the dialog for saving the diagnostics', async () => {
    await choose('diagnostics')
    await expectEscapeToStop()
    await system.answer({ canceled: false, filePath: inFolder('support.json') })
    await expect
      .poll(() => existsSync(inFolder('support.json')) && readFileSync(inFolder('support.json'), 'utf8'))
      .toContain('electron')
  })

  await test.step('the dialog for choosing a folder', async () => {
    await desk.press('Push slowly')
    await choose('settings')
    await desk.press('Choose: Backup folder')
    await expectEscapeToStop()
    await system.answer({ canceled: false, filePaths: [tmpdir()] })
    await expect(page.getByLabel('Backup folder', { exact: true })).toHaveValue(tmpdir())
  })

  await test.step('a dialog over which the system will not give Esc away stops the pusher itself', async () => {
    await app.evaluate(({ globalShortcut }) => void (globalShortcut.register = () => false))
    await desk.choose('Desk')
    await desk.press('Push slowly')
    await expect(desk.signal).toContainText('Push slowly')
    await choose('diagnostics')
    await expect(desk.signal).toContainText('Stop')
    expect(log("SELECT severity FROM events WHERE code = 'stopKeyNotHeard'")).toEqual([{ severity: 'alarm' }])
    await system.answer({ canceled: true })
    await choose('settings')
  })

  await test.step('cells are pasted from the clipboard, and a name is copied to it', async () => {
    await choose('view_bills')
    await page.getByRole('button', { name: 'Empty bill' }).waitFor()
    await app.evaluate(({ clipboard }) => clipboard.writeText('Train 4711\ntrack\tweight_t\n7\t20\n2\t30\n'))
    await page.keyboard.press('ControlOrMeta+V')
    const name = page.getByRole('textbox', { name: 'The train’s name' })
    await expect(name).toHaveValue('4711')
    await name.selectText()
    await page.keyboard.press('ControlOrMeta+C')
    await expect.poll(() => app.evaluate(({ clipboard }) => clipboard.readText())).toBe('4711')
  })

  await test.step('a list that cannot be written is told of', async () => {
    const file = inFolder('a.xlsx', 'lists.pdf')
    await app.evaluate(
      ({ session }, file) =>
        void session.defaultSession.once('will-download', (_, item) => item.setSavePath(file)),
      file,
    )
    await desk.press('Lists', 'Save as PDF')
    expect(await system.answer({ response: 0 })).toMatchObject({
      type: 'error',
      message: expect.stringContaining('lists.pdf could not be saved'),
    })
  })
})
