import { encodeQR } from 'qr'
import { overrideFacts, overrideTitle, paperFacts } from '../../../shared/audit/describe-cases.ts'
import {
  counterText,
  entryName,
  entryText,
  fieldOf,
  kindOfField,
  inGroups,
  shiftFacts,
  totalsOf,
  type Fact,
} from '../../../shared/audit/describe.ts'
import { dayAndHour, elapsed, hourOf, whenRecorded } from '../../../shared/audit/times.ts'
import {
  departuresIn,
  entriesWith,
  HARD_COUPLING_MPS,
  harmfulImpactsIn,
  INCIDENT_KINDS,
  type AuditedOverride,
  type TimelineEntry,
  explainsIncidents,
} from '../../../shared/audit/report.ts'
import { wordsIn, type PhraseCode, type Words } from '../../../shared/audit/words.ts'
import { GOODS_DECISIONS } from '../../../shared/goods/codes.ts'
import { leftTrainFact } from '../../../shared/marshalling/describe.ts'
import type { Language } from '../../../shared/office.ts'
import { GREY, INK, Paper, RED, type Column } from '../../paper.ts'
import { goodsBrought, goodsIncidents } from './goods-pages.ts'
import { handovers } from './handover-pages.ts'
import type { CheckedReport } from './report-files.ts'

/** A shift may have hundreds of hard couplings. The CSV and the JSON list them all. */
const HARDEST_COUPLINGS = 10
const FACT: Column[] = [{ width: 112, color: GREY }, {}]
const LANE_PT = 10
const QR_PT = 84
/** The blank that a reader needs around a code, in modules. */
const QR_QUIET_ZONE = 4
const PLAN_CODES: PhraseCode[] = [
  'planBegun',
  'planBegunPlaced',
  'planBegunOnTracks',
  'planDone',
  'planFormed',
  'planGivenUp',
]

/** The report that is signed and filed. */
export async function reportPdf(report: CheckedReport, language: Language): Promise<Uint8Array> {
  const words = wordsIn(language)
  const { shift } = report
  const title = words('reportTitle', { shift: shift.id })
  const paper = await Paper.open(title, language)
  const field = words(`stamp${kindOfField(shift)}`)

  paper.row(
    [title, field],
    [
      { bold: true, size: 18 },
      { width: 150, bold: true, size: 11, align: 'right' },
    ],
  )
  if (!report.check.ok) paper.row([words('shiftCheckFailed')], [{ bold: true, size: 11, color: RED }])
  paper.rule(INK)
  paper.gap(4)
  goodsIncidents(paper, report, words)
  facts(paper, shiftFacts(report, words))
  counter(paper, report, words)
  work(paper, report, words)
  paper.heading(words('total_override'))
  if (report.overrides.length === 0) paper.row([words(report.atStation ? 'noPermissions' : 'noOverrides')])
  for (const each of report.overrides) override(paper, each, words)
  mishaps(paper, report, words)
  list(paper, 'harmfulImpacts', harmfulImpactsIn(report.timeline), words)
  incidents(paper, report, words)
  list(
    paper,
    'plansWorked',
    report.timeline.filter(({ message }) => PLAN_CODES.includes(message.code)),
    words,
  )
  trains(paper, report, words)
  goodsBrought(paper, report, words)
  list(paper, 'goodsDecisions', entriesWith(report.timeline, GOODS_DECISIONS), words)
  list(paper, report.atStation ? 'trainsAtStation' : 'trainsAtJunction', departuresIn(report.timeline), words)
  list(
    paper,
    'registerChanges',
    report.timeline.filter(({ kind }) => kind === 'register'),
    words,
  )
  if (report.outbound) paper.heading(words('outboundTrains'))
  for (const departure of report.outbound?.departures ?? [])
    paper.row(leftTrainFact(departure, words), [{ width: 112, bold: true }, {}])
  handovers(paper, report, words)
  sealAndSignatures(paper, report, words)
  return paper.finish((page, pages) => [
    [
      `${title} · ${shift.yardName} · ${fieldOf(shift, words)} ${words('notCertified')}`,
      words('pageOf', { page, pages }),
    ],
    [`${words('seal')} ${inGroups(report.seal)}`],
  ])
}

function facts(paper: Paper, all: readonly Fact[]): void {
  for (const fact of all) paper.row(fact, FACT)
}

