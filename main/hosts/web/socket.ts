import type { WebSocket } from 'ws'
import type { TowerFrame } from '../../../shared/link.ts'
import type { LiveTower } from '../../tower/live-tower.ts'

/** A display this far behind shows stale lamps. Dropped, it comes back with everything anew. */
const MOST_UNSENT_BYTES = 2_000_000

/** Makes a socket one of the tower's displays, for as long as it is open. */
export function attachSocket(tower: LiveTower, socket: WebSocket): void {
  const send = (frame: TowerFrame): void => {
    if (socket.bufferedAmount > MOST_UNSENT_BYTES) socket.terminate()
    else socket.send(JSON.stringify(frame))
  }
  const detach = tower.attach((update) => send({ update }))
  socket.on('message', (data) => send({ answer: tower.command(parsed(String(data))) }))
  socket.on('error', detach).on('close', detach)
}

/** What is not JSON goes to the tower as it is, to be refused and logged like any malformed command. */
function parsed(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    return text
  }
}
