import { app, BrowserWindow, dialog, Menu, powerSaveBlocker, session, type Event } from 'electron'
import { DESKTOP_IPC, type DesktopOrder } from '../../../shared/display/desktop.ts'
import type { Office } from '../../../shared/office.ts'
import type { ErrorBook } from '../../diagnostics/error-book.ts'
import type { Workstation } from '../../workstation/workstation.ts'
import type { OpenedWorkstation } from '../open-workstation.ts'
import { STOP_SIGNALS } from '../stop-signals.ts'
import type { PageName } from './confinement.ts'
import { pickFolder, saveDiagnostics, saveDownload, showAbout } from './dialogs.ts'
import { buildMenus, type MenuActions, type MenuState } from './menus.ts'
import type { PageWindow } from './page-window.ts'
import { StopKey } from './stop-key.ts'
import { Windows } from './windows.ts'
import { languageOf, programWords, type ProgramWords } from './words.ts'

const RECORDS_NOT_LOGGED = 2

/** The desktop around a workstation: its windows and menus, and how it is quit. */
export class Shell {
  words: ProgramWords = programWords(languageOf(null))
  private readonly opened: OpenedWorkstation
  private readonly workstation: Workstation
  private readonly windows: Windows
  private readonly stopKey: StopKey
  private shownMenus = ''
  private sleepBlocker: number | null = null
  private hasEnded = false

  constructor(opened: OpenedWorkstation, errors: ErrorBook) {
    this.opened = opened
    this.workstation = opened.workstation
    this.stopKey = new StopKey(this.workstation)
    this.windows = new Windows(this.workstation, errors, (window, page) => this.equip(window, page))
  }

  open(): void {
    // As an auditor's page does, this hears of the office alone, but as often as anything changes.
    this.workstation.attach(({ office }) => {
      if (office) this.follow(office)
      this.stopKey.reconsider()
    }, 'audit')
    app.on('second-instance', () => this.windows.show('desk'))
    app.on('before-quit', (event) => this.considerQuitting(event))
    // Nobody is there to answer a question.
    for (const event of [...STOP_SIGNALS, 'disconnect']) process.on(event, () => this.quit())
    session.defaultSession.on('will-download', (_, item, contents) => {
      const window = BrowserWindow.fromWebContents(contents)
      if (window) void this.stopKey.during(saveDownload(window, item, this.words))
    })
    this.windows.reopen()
  }

  /** After a failure of the program. */
  abandon(): void {
    this.hasEnded = true
    this.windows.prepareToQuit()
    Menu.setApplicationMenu(null)
    for (const window of BrowserWindow.getAllWindows()) window.destroy()
    this.workstation.abandon()
  }

  private equip(opened: PageWindow, page: PageName): void {
    const { window } = opened
    this.stopKey.watchMenuBar(window)
    opened.handle(DESKTOP_IPC.picking, () => this.stopKey.untilFocused())
    if (page === 'desk' || page === 'school')
      opened.handle(DESKTOP_IPC.pickFolder, (from) => this.stopKey.during(pickFolder(window, from)))
    if (page !== 'desk') return
    opened.handle(DESKTOP_IPC.quit, () => this.quit())
    window.on('close', (event) => {
      if (this.hasEnded) return
      event.preventDefault()
      setImmediate(() => app.quit())
    })
    window.on('closed', () => this.hasEnded || this.quit())
    // Windows gives no other notice of a shutdown.
    window.on('session-end', () => this.end())
  }

  /** The question is the page's own: a dialog of the system's would take Esc for "cancel". */
  private considerQuitting(event: Event): void {
    const motion = this.hasEnded ? null : this.workstation.motion
    if (!motion || !this.windows.desk?.isListening) return this.end()
    event.preventDefault()
    this.order({ askBeforeQuitting: true })
  }

  private quit(): void {
    this.end()
    app.quit()
  }

  /** Before the windows close, so that the desk's is not taken for a lost display. */
  private end(): void {
    if (this.hasEnded) return
    this.hasEnded = true
    this.windows.prepareToQuit()
    const loss = this.opened.end()
    if (!loss) return
    console.error(loss)
    dialog.showErrorBox('Rangertorn', loss)
    app.exit(RECORDS_NOT_LOGGED)
  }

  private order(order: DesktopOrder): void {
    this.windows.show('desk')
    this.windows.desk?.window.webContents.send(DESKTOP_IPC.order, order)
  }

  private follow({ desk, bills, settings: { chosen } }: Office): void {
    this.keepAwake(desk?.shift?.kind === 'duty')
    const state: MenuState = {
      language: languageOf(chosen.language),
      hasSound: chosen.sound ?? true,
      hasDesk: desk !== null,
      hasBills: bills !== null,
    }
    if (JSON.stringify(state) === this.shownMenus) return
    this.shownMenus = JSON.stringify(state)
    this.words = programWords(state.language)
    const menus = buildMenus(state, this.menuActions())
    this.stopKey.watchMenus(menus)
    Menu.setApplicationMenu(menus)
  }

  private keepAwake(isOnDuty: boolean): void {
    if (isOnDuty) this.sleepBlocker ??= powerSaveBlocker.start('prevent-display-sleep')
    else if (this.sleepBlocker !== null) {
      powerSaveBlocker.stop(this.sleepBlocker)
      this.sleepBlocker = null
    }
  }

  private menuActions(): MenuActions {
    const overDesk = (show: (window: BrowserWindow) => Promise<void>): void => {
      const window = BrowserWindow.getFocusedWindow() ?? this.windows.desk?.window
      if (window) void this.stopKey.during(show(window))
    }
    return {
      order: (order) => this.order(order),
      open: (page) => this.windows.show(page),
      // The page makes the choice, as it does at its own switches, and says so if it cannot be kept.
      prefer: (prefer) => this.windows.desk?.window.webContents.send(DESKTOP_IPC.order, { prefer }),
      backUp: () => {
        this.order({ show: 'settings' })
        void this.workstation.ask({ type: 'backUp' })
      },
      saveDiagnostics: () => overDesk((window) => saveDiagnostics(window, this.workstation, this.words)),
      showAbout: () => overDesk((window) => showAbout(window, this.words)),
    }
  }
}
