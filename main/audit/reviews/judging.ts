import type { CaseKind } from '../../../shared/audit/cases.ts'
import { isSamePerson, tidyName, type KnownBy } from '../../../shared/office.ts'
import type { Judgement } from '../../log/audit-rows.ts'
import type { Queries } from '../../log/queries.ts'
import { Refusal } from '../../user-error.ts'
import { mishapsIn } from '../mishaps.ts'
import { spanOf } from '../shifts.ts'
import { claimOn } from './papers.ts'

// The rules that a review must meet, at a tower and at an office alike.

export interface Subject {
  kind: CaseKind
  record: number
  shift: number
  clockMs: number
  operator: string
  isByAccount: boolean
  /** Who a reviewer has said worked a shift under the computer's account. */
  claimed: string | null
}

/** Null if the record is neither an override nor a mishap. */
export function subjectAt(queries: Queries, record: number): Subject | null {
  const found = queries.one<
    Pick<Subject, 'shift' | 'clockMs' | 'operator'> & { isOverride: number; isDuty: number }
  >(
    `SELECT shift, clock_ms AS clockMs, operator, shifts.kind = 'duty' AS isDuty, seq IN (SELECT seq FROM overrides) AS isOverride
     FROM records CROSS JOIN shifts ON id = shift WHERE seq = ?`,
    record,
  )
  if (!found) return null
  const { isOverride, isDuty, ...made } = found
  const span = spanOf(queries, made.shift)
  if (!isOverride && !mishapsIn(queries, span).some((each) => each.record === record)) return null
  // Log format 1 had no sign-on, and every duty shift was under the account.
  const knownBy = queries.value<KnownBy>('SELECT known_by FROM sign_ons WHERE seq = ?', span.first)
  const isByAccount = knownBy === null ? isDuty === 1 : knownBy === 'account'
  return {
    kind: isOverride ? 'override' : 'mishap',
    record,
    ...made,
    isByAccount,
    claimed: claimOn(queries, made.shift),
  }
}

export function isWorkedBy(
  { operator, claimed }: Pick<Subject, 'operator' | 'claimed'>,
  name: string,
): boolean {
  return isSamePerson(operator, name) || (claimed !== null && isSamePerson(claimed, name))
}

/** Whether someone has ever signed on for duty in this log, or is said to have worked a shift in it. */
export function worksTheDesk(queries: Queries, name: string): boolean {
  return queries
    .all<{ operator: string }>(
      "SELECT operator FROM shifts WHERE kind = 'duty' UNION SELECT name FROM shift_claims",
    )
    .some(({ operator }) => isSamePerson(operator, name))
}

/**
 * Throws a `Refusal` unless the review may be made. Returns the name to be recorded as the shift's operator, if it needs one.
 * The computer's account says nothing of who sat at the desk, so the first reviewer of such a shift must.
 */
export function admitReview(
  subject: Subject,
  { auditor, verdict, note }: Judgement,
  workedBy: string | null | undefined,
): string | null {
  const needsName = subject.isByAccount && subject.claimed === null
  const name = needsName ? tidyName(workedBy ?? '') : ''
  if (isWorkedBy({ ...subject, claimed: subject.claimed ?? (name || null) }, auditor))
    throw new Refusal(subject.kind === 'override' ? 'ownOverride' : 'ownMishap', { name: auditor })
  if (verdict === 'queried' && note === '') throw new Refusal('queryNeedsNote')
  if (needsName && (name === '' || isSamePerson(name, subject.operator)))
    throw new Refusal('sayWhoWorked', { shift: subject.shift })
  return name || null
}
