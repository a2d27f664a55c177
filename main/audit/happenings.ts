import type { AuditedCut, Moment, ShiftReport } from '../../shared/audit/report.ts'
import type { Severity } from '../../shared/indications.ts'
import { say, type Message, type MessageCode } from '../../shared/message.ts'
import type { Queries } from '../log/queries.ts'
import { momentOf, parsedOr, STAMP, type Stamped } from './moments.ts'
import type { Span } from './shifts.ts'

export interface LoggedEvent extends Moment {
  severity: Severity
  message: Message
}

export interface LoggedCut {
  /** Null for axles that no bill announced. */
  id: number | null
  startedMs: number
  cut: AuditedCut
}

export interface Happened {
  events: LoggedEvent[]
  cuts: LoggedCut[]
}

/** The rows of a table that hang on the records of a span, for a query with `:first` and `:last`. */
export function within(table: string, joins = ''): string {
  return `${table} CROSS JOIN records ON records.seq = ${table}.seq ${joins}
    WHERE ${table}.seq BETWEEN :first AND :last ORDER BY ${table}.seq`
}

export function eventsIn(queries: Queries, span: Span): LoggedEvent[] {
  const rows = queries.all<Stamped & { severity: Severity; code: MessageCode; params: string }>(
    `SELECT ${STAMP}, severity, code, params FROM ${within('events')}`,
    { ...span },
  )
  return rows.map((row) => ({
    ...momentOf(row),
    severity: row.severity,
    message: say(row.code, parsedOr(row.params, {})),
  }))
}

export function cutsIn(queries: Queries, span: Span): LoggedCut[] {
  type Row = Stamped & Omit<AuditedCut, 'wagons' | 'misrouted'> & Omit<LoggedCut, 'cut'> & { wagons: string }
  const rows = queries.all<Row>(
    `SELECT ${STAMP}, cut AS id, started_ms AS startedMs, train, number, track, ordered, reached,
       entry_mps AS entrySpeed, exit_mps AS exitSpeed,
       (SELECT max(coupling_mps) FROM outcomes WHERE cut = cuts.id AND seq BETWEEN :first AND :last) AS couplingSpeed,
       (SELECT json_group_array(number) FROM wagons WHERE cut = cuts.id) AS wagons
     FROM ${within('passages', 'LEFT JOIN cuts ON cuts.id = passages.cut LEFT JOIN bills ON bills.seq = cuts.bill')}`,
    { ...span },
  )
  return rows.map((row) => {
    const { id, startedMs, train, number, track, ordered, reached, entrySpeed, exitSpeed, couplingSpeed } =
      row
    // A cut is astray whether the points failed it or a wrong track was keyed.
    const misrouted = reached !== null && reached !== (track ?? ordered ?? reached)
    const wagons = parsedOr<AuditedCut['wagons']>(row.wagons, [])
    const way = { track, ordered, reached, misrouted, entrySpeed, exitSpeed, couplingSpeed }
    return { id, startedMs, cut: { ...momentOf(row), train, number, wagons, ...way } }
  })
}

export function trainsIn(queries: Queries, span: Span): ShiftReport['trains'] {
  const rows = queries.all<Stamped & { name: string; file: string | null; cuts: number; wagons: number }>(
    `SELECT ${STAMP}, train AS name, file_name AS file, (SELECT count(*) FROM cuts WHERE bill = bills.seq) AS cuts,
       (SELECT count(*) FROM cuts JOIN wagons ON cut = id WHERE bill = bills.seq) AS wagons
     FROM ${within('bills')}`,
    { ...span },
  )
  return rows.map((row) => ({
    ...momentOf(row),
    name: row.name,
    file: row.file,
    cuts: row.cuts,
    wagons: row.wagons,
  }))
}
