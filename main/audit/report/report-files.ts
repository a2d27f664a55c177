import { entryText } from '../../../shared/audit/describe.ts'
import { dayOf } from '../../../shared/audit/times.ts'
import type { Check, ShiftReport } from '../../../shared/audit/report.ts'
import { wordsIn, type Phrase, type Words } from '../../../shared/audit/words.ts'
import type { Language, ReportFormat } from '../../../shared/office.ts'
import type { Queries } from '../../log/queries.ts'
import { Refusal } from '../../user-error.ts'
import { localTime } from '../moments.ts'
import { reportCsv } from './report-csv.ts'
import { reportPdf } from './report-pdf.ts'
import { shiftReport } from '../shift-report.ts'
import { verify } from '../checking/verify.ts'

export interface CheckedReport extends ShiftReport {
  madeAt: string
  /** Of the records that the report relies on. */
  check: Check
}

/** No report leaves the program without its records having been checked. */
export function checkedReport(queries: Queries, shift: number): CheckedReport {
  const check = verify(queries, { shift })
  try {
    return { ...shiftReport(queries, shift), madeAt: localTime(Date.now()), check }
  } catch (error) {
    const [problem] = check.problems
    throw problem
      ? new Refusal('tooBrokenToReport', { problem: wordsIn('en')(problem.code, problem.params) })
      : error
  }
}

export function reportName({ shift }: ShiftReport, format: ReportFormat): string {
  return `rangertorn-${dayOf(shift.start)}-shift-${shift.id}.${format}`
}

export async function reportAs(
  format: ReportFormat,
  report: CheckedReport,
  language: Language,
): Promise<Uint8Array> {
  const words = wordsIn(language)
  if (format === 'pdf') return reportPdf(report, language)
  return Buffer.from(format === 'csv' ? reportCsv(report, language) : `${reportJson(report, words)}\n`)
}

export function checkAsJson(
  { problems, ...check }: Check,
  words: Words,
): Omit<Check, 'problems'> & { problems: string[] } {
  return { ...check, problems: problems.map(({ code, params }) => words(code, params)) }
}

/** Every message has its words beside its code, for programs that have no catalogue. */
export function reportJson(report: CheckedReport, words: Words): string {
  const timeline = report.timeline.map(({ message, refusal, ...entry }) => ({
    ...entry,
    ...message,
    text: entryText({ ...entry, message, refusal }, words),
    refused: refusal?.code,
  }))
  return jsonWithWords({ ...report, timeline, check: checkAsJson(report.check, words) }, words)
}

export function jsonWithWords(content: object, words: Words): string {
  const withText = (_: string, value: unknown): unknown =>
    isPhrase(value) && !('text' in value) ? { ...value, text: words(value.code, value.params) } : value
  return JSON.stringify(content, withText, 2)
}

function isPhrase(value: unknown): value is Phrase {
  return typeof value === 'object' && value !== null && 'code' in value && 'params' in value
}
