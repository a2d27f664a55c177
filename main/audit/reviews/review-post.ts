import {
  REVIEW_FILE_ENDING,
  type AuditDesk,
  type ReviewsTaken,
  type TowersPage,
} from '../../../shared/audit/towers.ts'
import { say, type Message } from '../../../shared/message.ts'
import { Inbox, type Arrival } from '../../bills/inbox.ts'
import type { SentReview } from '../../log/audit-rows.ts'
import type { Queries } from '../../log/queries.ts'
import type { Identity } from '../../staff/staff.ts'
import { reasonFor, Refusal } from '../../user-error.ts'
import { localTime } from '../moments.ts'
import { fileReview, type FilePaper } from './case-book.ts'
import { subjectAt } from './judging.ts'
import { REVIEWS } from './papers.ts'
import { readReviewFile, type ReviewFile } from './review-file.ts'

const MOST_WAITING = 20

export function trustedOffices(queries: Queries): TowersPage['trusted'] {
  return queries
    .all<{ office: string; by: string; wallMs: number }>(
      `SELECT office, changed_by AS "by", wall_ms AS wallMs FROM trusted_offices CROSS JOIN records USING (seq)
       WHERE is_trusted AND seq IN (SELECT max(seq) FROM trusted_offices GROUP BY office) ORDER BY seq`,
    )
    .map(({ wallMs, ...trust }) => ({ ...trust, time: localTime(wallMs) }))
}

export function hasReview(queries: Queries, { seal }: Pick<SentReview, 'seal'>): boolean {
  return queries.count('SELECT count(*) FROM review_origins WHERE seal = ?', seal) > 0
}

/** Someone else has reviewed the case since the office saw it, and must not be overruled unseen. */
export function isOvertaken(
  queries: Queries,
  { subject, seen }: Pick<SentReview, 'subject' | 'seen'>,
  office: string | null,
): boolean {
  const sql = `SELECT count(*) FROM ${REVIEWS} LEFT JOIN review_origins USING (seq) WHERE subject = ? AND seq > ? AND coalesce(office != ?, 1)`
  return queries.count(sql, subject, seen, office) > 0
}

/** Takes offices' reviews into a tower's log, from its inbox or from a file that is handed in. */
export class ReviewPost {
  fromInbox: AuditDesk['fromInbox'] = null
  private readonly queries: Queries
  private readonly file: FilePaper
  private readonly changed: () => void
  private readonly inbox: Inbox | null
  /** By their names. */
  private readonly untrusted = new Map<string, ReviewFile>()
  private isLooking = false

  constructor(queries: Queries, file: FilePaper, inbox: string | undefined, changed: () => void) {
    this.queries = queries
    this.file = file
    this.changed = changed
    const isForUs = (name: string): boolean => name.toLowerCase().endsWith(REVIEW_FILE_ENDING)
    this.inbox =
      inbox === undefined ? null : new Inbox(inbox, async (arrival) => this.arrive(arrival), isForUs)
  }

  get waiting(): ReviewsTaken[] {
    return [...this.untrusted].map(([name, content]) => untouched(name, content))
  }

  async lookInInbox(nowMs: number): Promise<void> {
    if (this.isLooking) return
    this.isLooking = true
    await this.inbox?.look(nowMs)
    this.isLooking = false
  }

  /** Throws a `Refusal` for a file that cannot be used. One from an office that is not trusted waits until it is. */
  take(name: string, bytes: Uint8Array): ReviewsTaken {
    const content = readReviewFile(name, bytes)
    if (!content.reviews.some((review) => this.isAboutThisLog(review)))
      throw new Refusal('reviewsForOtherLog', { file: name })
    if (this.trusts(content.office)) return this.fileAll(name, content)
    const isNews = JSON.stringify(this.untrusted.get(name)) !== JSON.stringify(content)
    if (this.untrusted.has(name) || this.untrusted.size < MOST_WAITING) this.untrusted.set(name, content)
    if (isNews && this.untrusted.has(name)) this.changed()
    return untouched(name, content)
  }

  /** Returns what came of the files that waited for it. */
  trust(office: string, isTrusted: boolean, { name: by, knownBy }: Identity): ReviewsTaken[] {
    if (isTrusted !== this.trusts(office)) this.file({ kind: 'officeTrust', office, isTrusted, by, knownBy })
    const own = [...this.untrusted].filter(([, content]) => content.office === office)
    for (const [name] of own) this.untrusted.delete(name)
    this.changed()
    return isTrusted ? own.map(([name, content]) => this.fileAll(name, content)) : []
  }

  private trusts(office: string): boolean {
    return trustedOffices(this.queries).some((each) => each.office === office)
  }

  private isAboutThisLog({ subject, subjectSeal }: SentReview): boolean {
    return this.queries.sealOf(subject) === subjectSeal
  }

  /** A file that waits for trust stays in the inbox, and so outlasts a restart. */
  private arrive({ name, bytes, isFinal }: Arrival): boolean {
    try {
      const taken = this.take(name, bytes)
      if (!taken.isTrusted) return false
      if (taken.taken + taken.refusals.length > 0) this.fromInbox = taken
    } catch (error) {
      const problem = reasonFor(error)
      if (!isFinal || problem.code === 'notWritten') return false
      this.fromInbox = { problem }
    }
    this.changed()
    return true
  }

  private fileAll(name: string, content: ReviewFile): ReviewsTaken {
    const fresh = content.reviews.filter((review) => !hasReview(this.queries, review))
    const refusals = fresh.flatMap((review) => this.fileOne(review, content.office) ?? [])
    this.changed()
    return { ...untouched(name, content), isTrusted: true, taken: fresh.length - refusals.length, refusals }
  }

  /** Returns why it was not taken. */
  private fileOne(review: SentReview, office: string): Message | null {
    const { subject: record, auditor, knownBy, verdict, note, workedBy, seal, madeMs } = review
    const subject = this.isAboutThisLog(review) ? subjectAt(this.queries, record) : null
    if (!subject) return say('noSuchCase', { record })
    if (isOvertaken(this.queries, review, office)) return say('reviewOvertaken', { record })
    try {
      fileReview(this.file, subject, { auditor, knownBy, verdict, note }, workedBy, { office, seal, madeMs })
      return null
    } catch (error) {
      if (!(error instanceof Refusal) || error.reason.code === 'notWritten') throw error
      return error.reason
    }
  }
}

function untouched(file: string, { office, reviews }: ReviewFile): ReviewsTaken {
  const auditors = [...new Set(reviews.map(({ auditor }) => auditor))]
  return { file, office, isTrusted: false, auditors, all: reviews.length, taken: 0, refusals: [] }
}
