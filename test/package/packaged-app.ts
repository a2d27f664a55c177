import { FuseV1Options, getCurrentFuseWire } from '@electron/fuses'
import { chromium, expect } from '@playwright/test'
import { execFileSync, execSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:net'
import { join } from 'node:path'
import { fixture, ROOT } from '../support/program.ts'
import { MANIFEST, readBuilderConfig } from './builder-config.ts'

const RUNTIME = process.env.ELECTRON_OVERRIDE_DIST_PATH ?? join(ROOT, 'node_modules/electron/dist')

/** Builds the `dir` target as it ships, but on the Electron that is at hand. */
export async function packageApp(folder) {
  const config = {
    ...readBuilderConfig(),
    directories: { output: folder },
    electronDist: RUNTIME,
    electronVersion: readFileSync(join(RUNTIME, 'version'), 'utf8').trim().replace(/^v/, ''),
  }
  const fusesAtHand = await getCurrentFuseWire(join(RUNTIME, 'electron'))
  if (!(FuseV1Options.GrantFileProtocolExtraPrivileges in fusesAtHand))
    delete config.electronFuses.grantFileProtocolExtraPrivileges
  const file = join(folder, 'electron-builder.json')
  writeFileSync(file, JSON.stringify(config))
  const builder = join(ROOT, 'node_modules/electron-builder/cli.js')
  execFileSync(process.execPath, [builder, '--linux', 'dir', '--config', file], { cwd: ROOT })

  const home = join(folder, process.arch === 'x64' ? 'linux-unpacked' : `linux-${process.arch}-unpacked`)
  // An Electron that is too old for SQLite's driver needs a build of its own put in.
  const { ADAPT_PACKAGED_APP } = process.env
  if (ADAPT_PACKAGED_APP) execSync(`${ADAPT_PACKAGED_APP} "${home}"`, { cwd: ROOT })
  return { home, program: join(home, config.linux.executableName), archive: join(home, 'resources/app.asar') }
}

/** An environment whose usual folders are under `account`. */
export function inAccount(account) {
  const data = join(account, 'data')
  return {
    ...process.env,
    XDG_DATA_HOME: data,
    LOCALAPPDATA: data,
    XDG_CONFIG_HOME: join(account, 'config'),
    LANGUAGE: 'en_GB',
  }
}

/** `run` gives what `spawnSync` does. */
export function expectCommandLine(run, folder) {
  const data = ['--data', join(folder, 'Växel logg')]
  const version = run('--version')
  expect([version.status, version.stdout.trim(), version.stderr]).toEqual([0, MANIFEST.version, ''])
  const { cuts } = JSON.parse(run('hump', fixture('small.csv'), '--json', ...data).stdout)
  expect(cuts.map(({ reached }) => reached)).toEqual([7, 2, 24, 9])
  expect(run('audit', 'report', '--out', join(folder, 'pass ett.pdf'), ...data).status).toBe(0)
  expect(readFileSync(join(folder, 'pass ett.pdf'), 'latin1')).toMatch(/^%PDF/)
  expect(run('audit', 'verify', '--seal', '0'.repeat(64), ...data).status).toBe(1)
  expect(run('hump', 'no-such.csv', ...data)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('cannot be read'),
  })
}

async function freePort() {
  const server = createServer()
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const { port } = server.address()
  await new Promise((resolve) => server.close(resolve))
  return port
}

/** The fuses shut Node's inspector, so the window is reached through Chromium's. The portable program prints no port. */
export async function startApp(program, account, ...args) {
  const asRoot = process.getuid?.() === 0 ? ['--no-sandbox'] : []
  const port = await freePort()
  const child = spawn(program, [...asRoot, `--remote-debugging-port=${port}`, '--lang=en-GB', ...args], {
    cwd: account,
    env: inAccount(account),
    stdio: ['ignore', 'ignore', 'pipe'],
  })
  let said = ''
  child.stderr.on('data', (text) => (said += text))
  const exited = once(child, 'exit').then(([status]) => status)
  const stop = (signal = 'SIGTERM') => (child.kill(signal), exited)
  try {
    const address = `http://127.0.0.1:${port}`
    const isOpen = expect
      .poll(
        () =>
          fetch(`${address}/json/list`).then(
            (reply) => reply.text(),
            () => said,
          ),
        { timeout: 120_000 },
      )
      .toContain('rangertorn://desk')
    await Promise.race([
      isOpen,
      exited.then(() => Promise.reject(new Error(`The app did not start: ${said}`))),
    ])
    const [context] = (await chromium.connectOverCDP(address, { noDefaults: true })).contexts()
    context.setDefaultTimeout(60_000)
    const page = context.pages()[0] ?? (await context.waitForEvent('page'))
    /** As from the menu, since Windows has no signal for it. */
    const quit = () => page.evaluate(() => void setTimeout(window.desktop.quit)).then(() => exited)
    return { page, stop, quit }
  } catch (error) {
    await stop('SIGKILL')
    throw error
  }
}
