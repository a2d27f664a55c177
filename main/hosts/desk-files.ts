import { readdirSync, readFileSync } from 'node:fs'
import { extname, join } from 'node:path'
import { PACKAGE_ROOT } from '../package.ts'

const TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.woff2': 'font/woff2',
  '.woff': 'font/woff',
}

export interface DeskFile {
  body: Uint8Array<ArrayBuffer>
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
  const fileNamed = (name: string): DeskFile => ({
    body: readFileSync(join(folder, name)),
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
