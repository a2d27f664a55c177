import { randomBytes, timingSafeEqual } from 'node:crypto'
import { once } from 'node:events'
import { createServer, STATUS_CODES, type IncomingMessage, type Server } from 'node:http'
import type { AddressInfo } from 'node:net'
import { WebSocketServer } from 'ws'
import { MOST_BILL_BYTES } from '../../../shared/bill.ts'
import { roleAt, SOCKET_PATH } from '../../../shared/link.ts'
import { causeOf, codeOf, UserError } from '../../user-error.ts'
import type { Workstation } from '../../workstation/workstation.ts'
import { readDeskFiles } from '../desk-files.ts'
import { attachSocket } from './socket.ts'

const LOOPBACK = '127.0.0.1'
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
  const port = await listen(server, askedPort)
  const root = `/${randomBytes(16).toString('hex')}/`
  const hosts = [LOOPBACK, 'localhost'].map((name) => new URL(`http://${name}:${port}`).host)
  const files = readDeskFiles(hosts.map((host) => `ws://${host}`).join(' '))
  const sockets = new WebSocketServer({ noServer: true, maxPayload: 2 * MOST_BILL_BYTES })
  const workstation = start()

  /** The name asked for under the token, or null for a stranger. */
  const admit = ({ url = '', headers: { host = '', origin } }: IncomingMessage): string | null => {
    // Host stops a site whose name was pointed at this machine; Origin stops other sites' scripts.
    if (!hosts.includes(host) || (origin !== undefined && origin !== `http://${host}`)) return null
    const path = url.replace(/\?.*/, '')
    return isSame(path.slice(0, root.length), root) ? path.slice(root.length) : null
  }

  server.on('request', (request, response) => {
    const name = admit(request)
    const file = name === null ? undefined : files.get(name)
    if (file && ['GET', 'HEAD'].includes(request.method ?? ''))
      file.read().then(
        (body) => response.writeHead(200, file.headers).end(body),
        () => response.writeHead(404).end(),
      )
    else if (isSame(`${request.url}/`, root)) response.writeHead(308, { Location: root }).end()
    else {
      const status = name === null ? 403 : file ? 405 : 404
      response.writeHead(status, { 'Content-Type': 'text/plain; charset=utf-8' })
      response.end(name === null ? FORBIDDEN : STATUS_CODES[status])
    }
  })
  server.on('upgrade', (request, stream, head) => {
    if (admit(request) === SOCKET_PATH && request.headers.origin !== undefined) {
      const role = roleAt(request.url ?? '')
      sockets.handleUpgrade(request, stream, head, (socket) => attachSocket(workstation, socket, role))
    } else
      stream.on('error', () => stream.destroy()).end('HTTP/1.1 403 Forbidden\r\nConnection: close\r\n\r\n')
  })

  return {
    address: `http://${LOOPBACK}:${port}${root}`,
    close: () => {
      for (const socket of sockets.clients) socket.terminate()
      server.close().closeAllConnections()
    },
  }
}

async function listen(server: Server, port: number | undefined): Promise<number> {
  try {
    await once(server.listen(port ?? USUAL_PORT, LOOPBACK), 'listening')
    return (server.address() as AddressInfo).port
  } catch (error) {
    if (port === undefined) return listen(server, 0)
    const cause = codeOf(error) === 'EADDRINUSE' ? 'another program has it' : causeOf(error)
    throw new UserError(`Port ${port} cannot be used: ${cause}. --port 0 picks a free one.`)
  }
}

function isSame(given: string, secret: string): boolean {
  const [a, b] = [Buffer.from(given), Buffer.from(secret)]
  return a.length === b.length && timingSafeEqual(a, b)
}
