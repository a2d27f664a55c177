import { at } from '../../../shared/at.ts'
import type { BillCut } from '../../../shared/bill.ts'
import { doubtsAbout } from '../../../shared/bills/doubts.ts'
import { cutsOf } from '../../../shared/bills/lines.ts'
import { markIn } from '../../../shared/bills/text.ts'
import { say, type Message } from '../../../shared/message.ts'
import { figureIn } from './figures.ts'
import { nameGroups, type ReadLine } from './groups.ts'
import { joinPartners } from './partners.ts'
import { BillProblem, shortened } from './problem.ts'
import { checkCount, textIn, type FileInHand, type Row } from './rows.ts'
import { carsIn, wagonsIn } from './wagon/wagon-row.ts'
import { onLine } from './warnings.ts'

/** Neighbours for one track form one cut, unless a `cut` column says otherwise. */
export function cutsIn(rows: readonly Row[], inHand: FileInHand): BillCut[] {
  const { warnings } = inHand
  const lines: ReadLine[] = []
  const names = new Set<string>()
  let latestName: string | undefined
  for (const row of rows) {
    const { line } = row
    const [name, track] = [inHand.isStock ? undefined : textIn(row, 'cut'), figureIn(row, 'track', warnings)]
    const isSameCut = name === undefined ? undefined : name === latestName
    if (name !== undefined && (isSameCut ? lines.at(-1)?.track !== track : names.has(name)))
      throw new BillProblem('billCutSplit', { line, cut: shortened(name) })
    if (name !== undefined) names.add(name)
    latestName = name
    const wagons = wagonsIn(row, warnings)
    checkCount(lines.length + wagons.length, line)
    lines.push(...wagons.map((wagon, index) => ({ row, wagon, track, coupled: index > 0 || isSameCut })))
  }
  nameGroups(lines, warnings)
  joinPartners(lines, warnings)
  warnOfGoodsByName(lines, warnings)
  for (const { kind, index, params } of doubtsAbout(lines.map(({ wagon }) => wagon)))
    warnings.push(say(`bill${kind}`, { line: lines[index]?.row.line ?? 0, ...params }))
  inHand.rows = lines.map(({ row }) => row)
  return cutsOf(lines)
}

/** A file that says of no wagon whether it is dangerous leaves that to the names of its goods. */
function warnOfGoodsByName(lines: readonly ReadLine[], warnings: Message[]): void {
  if (lines.some(({ row }) => Object.keys(row.cells).some((field) => field.startsWith('danger')))) return
  for (const {
    wagon,
    row: {
      cells: { goods },
      line,
    },
  } of lines)
    if (goods && markIn(goods.text) && !wagon.danger)
      warnings.push(onLine('billGoodsByName', line, { column: goods.heading }))
}

/** By their positions, where they have them. */
export function inOrder<Placed extends Row>(rows: readonly Placed[]): Placed[] {
  const places = new Map<number, Placed>()
  if (!rows.some(({ cells }) => cells.position)) return [...rows]
  for (const row of rows) {
    const position = figureIn(row, 'position', [])
    if (position === null) throw new BillProblem('billNoPosition', { line: row.line })
    if (places.has(position)) throw new BillProblem('billPositionTwice', { line: row.line, position })
    places.set(position, row)
  }
  return [...places].sort(([a], [b]) => a - b).map(([, row]) => row)
}

export function inOrderByTrack(rows: readonly Row[]): Row[] {
  const trackOf = (row: Row): number | null => figureIn(row, 'track', [])
  const tracks = rows.map(trackOf)
  return [...new Set(tracks)].flatMap((track) => {
    const own = rows.filter((_, index) => tracks[index] === track)
    return track === null ? own : inOrder(own)
  })
}

/** The first that is left out of positions that otherwise go up by one. */
export function missingPosition(ordered: readonly Row[]): number | null {
  const positions = ordered.flatMap((row) => figureIn(row, 'position', []) ?? [])
  const steps = positions.slice(1).map((position, index) => position - at(positions, index))
  // A row for several wagons may have the position of its first.
  const gap = steps.findIndex((step, index) => step > carsIn(at(ordered, index), []))
  return gap >= 0 && steps.includes(1) ? at(positions, gap) + 1 : null
}
