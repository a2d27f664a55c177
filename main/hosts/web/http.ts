import { timingSafeEqual } from 'node:crypto'
import { once } from 'node:events'
import { STATUS_CODES, type IncomingMessage, type Server, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import type { Duplex } from 'node:stream'
import { causeOf, codeOf, Refusal } from '../../user-error.ts'
import type { DeskFile } from '../desk-files.ts'

export const LOOPBACK = '127.0.0.1'

/** With no port asked for, the usual one is taken, or else any that is free. */
export async function listen(
  server: Server,
  host: string,
  asked: number | undefined,
  usual: number,
): Promise<number> {
  try {
    await once(server.listen(asked ?? usual, host), 'listening')
    return (server.address() as AddressInfo).port
  } catch (error) {
    if (/^(EADDRNOTAVAIL|ENOTFOUND|EAI_|EINVAL)/.test(codeOf(error)))
      throw new Refusal('hostNotOwn', { host })
    if (asked === undefined) return listen(server, host, 0, usual)
    const port = String(asked)
    throw codeOf(error) === 'EADDRINUSE'
      ? new Refusal('portTaken', { port })
      : new Refusal('portUnusable', { port, cause: causeOf(error) })
  }
}

/** Host stops a site whose name was pointed at this machine; Origin stops other sites' scripts. */
export function isForUs(
  { headers: { host = '', origin } }: IncomingMessage,
  hosts: readonly string[],
): boolean {
  return hosts.includes(host.toLowerCase()) && (origin === undefined || origin === `http://${host}`)
}

export function pathOf({ url = '' }: IncomingMessage): string {
  return url.replace(/\?.*/, '')
}

export function sendText(response: ServerResponse, status: number, text = STATUS_CODES[status]): void {
  response.writeHead(status, { 'Content-Type': 'text/plain; charset=utf-8' }).end(text)
}

export function sendFile(
  { method = '' }: IncomingMessage,
  response: ServerResponse,
  file: DeskFile | undefined,
): void {
  if (!file || !['GET', 'HEAD'].includes(method)) return sendText(response, file ? 405 : 404)
  file.read().then(
    (body) => response.writeHead(200, file.headers).end(body),
    () => response.writeHead(404).end(),
  )
}

export function refuseUpgrade(stream: Duplex, status = 403): void {
  stream
    .on('error', () => stream.destroy())
    .end(`HTTP/1.1 ${status} ${STATUS_CODES[status]}\r\nConnection: close\r\n\r\n`)
}

export function isSame(given: string, secret: string): boolean {
  const [a, b] = [Buffer.from(given), Buffer.from(secret)]
  return a.length === b.length && timingSafeEqual(a, b)
}
