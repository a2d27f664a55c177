import Sqlite, { type Database } from 'better-sqlite3'
import { format } from 'date-fns/format'
import { existsSync, mkdirSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { putInPlace } from '../files.ts'
import { causeOf, Refusal, UserError } from '../user-error.ts'
import { versionOf } from './migrate.ts'
import { clearPartials, isBeingWritten, partialOf, removePartial } from './partial-backups.ts'

const PAGES_PER_STEP = 2000

export const BACKUP_FOLDER = 'backups'

/** A backup's name, without its ending. */
export function backupStem(atMs: number, remark = ''): string {
  return `rangertorn-${format(atMs, 'yyyy-MM-dd-HHmmss')}${remark}`
}

/** A name that no file has yet. */
export function backupFileIn(folder: string, remark = ''): string {
  const stem = join(folder, BACKUP_FOLDER, backupStem(Date.now(), remark))
  let file = `${stem}.sqlite`
  for (let count = 2; existsSync(file); count++) file = `${stem}-${count}.sqlite`
  return file
}

export function backUpBeforeMigration(database: Database, folder: string): void {
  const file = backupFileIn(folder, `-format-${versionOf(database)}`)
  const partial = partialOf(file)
  try {
    makeRoomFor(partial)
    database.prepare('VACUUM INTO ?').run(partial)
    putInPlace(partial, file)
  } catch (error) {
    if (existsSync(partial)) removePartial(partial)
    throw new UserError(
      `The log must be backed up before it is upgraded, but ${file} cannot be written: ${causeOf(error)}. ` +
        'The log has been left as it is.',
    )
  }
}

/**
 * Copies the log while a tower goes on writing. `database` must be in a transaction, or each write would start
 * the copying anew. `progress` may throw, to cancel.
 */
export async function backUp(
  database: Database,
  file: string,
  progress: (share: number) => void,
): Promise<void> {
  if (existsSync(file)) throw new Refusal('backupExists', { file })
  const partial = partialOf(file)
  if (isBeingWritten(partial)) throw new Refusal('alreadyUnderWay')
  try {
    makeRoomFor(partial)
    await database.backup(partial, {
      progress: ({ totalPages, remainingPages }) => {
        progress(1 - remainingPages / totalPages)
        return PAGES_PER_STEP
      },
    })
    // One plain file, which opens on a disk that cannot be written to.
    new Sqlite(partial).exec('PRAGMA journal_mode = DELETE').close()
    putInPlace(partial, file)
  } catch (error) {
    if (existsSync(partial)) removePartial(partial)
    throw error instanceof UserError ? error : new Refusal('backupFailed', { file, cause: causeOf(error) })
  }
}

function makeRoomFor(partial: string): void {
  mkdirSync(dirname(partial), { recursive: true })
  clearPartials(dirname(partial))
  removePartial(partial)
}
