import { _electron, expect } from '@playwright/test'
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

/**
 * A test can neither answer the system's dialogs nor press keys in them. So the dialogs wait for `answer`, and
 * `pressEscape` calls what the program has asked the system to call.
 */
export async function standInForSystem(app) {
  const state = await app.evaluateHandle(({ dialog, globalShortcut }) => {
    const state = { dialogs: [], keys: {} }
    for (const kind of ['showOpenDialog', 'showSaveDialog', 'showMessageBox'])
      dialog[kind] = (_, options) => new Promise((resolve) => state.dialogs.push({ options, resolve }))
    const register = globalShortcut.register.bind(globalShortcut)
    globalShortcut.register = (key, work) => register(key, (state.keys[key] = work))
    return state
  })
  return {
    isEscapeTaken: () => app.evaluate(({ globalShortcut }) => globalShortcut.isRegistered('Escape')),
    pressEscape: () => state.evaluate(({ keys }) => void keys.Escape()),
    /** As when Chromium's own dialog for files closes. */
    giveKeysBack: () =>
      app.evaluate(({ BrowserWindow }) => void BrowserWindow.getAllWindows()[0].emit('focus', {})),
    /** Returns what the dialog was to show. */
    async answer(result) {
      await expect.poll(() => state.evaluate(({ dialogs }) => dialogs.length)).toBe(1)
      return state.evaluate(({ dialogs }, result) => {
        const { options, resolve } = dialogs.pop()
        resolve(result)
        return options
      }, result)
    },
  }
}
