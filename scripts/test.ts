import { spawnSync } from 'node:child_process'
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { PACKAGE_ROOT } from '../main/package.ts'
import { browserOptions, whyNoBrowser } from './find-browser.ts'
import { isSkipped } from './skipping.ts'

// Runs all tests that this machine can run, and ends by naming those that it could not.
const FETCH_TIMEOUT_MS = 5 * 60_000
const [VITEST, PLAYWRIGHT] = ['vitest/vitest.mjs', '@playwright/test/cli.js']

function run(tool: string, args: string[], timeout?: number): boolean {
  const script = join(PACKAGE_ROOT, 'node_modules', tool)
  return (
    spawnSync(process.execPath, [script, ...args], { stdio: 'inherit', cwd: PACKAGE_ROOT, timeout })
      .status === 0
  )
}

/** Fetches a browser if none is there. */
async function obstacleToBrowserTests(): Promise<string | null> {
  const options = browserOptions('chromium-headless-shell')
  const failure = await whyNoBrowser(options)
  if (failure === null) return null
  if (options.executablePath) return `${options.executablePath} does not start (${failure})`
  console.error('No browser is installed, so Playwright fetches its own. This is done once.')
  if (!run(PLAYWRIGHT, ['install', '--only-shell', 'chromium'], FETCH_TIMEOUT_MS))
    return 'no Chromium, Chrome or Edge is installed, and none could be fetched (CHROME_PATH may name one)'
  return (
    (await whyNoBrowser(options)) &&
    'the fetched browser does not start ("npx playwright install-deps" brings its libraries)'
  )
}

const folder = mkdtempSync(join(tmpdir(), 'rangertorn-skipped-'))
const skippedFile = (process.env.SKIPPED_TESTS_FILE = join(folder, 'skipped.txt'))
try {
  const havePassed =
    run(VITEST, ['run']) &&
    (isSkipped('all browser and desktop tests', await obstacleToBrowserTests()) || run(PLAYWRIGHT, ['test']))
  process.exitCode = havePassed ? 0 : 1
  const skipped = new Set(existsSync(skippedFile) ? readFileSync(skippedFile, 'utf8').trim().split('\n') : [])
  if (skipped.size > 0)
    console.log(
      ['', ...skipped, havePassed ? 'All other tests have passed.' : 'Others have FAILED.'].join('\n'),
    )
} finally {
  rmSync(folder, { recursive: true })
}
