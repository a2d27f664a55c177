import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'

/** Playwright's launch options, for a browser that is installed on the machine. `preferred` are looked for first. */
export function browserOptions(...preferred: string[]) {
  const folders = (process.env.PATH ?? '').split(delimiter)
  const onPath = [...preferred, 'chromium', 'chromium-browser', 'chromium-headless-shell'].flatMap((name) =>
    folders.map((folder) => join(folder, name)),
  )
  const executablePath = process.env.CHROME_PATH ?? onPath.find(existsSync)
  if (executablePath) return { executablePath, args: ['--disable-gpu'] }
  return { channel: process.platform === 'win32' ? 'msedge' : 'chrome' }
}
