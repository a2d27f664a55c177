import { app, globalShortcut, type BrowserWindow, type Menu } from 'electron'
import { say } from '../../../shared/message.ts'
import type { Workstation } from '../../workstation/workstation.ts'

const KEY = 'Escape'

/**
 * While one of the system's menus or dialogs has the keyboard, no page hears Esc. If the pusher is at work then,
 * the key is taken from the system. The first press stops the pusher, and the second closes what is open.
 * Where the key is not to be had, the pusher is stopped at once.
 */
export class StopKey {
  private readonly workstation: Workstation
  private readonly coverings = new Set<unknown>()
  private menus: Menu[] = []
  private isTaken = false

  constructor(workstation: Workstation) {
    this.workstation = workstation
  }

  async during<Result>(dialog: Promise<Result>): Promise<Result> {
    this.cover(dialog, true)
    return dialog.finally(() => this.cover(dialog, false))
  }

  /** For a dialog that Chromium opens, whose end is seen only by a window getting the keys back. */
  untilFocused(): void {
    void this.during(new Promise((resolve) => app.once('browser-window-focus', resolve)))
  }

  /** The new menus take the place of the old ones, which may have been open. */
  watchMenus({ items }: Menu): void {
    for (const menu of this.menus) this.cover(menu, false)
    this.menus = items.flatMap(({ submenu }) => submenu ?? [])
    for (const menu of this.menus) {
      menu.on('menu-will-show', () => this.cover(menu, true))
      menu.on('menu-will-close', () => this.cover(menu, false))
    }
  }

  /** Alt moves the keyboard from the page to the menu bar, with no menu open. */
  watchMenuBar(window: BrowserWindow): void {
    const uncover = (): void => this.cover(window, false)
    window.webContents.on('blur', () => this.cover(window, !window.isDestroyed() && window.isFocused()))
    window.webContents.on('focus', uncover)
    window.on('blur', uncover).on('closed', uncover)
  }

  private cover(by: unknown, isCovered: boolean): void {
    if (isCovered) this.coverings.add(by)
    else this.coverings.delete(by)
    this.reconsider()
  }

  /** To be called whenever the desk's indications change. */
  reconsider(): void {
    const isWanted = this.coverings.size > 0 && this.workstation.isPusherAtWork
    if (isWanted === this.isTaken) return
    this.isTaken = isWanted
    if (!isWanted) return globalShortcut.unregister(KEY)
    const isHeard = globalShortcut.register(
      KEY,
      () => void this.workstation.command({ type: 'signal', signal: 'stop' }),
    )
    // Another program may have the key. The stop waits a turn, since this is called while the displays are being told.
    if (!isHeard) setImmediate(() => this.workstation.halt(say('stopKeyNotHeard')))
  }
}
