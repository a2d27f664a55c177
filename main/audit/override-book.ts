import { isSamePerson, type RequestOf, type Unexplained } from '../../shared/office.ts'
import { localTime } from './moments.ts'
import type { Paperwork } from '../log/entries.ts'
import type { Queries } from '../log/queries.ts'
import type { Identity } from '../staff/staff.ts'
import { Refusal } from '../user-error.ts'
import type { Workplace } from '../shift/shift.ts'

const MOST_UNEXPLAINED = 20

/** A paper, with the shift and the moment that it is about. */
export interface Filing {
  paper: Paperwork
  shift: number
  clockMs: number
}

const OVERRIDES = 'overrides CROSS JOIN records USING (seq) CROSS JOIN shifts ON shifts.id = records.shift'

function overrideWith(queries: Queries, override: number): Omit<Filing, 'paper'> & { operator: string } {
  const found = queries.one<Omit<Filing, 'paper'> & { operator: string }>(
    `SELECT shift, clock_ms AS clockMs, operator FROM ${OVERRIDES} WHERE seq = ?`,
    override,
  )
  if (!found) throw new Refusal('noSuchOverride', { record: override })
  return found
}

export function reasonFrom(
  queries: Queries,
  signedOn: string,
  { override, cause, text }: RequestOf<'giveReason'>,
): Filing {
  const { operator, ...moment } = overrideWith(queries, override)
  if (!isSamePerson(operator, signedOn)) throw new Refusal('notYourOverride', { name: operator })
  if (cause === 'other' && text === '') throw new Refusal('reasonNeedsText')
  return { paper: { kind: 'reason', override, cause, text }, ...moment }
}

export function reviewBy(
  queries: Queries,
  { name, role, knownBy }: Identity,
  { override, verdict, note }: RequestOf<'review'>,
): Filing {
  const { operator, ...moment } = overrideWith(queries, override)
  if (isSamePerson(operator, name)) throw new Refusal('ownOverride', { name })
  if (role === 'operator') throw new Refusal('notAnAuditor', { name })
  if (verdict === 'queried' && note === '') throw new Refusal('queryNeedsNote')
  return { paper: { kind: 'review', override, auditor: name, knownBy, verdict, note }, ...moment }
}

/** The operator's own, on this counter, from earlier shifts too. Queries first, then the newest. */
export function unexplainedBy(queries: Queries, { plan }: Workplace): Unexplained[] {
  const open = queries.all<
    Omit<Unexplained, 'time'> & { operator: string; wallMs: number; train: string | null; past: string }
  >(
    `SELECT overrides.seq AS override, counter AS number, point, shift, wall_ms AS wallMs,
       review.note AS query, operator, train, past FROM ${OVERRIDES}
     LEFT JOIN permissions ON permissions.seq = overrides.seq
     LEFT JOIN reviews AS review ON review.seq = (SELECT max(seq) FROM reviews WHERE override = overrides.seq)
     WHERE yard = ? AND shifts.kind = ? AND review.verdict IS NOT 'accepted'
       AND NOT EXISTS (SELECT 1 FROM reasons WHERE override = overrides.seq AND seq > coalesce(review.seq, 0))
     ORDER BY review.note IS NULL, overrides.seq DESC`,
    plan.yard.id,
    plan.kind,
  )
  return open
    .flatMap(({ operator, wallMs, train, past, ...each }) =>
      isSamePerson(operator, plan.operator)
        ? { ...each, time: localTime(wallMs), ...(train !== null && { permission: { train, past } }) }
        : [],
    )
    .slice(0, MOST_UNEXPLAINED)
}
