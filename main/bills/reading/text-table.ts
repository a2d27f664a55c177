import { CsvError, parse } from 'csv-parse/sync'
import { MOST_WAGONS } from '../../../shared/bill.ts'
import { MOST_COLUMNS } from '../../../shared/bills/schemas.ts'
import { tidyText } from '../../../shared/bills/text.ts'
import { countOf } from '../../text.ts'
import { alignedGrid, headingsIn } from './aligned.ts'
import { bestHeading, MOST_LINES_ABOVE_HEADING } from './columns/headings.ts'
import { BillProblem } from './problem.ts'
import { MOST_LINE_CHARS, MOST_LINES, type Grid } from './table.ts'

/** The comma is last, since it also stands in figures. */
export const SEPARATORS = ['\t', ';', '|', ',']
/** Rules, bare separators, and the line that tells Excel the separator. */
const BLANK = /^(?:[\s,;|"=_+:\p{Pd}\u2500-\u257f]*|"?sep=."?\s*)$/iu
/** Room for a heading and a sum on every page. */
const MOST_FILLED_LINES = 1.5 * MOST_WAGONS

export interface TextLine {
  line: number
  text: string
  isBlank: boolean
}

/** Up to the last that has a letter or a digit: a spreadsheet may save a million empty rows after it. */
export function linesIn(text: string): TextLine[] {
  const lines: TextLine[] = []
  const breaks = /\r{0,2}\n|\r|\f|$/g
  let end = text.length
  while (end > 0 && ' \t\r\n,;|'.includes(text.charAt(end - 1))) end--
  for (let from = 0, filled = 0; from < end; from = breaks.lastIndex) {
    const own = text.slice(from, breaks.exec(text)?.index)
    const line = lines.length + 1
    if (own.length > MOST_LINE_CHARS)
      throw new BillProblem('billLineTooLong', { line, most: MOST_LINE_CHARS })
    const isBlank = BLANK.test(own)
    if (!isBlank && ++filled > MOST_FILLED_LINES)
      throw new BillProblem('billTooManyWagons', { line, most: MOST_WAGONS })
    if (line > MOST_LINES) throw new BillProblem('billTooManyLines', { most: MOST_LINES })
    lines.push({ line, text: own, isBlank })
  }
  return lines
}

/** Parted by whatever makes most sense of the heading. With none, by what most lines have. */
export function gridOf(lines: readonly TextLine[]): { grid: Grid; hasHeading: boolean } {
  const filled = lines.filter(({ isBlank }) => !isBlank)
  const top = filled.slice(0, MOST_LINES_ABOVE_HEADING)
  const tries = SEPARATORS.map((separator) => ({
    separator,
    ...bestHeading(top.map(({ text }) => roughly(text, separator))),
    uses: top.filter(({ text }) => text.includes(separator)).length,
  }))
  const aligned = bestHeading(top.map(({ text }) => headingsIn(text).map(({ name }) => name)))
  const score = Math.max(...tries.map((each) => each.score))
  if (aligned.score > score) return { grid: alignedGrid(filled, aligned.index), hasHeading: true }
  const isInHeading = ({ index, separator }: (typeof tries)[number]): boolean =>
    top[index]?.text.includes(separator) === true
  const best = tries.filter((each) => each.score === score)
  const chosen =
    score > 0 ? (best.find(isInHeading) ?? best[0]) : tries.find(({ uses }) => uses > top.length / 2)
  if (!chosen) {
    const grid = filled.map(({ line, text }) => ({
      line,
      cells: text
        .trim()
        .split(/\s{2,}/)
        .map(tidyText),
    }))
    return { grid, hasHeading: false }
  }
  const { separator, index } = chosen
  const above = filled
    .slice(0, Math.max(0, index))
    .map(({ line, text }) => ({ line, cells: roughly(text, separator) }))
  return {
    grid: [...above, ...separated(lines.slice((filled[index]?.line ?? 1) - 1), separator)],
    hasHeading: score > 0,
  }
}

/** For titles, whose quotation marks follow no rules. */
export function roughly(text: string, separator: string): string[] {
  return text.replaceAll('"', '').split(separator).map(tidyText)
}

export function separated(lines: readonly TextLine[], separator: string): Grid {
  const grid: Grid = []
  const linesAbove = (lines[0]?.line ?? 1) - 1
  let linesRead = linesAbove
  const separators = new RegExp(`[${separator}]`, 'g')
  const take = (record: string[], info: { lines: number }): null => {
    const line = linesRead + 1
    // Between two stray quotation marks, whole rows would pass for the text of one cell.
    const hasSwallowed = (cell: string): boolean =>
      cell.includes('\n') && countOf(separators, cell) >= Math.max(1, record.length - 1)
    if (record.length > MOST_COLUMNS)
      throw new BillProblem('billTooManyColumns', { line, most: MOST_COLUMNS })
    if (record.some(hasSwallowed)) throw new BillProblem('billOpenQuote', { line })
    const cells = record.map(tidyText)
    if (cells.some(Boolean)) grid.push({ line, cells })
    linesRead = linesAbove + info.lines
    return null
  }
  // Excel's way of keeping a number as text is no valid CSV.
  const text = lines.map((each) =>
    each.isBlank && !each.text.includes('"')
      ? ''
      : each.text.replace(/(?<=^|[,;\t])="([\d -]+)"(?=$|[,;\t])/g, "'$1"),
  )
  try {
    parse(text.join('\n'), {
      delimiter: separator,
      record_delimiter: '\n',
      relax_column_count: true,
      trim: separator !== '\t',
      on_record: take,
    })
  } catch (error) {
    throw error instanceof CsvError ? new BillProblem('billOpenQuote', { line: linesRead + 1 }) : error
  }
  return grid
}
