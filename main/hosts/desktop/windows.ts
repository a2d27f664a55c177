import { app, screen } from 'electron'
import { SIDE_PAGES } from '../../../shared/display/tower-link.ts'
import type { ErrorBook } from '../../diagnostics/error-book.ts'
import type { Workstation } from '../../workstation/workstation.ts'
import { pageAt, type PageName } from './confinement.ts'
import { PageWindow } from './page-window.ts'
import { watchPlace } from './place-watch.ts'
import { firstPlace, onScreen, type Areas } from './placing.ts'
import { recallWindows, rememberWindows, type Place } from './window-memory.ts'

/** A window that is dragged tells of every step. */
const SETTLED_AFTER_MS = 1000

/** The program's windows: one for each page, where it was last time. */
export class Windows {
  private readonly opened = new Map<PageName, PageWindow>()
  private readonly places = new Map<PageName, () => Place>()
  private readonly memory = recallWindows(app.getPath('userData'))
  private readonly workstation: Workstation
  private readonly errors: ErrorBook
  private readonly equip: (window: PageWindow, page: PageName) => void
  private settling: NodeJS.Timeout | undefined
  private isQuitting = false

  /** `equip` is called for each new window. */
  constructor(workstation: Workstation, errors: ErrorBook, equip: Windows['equip']) {
    this.workstation = workstation
    this.errors = errors
    this.equip = equip
    screen.on('display-removed', () => this.gather())
    screen.on('display-metrics-changed', () => this.gather())
  }

  get desk(): PageWindow | undefined {
    return this.opened.get('desk')
  }

  /** The desk, which gets the keys, and the others that were open. */
  reopen(): void {
    this.create('desk').window.show()
    for (const page of SIDE_PAGES) if (this.memory[page]?.isOpen) this.create(page).window.showInactive()
    this.desk?.window.focus()
  }

  show(page: PageName): void {
    if (!this.isQuitting) (this.opened.get(page) ?? this.create(page)).comeForward()
  }

  /** The windows that are open now will be opened at the next start. */
  prepareToQuit(): void {
    this.remember()
    this.isQuitting = true
  }

  private create(page: PageName): PageWindow {
    const areas = workAreas()
    const known = this.memory[page]
    const bounds = known
      ? onScreen(known.bounds, areas)
      : firstPlace(page, areas, this.desk?.window.getBounds(), this.workstation.isAtStation)
    const created = new PageWindow(page, bounds, this.workstation, this.errors)
    const { window } = created
    this.opened.set(page, created)
    // The page only asks. The window is ours, with the same confinement as the desk's.
    window.webContents.setWindowOpenHandler(({ url }) => {
      const asked = pageAt(url)
      if (asked) setImmediate(() => this.show(asked))
      return { action: 'deny' }
    })
    const { isMaximised = page === 'desk', isFullScreen = false } = known ?? {}
    this.places.set(page, watchPlace(window, { bounds, isMaximised, isFullScreen, isOpen: true }))
    const stir = (): void => this.rememberSoon()
    window.on('move', stir).on('resize', stir).on('show', stir)
    window.on('close', () => this.remember())
    window.on('closed', () => {
      this.opened.delete(page)
      this.places.delete(page)
      this.rememberSoon()
    })
    this.equip(created, page)
    return created
  }

  /** Brings back the windows whose display has gone. */
  private gather(): void {
    for (const { window } of this.opened.values()) {
      const bounds = window.getBounds()
      const place = onScreen(bounds, workAreas())
      // The system moves those that fill a display.
      if (place !== bounds && window.isNormal()) window.setBounds(place)
    }
  }

  private rememberSoon(): void {
    clearTimeout(this.settling)
    this.settling = setTimeout(() => this.remember(), SETTLED_AFTER_MS)
  }

  private remember(): void {
    if (this.isQuitting) return
    for (const place of Object.values(this.memory)) place.isOpen = false
    for (const [page, read] of this.places) this.memory[page] = { ...read() }
    try {
      rememberWindows(app.getPath('userData'), this.memory)
    } catch (error) {
      this.errors.note('windows', error)
    }
  }
}

function workAreas(): Areas {
  const primary = screen.getPrimaryDisplay()
  const others = screen.getAllDisplays().filter(({ id }) => id !== primary.id)
  return [primary.workArea, ...others.map(({ workArea }) => workArea)]
}
