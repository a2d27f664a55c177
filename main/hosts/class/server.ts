import { randomBytes } from 'node:crypto'
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http'
import { WebSocketServer } from 'ws'
import { wordsIn } from '../../../shared/audit/words.ts'
import { LANGUAGES } from '../../../shared/language/languages.ts'
import { JOINING, roleAt, SOCKET_PATH } from '../../../shared/display/tower-link.ts'
import { JOIN_PATH, MOST_SEAT_FRAME_BYTES, USUAL_CLASS_PORT } from '../../../shared/training/class.ts'
import { MOST_EXERCISE_BYTES } from '../../../shared/training/course.ts'
import type { ClassSeat } from '../../training/class/class-seat.ts'
import type { Classroom } from '../../training/class/classroom.ts'
import { reasonFor, Refusal } from '../../user-error.ts'
import type { ClassDoor, ClassHosting } from '../../workstation/class-office.ts'
import { readDeskFiles } from '../desk-files.ts'
import { isForUs, isSame, listen, LOOPBACK, pathOf, refuseUpgrade, sendFile, sendText } from '../web/http.ts'
import type { Served } from '../web/socket.ts'
import { hostsFor, isLoopback, networkHosts } from './addresses.ts'
import { answerJoining, SEATS_PATH, statusFor } from './joining.ts'
import { attachInstructor, attachToSeat } from './sockets.ts'

/** One computer may be a terminal server, with a browser for every seat. */
const MOST_CONNECTIONS = { inAll: 1000, fromOne: 200 }
const REQUEST_WITHIN_MS = 10_000
/** Of a seat's allowance of frames. A new display is sent everything. */
const CONNECTION_COST = 10
/** After a wrong code's refusal, the browser goes on to the page on which it can be typed. */
const SHOWN_FOR_S = 3

export interface ClassServer extends ClassDoor {
  /** The path of the instructor's page. */
  instructorRoot: string
}

interface Behind {
  classroom(): Classroom | null
  /** Left out, the instructor has a window of the workstation's own. */
  instructor?(): Served | undefined
}

/** For a class that is opened from the Training view. */
export const OWN_SERVER: ClassHosting = {
  hosts: networkHosts,
  open: (where, classroom) => serveClass(where, { classroom }),
}

/** Serves the joining page, and each seat under its own token. */
export async function serveClass(
  where: { host?: string; port?: number },
  behind: Behind,
): Promise<ClassServer> {
  const { host = LOOPBACK } = where
  const server = createServer({
    headersTimeout: REQUEST_WITHIN_MS,
    requestTimeout: REQUEST_WITHIN_MS,
    connectionsCheckingInterval: 1000,
  })
  const hosts = hostsFor(host, await listen(server, host, where.port, USUAL_CLASS_PORT))
  const files = readDeskFiles(
    ["'self'", ...hosts.all.filter((each) => !each.startsWith('[')).map((each) => `ws://${each}`)].join(' '),
  )
  const instructorRoot = `/${randomBytes(16).toString('hex')}/`
  const seatSockets = new WebSocketServer({ noServer: true, maxPayload: MOST_SEAT_FRAME_BYTES })
  const instructorSockets = new WebSocketServer({ noServer: true, maxPayload: 4 * MOST_EXERCISE_BYTES })
  boundConnections(server)

  /** Whose path it is, and the name that is asked for under it. */
  const ownerOf = (path: string): { seat?: ClassSeat; instructor?: Served; name: string } => {
    const [, root = '/', name = ''] = /^(.*\/)([^/]*)$/.exec(path) ?? []
    if (isSame(root, instructorRoot)) return { instructor: behind.instructor?.(), name }
    return {
      seat: root.startsWith(SEATS_PATH)
        ? behind.classroom()?.withToken(root.slice(SEATS_PATH.length, -1))
        : undefined,
      name,
    }
  }

  server.on('request', (request, response) => {
    const path = pathOf(request)
    const { seat, instructor, name } = ownerOf(path)
    const isAtRoot = path === `/${name}`
    if (!isForUs(request, hosts.all)) sendText(response, 403)
    else if (seat || instructor || (isAtRoot && name.includes('.')) || request.url === `/${JOINING}`)
      sendFile(request, response, files.get(name))
    else if (path === `/${JOIN_PATH}` && request.method === 'POST')
      void answerJoining(request, response, behind.classroom())
    else if (isAtRoot && name !== '') followCode(request, response, name, behind.classroom())
    // Whoever has lost their seat is led to where they can get another.
    else if (name === '' && (isAtRoot || path.startsWith(SEATS_PATH)))
      response.writeHead(302, { Location: `/${JOINING}` }).end()
    else sendText(response, 403)
  })
  server.on('upgrade', (request, stream, head) => {
    const { seat, instructor, name } = ownerOf(pathOf(request))
    if (!isForUs(request, hosts.all) || request.headers.origin === undefined || name !== SOCKET_PATH)
      refuseUpgrade(stream)
    else if (instructor)
      instructorSockets.handleUpgrade(request, stream, head, (socket) => attachInstructor(instructor, socket))
    else if (!seat) refuseUpgrade(stream)
    else if (!seat.hasRoom || !seat.frames.take(CONNECTION_COST)) refuseUpgrade(stream, 429)
    else
      seatSockets.handleUpgrade(request, stream, head, (socket) =>
        attachToSeat(seat, socket, roleAt(request.url ?? '')),
      )
  })

  return {
    instructorRoot,
    origins: hosts.offered.map((each) => `http://${each}`),
    isOnNetwork: !isLoopback(host),
    close: () => {
      for (const socket of [...seatSockets.clients, ...instructorSockets.clients]) socket.terminate()
      server.close()
      server.closeAllConnections()
    },
  }
}

/** An address that ends in the code leads to the joining page, with the code filled in. */
function followCode(
  request: IncomingMessage,
  response: ServerResponse,
  code: string,
  classroom: Classroom | null,
): void {
  try {
    if (!classroom) throw new Refusal('noClass')
    classroom.guard.check(code, request.socket.remoteAddress ?? '')
    response.writeHead(302, { Location: `/${JOINING}#${classroom.code}` }).end()
  } catch (error) {
    const { code: refusal, params } = reasonFor(error)
    response.setHeader('Refresh', `${SHOWN_FOR_S}; url=/${JOINING}`)
    sendText(
      response,
      statusFor(refusal),
      LANGUAGES.map((language) => wordsIn(language)(refusal, params)).join('\n'),
    )
  }
}

function boundConnections(server: Server): void {
  const open = new Map<string, number>()
  server.maxConnections = MOST_CONNECTIONS.inAll
  server.on('connection', (socket) => {
    const { remoteAddress: from = '' } = socket
    const count = (by: number): number => {
      const now = (open.get(from) ?? 0) + by
      if (now > 0) open.set(from, now)
      else open.delete(from)
      return now
    }
    socket.on('close', () => count(-1))
    if (count(1) > MOST_CONNECTIONS.fromOne) socket.destroy()
  })
}
