import { readdirSync, readFileSync } from 'node:fs'
import { readFile } from 'node:fs/promises'
import { extname, join } from 'node:path'
import { PACKAGE_ROOT } from '../package.ts'

const TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.jpg': 'image/jpeg',
  '.woff2': 'font/woff2',
  '.woff': 'font/woff',
}

/** The manual is seldom read, so its files stay on the disk. The desk's own must outlast a new build. */
const MANUAL_FILE = /^manual/i

export interface DeskFile {
  read(): Promise<Uint8Array<ArrayBuffer>>
  headers: Record<string, string>
}

/**
 * The built desk by file name, with the page under the empty name. A request picks from this list, and never
 * becomes a path. `connectTo` is the one address that the page may open a connection to.
 */
export function readDeskFiles(connectTo = "'none'"): ReadonlyMap<string, DeskFile> {
  const folder = join(PACKAGE_ROOT, 'out', 'renderer')
  const policy = [
    "default-src 'none'",
    ...['script', 'style', 'font', 'img'].map((kind) => `${kind}-src 'self'`),
    `connect-src ${connectTo}`,
    ...['base-uri', 'form-action', 'frame-ancestors'].map((directive) => `${directive} 'none'`),
  ]
  const readerOf = (name: string): DeskFile['read'] => {
    if (MANUAL_FILE.test(name)) return () => readFile(join(folder, name))
    const body = Promise.resolve(readFileSync(join(folder, name)))
    return () => body
  }
  const fileNamed = (name: string): DeskFile => ({
    read: readerOf(name),
    headers: {
      'Content-Type': TYPES[extname(name)] ?? 'application/octet-stream',
      'Content-Security-Policy': policy.join('; '),
      'X-Content-Type-Options': 'nosniff',
      // The page's address holds the token.
      'Referrer-Policy': 'no-referrer',
      'Cache-Control': 'no-store',
    },
  })
  return new Map(readdirSync(folder).map((name) => [name === 'index.html' ? '' : name, fileNamed(name)]))
}
