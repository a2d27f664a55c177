import { basename, join } from 'node:path'
import { inEnglish, type Message } from '../../../shared/message.ts'
import { sum } from '../../../shared/numbers.ts'
import { LOG_FILE } from '../../log/database.ts'
import { Log } from '../../log/log.ts'
import { humpTrain, type HumpedCut, type HumpReport } from '../../tower/hump-run.ts'
import { Tower } from '../../tower/tower.ts'
import { UserError } from '../../user-error.ts'
import { planYard, type ShiftOptions } from '../shift-options.ts'
import { readBillFile } from './bill.ts'
import { counted, table } from './table.ts'

const USUAL_SEED = 1
const AUTOMATIC_SHIFT = { kind: 'training', operator: 'automatic operator', knownBy: 'program' } as const

export function hump(file: string, options: ShiftOptions & { json?: boolean }): void {
  const { bytes } = readBillFile(file)
  const seed = options.seed ?? USUAL_SEED
  const plan = { ...AUTOMATIC_SHIFT, ...planYard({ ...options, seed }) }
  const log = new Log(options.data)
  const tower = new Tower(log, plan)
  let report: HumpReport
  let unlogged: Message | null
  try {
    const answer = tower.command({
      type: 'loadBill',
      fileName: basename(file),
      base64: bytes.toString('base64'),
    })
    if (!answer.accepted) throw new UserError(answer.text)
    report = humpTrain(tower)
  } finally {
    unlogged = tower.endShift()
    log.close()
  }
  if (unlogged) throw new UserError(inEnglish(unlogged))
  const setting = `${plan.yard.name}, ${options.weather}, seed ${seed}`
  console.log(
    options.json ? JSON.stringify(report, null, 2) : `${cutTable(report)}\n\n${summary(report, setting)}`,
  )
  console.error(
    `Logged as training shift ${tower.indications().shift.id} in ${join(options.data, LOG_FILE)}.`,
  )
}

function cutTable({ cuts }: HumpReport): string {
  return table(cuts, [
    { heading: 'Cut', cell: (cut) => cut.number },
    { heading: 'Wagons', cell: (cut) => cut.wagons },
    { heading: 'Track', cell: (cut) => cut.track },
    { heading: 'Reached', cell: (cut) => cut.reached },
    { heading: 'Entry m/s', cell: (cut) => cut.entrySpeed?.toFixed(2) ?? null },
    { heading: 'Exit m/s', cell: (cut) => cut.exitSpeed?.toFixed(2) ?? null },
    { heading: 'Coupling m/s', cell: (cut) => cut.couplingSpeed?.toFixed(2) ?? null },
    { heading: 'Gap m', cell: (cut) => cut.gap?.toFixed(1) ?? null },
    { heading: 'Remark', isText: true, cell: remark },
  ])
}

function remark({ track, reached, stalled, derailed, caughtUp }: HumpedCut): string {
  const mishaps = {
    misrouted: reached !== null && reached !== track,
    stalled,
    derailed,
    'caught up': caughtUp,
  }
  return Object.entries(mishaps)
    .flatMap(([name, happened]) => (happened ? name : []))
    .join(', ')
}

function summary(
  { train, cuts, seconds, misrouted, stalled, derailed }: HumpReport,
  setting: string,
): string {
  const size = `${counted(
    sum(cuts, ({ wagons }) => wagons),
    'wagon',
  )} in ${counted(cuts.length, 'cut')}`
  return [
    `Train ${train}: ${size}, humped in ${Math.round(seconds)} s (simulated: ${setting}).`,
    `Misrouted: ${misrouted}. Stalled: ${stalled}. Derailed: ${derailed}.`,
  ].join('\n')
}
