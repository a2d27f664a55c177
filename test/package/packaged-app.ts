import { FuseV1Options, getCurrentFuseWire } from '@electron/fuses'
import { chromium } from '@playwright/test'
import { execFileSync, execSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { ROOT } from '../support/program.ts'
import { readBuilderConfig } from './builder-config.ts'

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

/** The fuses shut Node's inspector, so the window is reached through Chromium's. */
export async function startApp(program, account, ...args) {
  const asRoot = process.getuid?.() === 0 ? ['--no-sandbox'] : []
  const env = {
    ...process.env,
    XDG_DATA_HOME: join(account, 'data'),
    XDG_CONFIG_HOME: join(account, 'config'),
  }
  const child = spawn(program, [...asRoot, '--remote-debugging-port=0', '--lang=en-GB', ...args], {
    cwd: account,
    env: { ...env, LANGUAGE: 'en_GB' },
    stdio: ['ignore', 'ignore', 'pipe'],
  })
  const exited = once(child, 'exit')
  const stop = async (signal = 'SIGTERM') => {
    child.kill(signal)
    return (await exited)[0]
  }
  try {
    const browser = await chromium.connectOverCDP(await debuggerAddress(child), { noDefaults: true })
    const [context] = browser.contexts()
    context.setDefaultTimeout(60_000)
    return { page: context.pages()[0] ?? (await context.waitForEvent('page')), stop }
  } catch (error) {
    await stop('SIGKILL')
    throw error
  }
}

function debuggerAddress(child) {
  return new Promise((resolve, reject) => {
    let said = ''
    child.stderr.on('data', (text) => {
      said += text
      const address = /listening on (ws:\S+)\s/.exec(said)?.[1]
      if (address) resolve(address)
    })
    child.on('close', () => reject(new Error(`The app did not start: ${said}`)))
  })
}