function counter(paper: Paper, report: CheckedReport, words: Words): void {
  const { atStart, overrides, atEnd, reconciled } = report.counter
  const { unreviewed, queried, answered } = report.shift
  const flagged = report.overrides.filter(({ flags }) => flags.length > 0).length
  const reading = (count: number): string => String(count).padStart(5, '0')
  paper.heading(words('overrideCounter'))
  paper.figures([
    [words('atStart'), reading(atStart)],
    [words('under_override', { count: overrides }), `+ ${overrides}`],
    [words('atEnd'), reading(atEnd)],
    [words('under_flagged', { count: flagged }), String(flagged)],
    [words('under_unreviewed', { count: unreviewed }), String(unreviewed)],
    [
      words('under_queried', { count: queried }),
      answered > 0 ? words('queriedAndAnswered', { queried, answered }) : String(queried),
    ],
  ])
  paper.row([counterText(report, words)], [reconciled ? {} : { bold: true, color: RED }])
}

function work(paper: Paper, report: CheckedReport, words: Words): void {
  const { totals, timeline, shift, atStation } = report
  paper.heading(words('theWork'))
  paper.figures(
    totalsOf(report).map((kind) => [
      words(`under_${kind}`, { count: totals[kind] ?? 0 }),
      String(totals[kind]),
    ]),
  )
  const lanes = atStation
    ? (['override', 'mishap', 'fault'] as const)
    : (['cut', ...INCIDENT_KINDS] as const).filter(
        (kind) => report.shift.simulated || kind !== 'hardCoupling',
      )
  const namesPt = FACT[0]?.width ?? 0
  const [left, width] = [paper.left + namesPt, paper.width - namesPt]
  paper.needs((lanes.length + 2) * LANE_PT)
  for (const kind of lanes) {
    const { y } = paper.pdf
    paper.row([words(kind === 'cut' ? 'total_cuts' : `total_${kind}`)], [{ color: GREY, size: 7 }])
    paper.pdf.rect(left, y, width, LANE_PT - 2).fill('#eef0ec')
    const isMinor = kind === 'cut' || kind === 'hardCoupling'
    for (const { seconds } of timeline.filter((entry) => entry.kind === kind)) {
      const x = left + ((width - 1.5) * seconds) / Math.max(1, shift.seconds)
      paper.pdf.rect(x, y, isMinor ? 0.4 : 1.5, LANE_PT - 2).fill(isMinor ? GREY : INK)
    }
    paper.pdf.y = y + LANE_PT
  }
  const small = { color: GREY, size: 7, width: width / 3 }
  paper.row(
    ['', elapsed(0), words('shiftTime'), elapsed(shift.seconds)],
    [{}, small, { ...small, align: 'center' }, { ...small, align: 'right' }],
  )
}

function override(paper: Paper, each: AuditedOverride, words: Words): void {
  const all = overrideFacts(each, words)
  const flags = each.flags.map((flag) => words(`flag_${flag}`)).join(' · ')
  paper.needs(
    Math.min(
      300,
      all.reduce((height, fact) => height + paper.heightOf(fact, FACT), 32),
    ),
  )
  paper.row(
    [overrideTitle(each, words), whenRecorded(each, words)],
    [
      { bold: true, size: 9.5 },
      { width: 260, align: 'right', color: GREY },
    ],
  )
  if (flags)
    paper.row([words('under_flagged', { count: 1 }), flags], [FACT[0] ?? {}, { bold: true, color: RED }])
  facts(paper, all)
  paper.gap(2)
  paper.rule()
}

/** The reviews of the mishaps, which are themselves listed among the incidents. */
function mishaps(paper: Paper, report: CheckedReport, words: Words): void {
  const { all, unreviewed } = report.shift.mishaps
  if (all === 0) return
  paper.heading(words('mishapReviews'))
  paper.row(
    [words('mishapsReviewed', { all, unreviewed })],
    [unreviewed > 0 ? { bold: true, color: RED } : {}],
  )
  for (const each of report.mishaps.filter(({ reviews }) => reviews.length > 0))
    facts(paper, [
      [hourOf(each.deskTime), words(each.message.code, each.message.params)],
      ...paperFacts(each, words),
    ])
}

