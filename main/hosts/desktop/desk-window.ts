import { BrowserWindow, screen, type IpcMainEvent, type IpcMainInvokeEvent, type Rectangle } from 'electron'
import { join } from 'node:path'
import { IPC, roleAt } from '../../../shared/link.ts'
import { PACKAGE_ROOT } from '../../package.ts'
import type { LiveTower } from '../../tower/live-tower.ts'
import { DESK_URL, INSTRUCTOR_URL, isPage } from './confinement.ts'

/** A reload straight from the event that tells of a dead renderer can take the main process down too. */
const RELOAD_AFTER_MS = 500
const INSTRUCTOR_SIZE = { width: 820, height: 860 }

export function openDeskWindow(tower: LiveTower): void {
  const desk = openWindow(tower, DESK_URL, screen.getPrimaryDisplay().workAreaSize)
  desk.setMinimumSize(1024, 600)
  let instructor: BrowserWindow | undefined
  // The page only asks. The window is ours, with the same confinement as the desk's.
  desk.webContents.setWindowOpenHandler(({ url }) => {
    if (url === INSTRUCTOR_URL) {
      if (instructor && !instructor.isDestroyed()) instructor.focus()
      else setImmediate(() => (instructor = openWindow(tower, url, INSTRUCTOR_SIZE)))
    }
    return { action: 'deny' }
  })
  desk.on('closed', () => instructor?.destroy())
}

function openWindow(
  tower: LiveTower,
  url: string,
  { width, height }: Pick<Rectangle, 'width' | 'height'>,
): BrowserWindow {
  const window = new BrowserWindow({
    width,
    height,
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
  const contents = window.webContents
  const isFromPage = (event: IpcMainEvent | IpcMainInvokeEvent): boolean => isPage(event.senderFrame, url)
  let detach: (() => void) | undefined

  const handle = (channel: string, work: (input: unknown) => unknown): void =>
    contents.ipc.handle(channel, (event, input: unknown) => {
      if (!isFromPage(event)) throw new Error('Only the desk may give commands.')
      return work(input)
    })
  handle(IPC.command, (command) => tower.command(command))
  handle(IPC.ask, (request) => tower.ask(request))
  contents.ipc.on(IPC.watch, (event) => {
    if (!isFromPage(event)) return
    detach?.()
    detach = tower.attach(
      (update) => contents.isDestroyed() || contents.send(IPC.update, update),
      roleAt(url),
    )
  })

  contents.on('did-start-navigation', (navigation) => navigation.url === url && detach?.())
  if (url !== DESK_URL) window.on('closed', () => detach?.())
  contents.on('render-process-gone', () => {
    detach?.()
    setTimeout(() => contents.isDestroyed() || contents.reload(), RELOAD_AFTER_MS)
  })
  // The desk keeps no state of its own, so a hung one is best replaced.
  contents.on('unresponsive', () => contents.forcefullyCrashRenderer())
  contents.on('before-input-event', (_, { type, key, control, meta }) => {
    if (type !== 'keyDown') return
    if (key === 'F5' || (key === 'r' && (control || meta))) contents.reload()
    if (key === 'F11') window.setFullScreen(!window.isFullScreen())
  })
  void window.loadURL(url)
  return window
}
