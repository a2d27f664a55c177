import { contextBridge, ipcRenderer } from 'electron'
import type { Update } from '../../../shared/indications.ts'
import { IPC, type TowerLink } from '../../../shared/link.ts'

const link: TowerLink = {
  command: (command) => ipcRenderer.invoke(IPC.command, command),
  ask: (request) => ipcRenderer.invoke(IPC.ask, request),
  watch: (show) => {
    ipcRenderer.on(IPC.update, (_, update: Update) => show(update))
    ipcRenderer.send(IPC.watch)
  },
}

contextBridge.exposeInMainWorld('tower', link)
