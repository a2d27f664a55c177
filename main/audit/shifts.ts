import { addDays } from 'date-fns/addDays'
import { parseISO } from 'date-fns/parseISO'
import type { ShiftList, ShiftSummary } from '../../shared/audit/report.ts'
import { isGoodsIncident } from '../../shared/goods/codes.ts'
import { sum } from '../../shared/numbers.ts'
import type { ShiftFilter } from '../../shared/office.ts'
import type { Site } from '../../shared/site.ts'
import { SHIFT_MARKS, type Queries } from '../log/queries.ts'
import { Refusal } from '../user-error.ts'
import { localTime, momentOf, STAMP, type Stamped } from './moments.ts'
import { caseCounts } from './reviews/counts.ts'
import { claimOn } from './reviews/papers.ts'

const SHIFTS_PER_PAGE = 50

/** The records made while a shift was worked. Reasons, reviews and staff changes may stand among them. */
export interface Span {
  first: number
  last: number
}

const startOf = (shift: string): string => `(SELECT min(seq) FROM records WHERE shift = ${shift})`
const markOf = (shift: string): string =>
  `(SELECT max(seq) FROM records WHERE shift = ${shift} AND ${SHIFT_MARKS})`

/** The last record that the tower wrote while the shift was worked. */
const lastOf = (shift: string): string => `(
  SELECT seq FROM records WHERE shift = ${shift} AND kind NOT IN ('reason', 'review')
  AND seq < coalesce((SELECT seq FROM records WHERE seq = ${markOf(shift)} AND kind = 'uncleanStop'), 9e18)
  ORDER BY seq DESC LIMIT 1)`

/** A shift across midnight belongs to both days. So does one whose clock was set back across it. */
export const MATCHING_SHIFTS = `
  SELECT shifts.id FROM shifts
  JOIN records AS first ON first.seq = ${startOf('shifts.id')} JOIN records AS last ON last.seq = ${lastOf('shifts.id')}
  WHERE coalesce(operator = :operator, 1) AND coalesce(yard = :yard, 1) AND coalesce(shifts.kind = :kind, 1)
    AND max(first.wall_ms, last.wall_ms) >= :fromMs AND min(first.wall_ms, last.wall_ms) < :toMs`

export function filterParams({
  from,
  to,
  operator,
  yard,
  kind,
}: ShiftFilter): Record<string, string | number | null> {
  return {
    operator: operator ?? null,
    yard: yard ?? null,
    kind: kind ?? null,
    fromMs: from ? parseISO(from).getTime() : -Infinity,
    toMs: to ? addDays(parseISO(to), 1).getTime() : Infinity,
  }
}

export function listShifts(
  queries: Queries,
  filter: ShiftFilter,
  before = Infinity,
  most = SHIFTS_PER_PAGE,
): ShiftList {
  const ids = queries.all<{ id: number }>(
    `${MATCHING_SHIFTS} AND shifts.id < :before ORDER BY shifts.id DESC LIMIT :most + 1`,
    {
      ...filterParams(filter),
      before,
      most,
    },
  )
  return {
    shifts: ids.slice(0, most).map(({ id }) => summaryOf(queries, id)),
    hasMore: ids.length > most,
    operators: queries
      .all<{ operator: string }>('SELECT DISTINCT operator FROM shifts ORDER BY 1')
      .map(({ operator }) => operator),
    yards: queries
      .all<{ yard: string; latest: number }>('SELECT yard, max(id) AS latest FROM shifts GROUP BY yard')
      .map(({ yard, latest }) => ({ id: yard, name: yardOf(queries, latest).name })),
  }
}

export function latestShift(queries: Queries): number {
  const id = queries.value<number>('SELECT max(id) FROM shifts')
  if (id === null) throw new Refusal('noShifts')
  return id
}

