import Sqlite, { type Database } from 'better-sqlite3'
import { phrase } from '../../../shared/audit/words.ts'
import type { Flaw } from '../../log/checked-part.ts'
import { SMALL_CACHE } from '../../log/database.ts'
import { migrate, versionOf } from '../../log/migrate.ts'
import type { Queries } from '../../log/queries.ts'

// What the hash chain does not see, but a report would.

/** A changed view or trigger can show or drop rows with no row being touched. SQLite's own statistics do neither. */
export function schemaProblems({ database }: Queries): Flaw[] {
  const [expected, found] = [modelSchema(versionOf(database)), schemaOf(database)]
  const names = [...new Set([...expected.keys(), ...found.keys()])].filter(
    (name) => expected.get(name) !== found.get(name),
  )
  return names.map((name) => ({
    record: null,
    problem: phrase(!found.has(name) ? 'partRemoved' : expected.has(name) ? 'partChanged' : 'partAdded', {
      name,
    }),
  }))
}

const models = new Map<number, Map<string, string>>()

function modelSchema(format: number): Map<string, string> {
  const known = models.get(format)
  if (known) return known
  const model = new Sqlite(':memory:')
  migrate(model, format)
  const schema = schemaOf(model)
  model.close()
  models.set(format, schema)
  return schema
}

function schemaOf(database: Database): Map<string, string> {
  const parts = database
    .prepare("SELECT name, sql FROM sqlite_schema WHERE sql NOT NULL AND name NOT GLOB 'sqlite_stat?'")
    .raw()
  return new Map(
    (parts.all() as [string, string][]).map(([name, sql]) => [name, sql.replace(/--.*|\s/g, '')]),
  )
}

/** Yards, shifts and wagons have no record's number, so a row that nothing refers to is in no hash. */
export function strayRows(queries: Queries): Flaw[] {
  const counts = {
    yards: 'SELECT count(*) FROM yards WHERE sha256 NOT IN (SELECT yard_sha256 FROM shifts)',
    shifts:
      "SELECT count(*) FROM shifts WHERE (SELECT kind FROM records WHERE shift = id ORDER BY seq LIMIT 1) IS NOT 'shiftStart'",
    wagons: 'SELECT count(*) FROM wagons WHERE NOT EXISTS (SELECT 1 FROM cuts WHERE id = cut)',
  }
  return Object.entries(counts).flatMap(([table, sql]) => {
    const count = queries.count(sql)
    return count > 0 ? { record: null, problem: phrase('strayRows', { table, count }) } : []
  })
}

/** Holds even against a chain that was rewritten, unless every later reading was too. */
export function counterProblems(queries: Queries): Flaw[] {
  const readings = queries.all<{
    record: number
    counter: string
    reading: number
    step: number
    shift: number
  }>(
    `SELECT record, yard || ' ' || shifts.kind AS counter, reading, step, shift FROM (
       SELECT seq AS record, counter AS reading, 1 AS step FROM overrides
       UNION ALL SELECT seq, counter, 0 FROM shift_ends
       UNION ALL SELECT (SELECT min(seq) FROM records WHERE shift = id), counter_at_start, 0 FROM shifts
     ) JOIN records ON seq = record JOIN shifts ON id = shift ORDER BY record`,
  )
  const latest = new Map<string, number>()
  return readings.flatMap(({ record, counter, reading, step, shift }) => {
    const expected = (latest.get(counter) ?? 0) + step
    latest.set(counter, reading)
    return reading === expected
      ? []
      : { record, problem: phrase('counterJumps', { record, shift, reading, expected }) }
  })
}

/** Finds an index that has been made to leave a row out, as well as plain damage. */
export function tableProblems({ database }: Queries, table: string): Flaw[] {
  // An index is looked up for each row, in no order.
  database.exec('PRAGMA cache_size = -4000')
  const cause = String(database.pragma(`integrity_check(${table})`, { simple: true }))
  database.exec(SMALL_CACHE)
  return cause === 'ok'
    ? []
    : [{ record: null, problem: phrase('fileDamaged', { cause: cause.split('\n').at(-1) ?? cause }) }]
}
