import type { WebSocket } from 'ws'
import { MOST_BILL_BYTES } from '../../../shared/bill.ts'
import type { DisplayRole, TowerFrame } from '../../../shared/display/tower-link.ts'
import type { Reply } from '../../../shared/office.ts'
import type { Workstation } from '../../workstation/workstation.ts'
import { readFrame } from './frames.ts'

/** A display this far behind shows stale lamps. Dropped, it comes back with everything anew. */
const MOST_UNSENT_BYTES = 2_000_000
/** With this much unanswered, the socket is not read for a while, and its sender waits. */
const MOST_UNANSWERED = { frames: 5000, chars: 2 * MOST_BILL_BYTES }

/** A program may name its requests otherwise than the desk does. */
type Sent = TowerFrame | { id: unknown; reply: Reply }

/** What a socket is a display of. */
export type Served = Pick<Workstation, 'attach' | 'command' | 'ask'>

/** Makes a socket one of the workstation's displays, for as long as it is open. */
export function attachSocket(workstation: Served, socket: WebSocket, role: DisplayRole): void {
  /** A report may be larger than that by itself. */
  let unsentReplyBytes = 0
  const send = (frame: Sent): void => {
    if (socket.bufferedAmount - unsentReplyBytes > MOST_UNSENT_BYTES) return socket.terminate()
    const json = JSON.stringify(frame)
    const bytes = 'reply' in frame ? Buffer.byteLength(json) : 0
    unsentReplyBytes += bytes
    socket.send(json, () => (unsentReplyBytes -= bytes))
  }
  const detach = workstation.attach((update) => send({ update }), role)
  const unanswered = { frames: 0, chars: 0 }
  const count = (text: string, sign: 1 | -1): void => {
    unanswered.frames += sign
    unanswered.chars += sign * text.length
    if (unanswered.frames >= MOST_UNANSWERED.frames || unanswered.chars >= MOST_UNANSWERED.chars)
      socket.pause()
    else if (socket.isPaused) socket.resume()
  }
  // A stop may be taken ahead of its turn, but answers go in the order of their commands.
  let answers = Promise.resolve()
  socket.on('message', (data) => {
    const text = String(data)
    const frame = readFrame(text)
    const answer = (back: Sent): void => {
      count(text, -1)
      send(back)
    }
    count(text, 1)
    if ('ask' in frame)
      void workstation.ask(frame.ask, socket).then((reply) => answer({ id: frame.id, reply }))
    else {
      const answering = workstation.command(frame.command, socket)
      answers = answers.then(async () => answer({ answer: await answering }))
    }
  })
  socket.on('error', detach).on('close', detach)
}
