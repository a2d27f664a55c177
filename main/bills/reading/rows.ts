import { MOST_WAGONS } from '../../../shared/bill.ts'
import type { FileSeen } from '../../../shared/bills/office.ts'
import { MOST_CELL_CHARS, type ReadOptions } from '../../../shared/bills/schemas.ts'
import type { Message } from '../../../shared/message.ts'
import { unescaped } from '../cell-text.ts'
import type { Column, Field } from './columns/headings.ts'
import { BillProblem } from './problem.ts'

export interface Cell extends Pick<Column, 'heading' | 'unit' | 'isTotal'> {
  text: string
}

/** A wagon, or with `cars` that many, as every form of file gives it. Empty cells are left out. */
export interface Row {
  line: number
  cells: Partial<Record<Field, Cell>>
  /** The fields that the file has a place for, which is empty in this row. */
  blanks?: Field[]
}

export function textIn(row: Row, field: Field): string | undefined {
  const text = rawTextIn(row, field)
  return text && unescaped(text)
}

/** With the apostrophes that keep a spreadsheet from running it. */
export function rawTextIn({ line, cells }: Row, field: Field): string | undefined {
  const cell = cells[field]
  if (cell && unescaped(cell.text).length > MOST_CELL_CHARS)
    throw new BillProblem('billCellTooLong', { line, column: cell.heading, most: MOST_CELL_CHARS })
  return cell?.text
}

/** One file being read. What is found on the way is kept here, since a preview needs it also after a problem. */
export interface FileInHand {
  options: ReadOptions
  train: string | null
  warnings: Message[]
  seen: FileSeen
  /** The file lists what stands in a yard. Its wagons may have come in many trains, and each track has its own positions. */
  isStock: boolean
  /** The row of each wagon that has been read. Empty for JSON, which has no rows. */
  rows: Row[]
}

export function nameTrain(inHand: FileInHand, train: string, line: number): void {
  if (inHand.train !== null && inHand.train !== train)
    throw new BillProblem('billTwoTrains', { line, train: inHand.train, other: train })
  inHand.train = train
}

/** The name in a title such as "Rangersedel tåg 4711". */
export function trainIn(title: string): string | null {
  return (
    /(?:^|[^\p{L}])(?:train|tåg|zug)(?: ?(?:no|nr|number|nummer)\b)?[ .:#,;]*([\p{L}-]{0,9}\d[\p{L}\d/-]{0,20})/iu.exec(
      title,
    )?.[1] ?? null
  )
}

export function checkCount(wagons: number, line: number): void {
  if (wagons > MOST_WAGONS) throw new BillProblem('billTooManyWagons', { line, most: MOST_WAGONS })
}

/** Of a file's sheets or sections: the one that the user has chosen, or else the usual one. */
export function choosePart<Part>(
  inHand: FileInHand,
  parts: readonly Part[],
  names: string[],
  usual: number,
): Part {
  const number = inHand.options.part ?? usual + 1
  const part = parts[number - 1]
  if (names.length > 1) inHand.seen.parts = { names, chosen: number }
  if (part === undefined) throw new BillProblem('billNoSuchPart', { part: number, count: parts.length })
  return part
}
