import type { WebSocket } from 'ws'
import type { DisplayRole } from '../../../shared/display/tower-link.ts'
import { say } from '../../../shared/message.ts'
import type { Request } from '../../../shared/office.ts'
import type { ClassSeat } from '../../training/class/class-seat.ts'
import { because } from '../../user-error.ts'
import { INSTRUCTORS_REQUESTS } from '../../workstation/instructors.ts'
import { attachSocket, type Served } from '../web/socket.ts'

/** A cable that is pulled out closes no socket, so a display that has missed one of these is taken to be gone. */
const PING_MS = 5000
const FOR_THE_SCHOOL: readonly Request['type'][] = [
  ...INSTRUCTORS_REQUESTS,
  ...([
    'admitInstructor',
    'course',
    'exerciseYards',
    'addExercise',
    'cancel',
    'setPreferences',
    'reportError',
  ] as const),
]

/** A seat that sends more than its share loses the socket, and what it had sent beyond that is not looked at. */
export function attachToSeat(seat: ClassSeat, socket: WebSocket, role: DisplayRole): void {
  let isCutOff = false
  const count = (): void => {
    isCutOff ||= !seat.frames.take()
    if (isCutOff) socket.terminate()
  }
  let hasAnswered = true
  const pinging = setInterval(() => {
    if (hasAnswered) socket.ping()
    else socket.terminate()
    hasAnswered = false
  }, PING_MS)
  socket.on('message', count).on('ping', count).on('pong', count)
  socket.on('pong', () => (hasAnswered = true)).on('close', () => clearInterval(pinging))
  const served: Served = {
    attach: (display) => seat.attach(display, role, () => socket.terminate()),
    command: (input) => (isCutOff ? new Promise<never>(() => undefined) : seat.command(input)),
    ask: (input) => (isCutOff ? new Promise<never>(() => undefined) : seat.ask(input)),
  }
  attachSocket(served, socket, role)
}

/** The instructor's address may cross a network, so it reaches the school and nothing else of the workstation. */
export function attachInstructor(workstation: Served, socket: WebSocket): void {
  const refusal = because(say('onlySchool'))
  const served: Served = {
    attach: (display) => workstation.attach(display, 'school'),
    command: () => Promise.resolve({ accepted: false, ...refusal }),
    ask: (input, sender) => {
      const { type, from } = Object(input) as { type?: Request['type']; from?: unknown }
      const isFromLog = type === 'draftExercise' && 'shift' in Object(from)
      return type && FOR_THE_SCHOOL.includes(type) && !isFromLog
        ? workstation.ask(input, sender)
        : Promise.resolve({ ok: false, ...refusal })
    },
  }
  attachSocket(served, socket, 'school')
}
