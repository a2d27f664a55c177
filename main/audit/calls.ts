import type { AuditedCall, Moment } from '../../shared/audit/report.ts'
import { say, type MessageCode } from '../../shared/message.ts'
import type { Utterance } from '../../shared/telephone.ts'
import type { Queries } from '../log/queries.ts'
import { within } from './happenings.ts'
import { momentOf, parsedOr, STAMP, type Stamped } from './moments.ts'
import type { Span } from './shifts.ts'

const AROUND_S = 300
/** Whatever sets the pusher going. */
const MOVES = `refusal IS NULL AND (type = 'setIn' OR (type = 'signal' AND json NOT LIKE '%"stop"%'))`
const MOVED_BY_RADIO: MessageCode[] = ['heardPusher_slow', 'heardPusher_quick', 'heardPusher_pull']
const SIGHTS: MessageCode[] = ['heardPointClear', 'heardWagonInPoint', 'heardCutInPoint']

export function callsIn(queries: Queries, span: Span): AuditedCall[] {
  const rows = queries.all<Stamped & Omit<Utterance, 'message'> & { code: MessageCode; params: string }>(
    `SELECT ${STAMP}, party, spoken_by AS "by", code, params FROM ${within('calls')}`,
    { ...span },
  )
  return rows.map((row) => ({
    ...momentOf(row),
    party: row.party,
    by: row.by,
    message: say(row.code, parsedOr(row.params, {})),
  }))
}

/** The word from the yard that the point was clear, if it was the latest and the pusher had not been signalled since. */
export function confirmationOf(
  queries: Queries,
  calls: readonly AuditedCall[],
  override: number,
  point: number,
): AuditedCall | null {
  const before = calls.filter(({ record }) => record < override)
  const sight = before
    .filter(({ message }) => SIGHTS.includes(message.code) && message.params.point === point)
    .at(-1)
  if (sight?.message.code !== 'heardPointClear') return null
  const isStale =
    before.some(({ record, message }) => record > sight.record && MOVED_BY_RADIO.includes(message.code)) ||
    queries.count(
      `SELECT count(*) FROM commands WHERE seq BETWEEN ? AND ? AND ${MOVES}`,
      sight.record,
      override,
    ) > 0
  return isStale ? null : sight
}

/** What was said within five minutes of it, and the confirmation however old. */
export function callsAround(
  calls: readonly AuditedCall[],
  { seconds }: Moment,
  confirmation: AuditedCall | null,
): AuditedCall[] {
  return calls.filter(
    (call) => call === confirmation || (call.by !== 'desk' && Math.abs(call.seconds - seconds) <= AROUND_S),
  )
}

/** Before version 0.4 the desk had no telephone, so nobody could have been asked on it. */
export function hadTelephone(queries: Queries, shift: number): boolean {
  return !/^0\.[0-3]\./.test(
    queries.value<string>('SELECT program_version FROM shifts WHERE id = ?', shift) ?? '',
  )
}
