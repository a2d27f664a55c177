import { app, Menu } from 'electron'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { PACKAGE_ROOT } from '../../package.ts'
import { STOP_SIGNALS } from '../stop-signals.ts'

const FLAG = '--cli'
const PROGRAM = join(PACKAGE_ROOT, 'out', 'main', 'cli.cjs')

/** All that follows the flag is the command line's. A "--" after it keeps Chromium from taking any of that for its own. */
export function commandLineArguments(): string[] | null {
  const place = process.argv.indexOf(FLAG)
  return place < 0 ? null : process.argv.slice(place + (process.argv[place + 1] === '--' ? 2 : 1))
}

/** The installed program has no Node, and its fuses keep it from being run as one. So Electron's own process is the host. */
export async function runCommandLine(args: string[]): Promise<void> {
  Menu.setApplicationMenu(null)
  app.disableHardwareAcceleration()
  // A tower that is running has the usual profile.
  app.setPath('userData', join(app.getPath('userData'), 'profiles', 'command-line'))
  await app.whenReady()
  // A browser that `serve` opens must come up on the user's display, and not on the one that was made for Electron.
  const { RANGERTORN_USER_DISPLAY: display } = process.env
  if (display !== undefined) process.env.DISPLAY = display
  // Chromium would take Ctrl-C for a wish to quit, with status 0. Hearing a signal and letting go restores its usual end.
  const ignore = (): void => undefined
  for (const signal of STOP_SIGNALS) process.on(signal, ignore).off(signal, ignore)

  process.argv = [process.execPath, PROGRAM, ...args]
  const { finished } = createRequire(PROGRAM)(PROGRAM) as {
    finished: Promise<{ isServing: boolean } | undefined>
  }
  // After a failure there is no result, and the process is ending already.
  if ((await finished)?.isServing !== false) return
  // Unlike Node, Electron does not end when it has nothing left to do.
  await Promise.all(
    [process.stdout, process.stderr].map((stream) => new Promise((resolve) => stream.write('', resolve))),
  )
  app.exit(Number(process.exitCode ?? 0))
}
