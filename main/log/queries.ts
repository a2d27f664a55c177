import type { Database, Statement } from 'better-sqlite3'

type Params = (string | number | null | Record<string, string | number | null>)[]

/** The condition under which SQLite uses the index of the same name. */
export const SHIFT_MARKS = "kind IN ('shiftStart', 'shiftEnd', 'uncleanStop')"

/** To follow `FROM shifts`. It leaves out exercises and the automatic operator's runs, whose yards do not last. */
export const WORKED_BY_A_PERSON = `
  JOIN records ON seq = (SELECT min(seq) FROM records WHERE shift = shifts.id) LEFT JOIN sign_ons USING (seq)
  WHERE coalesce(known_by != 'program', shifts.kind = 'duty')
    AND NOT EXISTS (SELECT 1 FROM exercise_starts WHERE exercise_starts.seq = records.seq + 1)`

/** Asks a log things, preparing each statement once. The caller vouches for the type of the rows. */
export class Queries {
  readonly database: Database
  private readonly statements = new Map<string, Statement>()

  constructor(database: Database) {
    this.database = database
  }

  prepared(sql: string): Statement {
    const statement = this.statements.get(sql) ?? this.database.prepare(sql)
    this.statements.set(sql, statement)
    return statement
  }

  all<Row>(sql: string, ...params: Params): Row[] {
    return this.prepared(sql).all(...params) as Row[]
  }

  one<Row>(sql: string, ...params: Params): Row | undefined {
    return this.prepared(sql).get(...params) as Row | undefined
  }

  /** The first column of the first row. */
  value<Value>(sql: string, ...params: Params): Value | null {
    const row = this.one<Record<string, Value>>(sql, ...params)
    return row ? (Object.values(row)[0] ?? null) : null
  }

  count(sql: string, ...params: Params): number {
    return this.value<number>(sql, ...params) ?? 0
  }

  /** A record's hash, as it is printed. Empty if there is no such record. */
  sealOf(record: number): string {
    return this.value<string>('SELECT lower(hex(hash)) FROM chain WHERE seq = ?', record) ?? ''
  }

  /** What is added about a shift after its end counts too. */
  latestRecordOf(shift: number): number {
    return this.count('SELECT max(seq) FROM records WHERE shift = ?', shift)
  }

  /** A yard's override counter, for duty or for training. */
  counterOf(yard: string, kind: string): number {
    return this.count(
      `SELECT max(counter) FROM overrides CROSS JOIN records USING (seq) CROSS JOIN shifts ON shifts.id = records.shift
       WHERE shifts.yard = ? AND shifts.kind = ?`,
      yard,
      kind,
    )
  }
}
