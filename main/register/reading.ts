import type { ShiftKind } from '../../shared/office.ts'
import type { Change, StockTaken } from '../../shared/register/changes.ts'
import type { WhichRegister } from '../../shared/register/office.ts'
import type { Register, Registered, StockTrack } from '../../shared/register/register.ts'
import { billedCuts } from '../log/bill-queries.ts'
import type { RegisterState } from '../log/entries.ts'
import { WORKED_BY_A_PERSON, type Queries } from '../log/queries.ts'
import { unpacked } from '../log/register-rows.ts'
import { changesByPassage, follow } from './following.ts'

// Builds the register from the log: from the latest state that is stored, and the records since.

const NO_END = Number.MAX_SAFE_INTEGER

/** A row of `register_states`. It begins a stretch, which ends where the next one begins. */
export interface StateMark {
  record: number
  shift: number
}

export interface RegisterAtRecord extends RegisterState, StateMark {
  /** Of the latest record that has been followed, by the desk's clock. */
  atMs: number
  /** The wagons that left the register by the last record that was asked for. */
  departed: Registered[]
}

/** A record that bears on the register. */
export interface RegisterRecord {
  record: number
  clockMs: number
  changes: Buffer | null
  train: string | null
  cut: number | null
  reached: number | null
}

export type OneYard = WhichRegister & { yard: string }

/** The last state up to `record`, or with `way` 1 the first from there on. */
export function stateOfYard(
  queries: Queries,
  { yard, kind, isSimulated, record = NO_END }: OneYard,
  way: 1 | -1 = -1,
): StateMark | null {
  return (
    queries.one<StateMark>(
      `SELECT seq AS record, shift FROM register_states AS state CROSS JOIN shifts ON id = shift
       WHERE state.yard = :yard AND shift_kind = :kind AND simulated = coalesce(:simulated, simulated)
         AND seq ${way > 0 ? '>=' : '<='} :record ORDER BY seq ${way > 0 ? '' : 'DESC'} LIMIT 1`,
      { yard, kind, record, simulated: asFlag(isSimulated) },
    ) ?? null
  )
}

export function asFlag(isSo: boolean | undefined): number | null {
  return isSo === undefined ? null : Number(isSo)
}

/** Null for a shift of a release that kept no register. */
export function stateOfShift(queries: Queries, shift: number): StateMark | null {
  const record = queries.value<number>('SELECT max(seq) FROM register_states WHERE shift = ?', shift)
  return record === null ? null : { record, shift }
}

export function startedAtMs(queries: Queries, shift: number): number {
  return queries.count('SELECT wall_ms FROM records WHERE shift = ? ORDER BY seq LIMIT 1', shift)
}

/** In the order of the log. The first is the state's own. */
export function recordsOfStretch(
  queries: Queries,
  { record, shift }: StateMark,
  upTo = NO_END,
): RegisterRecord[] {
  const next = queries.value<number>('SELECT min(seq) FROM register_states WHERE seq > ?', record) ?? NO_END
  return queries.all<RegisterRecord>(
    `SELECT seq AS record, clock_ms AS clockMs, changes, train, cut, reached FROM (
       SELECT :record AS seq UNION SELECT seq FROM register_changes WHERE seq BETWEEN :record AND :last
       UNION SELECT seq FROM bills WHERE seq BETWEEN :record AND :last
       UNION SELECT seq FROM passages WHERE seq BETWEEN :record AND :last AND cut NOT NULL
     ) CROSS JOIN records USING (seq) LEFT JOIN register_changes USING (seq) LEFT JOIN bills USING (seq)
       LEFT JOIN passages USING (seq)
     WHERE shift = :shift ORDER BY seq`,
    { record, shift, last: Math.min(upTo, next - 1) },
  )
}

export function readRegister(
  queries: Queries,
  mark: StateMark,
  upTo = NO_END,
  records = recordsOfStretch(queries, mark, upTo),
): RegisterAtRecord {
  const { shift } = mark
  const state = storedState(queries, mark)
  const startMs = startedAtMs(queries, shift)
  const read: RegisterAtRecord = { ...state, ...mark, atMs: startMs, departed: [] }
  for (const row of records) {
    const when = { atMs: startMs + row.clockMs, shift, clockMs: row.clockMs }
    const departed = changesIn(queries, row, state.register).flatMap((change) =>
      follow(state.register, change, when),
    )
    Object.assign(read, {
      record: row.record,
      atMs: when.atMs,
      departed: row.record === upTo ? departed : [],
    })
  }
  return read
}

export function storedState(queries: Queries, { record }: StateMark): RegisterState {
  return unpacked(
    queries.value<Buffer>('SELECT content FROM register_states WHERE seq = ?', record) ?? Buffer.of(),
  )
}

function changesIn(queries: Queries, row: RegisterRecord, register: Register): Change[] {
  if (row.changes) return unpacked(row.changes)
  if (row.train !== null) return [{ kind: 'bill', cuts: billedCuts(queries, row.record, row.train) }]
  return row.cut === null ? [] : changesByPassage(register, row)
}

/** The latest shift whose yard lasts, and its first record. With `isSimulated`, only of that sort. */
export function lastingShift(
  queries: Queries,
  yard: string,
  kind: ShiftKind,
  isSimulated?: boolean,
): StateMark | null {
  return (
    queries.one<StateMark>(
      `SELECT id AS shift, seq AS record FROM shifts ${WORKED_BY_A_PERSON} AND yard = :yard AND shifts.kind = :kind
         AND simulated = coalesce(:simulated, simulated) ORDER BY id DESC LIMIT 1`,
      { yard, kind, simulated: asFlag(isSimulated) },
    ) ?? null
  )
}

/** Oldest first: the stock that has been taken since the last shift, and that the next one begins with. */
export function stockAwaitingShift(
  queries: Queries,
  yard: string,
  kind: ShiftKind,
): (StockTaken & { record: number })[] {
  return queries
    .all<Omit<StockTaken, 'tracks'> & { record: number; tracks: Buffer }>(
      `SELECT seq AS record, wall_ms AS atMs, taken_by AS "by", why, tracks FROM stock_takings CROSS JOIN records USING (seq)
       WHERE seq > ? AND yard = ? AND shift_kind = ? ORDER BY seq`,
      lastingShift(queries, yard, kind)?.record ?? 0,
      yard,
      kind,
    )
    .map((row) => ({ ...row, tracks: unpacked<StockTrack[]>(row.tracks) }))
}
