import { chromium, type LaunchOptions } from '@playwright/test'
import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'

const ON_PATH = ['chromium', 'chromium-browser', 'chromium-headless-shell', 'google-chrome', 'microsoft-edge']

function installedBrowsers(): string[] {
  const { PROGRAMFILES, LOCALAPPDATA, 'PROGRAMFILES(X86)': programFiles32 } = process.env
  const onWindows = [PROGRAMFILES, programFiles32, LOCALAPPDATA].flatMap((folder) =>
    folder
      ? [
          join(folder, 'Google/Chrome/Application/chrome.exe'),
          join(folder, 'Microsoft/Edge/Application/msedge.exe'),
        ]
      : [],
  )
  const onMac = ['Google Chrome', 'Microsoft Edge', 'Chromium'].map(
    (name) => `/Applications/${name}.app/Contents/MacOS/${name}`,
  )
  return [...onWindows, ...onMac]
}

/**
 * Playwright's launch options for the browser that `CHROME_PATH` names, else one that is installed, else the one that
 * Playwright has fetched. `preferred` are looked for first.
 */
export function browserOptions(...preferred: string[]): LaunchOptions {
  const folders = (process.env.PATH ?? '').split(delimiter)
  const onPath = [...preferred, ...ON_PATH].flatMap((name) => folders.map((folder) => join(folder, name)))
  const executablePath = process.env.CHROME_PATH ?? [...onPath, ...installedBrowsers()].find(existsSync)
  return { executablePath, args: ['--disable-gpu'] }
}

/** Null if it starts. */
export async function whyNoBrowser(options: LaunchOptions): Promise<string | null> {
  try {
    await (await chromium.launch(options)).close()
    return null
  } catch (error) {
    return (error as Error).message.split('\n')[0]?.replace('browserType.launch: ', '') ?? ''
  }
}
