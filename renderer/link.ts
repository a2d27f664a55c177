import type { Answer } from '../shared/commands.ts'
import { SOCKET_PATH, type TowerFrame, type TowerLink } from '../shared/link.ts'

const RETRY_MS = 1000

declare global {
  interface Window {
    /** Put there by the desktop app's preload script. */
    tower?: TowerLink
  }
}

export function linkToTower(): TowerLink {
  return window.tower ?? socketLink()
}

function socketLink(): TowerLink {
  const address = new URL(SOCKET_PATH, location.href).href.replace(/^http/, 'ws')
  const awaiting: { resolve(answer: Answer): void; reject(): void }[] = []
  let socket: WebSocket | undefined

  const watch: TowerLink['watch'] = (show, lose) => {
    socket = new WebSocket(address)
    socket.onmessage = ({ data }: MessageEvent<string>) => {
      const frame = JSON.parse(data) as TowerFrame
      if ('update' in frame) show(frame.update)
      else awaiting.shift()?.resolve(frame.answer)
    }
    socket.onclose = () => {
      for (const { reject } of awaiting.splice(0)) reject()
      lose()
      setTimeout(watch, RETRY_MS, show, lose)
    }
  }
  // A page that the browser keeps for its Back button would otherwise hold the socket open, unseen.
  addEventListener('pagehide', () => socket?.close())

  return {
    watch,
    command: (command) =>
      new Promise((resolve, reject) => {
        if (socket?.readyState !== WebSocket.OPEN) return reject()
        awaiting.push({ resolve, reject })
        socket.send(JSON.stringify(command))
      }),
  }
}
