import { readdirSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { causeOf, Refusal } from '../user-error.ts'

/** Far enough for a stick with a folder for each computer, and the backups in that. */
const DEEPEST_FOLDER = 2
const MOST_LOGS = 500

/** A log, or the logs and backups in a folder and the folders in that. Throws a `Refusal` if the path cannot be read. */
export function logsAt(path: string): string[] {
  try {
    return statSync(path).isDirectory() ? logsIn(path, 0).slice(0, MOST_LOGS) : [path]
  } catch (error) {
    throw new Refusal('pathUnreadable', { path, cause: causeOf(error) })
  }
}

function logsIn(folder: string, depth: number): string[] {
  const entries = readdirSync(folder, { withFileTypes: true }).sort((a, b) => a.name.localeCompare(b.name))
  return entries.flatMap((entry) => {
    const path = join(folder, entry.name)
    if (entry.name.startsWith('.')) return []
    if (!entry.isDirectory()) return entry.isFile() && /\.sqlite$/i.test(entry.name) ? [path] : []
    try {
      return depth < DEEPEST_FOLDER ? logsIn(path, depth + 1) : []
    } catch {
      // A stick has system folders that nobody may read.
      return []
    }
  })
}
