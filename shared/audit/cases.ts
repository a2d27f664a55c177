import type { KnownBy, ShiftKind, Verdict } from '../office.ts'
import type { DeskMoment, Flag } from './report.ts'
import type { Phrase } from './words.ts'

// A case is an override or a mishap: something that an auditor reviews and closes.

export type CaseKind = 'override' | 'mishap'
export type Standing = 'unreviewed' | 'answered' | Verdict

export const CASE_CHOICES = ['all', 'unreviewed', 'flagged', 'queried', 'answered'] as const
export type CaseChoice = (typeof CASE_CHOICES)[number]

export interface Review {
  record: number
  time: string
  auditor: string
  knownBy: KnownBy
  verdict: Verdict
  note: string
  /** Only for one that came from an office: its fingerprint, and when it was made there. */
  origin?: { office: string; time: string }
  /** Only at an office, for its own review that the tower's log does not yet have. */
  isUnsent?: true
}

export interface AuditedMishap extends DeskMoment {
  message: Phrase
  isHarmful?: true
  /** The operator's answers to queries. */
  reasons: { record: number; time: string; text: string }[]
  /** The last one stands. */
  reviews: Review[]
}

export interface Case extends DeskMoment {
  kind: CaseKind
  message: Phrase
  flags: Flag[]
  isHarmful?: true
  point: number | null
  standing: Standing
  /** Only while it is queried: the question, and the operator's words if it has been answered. */
  query?: string
  answer?: string
  isUnsent?: true
}

export interface ListedCase extends Case {
  /** Null for this computer's own log. */
  tower: string | null
  towerName: string | null
  shift: number
  shiftKind: ShiftKind
  simulated: boolean
  operator: string
}

export interface WorkList {
  /** The gravest first. */
  cases: ListedCase[]
  /** Of all that are open, also those that the list has no room for. */
  counts: Record<CaseChoice, number>
  /** Why a tower's cases could not be read. */
  problems: Phrase[]
}

export function standingOfCase({
  reasons,
  reviews,
}: {
  reasons: { record: number }[]
  reviews: Review[]
}): Standing {
  const [reason, review] = [reasons.at(-1), reviews.at(-1)]
  const isAnswered = review?.verdict === 'queried' && (reason?.record ?? 0) > review.record
  return isAnswered ? 'answered' : (review?.verdict ?? 'unreviewed')
}

export function stateOfCase(
  papers: Pick<AuditedMishap, 'reasons' | 'reviews'>,
): Pick<Case, 'standing' | 'query' | 'answer'> {
  const standing = standingOfCase(papers)
  const query = standing === 'queried' || standing === 'answered' ? papers.reviews.at(-1)?.note : undefined
  return { standing, query, answer: (standing === 'answered' && papers.reasons.at(-1)?.text) || undefined }
}

const WRECKS: Phrase['code'][] = [
  ...(['derailment', 'sideCollision', 'wagonDerailed', 'struckWagon'] as const),
  ...(['passedAtStop', 'trainDerailed', 'trainOverran', 'trainsCollided'] as const),
]
const STALLS: Phrase['code'][] = ['stall', 'cameToAStand']
const GRAVITY = { wreck: 1000, harm: 500, mishap: 30, stall: 15, override: 1 }
const FLAG_GRAVITY: Record<Flag, number> = {
  mishap: 700,
  cutApproaching: 60,
  notLocked: 60,
  notConfirmed: 40,
  noFault: 20,
  noFailure: 20,
  noReason: 10,
}

/** Only its order means anything. */
export function gravityOf({ kind, message: { code }, flags, isHarmful }: Case): number {
  if (kind === 'override') return flags.reduce((all, flag) => all + FLAG_GRAVITY[flag], GRAVITY.override)
  return GRAVITY[
    WRECKS.includes(code) ? 'wreck' : isHarmful ? 'harm' : STALLS.includes(code) ? 'stall' : 'mishap'
  ]
}

export function isGrave(each: Case): boolean {
  return gravityOf(each) >= GRAVITY.harm
}
