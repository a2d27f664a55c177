import { contextBridge, ipcRenderer } from 'electron'
import { DESKTOP_IPC, type DesktopLink, type DesktopOrder } from '../../../shared/display/desktop.ts'
import { IPC, type TowerBridge } from '../../../shared/display/tower-link.ts'

const link: TowerBridge = {
  command: (command) => ipcRenderer.invoke(IPC.command, command),
  ask: (request) => ipcRenderer.invoke(IPC.ask, request),
  watch: (show) => {
    ipcRenderer.on(IPC.update, (_, json: string) => show(json))
    ipcRenderer.send(IPC.watch)
  },
}

const desktop: DesktopLink = {
  listen: (obey) => void ipcRenderer.on(DESKTOP_IPC.order, (_, order: DesktopOrder) => obey(order)),
  pickFolder: (from) => ipcRenderer.invoke(DESKTOP_IPC.pickFolder, from),
  notePicking: () => void ipcRenderer.invoke(DESKTOP_IPC.picking),
  quit: () => void ipcRenderer.invoke(DESKTOP_IPC.quit),
}

contextBridge.exposeInMainWorld('tower', link)
contextBridge.exposeInMainWorld('desktop', desktop)
