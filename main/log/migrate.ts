import type { Database } from 'better-sqlite3'
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { PACKAGE_ROOT } from '../package.ts'
import { UserError } from '../user-error.ts'
import { chainFromTheStart } from './chain.ts'

/** "RTRN", in the file's header. */
const APPLICATION_ID = 0x5254524e
export const FIRST_WITH_CHAIN = 2

let scriptsRead: string[] | undefined

function migrations(): string[] {
  return (scriptsRead ??= readMigrations())
}

function readMigrations(): string[] {
  const folder = join(PACKAGE_ROOT, 'migrations')
  const names = readdirSync(folder).filter((name) => /^\d{4}-.+\.sql$/.test(name))
  return names.sort().map((name) => readFileSync(join(folder, name), 'utf8'))
}

export function versionOf(database: Database): number {
  return database.pragma('user_version', { simple: true }) as number
}

/** Only reads, so that a file that is refused is left as it was. */
export function checkVersion(database: Database, file = database.name): void {
  const isNew = database.prepare('SELECT count(*) FROM sqlite_schema').pluck().get() === 0
  if (!isNew && database.pragma('application_id', { simple: true }) !== APPLICATION_ID) {
    throw new UserError(`${file} is not a Rangertorn log. It has been left as it is.`)
  }
  const [found, known] = [versionOf(database), migrations().length]
  if (found > known) {
    throw new UserError(
      `${file} was written by a newer Rangertorn (log format ${found}; this one knows ${known}). ` +
        'It has been left as it is. Upgrade the program.',
    )
  }
}

export function isUpToDate(database: Database): boolean {
  return versionOf(database) === migrations().length
}

/** All or nothing. The format's version is the number of the last migration. */
export function migrate(database: Database, upTo?: number): void {
  const [found, scripts] = [versionOf(database), migrations().slice(0, upTo)]
  database.transaction(() => {
    for (const sql of scripts.slice(found)) database.exec(sql)
    if (found < FIRST_WITH_CHAIN && scripts.length >= FIRST_WITH_CHAIN) chainFromTheStart(database)
    database.pragma(`application_id = ${APPLICATION_ID}`)
    database.pragma(`user_version = ${scripts.length}`)
  })()
}
