/** The program's own keys, as Electron writes them. The menus, the page and the sheet of shortcuts all read this. */
export const SHORTCUTS = {
  manual: 'F1',
  shortcuts: 'Shift+F1',
  dangerous: 'F4',
  settings: 'CmdOrCtrl+,',
  fullScreen: 'F11',
  reload: 'F5',
  yard: 'F3',
  diagram: 'F7',
  bill: 'F8',
  closeWindow: 'CmdOrCtrl+W',
  quit: 'CmdOrCtrl+Q',
} as const

export type Shortcut = keyof typeof SHORTCUTS

/** The page works these itself, so a browser has them too. */
export const PAGE_SHORTCUTS = [
  'manual',
  'shortcuts',
  'dangerous',
  'settings',
  'yard',
  'diagram',
  'bill',
] as const

/** Folds the desk's lesser panels away, and back. */
export const ENLARGE_KEY = 'F9'

/** In the desktop app, Ctrl and its number bring each to the front. */
export const NUMBERED_VIEWS = [
  'desk',
  'bills',
  'planner',
  'training',
  'audit',
  'staff',
  'yard',
  'board',
] as const
