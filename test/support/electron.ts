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

/** Chromium's profile is kept in `folder`. */
export function electronArguments(folder, ...args) {
  const asRoot = process.getuid?.() === 0 ? ['--no-sandbox'] : []
  return [ROOT, ...asRoot, `--user-data-dir=${join(folder, 'profile')}`, '--lang=en-GB', ...args]
}

export async function launchElectron(folder, ...args) {
  const shim = join(import.meta.dirname, 'older-electron.cjs')
  const app = await _electron.launch({
    args: ['-r', shim, ...electronArguments(folder, '--data', folder, ...args)],
  })
  // While cuts roll, a plain close would wait for an answer. The system's own signal is not asked about.
  const close = app.close.bind(app)
  app.close = async () => {
    await app.evaluate(() => void process.emit('SIGTERM')).catch(() => undefined)
    await close()
  }
  return app
}
