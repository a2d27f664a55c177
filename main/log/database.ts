import Sqlite, { type Database } from 'better-sqlite3'
import { accessSync, constants, existsSync, mkdirSync, realpathSync, rmSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { isOnNetworkDrive } from '../drives.ts'
import { causeOf, codeOf, DamagedLog, UserError } from '../user-error.ts'
import { backUpBeforeMigration } from './backup.ts'
import { checkVersion, isUpToDate, migrate, versionOf } from './migrate.ts'

export const LOG_FILE = 'rangertorn.sqlite'
export const LOCK_FILE = 'tower.lock'
/** The tower's thread waits for the disk, so it must not wait long for another program's lock. */
const BUSY_TIMEOUT_MS = 250

/** Some hundredths of a second to check. */
const CHECKED_AT_START_BYTES = 10_000_000

/** SQLite's smallest page. A shorter file holds nothing. */
const LEAST_LOG_BYTES = 512

/** For going once through the whole file, which a cache does not speed up. */
export const SMALL_CACHE = 'PRAGMA cache_size = -1000'

export interface OpenDatabase {
  database: Database
  close(): void
}

/** Opens a data folder's log as its one writer. Others may read beside it. */
export function openForWriting(folder: string): OpenDatabase {
  const file = join(folder, LOG_FILE)
  // A log that an earlier release began there must still open. Each of its shifts is warned.
  if (!existsSync(file) && isOnNetworkDrive(folder))
    throw new UserError(
      `The data folder ${folder} is on a network drive, where a log can be damaged. ` +
        'Name a folder on this computer with --data. Backups and the inbox may be on the network.',
    )
  const lock = takeLock(folder)
  let database: Database | undefined
  const close = (): void => {
    database?.close()
    lock.close()
  }
  try {
    refuseIfEmptied(file)
    if (existsSync(file)) {
      // SQLite would open a file that may only be read, and say nothing until the first write.
      accessSync(file, constants.W_OK)
      inspect(file)
    }
    database = new Sqlite(file, { timeout: BUSY_TIMEOUT_MS })
    database.pragma('journal_mode = WAL')
    // Under WAL the default is NORMAL, which can lose the latest commits in a power cut.
    database.pragma('synchronous = FULL')
    database.pragma('foreign_keys = ON')
    if (!isUpToDate(database)) {
      if (versionOf(database) > 0) backUpBeforeMigration(database, folder)
      migrate(database)
    }
    return { database, close }
  } catch (error) {
    close()
    throw cannotOpen(file, error)
  }
}

/** SQLite deletes the write-ahead file of an empty database, even when only reading, and it may hold every record. */
export function refuseIfEmptied(file: string): void {
  const sizeOf = (path: string): number => statSync(path, { throwIfNoEntry: false })?.size ?? 0
  const writeAhead = `${existsSync(file) ? realpathSync(file) : file}-wal`
  if (sizeOf(file) >= LEAST_LOG_BYTES || sizeOf(writeAhead) === 0) return
  const cause = `it is empty or gone, but ${writeAhead} may hold its records`
  throw new DamagedLog(
    `The log ${file} is damaged: ${cause}. Both have been left as they are. ` +
      'Move them away together, keep them for the auditor, and go on from a backup.',
    { cause },
  )
}

export function cannotOpen(file: string, error: unknown): UserError {
  if (error instanceof UserError) return error
  if (isDamage(error)) return damaged(file, causeOf(error))
  return new UserError(
    codeOf(error) === 'SQLITE_NOTADB'
      ? `${file} is damaged, or is no log at all (${causeOf(error)}). It has been left as it is.`
      : `The log ${file} cannot be opened: ${causeOf(error)}.`,
  )
}

export function isDamage(error: unknown): boolean {
  return codeOf(error).startsWith('SQLITE_CORRUPT')
}

function damaged(file: string, cause: string): DamagedLog {
  return new DamagedLog(
    `The log ${file} is damaged (${cause}). It has been left as it is. Keep it for the auditor, and go on from a backup.`,
    { cause },
  )
}

/** A note beside a log that has been found damaged while it was in use. */
export const damageNoteOf = (file: string): string => `${file}.damaged`

/** Any other log is checked in the background, since a year of it takes seconds. */
export function isCheckedAtStart(file: string): boolean {
  return statSync(file).size <= CHECKED_AT_START_BYTES || existsSync(damageNoteOf(file))
}

/** SQLite's own check of the file's structure. Null if that is sound. */
export function damageIn(database: Database): string | null {
  try {
    const finding = String(database.pragma('quick_check(1)', { simple: true }))
    return finding === 'ok' ? null : (finding.split('\n').at(-1) ?? finding)
  } catch (error) {
    if (!isDamage(error)) throw error
    return causeOf(error)
  }
}

/** On a connection that cannot write, since closing one that can would move the write-ahead file into a bad log. */
function inspect(file: string): void {
  const database = new Sqlite(file, { readonly: true, timeout: BUSY_TIMEOUT_MS })
  try {
    checkVersion(database.exec(SMALL_CACHE))
    const damage = isCheckedAtStart(file) || !isUpToDate(database) ? damageIn(database) : null
    if (damage !== null) throw damaged(file, damage)
    rmSync(damageNoteOf(file), { force: true })
  } catch (error) {
    // The program died while it was making the file. Only a writer can undo that.
    if (codeOf(error) !== 'SQLITE_READONLY_ROLLBACK') throw error
  } finally {
    database.close()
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
