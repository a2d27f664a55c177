import Sqlite, { type Database } from 'better-sqlite3'
import { existsSync, mkdirSync, rmSync } from 'node:fs'
import { dirname } from 'node:path'
import type { Check } from '../../shared/audit/report.ts'
import type { CollectedTower } from '../../shared/audit/towers.ts'
import { counterProblems } from '../audit/checking/soundness.ts'
import { fromRecord, unreadable, verify, verifyFile } from '../audit/checking/verify.ts'
import { putInPlace } from '../files.ts'
import { backUp } from '../log/backup.ts'
import { CHAINED, tablesIn } from '../log/chain.ts'
import { isDamage } from '../log/database.ts'
import { collectedFile } from '../log/finding.ts'
import { checkVersion, isUpToDate, migrate } from '../log/migrate.ts'
import { Queries } from '../log/queries.ts'
import { causeOf, codeOf, Refusal, UserError } from '../user-error.ts'
import { marksIn, towerIdOf, versionIn } from './office-records.ts'

// An office's copies of its towers' logs. Each is a log like any other, and has only records that have been checked.

/** Of the time for a new copy. The rest goes to the check. */
const COPYING_SHARE = 0.2
const NEW_COPY = '.new'

export const latestRecordIn = (queries: Queries): number => queries.count('SELECT max(seq) FROM chain')

/** Brings it up to the latest format. Null if it is gone, or cannot be read. The caller closes it. */
export function openCopy(file: string): Queries | null {
  if (!existsSync(file)) return null
  const database = new Sqlite(file)
  try {
    checkVersion(database)
    // A copy's rows come table by table, and the chain vouches for how they hang together.
    database.exec('PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL; PRAGMA foreign_keys = OFF')
    if (!isUpToDate(database)) migrate(database)
    return new Queries(database)
  } catch (error) {
    database.close()
    if (error instanceof UserError || isDamage(error) || codeOf(error) === 'SQLITE_NOTADB') return null
    throw error
  }
}

/** Throws a `Refusal` unless the copy has the seal that the office's own log remembers. */
export function readCopy<Result>(
  own: Queries,
  { id, name, record, seal }: CollectedTower,
  work: (copy: Queries) => Result,
): Result {
  const file = collectedFile(own.database.name, id)
  const copy = openCopy(file)
  try {
    copy?.database.exec('BEGIN')
    if (copy?.sealOf(record) !== seal) throw new Refusal('copyUnsound', { name, file })
    return work(copy)
  } catch (error) {
    throw isDamage(error) ? new Refusal('copyUnsound', { name, file }) : error
  } finally {
    copy?.database.close()
  }
}

/** What `work` makes of each version of a tower's log that can be read, from `firstVersion` on. */
export function inVersions<Result>(
  own: Queries,
  tower: string,
  work: (copy: Queries) => Result,
  firstVersion = 1,
): Result[] {
  return marksIn(own)
    .filter(({ copy }) => towerIdOf(copy) === towerIdOf(tower) && versionIn(copy) >= firstVersion)
    .flatMap(({ copy }) => {
      const kept = openCopy(collectedFile(own.database.name, copy))
      try {
        return kept ? [work(kept)] : []
      } finally {
        kept?.database.close()
      }
    })
}

/** Copies and checks the whole of a log. One that fails is not put in place. */
export async function beginCopy(
  source: Queries,
  file: string,
  progress: (share: number) => void,
): Promise<Check> {
  const fresh = file + NEW_COPY
  mkdirSync(dirname(file), { recursive: true })
  removeWithJournals(fresh)
  try {
    await backUp(source.database, fresh, (share) => progress(share * COPYING_SHARE))
    const check = await upgradeAndCheck(fresh, (share) =>
      progress(COPYING_SHARE + share * (1 - COPYING_SHARE)),
    )
    if (!check.ok) return check
    removeWithJournals(file)
    putInPlace(fresh, file)
    return check
  } finally {
    removeWithJournals(fresh)
  }
}

/** Adds the records that the copy lacks, and checks them there, so that what is kept is what was checked. All or none. */
export function extendCopy(copy: Queries, source: Queries): Check {
  const first = latestRecordIn(copy) + 1
  copy.database.exec('BEGIN IMMEDIATE')
  try {
    copyRows(source.database, copy.database, first)
    const check = verify(copy, { ranges: [fromRecord(first)] })
    const [jump] = check.ok ? counterProblems(copy) : []
    if (jump) return { ...check, ok: false, problems: [jump.problem], firstBadRecord: jump.record }
    if (check.ok) copy.database.exec('COMMIT')
    return check
  } catch (error) {
    if (!codeOf(error).startsWith('SQLITE_CONSTRAINT')) throw error
    return unreadable(causeOf(error))
  } finally {
    if (copy.database.inTransaction) copy.database.exec('ROLLBACK')
  }
}

async function upgradeAndCheck(file: string, progress: (share: number) => void): Promise<Check> {
  const database = new Sqlite(file)
  try {
    if (!isUpToDate(database)) migrate(database)
  } catch (error) {
    // A table that is not as its format has it stops the migration.
    if (codeOf(error) !== 'SQLITE_ERROR' && !isDamage(error)) throw error
    return unreadable(causeOf(error))
  } finally {
    database.close()
  }
  return verifyFile(file, { progress, onBothCores: true })
}

function copyRows(source: Database, copy: Database, first: number): void {
  const tables = tablesIn(source).map((table) => ({ table, ...CHAINED[table] }))
  for (const { table, owner, from } of [{ table: 'chain', owner: 'seq', from: 'chain' }, ...tables]) {
    const select = source.prepare(`SELECT ${table}.* FROM ${from} WHERE ${owner} >= ?`).raw().safeIntegers()
    const places = select.columns().map(() => '?')
    // Many shifts share a yard.
    const insert = copy.prepare(
      `INSERT ${table === 'yards' ? 'OR IGNORE' : ''} INTO ${table} VALUES (${places.join()})`,
    )
    for (const row of select.iterate(first)) insert.run(row)
  }
}

function removeWithJournals(file: string): void {
  for (const suffix of ['-wal', '-shm', '-journal', '']) rmSync(file + suffix, { force: true })
}
