import { expect, test } from '@playwright/test'
import { execFileSync, spawnSync } from 'node:child_process'
import { chmodSync, existsSync, readFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { MANIFEST } from '../package/builder-config.ts'
import { expectCommandLine, inAccount, startApp } from '../package/packaged-app.ts'
import { Desk } from '../support/desk.ts'
import { queryLog, ROOT, tempFolder } from '../support/program.ts'

// These really install what `npm run dist` has built, and remove it again, so they are for a machine that is thrown away.
// EARLIER_INSTALLERS may name a folder with those of an earlier release, as "0.8.0=/path". They are then upgraded from.

const [EARLIER_VERSION, EARLIER_FOLDER] = process.env.EARLIER_INSTALLERS?.split('=') ?? []
const PROGRAM_FILES = join(process.env.PROGRAMFILES ?? '', 'Rangertorn')
const isRoot = process.getuid?.() === 0

const must = (program, ...args) => execFileSync(program, args, { stdio: 'pipe', timeout: 300_000 })
const apt = (...args) => (isRoot ? must('apt-get', '-y', ...args) : must('sudo', 'apt-get', '-y', ...args))
/** Node starts a batch file only through the shell, which wants its own quotes. */
const quoted = (words) => words.map((word) => `"${word}"`).join(' ')

/** `install` returns the program to start. */
const TARGETS = {
  deb: {
    platform: 'linux',
    file: (version) => `rangertorn_${version}_amd64.deb`,
    install: (file) => (apt('install', file), '/usr/bin/rangertorn-desk'),
    commandLine: (_, args, options) =>
      spawnSync('rangertorn-cli', args, { ...options, env: { ...options.env, DISPLAY: '' } }),
    remove: () => apt('purge', 'rangertorn'),
    owns: ['/opt/Rangertorn', '/usr/bin/rangertorn-desk', '/usr/bin/rangertorn-cli'],
  },
  AppImage: {
    platform: 'linux',
    file: (version) => `Rangertorn-${version}.AppImage`,
    install: (file) => (chmodSync(file, 0o755), file),
    commandLine: (program, args, options) =>
      spawnSync(program, ['--no-sandbox', '--log-level=3', '--cli', '--', ...args], options),
  },
  setup: {
    platform: 'win32',
    file: (version) => `Rangertorn-${version}-setup.exe`,
    install: (file) => (must(file, '/S'), join(PROGRAM_FILES, 'Rangertorn.exe')),
    commandLine: (_, args, options) =>
      spawnSync(quoted([join(PROGRAM_FILES, 'rangertorn-cli.cmd'), ...args]), { ...options, shell: true }),
    remove: () => must(join(PROGRAM_FILES, 'Uninstall Rangertorn.exe'), '/S'),
    owns: [join(PROGRAM_FILES, 'Rangertorn.exe')],
  },
  portable: {
    platform: 'win32',
    file: (version) => `Rangertorn-${version}-portable.exe`,
    install: (file) => file,
  },
}

/** Starts the desk, finds the counter where the last start left it, makes one override, and quits. */
async function workAShift(program, account, counter) {
  const app = await startApp(program, account)
  const desk = new Desk(app.page)
  await expect(desk.counter).toHaveText(String(counter).padStart(5, '0'))
  // A second start only brings the first one forward, and must leave it the files that it has yet to load.
  expect(
    spawnSync(program, isRoot ? ['--no-sandbox'] : [], { env: inAccount(account), timeout: 120_000 }).status,
  ).toBe(0)
  await desk.press('Button 17: override point locking', `Point ${23 - counter} to minus`)
  await expect(desk.counter).toHaveText(String(counter + 1).padStart(5, '0'))
  expect(await app.page.evaluate(() => window.tower.ask({ type: 'verify' }))).toMatchObject({
    result: { ok: true },
  })
  expect(await app.quit()).toBe(0)
}

for (const [name, target] of Object.entries(TARGETS).filter(
  ([, { platform }]) => platform === process.platform,
)) {
  test(`the ${name} is installed, worked, upgraded and removed, and the log stays`, async () => {
    const account = tempFolder()
    const data = join(account.path, 'data/rangertorn', process.platform === 'win32' ? 'Data' : '')
    const latest = join(ROOT, 'dist', target.file(MANIFEST.version))
    const first = EARLIER_FOLDER ? resolve(EARLIER_FOLDER, target.file(EARLIER_VERSION)) : latest

    await workAShift(target.install(first), account.path, 0)
    const program = target.install(latest)
    await workAShift(program, account.path, 1)
    expect(queryLog(data, 'SELECT counter FROM shift_ends')).toEqual([{ counter: 1 }, { counter: 2 }])

    const options = { encoding: 'utf8', env: inAccount(account.path) }
    const run = target.commandLine && ((...args) => target.commandLine(program, args, options))
    if (run) {
      expectCommandLine(run, account.path)
      expect(run('audit', 'verify').stdout).toContain('Overrides: 2')
    }

    const log = readFileSync(join(data, 'rangertorn.sqlite'))
    target.remove?.()
    await expect.poll(() => (target.owns ?? []).filter((path) => existsSync(path))).toEqual([])
    expect(readFileSync(join(data, 'rangertorn.sqlite')).equals(log)).toBe(true)
    account.remove()
  })
}