export function spanOf(queries: Queries, shift: number): Span {
  const span = queries.one<Span>(
    `SELECT ${startOf(':shift')} AS first, ${lastOf(':shift')} AS last FROM shifts WHERE id = :shift`,
    { shift },
  )
  if (!span?.last) throw new Refusal('noSuchShift', { shift, latest: latestShift(queries) })
  return span
}

/** As it was in that shift. */
export function yardOf(queries: Queries, shift: number): Site {
  const json = queries.value<string>(
    'SELECT json FROM shifts JOIN yards ON sha256 = yard_sha256 WHERE id = ?',
    shift,
  )
  if (json === null) throw new Refusal('noSuchShift', { shift, latest: latestShift(queries) })
  return JSON.parse(json) as Site
}

export function stampOf(queries: Queries, record: number): Stamped {
  return (
    queries.one<Stamped>(`SELECT ${STAMP} FROM records WHERE seq = ?`, record) ?? {
      record,
      wallMs: NaN,
      clockMs: 0,
      deskMs: null,
    }
  )
}

function wasOnSimulator(queries: Queries, { first, last }: { first: number; last: number }): boolean | null {
  const sql = `SELECT min(code = 'linkedToSimulator') FROM events
    WHERE seq BETWEEN ? AND ? AND code IN ('linked', 'linkedToSimulator')`
  const always = queries.value<number>(sql, first, last) ?? null
  return always === null ? null : always === 1
}

export function summaryOf(queries: Queries, id: number): ShiftSummary {
  const span = spanOf(queries, id)
  type Row = Pick<
    ShiftSummary,
    'kind' | 'operator' | 'yard' | 'yardName' | 'counterAtStart' | 'counterAtEnd' | 'cuts'
  >
  const row = queries.one<Row & { simulated: number; mark: string }>(
    `SELECT kind, simulated, operator, yard, counter_at_start AS counterAtStart,
       coalesce((SELECT json ->> 'name' FROM yards WHERE sha256 = yard_sha256 AND json_valid(json)), yard) AS yardName,
       (SELECT kind FROM records WHERE seq = ${markOf(':id')}) AS mark,
       coalesce(
         (SELECT counter FROM shift_ends WHERE seq = :last),
         (SELECT max(counter) FROM overrides WHERE seq BETWEEN :first AND :last),
         counter_at_start
       ) AS counterAtEnd,
       (SELECT count(DISTINCT coalesce(cut, -seq)) FROM passages WHERE seq BETWEEN :first AND :last) AS cuts
     FROM shifts WHERE id = :id`,
    { id, ...span },
  )
  if (!row) throw new Refusal('noSuchShift', { shift: id, latest: latestShift(queries) })
  const counts = caseCounts(queries, span)
  const workedBy = claimOn(queries, id)
  const told = queries.all<{ code: string; alarms: number }>(
    `SELECT code, sum(severity = 'alarm') AS alarms FROM events
     WHERE seq BETWEEN :first AND :last AND severity IN ('alarm', 'warning') GROUP BY code`,
    { ...span },
  )
  const { mark, simulated, ...plain } = row
  const last = stampOf(queries, span.last)
  return {
    id,
    ...plain,
    simulated: simulated !== 0,
    ...(simulated === 0 && { isOnSimulator: wasOnSimulator(queries, span) }),
    start: localTime(stampOf(queries, span.first).wallMs),
    end: localTime(last.wallMs),
    deskEnd: momentOf(last).deskTime,
    seconds: last.clockMs / 1000,
    state: mark === 'shiftEnd' ? 'ended' : mark === 'uncleanStop' ? 'cutOff' : 'open',
    ...(workedBy !== null && { workedBy }),
    ...counts,
    alarms: sum(told, ({ alarms }) => alarms),
    hasOverrun: told.some(({ code }) => code === 'farEndFouled' || code === 'ranToEnd'),
    hasGoodsIncident: told.some(isGoodsIncident),
    addsUp: row.counterAtEnd === row.counterAtStart + counts.overrides,
  }
}
