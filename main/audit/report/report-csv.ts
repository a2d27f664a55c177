import { overrideFacts } from '../../../shared/audit/describe-cases.ts'
import {
  counterText,
  entryText,
  goodsFacts,
  handoverFacts,
  shiftFacts,
  type Fact,
} from '../../../shared/audit/describe.ts'
import { wordsIn } from '../../../shared/audit/words.ts'
import type { HandoverList } from '../../../shared/handover.ts'
import { leftTrainFact } from '../../../shared/marshalling/describe.ts'
import type { Language } from '../../../shared/office.ts'
import { csvOf } from '../../csv.ts'
import type { CheckedReport } from './report-files.ts'

const COLUMNS = [
  ...['shift', 'shift_kind', 'yard', 'simulated', 'operator', 'record', 'time', 'seconds', 'kind', 'text'],
  ...['train', 'cut', 'wagons', 'track', 'ordered', 'reached', 'entry_mps', 'exit_mps', 'coupling_mps'],
  ...['counter', 'point', 'lie', 'flags', 'cause', 'reason', 'verdict', 'auditor', 'note', 'seal'],
  ...['desk_time', 'rerouted_to', 'harmful', 'goods'],
]

/** One table, so that it can be filtered: the shift's start, a row for each entry of the timeline, and the seal. */
export function reportCsv(report: CheckedReport, language: Language): string {
  const words = wordsIn(language)
  const { shift, counter, check } = report
  const inOneCell = (facts: Fact[]): string => facts.map((fact) => fact.join(': ')).join(' | ')
  const handoverRows = (kind: string, list: HandoverList | null): object[] =>
    (list ? handoverFacts(list, words) : []).flatMap(([label, lines]) =>
      lines.map((line) => ({ kind, text: `${label}: ${line}` })),
    )
  const details = new Map<number, object>()
  for (const { record, train, number, wagons, track, ordered, reached, ...cut } of report.cuts) {
    const speeds = { entry_mps: cut.entrySpeed, exit_mps: cut.exitSpeed, coupling_mps: cut.couplingSpeed }
    details.set(record, {
      train,
      cut: number,
      wagons: wagons.map((id) => id ?? '?').join(' | '),
      track,
      ordered,
      reached,
      rerouted_to: cut.reroutedTo,
      goods: report.dangerousWagons
        .filter((each) => each.train === train && each.cut === number && wagons.includes(each.wagon))
        .map(({ wagon, goods }) => `${wagon ?? '?'}: ${goods}`)
        .join(' | '),
      ...speeds,
    })
  }
  for (const override of report.overrides) {
    const { record, number, point, lie, flags, permission } = override
    const [reason, review] = [override.reasons.at(-1), override.reviews.at(-1)]
    details.set(record, {
      text: inOneCell([
        ...(permission ? [[words('signalPassed'), permission.past] satisfies Fact] : []),
        ...overrideFacts(override, words),
      ]),
      ...(permission ? { train: permission.train } : { point, lie }),
      counter: number,
      flags: flags.join(' '),
      cause: reason?.cause,
      reason: reason?.text,
      verdict: review?.verdict,
      auditor: review?.auditor,
      note: review?.note,
    })
  }
  const rows = [
    {
      kind: 'shiftStart',
      time: shift.start,
      desk_time: shift.start,
      seconds: 0,
      counter: counter.atStart,
      text: inOneCell([...goodsFacts(report, words), ...shiftFacts(report, words)]),
    },
    ...handoverRows('handoverFound', report.handover.found),
    ...report.timeline.map((entry) => ({
      ...entry,
      desk_time: entry.deskTime,
      wagons: entry.numbers?.map((id) => id ?? '?').join(' | '),
      harmful: entry.isHarmful && 'yes',
      text: entryText(entry, words),
      ...details.get(entry.record),
    })),
    ...(report.outbound?.departures ?? []).map((departure) => {
      const { record, train, track } = departure
      return { kind: 'outbound', record, train, track, text: leftTrainFact(departure, words).join(': ') }
    }),
    ...handoverRows('handoverLeft', report.handover.left),
    {
      kind: shift.state === 'ended' ? 'shiftEnd' : 'lastRecord',
      time: shift.end,
      desk_time: shift.deskEnd,
      seconds: shift.seconds,
      counter: counter.atEnd,
      text: counterText(report, words),
    },
    ...check.problems.map(({ code, params }) => ({ kind: 'problem', text: words(code, params) })),
    {
      kind: 'seal',
      record: report.sealedRecord,
      time: report.madeAt,
      seal: report.seal,
      text: words(check.ok ? 'shiftChecked' : 'shiftCheckFailed'),
    },
  ]
  const ofShift = {
    shift: shift.id,
    shift_kind: shift.kind,
    yard: shift.yardName,
    simulated: shift.simulated ? 'yes' : 'no',
    operator: shift.operator,
  }
  return csvOf(
    rows.map((row) => ({ ...ofShift, ...row })),
    COLUMNS,
    language,
    asPlainText,
  )
}

/** A spreadsheet runs what begins with one of these, also after spaces, or after a separator that it splits at. */
function asPlainText(text: string): string {
  return text.replace(/(^|[,;\t\r\n])(\s*[=+\-@＝＋－＠])/g, "$1'$2")
}
