import type { WebSocket } from 'ws'
import type { Asking, DisplayRole, TowerFrame } from '../../../shared/link.ts'
import type { Workstation } from '../../workstation/workstation.ts'

/** A display this far behind shows stale lamps. Dropped, it comes back with everything anew. */
const MOST_UNSENT_BYTES = 2_000_000

/** Makes a socket one of the tower's displays, for as long as it is open. */
export function attachSocket(workstation: Workstation, socket: WebSocket, role: DisplayRole): void {
  /** A report may be larger than that by itself. */
  let unsentReplyBytes = 0
  const send = (frame: TowerFrame): void => {
    if (socket.bufferedAmount - unsentReplyBytes > MOST_UNSENT_BYTES) return socket.terminate()
    const json = JSON.stringify(frame)
    const bytes = 'reply' in frame ? Buffer.byteLength(json) : 0
    unsentReplyBytes += bytes
    socket.send(json, () => (unsentReplyBytes -= bytes))
  }
  const detach = workstation.attach((update) => send({ update }), role)
  socket.on('message', (data) => {
    const frame = parsed(String(data))
    if (isAsking(frame)) void workstation.ask(frame.ask).then((reply) => send({ id: frame.id, reply }))
    else send({ answer: workstation.command(frame) })
  })
  socket.on('error', detach).on('close', detach)
}

function isAsking(frame: unknown): frame is Asking {
  return typeof frame === 'object' && frame !== null && 'ask' in frame
}

/** What is not JSON goes to the tower as it is, to be refused and logged like any malformed command. */
function parsed(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    return text
  }
}
