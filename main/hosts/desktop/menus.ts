import { app, BrowserWindow, Menu, type MenuItemConstructorOptions as Item } from 'electron'
import type { DesktopOrder } from '../../../shared/display/desktop.ts'
import { LANGUAGE_NAMES, LANGUAGES, type Language } from '../../../shared/language/languages.ts'
import type { SidePage } from '../../../shared/display/tower-link.ts'
import { NUMBERED_VIEWS, SHORTCUTS, type Shortcut } from '../../../shared/display/shortcuts.ts'
import { programWords } from './words.ts'

const IS_MAC = process.platform === 'darwin'
const EDITS = ['undo', 'redo', 'cut', 'copy', 'paste', 'selectAll'] as const

/** All that the menus show. */
export interface MenuState {
  language: Language
  hasSound: boolean
  /** False where a log is only being read. */
  hasDesk: boolean
  hasBills: boolean
}

export interface MenuActions {
  order(order: DesktopOrder): void
  open(page: SidePage): void
  prefer(preferences: { language?: Language; sound?: boolean }): void
  backUp(): void
  saveDiagnostics(): void
  showAbout(): void
}

export function buildMenus({ language, hasSound, hasDesk, hasBills }: MenuState, actions: MenuActions): Menu {
  const words = programWords(language)
  const line: Item = { type: 'separator' }
  const keyed = (id: Shortcut, item: Item): Item => ({
    id,
    label: words(`do_${id}`),
    accelerator: SHORTCUTS[id],
    ...item,
  })
  const panel = (page: 'yard' | 'diagram' | 'bill'): Item =>
    keyed(page, { enabled: hasDesk, click: () => actions.open(page) })

  const settings = keyed('settings', { click: () => actions.order({ show: 'settings' }) })
  const quit = keyed('quit', { click: () => app.quit() })
  const about: Item = { id: 'about', label: words('about'), click: actions.showAbout }
  const file: Item[] = [
    { id: 'backUp', label: words('menuBackUp'), enabled: hasDesk, click: actions.backUp },
    ...(IS_MAC ? [] : [settings]),
    line,
    keyed('closeWindow', { role: 'close' }),
    ...(IS_MAC ? [] : [quit]),
  ]
  const view: Item[] = [
    ...NUMBERED_VIEWS.map((show, index) => ({
      id: `view_${show}`,
      label: words(`goTo_${show}`),
      accelerator: `CmdOrCtrl+${index + 1}`,
      enabled:
        show === 'bills' ? hasBills : hasDesk || show === 'audit' || show === 'staff' || show === 'yard',
      click: () => actions.order({ show }),
    })),
    keyed('dangerous', { click: () => actions.order({ show: 'dangerous' }) }),
    line,
    ...LANGUAGES.map((each): Item => ({
      id: `language_${each}`,
      type: 'radio',
      label: LANGUAGE_NAMES[each],
      checked: each === language,
      click: () => actions.prefer({ language: each }),
    })),
    line,
    {
      id: 'sound',
      type: 'checkbox',
      label: words('menuSound'),
      checked: hasSound,
      click: () => actions.prefer({ sound: !hasSound }),
    },
    line,
    keyed('fullScreen', { role: 'togglefullscreen' }),
    keyed('reload', { click: () => BrowserWindow.getFocusedWindow()?.webContents.reload() }),
  ]
  const windows: Item[] = [
    panel('yard'),
    panel('diagram'),
    panel('bill'),
    {
      id: 'instructor',
      label: words('menuInstructor'),
      enabled: hasDesk,
      click: () => actions.open('instructor'),
    },
    { id: 'school', label: words('menuSchool'), enabled: hasDesk, click: () => actions.open('school') },
    line,
    { role: 'minimize', label: words('menuMinimise') },
  ]
  const help: Item[] = [
    keyed('manual', { click: () => actions.open('manual') }),
    keyed('shortcuts', { click: () => actions.order({ show: 'shortcuts' }) }),
    line,
    { id: 'diagnostics', label: words('saveDiagnostics'), click: actions.saveDiagnostics },
    ...(IS_MAC ? [] : [about]),
  ]
  const own: Item[] = [about, line, settings, line, { role: 'hide', label: words('menuHide') }, line, quit]
  return Menu.buildFromTemplate([
    ...(IS_MAC ? [{ label: app.name, submenu: own }] : []),
    { label: words('menuFile'), submenu: file },
    { label: words('menuEdit'), submenu: EDITS.map((role) => ({ role, label: words(`edit_${role}`) })) },
    { label: words('menuView'), submenu: view },
    { label: words('menuWindow'), submenu: windows },
    { label: words('menuHelp'), submenu: help },
  ])
}
