import type { AuditedMishap, Review } from '../../../shared/audit/cases.ts'
import type { AuditedOverride } from '../../../shared/audit/report.ts'
import { fingerprintOf } from '../../../shared/audit/towers.ts'
import type { Queries } from '../../log/queries.ts'
import { localTime } from '../moments.ts'

// What has been written about a case since it happened.

type Papers<Of extends AuditedOverride | AuditedMishap> = Pick<Of, 'reasons' | 'reviews'>

/** All reviews, to select from. `subject` is the record of the override or the mishap. */
export const REVIEWS = `(SELECT seq, override AS subject, auditor, known_by, verdict, note FROM reviews
  UNION ALL SELECT seq, mishap, auditor, known_by, verdict, note FROM mishap_reviews)`

export function papersOnOverride(queries: Queries, record: number): Papers<AuditedOverride> {
  return {
    reasons: timed(queries, 'cause, text FROM reasons', 'override', record),
    reviews: reviewsOf(queries, record),
  }
}

export function papersOnMishap(queries: Queries, record: number): Papers<AuditedMishap> {
  return {
    reasons: timed(queries, 'text FROM mishap_answers', 'mishap', record),
    reviews: reviewsOf(queries, record),
  }
}

/** Null unless a reviewer has said who worked it. */
export function claimOn(queries: Queries, shift: number): string | null {
  return queries.value<string>('SELECT name FROM shift_claims WHERE shift = ? ORDER BY seq LIMIT 1', shift)
}

function reviewsOf(queries: Queries, record: number): Review[] {
  const columnsFrom = `auditor, known_by AS knownBy, verdict, note, office, made_ms AS madeMs
    FROM ${REVIEWS} LEFT JOIN review_origins USING (seq)`
  return timed<Review & { office: string | null; madeMs: number }>(
    queries,
    columnsFrom,
    'subject',
    record,
  ).map(({ office, madeMs, ...review }) => ({
    ...review,
    ...(office !== null && { origin: { office: fingerprintOf(office), time: localTime(madeMs) } }),
  }))
}

function timed<Paper>(queries: Queries, columnsFrom: string, subject: string, record: number): Paper[] {
  const rows = queries.all<{ wallMs: number }>(
    `SELECT seq AS record, wall_ms AS wallMs, ${columnsFrom} CROSS JOIN records USING (seq) WHERE ${subject} = ? ORDER BY seq`,
    record,
  )
  return rows.map(({ wallMs, ...paper }) => ({ ...paper, time: localTime(wallMs) })) as Paper[]
}
