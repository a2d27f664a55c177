import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'

/** Playwright's launch options, for a browser that is installed on the machine. */
export function browserOptions(...preferred: string[]) {
  const folders = (process.env.PATH ?? '').split(delimiter)
  const onPath = [...preferred, 'chromium', 'chromium-browser'].flatMap((name) =>
    folders.map((folder) => join(folder, name)),
  )
  const executablePath = process.env.CHROME_PATH ?? onPath.find(existsSync)
  if (executablePath) return { executablePath, args: ['--disable-gpu'] }
  return { channel: process.platform === 'win32' ? 'msedge' : 'chrome' }
}

/** For tests, whose pages live for seconds and time nothing. */
export function thriftyBrowserOptions() {
  // The headless shell has no tabs and toolbars, which Chromium would build anew for every test.
  const { args = [], ...options } = browserOptions('chromium-headless-shell')
  // V8's optimising compilers cost such a page more than they save.
  return { ...options, args: [...args, '--js-flags=--max-opt=1'] }
}
