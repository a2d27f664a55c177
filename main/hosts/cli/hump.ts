import { basename, join } from 'node:path'
import { wordsIn } from '../../../shared/audit/words.ts'
import { wagonsOf } from '../../../shared/bill.ts'
import { inEnglish, say, type Message } from '../../../shared/message.ts'
import { sum } from '../../../shared/numbers.ts'
import { isMisrouted, type HumpedCut, type HumpReport } from '../../automation/hump-report.ts'
import { humpTrain, listenTo } from '../../automation/hump-run.ts'
import { BillBook } from '../../bills/bill-book.ts'
import { SimulatedDesk } from '../../desks/hump/simulated/simulated-desk.ts'
import { LOG_FILE } from '../../log/database.ts'
import { Log } from '../../log/log.ts'
import { Shift } from '../../shift/shift.ts'
import { UserError } from '../../user-error.ts'
import { loadYard } from '../input-files.ts'
import { planYard, type ShiftOptions } from '../shift-options.ts'
import { rulingLines } from './bill-goods.ts'
import { readBillFile, warn, type BillFileOptions } from './bill.ts'
import { plainText, table } from './table.ts'

const USUAL_SEED = 1
const AUTOMATIC_SHIFT = { kind: 'training', operator: 'automatic operator', knownBy: 'program' } as const

export async function hump(
  file: string,
  options: ShiftOptions & BillFileOptions & { json?: boolean; baseline?: boolean },
): Promise<void> {
  const { bill, bytes } = await readBillFile(file, options)
  const seed = options.seed ?? USUAL_SEED
  const plan = { ...AUTOMATIC_SHIFT, ...planYard({ ...options, seed }, loadYard) }
  const log = new Log(options.data)
  const shift = new Shift(log, plan, (port) => new SimulatedDesk(plan, port))
  let report: HumpReport
  let unlogged: Message | null
  try {
    const book = new BillBook(log.queries, plan.yard, plan.kind, (paper) => log.file(paper))
    const { version } = book.receive({
      origin: 'file',
      by: plan.operator,
      content: bill,
      file: { name: basename(file), bytes },
    })
    const logged = listenTo(shift)
    const answer = shift.command({ type: 'bringBill', version })
    if (!answer.accepted) {
      book.remove(plan.operator, version)
      throw new UserError(answer.text)
    }
    const tracks = new Set(shift.indications().train?.cuts.map(({ track }) => track))
    for (const track of book.plan.outOfUse) if (tracks.has(track)) warn(say('trackOutOfUse', { track }))
    if (!options.json)
      for (const line of rulingLines(wagonsOf({ cuts: shift.desk.outcomes().map(({ cut }) => cut) })))
        console.error(plainText(line))
    report = humpTrain(shift, options.baseline ? 'fixed' : 'planned', logged)
  } finally {
    unlogged = shift.end()
    log.close()
  }
  if (unlogged) throw new UserError(inEnglish(unlogged))
  const setting = `${plan.yard.name}, ${options.weather}, seed ${seed}${options.baseline ? ', baseline' : ''}`
  console.log(
    options.json ? JSON.stringify(report, null, 2) : `${cutTable(report)}\n\n${summary(report, setting)}`,
  )
  console.error(`Logged as training shift ${shift.id} in ${join(options.data, LOG_FILE)}.`)
}

function cutTable({ cuts }: HumpReport): string {
  return table(cuts, [
    { heading: 'Cut', cell: (cut) => cut.number },
    { heading: 'Wagons', cell: (cut) => cut.wagons },
    { heading: 'Track', cell: (cut) => cut.track },
    { heading: 'Reached', cell: (cut) => cut.reached },
    { heading: 'Entry m/s', cell: (cut) => cut.entrySpeed?.toFixed(2) ?? null },
    { heading: 'Exit m/s', cell: (cut) => cut.exitSpeed?.toFixed(2) ?? null },
    { heading: 'Track exit m/s', cell: (cut) => cut.trackExitSpeed?.toFixed(2) ?? null },
    { heading: 'Coupling m/s', cell: (cut) => cut.couplingSpeed?.toFixed(2) ?? null },
    { heading: 'Gap m', cell: (cut) => cut.gap?.toFixed(1) ?? null },
    { heading: 'Remark', isText: true, cell: remark },
  ])
}

function remark(cut: HumpedCut): string {
  const { ledAway, stalled, derailed, caughtUp, fetched, overran, stopBlockSpeed } = cut
  const remarks = {
    'set in': cut.handling === 'no-hump',
    careful: cut.handling === 'careful',
    [cut.goods ?? '']: cut.goods !== null,
    misrouted: isMisrouted(cut),
    'led away': ledAway,
    stalled,
    derailed,
    'caught up': caughtUp,
    fetched,
    overran,
    [`hit the stop block at ${stopBlockSpeed?.toFixed(2)} m/s`]: stopBlockSpeed !== null,
  }
  return Object.entries(remarks)
    .flatMap(([name, happened]) => (happened ? name : []))
    .join(', ')
}

function summary(report: HumpReport, setting: string): string {
  const { train, cuts, seconds, misrouted, stalled, derailed, overruns, ledAway, fetched, hardestImpact } =
    report
  const above = (figure: 'couplingSpeed' | 'gap', limit: number): number =>
    cuts.filter((cut) => (cut[figure] ?? 0) > limit).length
  const size = wordsIn('en')('wagonsInCuts', { wagons: sum(cuts, ({ wagons }) => wagons), cuts: cuts.length })
  const hardest = hardestImpact === null ? 'none' : `${hardestImpact.toFixed(2)} m/s`
  return [
    `Train ${train}: ${size}, humped in ${Math.round(seconds)} s (simulated: ${setting}).`,
    `Misrouted: ${misrouted}. Stalled: ${stalled}. Derailed: ${derailed}. Overruns: ${overruns}. Led away: ${ledAway}. Fetched: ${fetched}.`,
    `Coupled above 1 m/s: ${above('couplingSpeed', 1)}. Gaps above 5 m: ${above('gap', 5)}. Hardest impact: ${hardest}.`,
    `Alarms: ${report.alarms.length}. Warnings: ${report.warnings.length}.`,
    ...new Set([
      ...report.alarms.map(({ text }) => `  Alarm: ${plainText(text)}`),
      ...report.warnings.map(({ text }) => `  Warning: ${plainText(text)}`),
    ]),
  ].join('\n')
}
