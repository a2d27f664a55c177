import { _electron } from '@playwright/test'
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { ROOT } from './program.ts'

/** Why Electron cannot be run here, or null if it can. Tests never fetch its binary. */
export function whyNoElectron() {
  const { ELECTRON_OVERRIDE_DIST_PATH, DISPLAY, WAYLAND_DISPLAY } = process.env
  if (!ELECTRON_OVERRIDE_DIST_PATH && !existsSync(join(ROOT, 'node_modules/electron/path.txt'))) {
    return 'Electron’s binary is not installed ("npx install-electron" fetches it)'
  }
  return process.platform === 'linux' && !DISPLAY && !WAYLAND_DISPLAY ? 'there is no display' : null
}

export function launchElectron(folder, ...args) {
  const asRoot = process.getuid?.() === 0 ? ['--no-sandbox'] : []
  const profile = `--user-data-dir=${join(folder, 'profile')}`
  const shim = join(import.meta.dirname, 'older-electron.cjs')
  return _electron.launch({
    args: ['-r', shim, ROOT, ...asRoot, profile, '--lang=en-GB', '--data', folder, ...args],
  })
}
