import { existsSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'

/** The folder with `package.json`, whether this runs from source, from a bundle or from an archive. */
export const PACKAGE_ROOT = findRoot(dirname(fileURLToPath(import.meta.url)))

export const BUILD_FILE = join(PACKAGE_ROOT, 'out', 'build.txt')

export const VERSION = (
  JSON.parse(readFileSync(join(PACKAGE_ROOT, 'package.json'), 'utf8')) as { version: string }
).version

/** A hash of the built code. Sources that have never been built have none. */
export const BUILD = existsSync(BUILD_FILE) ? readFileSync(BUILD_FILE, 'utf8') : 'unbuilt'

function findRoot(folder: string): string {
  const isRoot = existsSync(join(folder, 'package.json')) || dirname(folder) === folder
  return isRoot ? folder : findRoot(dirname(folder))
}
