import type { CaseKind } from '../../shared/audit/cases.ts'
import type { FindingKind, LoggedSetting } from '../../shared/audit/towers.ts'
import type { Message } from '../../shared/message.ts'
import type { Cause, KnownBy, Verdict } from '../../shared/office.ts'
import type { Row } from './rows.ts'

export interface Judgement {
  auditor: string
  knownBy: KnownBy
  verdict: Verdict
  note: string
}

/** `office` is its public key, and `seal` that of the review's record in its log. */
export interface ReviewOrigin {
  office: string
  seal: string
  madeMs: number
}

/** How far a copy of a tower's log has come. */
export interface CopyMark {
  copy: string
  file: string
  record: number
  seal: string
  firstMs: number
  latestMs: number
  yardName: string
}

export interface NewFinding {
  copy: string
  found: FindingKind
  record: number
  message: Message
  evidence: string
}

export interface OfficeReview extends Judgement {
  subject: number
  subjectSeal: string
  /** The tower's latest record that the auditor had. */
  seen: number
  workedBy: string | null
}

/** With the seal and the time of its record in the office's log. */
export type SentReview = OfficeReview & Omit<ReviewOrigin, 'office'>

export type AuditPaper =
  | { kind: 'reason'; override: number; cause: Cause; text: string }
  | { kind: 'reason'; mishap: number; text: string }
  | ({
      kind: 'review'
      of: CaseKind
      subject: number
      claim?: { shift: number; name: string }
      origin?: ReviewOrigin
    } & Judgement)
  | { kind: 'officeTrust'; office: string; isTrusted: boolean; by: string; knownBy: KnownBy }
  | { kind: 'settingChange'; setting: LoggedSetting; before: unknown; after: unknown; by: string | null }
  | ({ kind: 'collection' } & CopyMark)
  | ({ kind: 'finding' } & NewFinding)
  | { kind: 'findingClosed'; finding: number; auditor: string; knownBy: KnownBy; note: string }
  | { kind: 'towerName'; copy: string; name: string; silentAfterDays: number | null }
  | ({ kind: 'officeReview'; tower: string } & OfficeReview)

const judged = ({ auditor, knownBy, verdict, note }: Judgement): Row[1] => ({
  auditor,
  known_by: knownBy,
  verdict,
  note,
})

export function auditRows(paper: AuditPaper, seq: number): Row[] {
  switch (paper.kind) {
    case 'reason':
      return 'mishap' in paper
        ? [['mishap_answers', { seq, mishap: paper.mishap, text: paper.text }]]
        : [['reasons', { seq, override: paper.override, cause: paper.cause, text: paper.text }]]
    case 'review': {
      const { of, subject, claim, origin } = paper
      const rows: Row[] = [
        [of === 'mishap' ? 'mishap_reviews' : 'reviews', { seq, [of]: subject, ...judged(paper) }],
      ]
      if (claim) rows.push(['shift_claims', { seq, ...claim }])
      if (origin)
        rows.push([
          'review_origins',
          { seq, office: origin.office, seal: origin.seal, made_ms: origin.madeMs },
        ])
      return rows
    }
    case 'officeTrust': {
      const { office, isTrusted, by, knownBy } = paper
      return [['trusted_offices', { seq, office, is_trusted: isTrusted, changed_by: by, known_by: knownBy }]]
    }
    case 'settingChange': {
      const [before, after] = [JSON.stringify(paper.before), JSON.stringify(paper.after)]
      return [['setting_changes', { seq, setting: paper.setting, before, after, changed_by: paper.by }]]
    }
    case 'collection': {
      const { copy, file, record, seal, firstMs, latestMs, yardName } = paper
      return [
        [
          'collections',
          { seq, copy, file, record, seal, first_ms: firstMs, latest_ms: latestMs, yard_name: yardName },
        ],
      ]
    }
    case 'finding': {
      const { copy, found, record, message, evidence } = paper
      return [['findings', { seq, copy, kind: found, record, message: JSON.stringify(message), evidence }]]
    }
    case 'findingClosed': {
      const { finding, auditor, knownBy, note } = paper
      return [['finding_closings', { seq, finding, auditor, known_by: knownBy, note }]]
    }
    case 'towerName':
      return [
        [
          'tower_names',
          { seq, copy: paper.copy, name: paper.name, silent_after_days: paper.silentAfterDays },
        ],
      ]
    case 'officeReview': {
      const { tower, subject, subjectSeal, seen, workedBy } = paper
      return [
        [
          'office_reviews',
          { seq, tower, subject, subject_seal: subjectSeal, seen, ...judged(paper), worked_by: workedBy },
        ],
      ]
    }
  }
}
