import type { Preferences } from '../settings.ts'
import type { NUMBERED_VIEWS } from './shortcuts.ts'

/** What the menus and the window's frame ask of the desk's page. */
export type DesktopOrder =
  | { show: (typeof NUMBERED_VIEWS)[number] | 'settings' | 'shortcuts' | 'dangerous' }
  | { prefer: Partial<Preferences> }
  | { askBeforeQuitting: true }

/** What a page has of the desktop app, besides the tower. */
export interface DesktopLink {
  listen(obey: (order: DesktopOrder) => void): void
  /** Null if none was picked. */
  pickFolder(from: string): Promise<string | null>
  /** The page is about to open the system's dialog for files, and will hear no keys meanwhile. */
  notePicking(): void
  /** The answer to `askBeforeQuitting`. */
  quit(): void
}

export const DESKTOP_IPC = {
  order: 'desktop:order',
  pickFolder: 'desktop:pickFolder',
  picking: 'desktop:picking',
  quit: 'desktop:quit',
} as const
