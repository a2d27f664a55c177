import { listPackage } from '@electron/asar'
import { FuseV1Options, getCurrentFuseWire } from '@electron/fuses'
import { expect, test } from '@playwright/test'
import { spawnSync } from 'node:child_process'
import { readdirSync, statSync } from 'node:fs'
import { join, relative } from 'node:path'
import { extractText } from 'unpdf'
import { isSkipped } from '../../scripts/skipping.ts'
import { SHIPPED_SITES } from '../../shared/yards/index.ts'
import { SMALL_CELLS, workbook } from '../support/bills.ts'
import { Desk } from '../support/desk.ts'
import { whyNoElectron } from '../support/electron.ts'
import { queryLog, rangertorn, ROOT, startServing, tempFolder } from '../support/program.ts'
import { expectCommandLine, inAccount, packageApp, startApp } from './packaged-app.ts'

const obstacle = process.platform === 'linux' ? whyNoElectron() : 'these checks are written for Linux'
test.skip(isSkipped('the tests of the packaged app', obstacle))

let output, built

test.beforeAll(async () => {
  output = tempFolder()
  built = await packageApp(output.path)
})

test.afterAll(() => output?.remove())

function filesIn(folder) {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name))
}

test.describe('what is packed', () => {
  const packed = () => listPackage(built.archive).map((path) => path.slice(1))

  test('is all that was built but npm’s launcher, with the migrations and the exercises', () => {
    const isOurs = (path) => !path.startsWith('node_modules') && /\.\w+$|LICENSE$/.test(path)
    const wanted = ['out', 'migrations', 'shared/exercises']
      .flatMap((folder) => filesIn(join(ROOT, folder)))
      .map((file) => relative(ROOT, file))
      .filter((path) => !/^out\/(\.built|main\/rangertorn)/.test(path))
    expect(packed().filter(isOurs).sort()).toEqual([...wanted, 'package.json'].sort())
  })

  test('has this machine’s SQLite alone, and no other package, sources or unused languages', () => {
    expect(packed().filter((path) => /^node_modules\/(?!better-sqlite3)/.test(path))).toEqual([])
    expect(packed().filter((path) => /\.(node|c|cpp|h|hpp|map|[cm]?ts)$/.test(path))).toEqual([
      `node_modules/better-sqlite3/prebuilds/linux-${process.arch}.node`,
    ])
    expect(readdirSync(join(built.home, 'locales'))).toEqual(['en-GB.pak', 'en-US.pak', 'sv.pak'])
    expect(readdirSync(join(built.home, 'resources'))).not.toContain('app-update.yml')
  })

  test('cannot be run as Node, be inspected, or load code from beside its archive', async () => {
    const wire = await getCurrentFuseWire(built.program)
    const isOn = (fuse) => String.fromCharCode(wire[FuseV1Options[fuse]]) === '1'
    expect(Object.keys(FuseV1Options).filter(isOn)).toEqual([
      'EnableEmbeddedAsarIntegrityValidation',
      'OnlyLoadAppFromAsar',
    ])
  })
})

test('the packaged app has the command line, with its output, its exit statuses and Ctrl-C', async () => {
  const account = tempFolder()
  const asRoot = process.getuid?.() === 0 ? ['--no-sandbox'] : []
  const run = (...args) =>
    spawnSync(built.program, [...asRoot, '--log-level=3', '--cli', '--', ...args], {
      encoding: 'utf8',
      env: inAccount(account.path),
    })
  expectCommandLine(run, account.path)

  const args = [...asRoot, '--cli', '--', 'serve', '--port', '0', '--no-open', '--data', account.path]
  const server = await startServing(args, { env: inAccount(account.path) }, built.program)
  expect(await server.stop('SIGINT')).toBe(0)
  expect(queryLog(account.path, 'SELECT counter FROM shift_ends')).toEqual([{ counter: 0 }])
  account.remove()
})

test.describe('the packaged app', () => {
  let account, app, page, desk

  const dataFolder = () => join(account.path, 'data/rangertorn')

  async function ask(request) {
    const reply = await page.evaluate((request) => window.tower.ask(request), request)
    expect(reply.text).toBeUndefined()
    return reply.result
  }

  test.beforeEach(async () => {
    account = tempFolder()
    app = await startApp(built.program, account.path, '--seed', '1')
    page = app.page
    desk = new Desk(page)
    await expect(desk.counter).toHaveText('00000')
  })

  test.afterEach(async () => {
    await app?.stop('SIGKILL')
    account.remove()
  })

  test('humps a train from a workbook, checks and prints its log, and writes nothing into its own folder', async () => {
    const stamps = () => filesIn(built.home).map((file) => [file, statSync(file).mtimeMs])
    const before = stamps()
    const buffer = await workbook({ A: SMALL_CELLS })
    await page
      .locator('input[type=file]')
      .setInputFiles({ name: 'a.xlsx', mimeType: 'application/octet-stream', buffer })
    await desk.press('Store from bill')
    await desk.switchOn()
    await desk.press('Push quicker')
    await desk.choose('16×')
    await expect(desk.whereabouts).toHaveText(
      [7, 2, 24, 9].map((track) => `in track ${track}`),
      { timeout: 90_000 },
    )

    expect(await ask({ type: 'verify' })).toMatchObject({ ok: true })
    const { base64 } = await ask({ type: 'report', shift: 1, format: 'pdf', language: 'sv' })
    const { text } = await extractText(new Uint8Array(Buffer.from(base64, 'base64')), { mergePages: true })
    expect(text).toContain('Gävle')

    expect(await app.stop()).toBe(0)
    expect(queryLog(dataFolder(), 'SELECT reached FROM cut_report').map(({ reached }) => reached)).toEqual([
      7, 2, 24, 9,
    ])
    expect(queryLog(dataFolder(), 'SELECT counter FROM shift_ends')).toEqual([{ counter: 0 }])
    expect(rangertorn('audit', 'verify', '--data', dataFolder()).status).toBe(0)
    expect(stamps()).toEqual(before)
  })

  test('plans trips, has every yard, and starts a lesson', async () => {
    await desk.choose('Planner')
    await page.getByRole('textbox', { name: /^Train/ }).fill('2 1')
    await desk.press('Find the best plan')
    await expect(page.getByRole('region', { name: 'Optimiser', exact: true })).toContainText(
      'Optimal: no plan costs less.',
    )

    await desk.choose('Desk')
    for (const yard of SHIPPED_SITES.keys()) {
      await page.getByRole('button', { name: /^Shift \d/ }).click()
      await desk.press('Sign off')
      await page.getByRole('combobox', { name: 'Yard' }).selectOption(yard)
      await page.getByLabel('Name', { exact: true }).fill('Karin Ek')
      await desk.press('Sign on')
      await expect(page.getByRole('main').getByRole('switch').first()).toBeVisible()
    }
    expect(queryLog(dataFolder(), 'SELECT yard FROM shifts WHERE id > 1').map(({ yard }) => yard)).toEqual([
      ...SHIPPED_SITES.keys(),
    ])

    await desk.choose('Training')
    await page.getByRole('textbox', { name: 'Trainee’s name' }).fill('Karin Ek')
    await page.getByRole('button', { name: 'Your first train' }).click()
    await desk.press('Start the lesson', 'End it, and start')
    await expect(page.getByRole('region', { name: 'Lesson' })).toBeVisible()
  })
})
