import { say } from '../../../../shared/message.ts'
import { inOrder } from '../cuts.ts'
import { BillProblem, shortened } from '../problem.ts'
import { checkCount, choosePart, nameTrain, type FileInHand, type Row } from '../rows.ts'
import { GROUP_CODES } from './taf-codes.ts'
import { checkTotals } from './taf-totals.ts'
import { rowOfWagon, type WagonRow } from './taf-wagon.ts'
import { all, documentOf, lineFinder, textOf, valuesIn } from './xml.ts'

/** The `MessageStatus` that takes an earlier message back. */
const DELETION = /^(0?3|delet)/i
const NO_LOAD = { heading: 'TotalLoadWeight', text: '0', unit: 'kg' } as const

/** A `TrainCompositionMessage`. Senders differ in namespace and nesting, so only local names count. */
export function readComposition(text: string, inHand: FileInHand): Row[] {
  const [message, other] = all(documentOf(text), /^TrainCompositionMessage$/i, true)
  if (!message) throw new BillProblem('billNotComposition')
  const lineOf = lineFinder(text)
  for (const each of other ? [message, other] : [message]) {
    const train = textOf(all(each, /^OperationalTrainNumber$/i)[0])
    if (train) nameTrain(inHand, shortened(train), lineOf(each))
  }
  if (DELETION.test(valuesIn(other ?? message, /^MessageStatus$/i)[0] ?? ''))
    throw new BillProblem('billWithdrawal', { train: inHand.train ?? '?' })
  if (other)
    throw new BillProblem('billTwoTrains', {
      line: lineOf(other),
      train: inHand.train ?? '?',
      other: inHand.train ?? '?',
    })

  const sections = all(message, /^TrainCompositionJourneySection$/i)
  const parts = sections.length > 0 ? sections : [message]
  const names = sections.map(
    (section, index) =>
      all(section, /^PrimaryLocationName$/i)
        .slice(0, 2)
        .map(textOf)
        .map(shortened)
        .join(' – ') || String(index + 1),
  )
  // The last section has the train as it arrives.
  const section = choosePart(inHand, parts, names, parts.length - 1)
  if (parts.length > 1 && !inHand.options.part)
    inHand.warnings.push(say('billLastSection', { count: parts.length }))
  const rows = all(section, /^WagonData$/i).map((wagon, index) => {
    const line = lineOf(wagon)
    checkCount(index + 1, line)
    return rowOfWagon(wagon, line, inHand.warnings)
  })
  const ordered = inOrder(rows)
  const isWeightExact = checkTotals(parts.length > 1 ? section : message, ordered, inHand.warnings)
  // Where the train's weight leaves no room for more load, a wagon that states none is known to be empty.
  for (const { cells } of isWeightExact ? ordered : []) cells.load ??= NO_LOAD
  return withGroups(ordered)
}

/** Code 68 marks a group's first and last wagon, and 62 those between. */
function withGroups(rows: readonly WagonRow[]): Row[] {
  let [groups, isOpen] = [0, false]
  return rows.map((row) => {
    const isEnd = row.restrictions.includes(GROUP_CODES.end)
    const isMember = isEnd || row.restrictions.includes(GROUP_CODES.inside)
    if (isMember && !isOpen) groups++
    isOpen = isMember && !(isOpen && isEnd)
    return isMember
      ? { ...row, cells: { ...row.cells, together: { heading: 'together', text: `G${groups}` } } }
      : row
  })
}
