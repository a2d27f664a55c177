import Sqlite, { type Database } from 'better-sqlite3'
import { mkdirSync } from 'node:fs'
import { join } from 'node:path'
import { causeOf, codeOf, UserError } from '../user-error.ts'
import { checkVersion, migrate } from './migrate.ts'

export const LOG_FILE = 'rangertorn.sqlite'
const LOCK_FILE = 'tower.lock'
/** The tower's thread waits for the disk, so it must not wait long for another program's lock. */
const BUSY_TIMEOUT_MS = 250

export interface OpenDatabase {
  database: Database
  close(): void
}

/** Opens a data folder's log as its one writer. Others may read beside it. */
export function openForWriting(folder: string): OpenDatabase {
  const lock = takeLock(folder)
  const file = join(folder, LOG_FILE)
  let database: Database | undefined
  const close = (): void => {
    database?.close()
    lock.close()
  }
  try {
    database = new Sqlite(file, { timeout: BUSY_TIMEOUT_MS })
    checkVersion(database)
    database.pragma('journal_mode = WAL')
    // Under WAL the default is NORMAL, which can lose the latest commits in a power cut.
    database.pragma('synchronous = FULL')
    database.pragma('foreign_keys = ON')
    migrate(database)
    return { database, close }
  } catch (error) {
    close()
    throw error instanceof UserError
      ? error
      : new UserError(`The log ${file} cannot be opened: ${causeOf(error)}.`)
  }
}

/** SQLite's own file lock, which the system lets go of when the process dies, however it dies. */
function takeLock(folder: string): Database {
  let lock: Database | undefined
  try {
    mkdirSync(folder, { recursive: true })
    lock = new Sqlite(join(folder, LOCK_FILE), { timeout: 0 })
    lock.pragma('journal_mode = MEMORY')
    return lock.exec('BEGIN EXCLUSIVE')
  } catch (error) {
    lock?.close()
    throw new UserError(
      codeOf(error) === 'SQLITE_BUSY'
        ? `Another tower is working in ${folder}. Close it, or name another folder with --data.`
        : `The data folder ${folder} cannot be used: ${causeOf(error)}. Name another with --data.`,
    )
  }
}
