import type { Answer } from '../shared/commands.ts'
import type { DesktopLink } from '../shared/display/desktop.ts'
import type { Update } from '../shared/indications.ts'
import {
  roleAt,
  SOCKET_PATH,
  type Asking,
  type TowerBridge,
  type TowerFrame,
  type TowerLink,
} from '../shared/display/tower-link.ts'
import type { Reply } from '../shared/office.ts'

const RETRY_MS = 1000

/** An auditor, an instructor, a panel or the manual has a page of its own, beside the desk. */
export const role = roleAt(location.search)

interface Pending<Result> {
  resolve(result: Result): void
  reject(): void
}

declare global {
  interface Window {
    /** Put there by the desktop app's preload script. */
    tower?: TowerBridge
    desktop?: DesktopLink
  }
}

export function linkToTower(): TowerLink {
  const { tower } = window
  if (!tower) return socketLink()
  return { ...tower, watch: (show) => tower.watch((json) => show(JSON.parse(json) as Update)) }
}

function socketLink(): TowerLink {
  const address = new URL(SOCKET_PATH + (role === 'desk' ? '' : location.search), location.href).href.replace(
    /^http/,
    'ws',
  )
  const awaiting: Pending<Answer>[] = []
  const asked = new Map<number, Pending<Reply>>()
  let askings = 0
  let socket: WebSocket | undefined

  const watch: TowerLink['watch'] = (show, lose) => {
    socket = new WebSocket(address)
    socket.onmessage = ({ data }: MessageEvent<string>) => {
      const frame = JSON.parse(data) as TowerFrame
      if ('update' in frame) show(frame.update)
      else if ('answer' in frame) awaiting.shift()?.resolve(frame.answer)
      else {
        asked.get(frame.id)?.resolve(frame.reply)
        asked.delete(frame.id)
      }
    }
    socket.onclose = () => {
      for (const { reject } of [...awaiting.splice(0), ...asked.values()]) reject()
      asked.clear()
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
    ask: (ask) =>
      new Promise((resolve, reject) => {
        if (socket?.readyState !== WebSocket.OPEN) return reject()
        asked.set(++askings, { resolve, reject })
        socket.send(JSON.stringify({ id: askings, ask } satisfies Asking))
      }),
  }
}
