import { BrowserWindow, ipcMain, screen, type IpcMainEvent, type IpcMainInvokeEvent } from 'electron'
import { join } from 'node:path'
import { IPC } from '../../../shared/link.ts'
import { PACKAGE_ROOT } from '../../package.ts'
import type { LiveTower } from '../../tower/live-tower.ts'
import { DESK_URL, isDesk } from './confinement.ts'

/** A reload straight from the event that tells of a dead renderer can take the main process down too. */
const RELOAD_AFTER_MS = 500

export function openDeskWindow(tower: LiveTower): void {
  const { width, height } = screen.getPrimaryDisplay().workAreaSize
  const window = new BrowserWindow({
    width,
    height,
    minWidth: 1024,
    minHeight: 600,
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
  const isFromDesk = (event: IpcMainEvent | IpcMainInvokeEvent): boolean =>
    event.sender === contents && isDesk(event.senderFrame)
  let detach: (() => void) | undefined

  const handle = (channel: string, work: (input: unknown) => unknown): void =>
    ipcMain.handle(channel, (event, input: unknown) => {
      if (!isFromDesk(event)) throw new Error('Only the desk may give commands.')
      return work(input)
    })
  handle(IPC.command, (command) => tower.command(command))
  handle(IPC.ask, (request) => tower.ask(request))
  ipcMain.on(IPC.watch, (event) => {
    if (!isFromDesk(event)) return
    detach?.()
    detach = tower.attach((update) => contents.isDestroyed() || contents.send(IPC.update, update))
  })

  contents.on('did-start-navigation', ({ url }) => url === DESK_URL && detach?.())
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
  void window.loadURL(DESK_URL)
}
