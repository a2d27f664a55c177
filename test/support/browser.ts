import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'

/** Playwright's launch options, for a browser that is installed on the machine. */
export function browserOptions() {
  const onPath = (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => ['chromium', 'chromium-browser'].map((name) => join(folder, name)))
  const executablePath = process.env.CHROME_PATH ?? onPath.find(existsSync)
  if (executablePath) return { executablePath, args: ['--disable-gpu'] }
  return { channel: process.platform === 'win32' ? 'msedge' : 'chrome' }
}
