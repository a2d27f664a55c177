import { isIPv6 } from 'node:net'
import { hostname, networkInterfaces } from 'node:os'
import { LOOPBACK } from '../web/http.ts'

const EVERYWHERE = ['0.0.0.0', '::']

export function isLoopback(host: string): boolean {
  return /^(127\.[\d.]+|localhost|::1)$/i.test(host)
}

/** This computer's addresses on its networks. */
export function networkHosts(): string[] {
  return Object.values(networkInterfaces()).flatMap((addresses = []) =>
    addresses.flatMap(({ family, internal, address }) => (family === 'IPv4' && !internal ? address : [])),
  )
}

/** For a server that listens on `host`: the `Host` headers that it is to be reached by, and those that it answers to besides. */
export function hostsFor(host: string, port: number): { offered: string[]; all: string[] } {
  const withPort = (name: string): string[] => {
    const address = `http://${isIPv6(name) ? `[${name}]` : name}:${port}`
    return URL.canParse(address) ? [new URL(address).host] : []
  }
  const isEverywhere = EVERYWHERE.includes(host)
  const offered = (isEverywhere ? [...networkHosts(), LOOPBACK] : [host]).flatMap(withPort)
  const others = isLoopback(host)
    ? ['localhost']
    : [hostname(), `${hostname()}.local`, ...(isEverywhere ? ['localhost'] : [])]
  return { offered, all: [...offered, ...others.flatMap(withPort)] }
}