/** The harmful impacts have a list of their own, and are not told again here. */
function incidents(paper: Paper, report: CheckedReport, words: Words): void {
  const timeline = report.timeline.filter(({ isHarmful }) => !isHarmful)
  const couplings = timeline.filter(({ kind }) => kind === 'hardCoupling')
  const speedOf = ({ message }: TimelineEntry): number => Number(message.params.speed)
  const hardest = [...couplings].sort((a, b) => speedOf(b) - speedOf(a)).slice(0, HARDEST_COUPLINGS)
  const listed = timeline.filter(
    (entry) =>
      ['misroute', 'mishap', 'stop', 'fault'].includes(entry.kind) ||
      hardest.includes(entry) ||
      explainsIncidents(entry),
  )
  paper.heading(words('incidents'))
  if (listed.length === 0)
    return paper.row([words(report.totals.harmfulImpacts > 0 ? 'noOtherIncidents' : 'noIncidents')])
  paper.table(
    [words('record'), words('time'), words('shiftTime'), words('what'), ''],
    listed.map((entry) => [
      String(entry.record),
      hourOf(entry.deskTime),
      elapsed(entry.seconds),
      entryName(entry, words),
      entryText(entry, words),
    ]),
    [{ width: 46 }, { width: 48 }, { width: 62 }, { width: 70 }, {}],
  )
  if (couplings.length > hardest.length) {
    paper.row(
      [words('onlyHardest', { listed: hardest.length, all: couplings.length, limit: HARD_COUPLING_MPS })],
      [{ color: GREY }],
    )
  }
}

function list(paper: Paper, heading: PhraseCode, listed: readonly TimelineEntry[], words: Words): void {
  if (listed.length === 0) return
  paper.heading(words(heading))
  paper.table(
    [words('record'), words('time'), ''],
    listed.map((entry) => [String(entry.record), hourOf(entry.deskTime), entryText(entry, words)]),
    [{ width: 46 }, { width: 48 }, {}],
  )
}

function trains(paper: Paper, report: CheckedReport, words: Words): void {
  if (report.trains.length === 0) return
  paper.heading(words('trainsBrought'))
  paper.table(
    [
      words('record'),
      words('time'),
      words('shiftTime'),
      words('train'),
      words('total_cuts'),
      words('total_wagons'),
    ],
    report.trains.map(({ record, deskTime, seconds, name, cuts, wagons }) => [
      String(record),
      hourOf(deskTime),
      elapsed(seconds),
      name,
      String(cuts),
      String(wagons),
    ]),
    [
      { width: 46 },
      { width: 48 },
      { width: 62 },
      {},
      { width: 50, align: 'right' },
      { width: 50, align: 'right' },
    ],
  )
}

function sealAndSignatures(
  paper: Paper,
  { seal, sealedRecord, check, madeAt, shift }: CheckedReport,
  words: Words,
): void {
  paper.needs(250)
  paper.heading(words('seal'))
  const below = qrCode(paper, seal)
  paper.row([inGroups(seal), ''], [{ bold: true, size: 10 }, { width: QR_PT }])
  paper.row([words('sealExplained', { record: sealedRecord }), ''], [{}, { width: QR_PT }])
  paper.pdf.y = Math.max(below, paper.pdf.y)
  paper.row(
    [words(check.ok ? 'shiftChecked' : 'shiftCheckFailed')],
    [check.ok ? {} : { bold: true, color: RED }],
  )
  for (const { code, params } of check.problems) paper.row([words(code, params)], [{ color: RED }])
  paper.row(
    [words('reportMade', { time: dayAndHour(madeAt), version: shift.programVersion })],
    [{ color: GREY }],
  )
  for (const signer of [`${words('operator')}: ${shift.operator}`, words('role_auditor')])
    paper.lineToSign(signer, words('placeAndDate'))
}

/** At the right margin. Returns where it ends. In capitals a seal makes a smaller code, and either case is taken. */
function qrCode({ pdf, left, width }: Paper, seal: string): number {
  const modules = encodeQR(seal.toUpperCase(), 'raw', { ecc: 'quartile', border: QR_QUIET_ZONE })
  const [x, y, modulePt] = [left + width - QR_PT, pdf.y, QR_PT / modules.length]
  for (const [row, line] of modules.entries())
    for (const [column, isDark] of line.entries())
      if (isDark) pdf.rect(x + column * modulePt, y + row * modulePt, modulePt, modulePt)
  pdf.fill('#000')
  return y + QR_PT
}
