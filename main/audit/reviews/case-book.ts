import { isSamePerson, type Cause, type Handlers, type Unexplained } from '../../../shared/office.ts'
import type { Site } from '../../../shared/site.ts'
import type { Paperwork, ShiftPlan } from '../../log/entries.ts'
import type { Queries } from '../../log/queries.ts'
import type { Staff } from '../../staff/staff.ts'
import { Refusal } from '../../user-error.ts'
import { momentOf, STAMP, type Stamped } from '../moments.ts'

const MOST_UNEXPLAINED = 20

/** What reasons and reviews need of the tower. */
interface Clerk {
  /** Throws a `Refusal` while nobody is signed on. */
  operator(): string
  /** `shift` and `clockMs` are the moment that the paper is about. */
  file(paper: Paperwork, shift: number, clockMs: number): void
  explained(override: number, cause: Cause): void
}
type Made = { shift: number; clockMs: number; operator: string }

const OVERRIDES = 'overrides CROSS JOIN records USING (seq) CROSS JOIN shifts ON shifts.id = records.shift'

function overrideWith(queries: Queries, override: number): Made {
  const found = queries.one<Made>(
    `SELECT shift, clock_ms AS clockMs, operator FROM ${OVERRIDES} WHERE seq = ?`,
    override,
  )
  if (!found) throw new Refusal('noSuchOverride', { record: override })
  return found
}

export function overrideRequests(
  queries: Queries,
  staff: Staff,
  clerk: Clerk,
): Handlers<'giveReason' | 'review'> {
  return {
    giveReason: ({ override, cause, text }) => {
      const signedOn = clerk.operator()
      const { operator, shift, clockMs } = overrideWith(queries, override)
      if (!isSamePerson(operator, signedOn)) throw new Refusal('notYourOverride', { name: operator })
      if (cause === 'other' && text === '') throw new Refusal('reasonNeedsText')
      clerk.file({ kind: 'reason', override, cause, text }, shift, clockMs)
      clerk.explained(override, cause)
    },
    review: async ({ person, override, verdict, note }) => {
      const { name, role, knownBy } = await staff.identify(person)
      const { operator, shift, clockMs } = overrideWith(queries, override)
      if (isSamePerson(operator, name)) throw new Refusal('ownOverride', { name })
      if (role !== null && role !== 'auditor') throw new Refusal('notAnAuditor', { name })
      if (verdict === 'queried' && note === '') throw new Refusal('queryNeedsNote')
      clerk.file({ kind: 'review', override, auditor: name, knownBy, verdict, note }, shift, clockMs)
    },
  }
}

/** The operator's own: those that are queried, wherever they were made, and then the newest on this counter. */
export function unexplainedBy(queries: Queries, plan: ShiftPlan<Site>): Unexplained[] {
  const open = queries.all<
    Stamped &
      Pick<Unexplained, 'number' | 'point' | 'shift' | 'query'> & {
        operator: string
        train: string | null
        past: string
      }
  >(
    `SELECT ${STAMP}, counter AS number, point, shift,
       review.note AS query, operator, train, past FROM ${OVERRIDES}
     LEFT JOIN permissions ON permissions.seq = overrides.seq
     LEFT JOIN reviews AS review ON review.seq = (SELECT max(seq) FROM reviews WHERE override = overrides.seq)
     WHERE (review.verdict = 'queried' OR (yard = ? AND shifts.kind = ?)) AND review.verdict IS NOT 'accepted'
       AND NOT EXISTS (SELECT 1 FROM reasons WHERE override = overrides.seq AND seq > coalesce(review.seq, 0))
     ORDER BY review.note IS NULL, overrides.seq DESC`,
    plan.yard.id,
    plan.kind,
  )
  return open
    .filter(({ operator }) => isSamePerson(operator, plan.operator))
    .slice(0, MOST_UNEXPLAINED)
    .map(({ number, point, shift, query, train, past, ...stamp }) => {
      const { record: override, time, deskTime } = momentOf(stamp)
      const permitted = train !== null && { permission: { train, past } }
      return { override, number, point, shift, query, time, deskTime, ...permitted }
    })
}
