import Sqlite, { type Database } from 'better-sqlite3'
import { readdirSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { codeOf } from '../user-error.ts'

/** The names that this program gives its backups while they are being written. */
const OWN_PARTIAL = /^rangertorn-\d{4}-\d\d-\d\d-\d{6}[\w-]*\.sqlite\.partial$/

export function partialOf(backup: string): string {
  return `${backup}.partial`
}

/** With the files that SQLite keeps beside it. */
export function removePartial(partial: string): void {
  for (const suffix of ['-journal', '-wal', '-shm', '']) rmSync(partial + suffix, { force: true })
}

/** Clears away what killed backups have left in a folder. It never throws: the next backup tries again. */
export function clearPartials(folder: string): void {
  try {
    const partials = readdirSync(folder).flatMap((name) => (OWN_PARTIAL.test(name) ? join(folder, name) : []))
    for (const partial of partials) if (!isBeingWritten(partial)) removePartial(partial)
  } catch {
    // The folder is away, or may only be read.
  }
}

/** SQLite holds a lock on a copy while it writes it, and the system lets go of that when the program dies. */
export function isBeingWritten(partial: string): boolean {
  let database: Database | undefined
  try {
    database = new Sqlite(partial, { fileMustExist: true, timeout: 0 })
    database.exec('BEGIN EXCLUSIVE')
    return false
  } catch (error) {
    return codeOf(error) === 'SQLITE_BUSY'
  } finally {
    database?.close()
  }
}
