import { createPrivateKey, generateKeyPairSync, type KeyObject } from 'node:crypto'
import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import type { Review } from '../../shared/audit/cases.ts'
import type { CollectedTower } from '../../shared/audit/towers.ts'
import { isSamePerson } from '../../shared/office.ts'
import { localTime } from '../audit/moments.ts'
import type { Unsent } from '../audit/reviews/counts.ts'
import { admitReview, subjectAt, worksTheDesk } from '../audit/reviews/judging.ts'
import { publicKeyOf } from '../audit/reviews/review-file.ts'
import { hasReview, isOvertaken } from '../audit/reviews/review-post.ts'
import { spanOf } from '../audit/shifts.ts'
import { putInPlace } from '../files.ts'
import type { Judgement, OfficeReview, SentReview } from '../log/audit-rows.ts'
import type { Queries } from '../log/queries.ts'
import { causeOf, Refusal } from '../user-error.ts'
import { inVersions } from './copies.ts'
import { towerIdOf, versionIn } from './office-records.ts'

// The reviews that an office makes of its towers' cases, until a collected log shows that the tower has them.

const KEY_FILE = 'office-key.pem'

const keyFileBeside = (own: Queries): string => join(dirname(own.database.name), KEY_FILE)

/** Made when it is first needed. Throws a `Refusal` if it cannot be read. */
export function officeKey(own: Queries): KeyObject {
  const file = keyFileBeside(own)
  try {
    if (!existsSync(file)) {
      const pem = generateKeyPairSync('ed25519').privateKey.export({ type: 'pkcs8', format: 'pem' })
      writeFileSync(`${file}.partial`, pem, { mode: 0o600 })
      putInPlace(`${file}.partial`, file)
    }
    return createPrivateKey(readFileSync(file))
  } catch (error) {
    throw new Refusal('officeKeyUnusable', { file, cause: causeOf(error) })
  }
}

/** Null while the office has no key that can be read. */
export function ownPublicKey(own: Queries): string | null {
  try {
    return existsSync(keyFileBeside(own)) ? publicKeyOf(officeKey(own)) : null
  } catch {
    return null
  }
}

/** Oldest first. One that the tower would not take is left out, so that its case is open again. */
export function unsentReviews(own: Queries, copy: Queries, tower: string): SentReview[] {
  const office = ownPublicKey(own)
  const unsent = own
    .all<SentReview>(
      `SELECT lower(hex(hash)) AS seal, wall_ms AS madeMs, subject, subject_seal AS subjectSeal, seen,
         auditor, known_by AS knownBy, verdict, note, worked_by AS workedBy
       FROM office_reviews CROSS JOIN records USING (seq) CROSS JOIN chain USING (seq) WHERE tower = ? ORDER BY seq`,
      towerIdOf(tower),
    )
    .filter(
      (review) =>
        !hasReview(copy, review) &&
        copy.sealOf(review.subject) === review.subjectSeal &&
        !isOvertaken(copy, review, office),
    )
  // The tower may have gone on in a later version of its log.
  const arrived = inVersions(
    own,
    tower,
    (later) => unsent.filter((review) => hasReview(later, review)),
    versionIn(tower) + 1,
  ).flat()
  return unsent.filter((review) => !arrived.includes(review))
}

/** By any version of its log, or by a review here. */
export function worksAtTower(own: Queries, tower: string, name: string): boolean {
  const named = own.all<{ name: string }>(
    'SELECT DISTINCT worked_by AS name FROM office_reviews WHERE tower = ? AND worked_by NOT NULL',
    towerIdOf(tower),
  )
  return (
    named.some((each) => isSamePerson(each.name, name)) ||
    inVersions(own, tower, (copy) => worksTheDesk(copy, name)).includes(true)
  )
}

export function bySubject(reviews: readonly SentReview[]): Unsent {
  const unsent = new Map<number, Review[]>()
  for (const { subject, madeMs, auditor, knownBy, verdict, note } of reviews) {
    // An unsent review will stand after every record that the tower's log has.
    const review = {
      record: Number.MAX_SAFE_INTEGER,
      time: localTime(madeMs),
      auditor,
      knownBy,
      verdict,
      note,
      isUnsent: true,
    } as const
    unsent.set(subject, [...(unsent.get(subject) ?? []), review])
  }
  return unsent
}

/** Who an unsent review says worked a shift under the computer's account. */
export function unsentClaim(copy: Queries, reviews: readonly SentReview[], shift: number): string | null {
  const { first, last } = spanOf(copy, shift)
  return (
    reviews.find(({ subject, workedBy }) => workedBy !== null && subject >= first && subject <= last)
      ?.workedBy ?? null
  )
}

/** Throws a `Refusal` unless the review may be made. */
export function officeReviewOf(
  [own, copy]: [Queries, Queries],
  tower: CollectedTower,
  { record, workedBy, ...judgement }: Judgement & { record: number; workedBy?: string },
): OfficeReview {
  const found = subjectAt(copy, record)
  if (!found) throw new Refusal('noSuchCase', { record })
  const claimed = found.claimed ?? unsentClaim(copy, unsentReviews(own, copy, tower.id), found.shift)
  const named = admitReview({ ...found, claimed }, judgement, workedBy)
  // The office cannot ask at the tower who sat there, so it trusts nobody who is known to work that desk.
  if (found.isByAccount && worksAtTower(own, tower.id, judgement.auditor))
    throw new Refusal('worksThatDesk', { name: judgement.auditor })
  return {
    ...judgement,
    subject: record,
    subjectSeal: copy.sealOf(record),
    seen: tower.record,
    workedBy: named ?? claimed,
  }
}
