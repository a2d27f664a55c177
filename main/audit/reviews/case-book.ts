import type { Cause, Handlers, QueriedMishap, RequestOf, Unexplained } from '../../../shared/office.ts'
import type { Site } from '../../../shared/site.ts'
import type { Judgement, ReviewOrigin } from '../../log/audit-rows.ts'
import type { Paperwork, ShiftPlan } from '../../log/entries.ts'
import type { Queries } from '../../log/queries.ts'
import type { Staff } from '../../staff/staff.ts'
import { Refusal } from '../../user-error.ts'
import { mishapsIn } from '../mishaps.ts'
import { momentOf, STAMP, type Stamped } from '../moments.ts'
import { admitReview, isWorkedBy, subjectAt, worksTheDesk, type Subject } from './judging.ts'

const MOST_UNEXPLAINED = 20

/** `shift` and `clockMs` are the moment that the paper is about. */
export type FilePaper = (paper: Paperwork, shift?: number, clockMs?: number) => void

/** What reasons and reviews need of the tower. */
interface Clerk {
  /** Throws a `Refusal` while nobody is signed on. */
  operator(): string
  file: FilePaper
  explained(override: number, cause: Cause): void
}

const OVERRIDES = 'overrides CROSS JOIN records USING (seq) CROSS JOIN shifts ON shifts.id = records.shift'
const CLAIMED = '(SELECT name FROM shift_claims WHERE shift_claims.shift = shifts.id) AS claimed'

/** Throws a `Refusal` unless the review may be made. */
export function fileReview(
  file: FilePaper,
  subject: Subject,
  judgement: Judgement,
  workedBy?: string | null,
  origin?: ReviewOrigin,
): void {
  const { kind: of, record, shift, clockMs } = subject
  const name = admitReview(subject, judgement, workedBy)
  const claim = name === null ? undefined : { shift, name }
  file({ kind: 'review', of, subject: record, ...judgement, claim, origin }, shift, clockMs)
}

export function caseRequests(
  queries: Queries,
  staff: Staff,
  clerk: Clerk,
): Handlers<'giveReason' | 'answerMishap' | 'review' | 'reviewCase'> {
  const find = (record: number, kind?: Subject['kind']): Subject => {
    const subject = subjectAt(queries, record)
    if (subject && subject.kind === (kind ?? subject.kind)) return subject
    throw new Refusal(kind === 'override' ? 'noSuchOverride' : 'noSuchCase', { record })
  }
  const own = (record: number, kind: Subject['kind']): Subject => {
    const [signedOn, subject] = [clerk.operator(), find(record, kind)]
    if (isWorkedBy(subject, signedOn)) return subject
    throw new Refusal(kind === 'override' ? 'notYourOverride' : 'notYourMishap', {
      name: subject.claimed ?? subject.operator,
    })
  }
  const review = async (
    { person, verdict, note, workedBy }: RequestOf<'review' | 'reviewCase'>,
    subjectOf: () => Subject,
  ): Promise<undefined> => {
    const { name: auditor, role, knownBy } = await staff.identify(person)
    const subject = subjectOf()
    if (role !== null && role !== 'auditor' && !isWorkedBy(subject, auditor))
      throw new Refusal('notAnAuditor', { name: auditor })
    fileReview(clerk.file, subject, { auditor, knownBy, verdict, note }, workedBy)
  }
  return {
    giveReason: ({ override, cause, text }) => {
      const { shift, clockMs } = own(override, 'override')
      if (cause === 'other' && text === '') throw new Refusal('reasonNeedsText')
      clerk.file({ kind: 'reason', override, cause, text }, shift, clockMs)
      clerk.explained(override, cause)
    },
    answerMishap: ({ mishap, text }) => {
      const { shift, clockMs } = own(mishap, 'mishap')
      if (text === '') throw new Refusal('answerNeedsText')
      clerk.file({ kind: 'reason', mishap, text }, shift, clockMs)
    },
    review: (request) =>
      review(request, () => {
        const subject = find(request.override, 'override')
        // Programs that were written before `workedBy` go on without it, unless the reviewer may be who worked the shift.
        const isExcused = request.workedBy === undefined && !worksTheDesk(queries, request.person.name)
        return isExcused ? { ...subject, isByAccount: false } : subject
      }),
    reviewCase: (request) => review(request, () => find(request.record)),
  }
}

/** The operator's own, wherever they happened. */
export function queriedMishapsOf(queries: Queries, operator: string): QueriedMishap[] {
  return queries
    .all<Pick<QueriedMishap, 'mishap' | 'shift' | 'query'> & Pick<Subject, 'operator' | 'claimed'>>(
      `SELECT mishap, shift, note AS query, operator, ${CLAIMED}
       FROM mishap_reviews AS review CROSS JOIN records USING (seq) CROSS JOIN shifts ON id = shift
       WHERE verdict = 'queried' AND review.seq = (SELECT max(seq) FROM mishap_reviews WHERE mishap = review.mishap)
         AND NOT EXISTS (SELECT 1 FROM mishap_answers WHERE mishap = review.mishap AND seq > review.seq) ORDER BY mishap`,
    )
    .filter((each) => isWorkedBy(each, operator))
    .slice(0, MOST_UNEXPLAINED)
    .flatMap(({ mishap, shift, query }) =>
      mishapsIn(queries, { first: mishap, last: mishap })
        .slice(0, 1)
        .map(({ deskTime, message }) => ({ mishap, shift, query, deskTime, message })),
    )
}

/** The operator's own: those that are queried, wherever they were made, and then the newest on this counter. */
export function unexplainedBy(queries: Queries, plan: ShiftPlan<Site>): Unexplained[] {
  const open = queries.all<
    Stamped &
      Pick<Unexplained, 'number' | 'point' | 'shift' | 'query'> & {
        operator: string
        claimed: string | null
        train: string | null
        past: string
      }
  >(
    `SELECT ${STAMP}, counter AS number, point, shift,
       review.note AS query, operator, ${CLAIMED}, train, past FROM ${OVERRIDES}
     LEFT JOIN permissions ON permissions.seq = overrides.seq
     LEFT JOIN reviews AS review ON review.seq = (SELECT max(seq) FROM reviews WHERE override = overrides.seq)
     WHERE (review.verdict = 'queried' OR (yard = ? AND shifts.kind = ?)) AND review.verdict IS NOT 'accepted'
       AND NOT EXISTS (SELECT 1 FROM reasons WHERE override = overrides.seq AND seq > coalesce(review.seq, 0))
     ORDER BY review.note IS NULL, overrides.seq DESC`,
    plan.yard.id,
    plan.kind,
  )
  return open
    .filter((each) => isWorkedBy(each, plan.operator))
    .slice(0, MOST_UNEXPLAINED)
    .map(({ number, point, shift, query, train, past, ...stamp }) => {
      const { record: override, time, deskTime } = momentOf(stamp)
      const permitted = train !== null && { permission: { train, past } }
      return { override, number, point, shift, query, time, deskTime, ...permitted }
    })
}
