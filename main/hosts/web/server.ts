import { randomBytes } from 'node:crypto'
import { createServer, type IncomingMessage } from 'node:http'
import { WebSocketServer } from 'ws'
import { MOST_BILL_BYTES } from '../../../shared/bill.ts'
import { roleAt, SOCKET_PATH } from '../../../shared/display/tower-link.ts'
import type { Workstation } from '../../workstation/workstation.ts'
import { readDeskFiles } from '../desk-files.ts'
import { isForUs, isSame, listen, LOOPBACK, pathOf, refuseUpgrade, sendFile, sendText } from './http.ts'
import { attachSocket } from './socket.ts'

/** A browser keeps the trainee's name and the planner's form for each port, so the desk keeps to one when it can. */
const USUAL_PORT = 4763
const FORBIDDEN = 'This is not the desk’s address. Open the full one that "rangertorn serve" printed.\n'

export interface WebDesk {
  address: string
  close(): void
}

/** Takes the port first, so that a shift is started only when it can be served. */
export async function serveDesk(askedPort: number | undefined, start: () => Workstation): Promise<WebDesk> {
  const server = createServer()
  const port = await listen(server, LOOPBACK, askedPort, USUAL_PORT)
  const root = `/${randomBytes(16).toString('hex')}/`
  const hosts = [LOOPBACK, 'localhost'].map((name) => new URL(`http://${name}:${port}`).host)
  const files = readDeskFiles(hosts.map((host) => `ws://${host}`).join(' '))
  const sockets = new WebSocketServer({ noServer: true, maxPayload: 2 * MOST_BILL_BYTES })
  const workstation = start()

  /** The name asked for under the token, or null for a stranger. */
  const admit = (request: IncomingMessage): string | null => {
    const path = pathOf(request)
    return isForUs(request, hosts) && isSame(path.slice(0, root.length), root)
      ? path.slice(root.length)
      : null
  }

  server.on('request', (request, response) => {
    const name = admit(request)
    if (name !== null) sendFile(request, response, files.get(name))
    else if (isSame(`${request.url}/`, root)) response.writeHead(308, { Location: root }).end()
    else sendText(response, 403, FORBIDDEN)
  })
  server.on('upgrade', (request, stream, head) => {
    if (admit(request) === SOCKET_PATH && request.headers.origin !== undefined) {
      const role = roleAt(request.url ?? '')
      sockets.handleUpgrade(request, stream, head, (socket) => attachSocket(workstation, socket, role))
    } else refuseUpgrade(stream)
  })

  return {
    address: `http://${LOOPBACK}:${port}${root}`,
    close: () => {
      for (const socket of sockets.clients) socket.terminate()
      server.close()
      server.closeAllConnections()
    },
  }
}
