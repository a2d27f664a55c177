import chromium, { inflate } from '@sparticuz/chromium'
import { existsSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

const BINARIES = join(import.meta.dirname, '../../node_modules/@sparticuz/chromium/bin')

/** Playwright's launch options: the Chromium of an npm package on Linux, and the installed browser elsewhere. */
export async function browserOptions() {
  if (process.env.CHROME_PATH) return { executablePath: process.env.CHROME_PATH }
  if (process.platform !== 'linux' || process.arch !== 'x64') {
    return { channel: process.platform === 'win32' ? 'msedge' : 'chrome' }
  }
  const executablePath = await chromium.executablePath()
  // The package carries the libraries that a bare machine lacks, but unpacks them unasked only on AWS.
  const libraries = join(tmpdir(), 'al2023', 'lib')
  if (!existsSync(libraries)) await inflate(join(BINARIES, 'al2023.tar.br'))
  const env = { FONTCONFIG_PATH: join(tmpdir(), 'fonts'), ...process.env, LD_LIBRARY_PATH: libraries }
  return { executablePath, env, args: ['--disable-gpu'] }
}
