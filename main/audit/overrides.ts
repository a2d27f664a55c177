import { FLAGS, type AuditedOverride, type Flag } from '../../shared/audit/report.ts'
import { say, type Message, type MessageCode } from '../../shared/message.ts'
import { layOut, type Point } from '../../shared/yard/layout.ts'
import type { Queries } from '../log/queries.ts'
import { cutsIn, eventsIn, within, type Happened } from './happenings.ts'
import { localTime, momentOf, parsedOr, STAMP, type Stamped } from './moments.ts'
import { spanOf, stampOf, yardOf, type Span } from './shifts.ts'

/** By then every cut that was rolling, or was sent next, is in its track. */
const AFTERMATH_S = 120
/** These count wherever they happen. The others count at the point itself. */
const WRECKS: MessageCode[] = ['derailment', 'sideCollision']
const AT_THE_POINT: MessageCode[] = ['pointFailed', 'catchUp']
const OF_THE_NEAREST_CUT: MessageCode[] = ['stall', 'cutLost']
const RESULTS: Partial<Record<MessageCode, AuditedOverride['result']>> = {
  overrideThrown: 'thrown',
  overrideFailed: 'failed',
  overrideReversed: 'reversed',
}

type Row = Stamped &
  Pick<AuditedOverride, 'number' | 'operator' | 'point' | 'lie'> & {
    circuits: string
    nearestId: number | null
    distanceM: number | null
    train: string | null
    cutNumber: number | null
  }

/** The shift that went on with this one's yard, if one did. */
export function successorOf(queries: Queries, shift: number): number | null {
  return queries.value<number>(
    'SELECT shift FROM sign_ons JOIN records USING (seq) WHERE took_over = ?',
    shift,
  )
}

/** Whether an override's aftermath reaches past the end of its shift. */
export function endsSoonAfter(queries: Queries, span: Span): boolean {
  const last = queries.value<number>(
    'SELECT max(seq) FROM overrides WHERE seq BETWEEN ? AND ?',
    span.first,
    span.last,
  )
  return (
    last !== null && stampOf(queries, span.last).clockMs - stampOf(queries, last).clockMs < AFTERMATH_S * 1000
  )
}

export function overridesIn(queries: Queries, shift: number, span: Span, own: Happened): AuditedOverride[] {
  const rows = queries.all<Row>(
    `SELECT ${STAMP}, counter AS number, operator, point, lie, circuits,
       nearest_cut AS nearestId, nearest_cut_m AS distanceM, train, cuts.number AS cutNumber
     FROM ${within('overrides', 'JOIN shifts ON shifts.id = shift LEFT JOIN cuts ON cuts.id = nearest_cut LEFT JOIN bills ON bills.seq = cuts.bill')}`,
    { ...span },
  )
  if (rows.length === 0) return []
  const { points } = layOut(yardOf(queries, shift))
  const happened = withSequel(queries, shift, span, own)
  return rows.map((row) => {
    const { record, number, operator, point, lie, distanceM } = row
    const circuits = parsedOr<AuditedOverride['circuits']>(row.circuits, [])
    const nearestCut = distanceM === null ? null : { train: row.train, number: row.cutNumber, distanceM }
    const aftermath = aftermathOf(
      row,
      points.find(({ id }) => id === point),
      happened,
    )
    const reasons = papersOn<'reasons'>(queries, record, 'cause, text FROM reasons')
    const reviews = papersOn<'reviews'>(
      queries,
      record,
      'auditor, known_by AS knownBy, verdict, note FROM reviews',
    )
    const raised: Record<Flag, boolean> = {
      noReason: reasons.length === 0,
      noFault: circuits[0]?.showed !== 'suspect',
      cutApproaching: nearestCut !== null,
      mishap: aftermath.mishaps.length > 0,
    }
    const flags = FLAGS.filter((flag) => raised[flag])
    return {
      ...momentOf(row),
      number,
      operator,
      point,
      lie,
      circuits,
      nearestCut,
      ...aftermath,
      flags,
      reasons,
      reviews,
    }
  })
}

function papersOn<Kind extends 'reasons' | 'reviews'>(
  queries: Queries,
  override: number,
  columnsFrom: string,
): AuditedOverride[Kind] {
  const rows = queries.all<{ wallMs: number }>(
    `SELECT seq AS record, wall_ms AS wallMs, ${columnsFrom} JOIN records USING (seq) WHERE override = ? ORDER BY seq`,
    override,
  )
  return rows.map(({ wallMs, ...paper }) => ({ ...paper, time: localTime(wallMs) })) as AuditedOverride[Kind]
}

/** Ending a shift, or pulling the plug, must not hide what an override led to. */
function withSequel(queries: Queries, shift: number, span: Span, own: Happened): Happened {
  const successor = endsSoonAfter(queries, span) ? successorOf(queries, shift) : null
  if (successor === null) return own
  const next = spanOf(queries, successor)
  const offsetMs = stampOf(queries, span.last).clockMs
  const later = <Timed extends { seconds: number }>(each: Timed): Timed => ({
    ...each,
    seconds: each.seconds + offsetMs / 1000,
  })
  return {
    events: [...own.events, ...eventsIn(queries, next).map(later)],
    cuts: [
      ...own.cuts,
      ...cutsIn(queries, next).map(({ id, startedMs, cut }) => ({
        id,
        startedMs: startedMs + offsetMs,
        cut: later(cut),
      })),
    ],
  }
}

function aftermathOf(
  row: Row,
  point: Point | undefined,
  { events, cuts }: Happened,
): Pick<AuditedOverride, 'result' | 'nextCut' | 'mishaps'> {
  const isSoonAfter = ({ record, seconds }: { record: number; seconds: number }): boolean =>
    record > row.record && seconds - row.clockMs / 1000 <= AFTERMATH_S
  const lieToward = (track: number | null): string | undefined => point?.lieToward.get(track ?? 0)
  const soon = events.filter(isSoonAfter).map(({ message }) => message)
  const result = soon.find(({ code, params }) => code in RESULTS && params.counter === row.number)
  const concerns = ({ code, params }: Message): boolean =>
    WRECKS.includes(code) ||
    (AT_THE_POINT.includes(code) && params.point === row.point) ||
    (OF_THE_NEAREST_CUT.includes(code) && params.cut === row.cutNumber)
  const over = cuts.filter(({ cut }) => isSoonAfter(cut) && lieToward(cut.reached) === row.lie)
  const astray = over.flatMap(({ cut: { number, track, ordered, reached, misrouted } }) => {
    const meant = track ?? ordered
    const isPartedHere = misrouted && (lieToward(meant) ?? row.lie) !== row.lie
    return isPartedHere
      ? say('wentAstray', { cut: number ?? '?', track: meant ?? '?', reached: reached ?? '?' })
      : []
  })
  // One that was rolling already may have passed the point before.
  const next = over.find(
    ({ id, startedMs }) => startedMs >= row.clockMs || (id !== null && id === row.nearestId),
  )?.cut
  return {
    result: (result && RESULTS[result.code]) ?? null,
    nextCut: next?.reached ? { train: next.train, number: next.number, reached: next.reached } : null,
    mishaps: [...soon.filter(concerns), ...astray],
  }
}
