import { execFile, spawn, type ChildProcess } from 'node:child_process'
import { once } from 'node:events'
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { passOn, STOP_SIGNALS } from '../main/hosts/stop-signals.ts'
import { PACKAGE_ROOT } from '../main/package.ts'

// Opens the desk in Electron, or serves it to a browser where Electron cannot run.
const DOWNLOAD_TIMEOUT_MS = 5 * 60_000
const PATIENCE_MS = 5000
/** A failure this early is Electron's own: a missing library, a display that refuses, a sandbox it may not set up. */
const STARTING_MS = 10_000
const BAD_INPUT = 2

const args = process.argv.slice(2)
let running: ChildProcess | undefined
let isInterrupted = false

async function run(program: string, programArgs: string[]): Promise<number> {
  // Paths are meant from where the user stands, and npm has moved to the package's root.
  // The channel closes however this process dies, which tells the workstation to end its shift.
  running = spawn(program, programArgs, {
    stdio: ['inherit', 'inherit', 'inherit', 'ipc'],
    cwd: process.env.INIT_CWD,
  })
  const [code] = (await once(running, 'exit').catch(() => [1])) as [number | null]
  return code ?? 1
}

function serve(why: string, ...more: string[]): Promise<number> {
  console.error(`${why}, so the desk is served to a browser.`)
  return run(process.execPath, [
    join(PACKAGE_ROOT, 'out', 'main', 'rangertorn.cjs'),
    'serve',
    ...args,
    ...more,
  ])
}

/** Asking the package for its binary makes it fetch one, if it has none. */
async function findElectron(): Promise<string | undefined> {
  const notice = setTimeout(() => console.error('Fetching Electron. This is done once.'), PATIENCE_MS)
  const options = { cwd: PACKAGE_ROOT, timeout: DOWNLOAD_TIMEOUT_MS }
  const asking = promisify(execFile)(process.execPath, ['--print', 'require("electron")'], options)
  running = asking.child
  const { stdout } = await asking.catch(() => ({ stdout: '' }))
  clearTimeout(notice)
  const binary = stdout.trim().split('\n').at(-1) ?? ''
  return existsSync(binary) ? binary : undefined
}

async function start(): Promise<number> {
  const { DISPLAY, WAYLAND_DISPLAY } = process.env
  if (process.platform === 'linux' && !DISPLAY && !WAYLAND_DISPLAY)
    return serve('There is no display', '--no-open')
  const electron = await findElectron()
  if (isInterrupted) return 1
  if (!electron) return serve('Electron’s binary could not be fetched')

  const startedMs = performance.now()
  // Chromium will not run as root with its sandbox.
  const code = await run(electron, [
    PACKAGE_ROOT,
    ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
    ...args,
  ])
  const hasFailedToStart = ![0, BAD_INPUT].includes(code) && performance.now() - startedMs < STARTING_MS
  return hasFailedToStart && !isInterrupted ? serve('Electron did not start') : code
}

for (const signal of STOP_SIGNALS) {
  process.on(signal, () => {
    isInterrupted = true
    if (running) passOn(signal, running)
    // A window on Windows does not hear the console.
    if (running?.connected && running.spawnfile !== process.execPath) running.disconnect()
  })
}
process.exitCode = await start()
