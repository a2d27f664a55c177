import { BrowserWindow, type IpcMainEvent, type IpcMainInvokeEvent, type Rectangle } from 'electron'
import { join } from 'node:path'
import { IPC } from '../../../shared/display/tower-link.ts'
import type { ErrorBook } from '../../diagnostics/error-book.ts'
import { PACKAGE_ROOT } from '../../package.ts'
import type { Workstation } from '../../workstation/workstation.ts'
import { isPage, pageAt, urlOf, type PageName } from './confinement.ts'
import { LEAST_SIZES } from './placing.ts'

/** A reload straight from the event that tells of a dead renderer can take the main process down too. */
const RELOAD_AFTER_MS = 500

/** One of our pages in a window, as one of the workstation's displays. */
export class PageWindow {
  readonly window: BrowserWindow
  private readonly page: PageName
  private detach: (() => void) | null = null

  constructor(page: PageName, bounds: Rectangle, workstation: Workstation, errors: ErrorBook) {
    this.page = page
    this.window = new BrowserWindow({
      ...bounds,
      minWidth: Math.min(LEAST_SIZES[page].width, bounds.width),
      minHeight: Math.min(LEAST_SIZES[page].height, bounds.height),
      show: false,
      backgroundColor: '#1b201d',
      webPreferences: {
        preload: join(PACKAGE_ROOT, 'out', 'main', 'preload.cjs'),
        sandbox: true,
        contextIsolation: true,
        nodeIntegration: false,
        spellcheck: false,
        backgroundThrottling: false,
      },
    })
    this.linkTo(workstation)
    this.keepAlive(errors)
    void this.window.loadURL(urlOf(page)).catch((error: unknown) => errors.note(`${page} window`, error))
  }

  /** False while the page loads, and when it has died. */
  get isListening(): boolean {
    return this.detach !== null
  }

  /** `work` is given what the page sent, unchecked. */
  handle(channel: string, work: (input: unknown) => unknown): void {
    this.window.webContents.ipc.handle(channel, (event, input: unknown) => {
      if (!this.isFromPage(event)) throw new Error('Only the desk may give commands.')
      return work(input)
    })
  }

  comeForward(): void {
    if (this.window.isMinimized()) this.window.restore()
    this.window.show()
    this.window.focus()
  }

  private isFromPage(event: IpcMainEvent | IpcMainInvokeEvent): boolean {
    return isPage(event.senderFrame, this.page)
  }

  private linkTo(workstation: Workstation): void {
    const contents = this.window.webContents
    this.handle(IPC.command, (command) => workstation.command(command, this))
    this.handle(IPC.ask, (request) => workstation.ask(request, this))
    contents.ipc.on(IPC.watch, (event) => {
      if (!this.isFromPage(event)) return
      this.lose()
      this.detach = workstation.attach(
        (update) => contents.isDestroyed() || contents.send(IPC.update, JSON.stringify(update)),
        this.page,
      )
    })
    contents.on('did-start-navigation', ({ url, isSameDocument }) => {
      if (!isSameDocument && pageAt(url) === this.page) this.lose()
    })
    this.window.on('closed', () => this.lose())
  }

  private keepAlive(errors: ErrorBook): void {
    const contents = this.window.webContents
    contents.on('render-process-gone', (_, { reason, exitCode }) => {
      this.lose()
      errors.note(`${this.page} window`, `Its process is gone: ${reason}, with code ${exitCode}.`)
      setTimeout(() => contents.isDestroyed() || contents.reload(), RELOAD_AFTER_MS)
    })
    // The desk keeps no state of its own, so a hung one is best replaced.
    contents.on('unresponsive', () => contents.forcefullyCrashRenderer())
    // A menu item has one key, and that of Reload is F5.
    contents.on('before-input-event', (_, { type, key, control, meta }) => {
      if (type === 'keyDown' && key === 'r' && (control || meta)) contents.reload()
    })
  }

  private lose(): void {
    this.detach?.()
    this.detach = null
  }
}
