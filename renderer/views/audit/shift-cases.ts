import { gravityOf, standingOfCase, type AuditedMishap, type Case } from '../../../shared/audit/cases.ts'
import {
  overrideFacts,
  overrideMessage,
  overrideTitle,
  paperFacts,
} from '../../../shared/audit/describe-cases.ts'
import type { Fact } from '../../../shared/audit/describe.ts'
import type { AuditedOverride, ShiftReport } from '../../../shared/audit/report.ts'
import { inWords, words } from '../../words.ts'

export interface ShownCase extends Case {
  /** One record may have two mishaps. */
  key: string
  title: string
  facts: Fact[]
  override?: AuditedOverride
}

export const keyOfCase = ({ record, message }: Pick<Case, 'record' | 'message'>): string =>
  `${record} ${message.code}`

function shown(each: AuditedOverride | AuditedMishap): ShownCase {
  const { record, time, deskTime, seconds } = each
  const own =
    'flags' in each
      ? ({
          kind: 'override',
          message: overrideMessage(each),
          flags: each.flags,
          title: overrideTitle(each, words),
          facts: overrideFacts(each, words),
          override: each,
        } as const)
      : {
          kind: 'mishap' as const,
          message: each.message,
          flags: [],
          isHarmful: each.isHarmful,
          title: inWords(each.message),
          facts: paperFacts(each, words),
        }
  return {
    record,
    time,
    deskTime,
    seconds,
    ...own,
    point: null,
    standing: standingOfCase(each),
    key: keyOfCase({ record, ...own }),
  }
}

/** The gravest first. */
export function casesOf({ overrides, mishaps }: ShiftReport): ShownCase[] {
  return [...overrides, ...mishaps]
    .map(shown)
    .sort((a, b) => gravityOf(b) - gravityOf(a) || a.record - b.record)
}

/** The first review of such a shift must say who worked it. */
export function needsWorkedBy({ shift: { knownBy, kind, workedBy } }: ShiftReport): boolean {
  return workedBy === undefined && (knownBy === null ? kind === 'duty' : knownBy === 'account')
}
