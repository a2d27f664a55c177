import Sqlite, { type Database } from 'better-sqlite3'
import { chmodSync, copyFileSync, existsSync, mkdtempSync, rmSync, statSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { codeOf, UserError } from '../user-error.ts'
import { cannotOpen, isDamage, refuseIfEmptied, SMALL_CACHE, type OpenDatabase } from './database.ts'
import { checkVersion, FIRST_WITH_CHAIN, isUpToDate, migrate, versionOf } from './migrate.ts'
import { Queries } from './queries.ts'

/** `chained` will do for work on the chain alone, and spares an older log the copying. */
type Format = 'latest' | 'chained'

/** Opens a log or a backup, beside a tower or without one, and never changes it. An older one is read through an upgraded copy. */
export function openForReading(file: string, format: Format = 'latest'): OpenDatabase {
  refuseIfEmptied(file)
  if (!existsSync(file)) {
    throw new UserError(`There is no log at ${file}. Name a data folder with --data, or a backup with --log.`)
  }
  if (statSync(file).isDirectory())
    throw new UserError(`${file} is a folder. Name a data folder with --data.`)
  try {
    return openAsItIs(file, format)
  } catch (error) {
    // A log in write-ahead mode needs two files beside it, which a read-only disk does not allow.
    if (!/^SQLITE_(CANTOPEN|READONLY)/.test(codeOf(error))) throw cannotOpen(file, error)
    return openCopy(file, (copy) => copyWithWriteAhead(file, copy))
  }
}

/** `work` sees the log as it was at one moment, whatever a tower writes meanwhile. */
export async function readLog<Result>(
  file: string,
  work: (queries: Queries) => Result | Promise<Result>,
  format?: Format,
): Promise<Result> {
  const { database, close } = openForReading(file, format)
  try {
    return await work(new Queries(database.exec('BEGIN; SELECT count(*) FROM sqlite_schema')))
  } catch (error) {
    throw isDamage(error) ? cannotOpen(file, error) : error
  } finally {
    close()
  }
}

/** For a data folder that has not been used yet. */
export function readEmptyLog<Result>(work: (queries: Queries) => Result): Result {
  const database = new Sqlite(':memory:')
  try {
    migrate(database)
    return work(new Queries(database))
  } finally {
    database.close()
  }
}

function openAsItIs(file: string, format: Format): OpenDatabase {
  const database = new Sqlite(file, { readonly: true })
  try {
    checkIsLog(database.exec(SMALL_CACHE), file)
    if (isUpToDate(database) || (format === 'chained' && versionOf(database) >= FIRST_WITH_CHAIN))
      return { database, close: () => database.close() }
    const copy = openCopy(file, (to) => database.prepare('VACUUM INTO ?').run(to))
    database.close()
    return copy
  } catch (error) {
    database.close()
    throw error
  }
}

function checkIsLog(database: Database, file: string): void {
  checkVersion(database, file)
  if (versionOf(database) === 0) throw new UserError(`${file} is empty: it holds no log.`)
}

function openCopy(file: string, makeCopy: (to: string) => void): OpenDatabase {
  const folder = mkdtempSync(join(tmpdir(), 'rangertorn-'))
  let database: Database | undefined
  const close = (): void => {
    database?.close()
    rmSync(folder, { recursive: true, force: true })
  }
  try {
    makeCopy(join(folder, 'copy.sqlite'))
    database = new Sqlite(join(folder, 'copy.sqlite'))
    checkIsLog(database, file)
    if (!isUpToDate(database)) migrate(database)
    return { database, close }
  } catch (error) {
    close()
    throw cannotOpen(file, error)
  }
}

function copyWithWriteAhead(file: string, copy: string): void {
  for (const suffix of ['', '-wal']) {
    if (!existsSync(file + suffix)) continue
    copyFileSync(file + suffix, copy + suffix)
    chmodSync(copy + suffix, 0o600)
  }
}
