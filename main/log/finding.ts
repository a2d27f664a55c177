import { readdirSync, statSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { causeOf, Refusal } from '../user-error.ts'
import { LOG_FILE } from './database.ts'

/** Far enough for a stick with a folder for each computer, and the backups in that. */
const DEEPEST_FOLDER = 2
const MOST_LOGS = 500

/** In an office's data folder. */
export const COLLECTED_FOLDER = 'collected'

/** The office's copy of a tower's log. `ownLog` is the office's. */
export function collectedFile(ownLog: string, copy: string): string {
  return join(dirname(ownLog), COLLECTED_FOLDER, `${copy}.sqlite`)
}

/**
 * A log, or the logs and backups in a folder and the folders in that, but for a data folder's `passedOver`.
 * Throws a `Refusal` if the path cannot be read.
 */
export function logsAt(path: string, passedOver: readonly string[] = []): string[] {
  try {
    return statSync(path).isDirectory() ? logsIn(path, 0, passedOver).slice(0, MOST_LOGS) : [path]
  } catch (error) {
    throw new Refusal('pathUnreadable', { path, cause: causeOf(error) })
  }
}

function logsIn(folder: string, depth: number, passedOver: readonly string[]): string[] {
  const entries = readdirSync(folder, { withFileTypes: true }).sort((a, b) => a.name.localeCompare(b.name))
  const isDataFolder = entries.some(({ name }) => name === LOG_FILE)
  return entries.flatMap((entry) => {
    const path = join(folder, entry.name)
    if (entry.name.startsWith('.') || (isDataFolder && passedOver.includes(entry.name))) return []
    if (!entry.isDirectory()) return entry.isFile() && /\.sqlite$/i.test(entry.name) ? [path] : []
    try {
      return depth < DEEPEST_FOLDER ? logsIn(path, depth + 1, passedOver) : []
    } catch {
      // A stick has system folders that nobody may read.
      return []
    }
  })
}
