import {
  HARD_COUPLING_MPS,
  type AuditedCut,
  type DeskMoment,
  type ShiftReport,
  type TimelineEntry,
} from '../../shared/audit/report.ts'
import { phrase } from '../../shared/audit/words.ts'
import type { Severity } from '../../shared/indications.ts'
import { say, type Message, type MessageCode } from '../../shared/message.ts'
import type { Queries } from '../log/queries.ts'
import { momentOf, parsedOr, STAMP, type Stamped } from './moments.ts'
import { replacedTracksIn, reroutesIn } from './other-tracks.ts'
import type { Span } from './shifts.ts'

export interface LoggedEvent extends DeskMoment {
  severity: Severity
  message: Message
}

export interface LoggedCut {
  /** Null for axles that no bill announced. */
  id: number | null
  /** The record of its train's bill. */
  bill: number | null
  /** Below 0 if it went over the hump in the shift before. */
  startedMs: number
  cut: AuditedCut
}

export interface Happened {
  events: LoggedEvent[]
  cuts: LoggedCut[]
  /** What only the simulated yard knows, and the desk did not report. */
  sights: TimelineEntry[]
}

/** The desk reports a stall when a cut has not been seen to move for a while. */
const STALL_REPORTED_WITHIN_S = 120

export function happenedIn(queries: Queries, span: Span): Happened {
  const events = eventsIn(queries, span)
  return { events, cuts: cutsIn(queries, span), sights: unreported(sightsIn(queries, span), events) }
}

/** With only the events that have one of the codes, and the sights that are mishaps. It is quick enough for a list of shifts. */
export function troublesIn(queries: Queries, span: Span, codes: readonly MessageCode[]): Happened {
  const events = eventsIn(queries, span, `JOIN json_each('${JSON.stringify(codes)}') ON value = code`)
  const sights = sightsIn(queries, span, 'outcomes.caught_up OR outcomes.stalled')
  return { events, cuts: [], sights: unreported(sights, events) }
}

function unreported(sights: TimelineEntry[], events: readonly LoggedEvent[]): TimelineEntry[] {
  const stalls = events.filter(({ message }) => message.code === 'stall')
  const isReported = ({ message, seconds }: TimelineEntry): boolean =>
    message.code === 'cameToAStand' &&
    stalls.some(
      (stall) =>
        stall.message.params.cut === message.params.cut &&
        Math.abs(stall.seconds - seconds) < STALL_REPORTED_WITHIN_S,
    )
  return sights.filter((sight) => !isReported(sight))
}

/** The rows of a table that hang on the records of a span, for a query with `:first` and `:last`. */
export function within(table: string, joins = ''): string {
  return `${table} CROSS JOIN records ON records.seq = ${table}.seq ${joins}
    WHERE ${table}.seq BETWEEN :first AND :last ORDER BY ${table}.seq`
}

function eventsIn(queries: Queries, span: Span, joins = ''): LoggedEvent[] {
  const rows = queries.all<Stamped & { severity: Severity; code: MessageCode; params: string }>(
    `SELECT ${STAMP}, severity, code, params FROM ${within('events', joins)}`,
    { ...span },
  )
  return rows.map((row) => ({
    ...momentOf(row),
    severity: row.severity,
    message: say(row.code, parsedOr(row.params, {})),
  }))
}

function cutsIn(queries: Queries, span: Span): LoggedCut[] {
  type Row = Stamped & Omit<AuditedCut, 'wagons' | 'misrouted'> & Omit<LoggedCut, 'cut'> & { wagons: string }
  const rows = queries.all<Row>(
    `SELECT ${STAMP}, cut AS id, bill, started_ms AS startedMs, train, number, track, ordered, reached,
       entry_mps AS entrySpeed, exit_mps AS exitSpeed,
       (SELECT max(coupling_mps) FROM outcomes WHERE cut = cuts.id AND seq BETWEEN :first AND :last) AS couplingSpeed,
       (SELECT json_group_array(number) FROM wagons WHERE cut = cuts.id) AS wagons
     FROM ${within('passages', 'LEFT JOIN cuts ON cuts.id = passages.cut LEFT JOIN bills ON bills.seq = cuts.bill')}`,
    { ...span },
  )
  const sinceBills = { ...span, first: Math.min(span.last, ...rows.flatMap(({ bill }) => bill ?? [])) }
  const [replaced, reroutes] = [replacedTracksIn(queries, sinceBills), reroutesIn(queries, sinceBills)]
  return rows.map((row) => {
    const track = replaced.get(row.id) ?? row.track
    const { id, startedMs, train, number, ordered, reached, entrySpeed, exitSpeed, couplingSpeed } = row
    // A reroute stands only if the magazine still held that track when the cut went. Levers order no track.
    const chosen = reroutes.get(id)
    const reroutedTo = chosen !== track && chosen === (ordered ?? chosen) ? chosen : undefined
    // A cut is astray whether the points failed it or a wrong track was keyed.
    const misrouted = reached !== null && reached !== (reroutedTo ?? track ?? ordered ?? reached)
    const wagons = parsedOr<AuditedCut['wagons']>(row.wagons, [])
    const way = {
      track,
      ordered,
      reached,
      ...(reroutedTo && { reroutedTo }),
      misrouted,
      entrySpeed,
      exitSpeed,
      couplingSpeed,
    }
    return { id, bill: row.bill, startedMs, cut: { ...momentOf(row), train, number, wagons, ...way } }
  })
}

/** Each row of `outcomes` is held against the cut's row before it. Of a cut's hard couplings, the hardest stands. */
function sightsIn(queries: Queries, span: Span, only = 'TRUE'): TimelineEntry[] {
  type Row = Stamped &
    Record<'id' | 'cut' | 'speed' | 'isHarder' | 'ranInto' | 'stalled', number> & { train: string }
  const joins = `JOIN cuts ON cuts.id = outcomes.cut AND (outcomes.coupling_mps NOT NULL OR outcomes.stalled) AND (${only})
    JOIN bills ON bills.seq = bill
    LEFT JOIN outcomes AS was ON was.seq = (SELECT max(seq) FROM outcomes AS own WHERE cut = cuts.id AND seq < outcomes.seq)`
  const rows = queries.all<Row>(
    `SELECT ${STAMP}, id, train, number AS cut, outcomes.coupling_mps AS speed,
       outcomes.coupling_mps > max(${HARD_COUPLING_MPS}, coalesce(was.coupling_mps, 0)) AS isHarder,
       outcomes.caught_up > coalesce(was.caught_up, 0) AS ranInto, outcomes.stalled > coalesce(was.stalled, 0) AS stalled
     FROM ${within('outcomes', joins)}`,
    { ...span },
  )
  const hardest = new Map<number, TimelineEntry>()
  const mishaps: TimelineEntry[] = []
  for (const { id, train, cut, speed, isHarder, ranInto, stalled, ...stamp } of rows) {
    const moment = momentOf(stamp)
    if (ranInto)
      mishaps.push({ ...moment, kind: 'mishap', message: phrase('ranIntoAhead', { train, cut, speed }) })
    else if (isHarder)
      hardest.set(id, {
        ...moment,
        kind: 'hardCoupling',
        message: phrase('coupledHard', { train, cut, speed }),
      })
    if (stalled) mishaps.push({ ...moment, kind: 'mishap', message: phrase('cameToAStand', { train, cut }) })
  }
  return [...hardest.values(), ...mishaps]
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
