import type { Database } from 'better-sqlite3'
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { PACKAGE_ROOT } from '../package.ts'
import { UserError } from '../user-error.ts'

/** "RTRN", in the file's header. */
const APPLICATION_ID = 0x5254524e

function migrations(): string[] {
  const folder = join(PACKAGE_ROOT, 'migrations')
  const names = readdirSync(folder).filter((name) => /^\d{4}-.+\.sql$/.test(name))
  return names.sort().map((name) => readFileSync(join(folder, name), 'utf8'))
}

function versionOf(database: Database): number {
  return database.pragma('user_version', { simple: true }) as number
}

/** Only reads, so that a file that is refused is left as it was. */
export function checkVersion(database: Database): void {
  const isNew = database.prepare('SELECT count(*) FROM sqlite_schema').pluck().get() === 0
  if (!isNew && database.pragma('application_id', { simple: true }) !== APPLICATION_ID) {
    throw new UserError(`${database.name} is not a Rangertorn log. It has been left as it is.`)
  }
  const [found, known] = [versionOf(database), migrations().length]
  if (found > known) {
    throw new UserError(
      `${database.name} was written by a newer Rangertorn (log format ${found}; this one knows ${known}). ` +
        'It has been left as it is. Upgrade the program.',
    )
  }
}

/** Each migration is all or nothing. The format's version is the number of the last one. */
export function migrate(database: Database): void {
  for (const [index, sql] of migrations().entries()) {
    if (index < versionOf(database)) continue
    database.transaction(() => {
      database.exec(sql)
      database.pragma(`application_id = ${APPLICATION_ID}`)
      database.pragma(`user_version = ${index + 1}`)
    })()
  }
}
