import { CsvError, parse } from 'csv-parse/sync'
import { say, type Message } from '../../shared/message.ts'
import { BillProblem } from './problem.ts'

export interface Row {
  line: number
  /** By column name in small letters. Empty cells are left out. */
  cells: Map<string, string>
}

export interface Table {
  columns: string[]
  rows: Row[]
  warnings: Message[]
}

const SEPARATORS = [',', ';', '\t', '|']
const MOST_LINES_ABOVE_HEADING = 20

/** Finds the heading, which is the first line that names `keyColumn`, and reads the rows under it. */
export function readTable(text: string, keyColumn: string): Table {
  const lines = text.split(/\r*\n|\r/)
  const { index, separator, headings } = findHeading(lines, keyColumn)
  const columns = headings.filter((heading) => heading !== '')
  const twice = columns.find((column, place) => columns.indexOf(column) < place)
  if (twice) throw new BillProblem('billColumnTwice', { line: index + 1, column: twice })

  const warnings = lines
    .slice(0, index)
    .flatMap((line, above) =>
      /^sep=.$|^[\s,;|"]*$/i.test(line) ? [] : say('billLineSkipped', { line: above + 1 }),
    )
  const width = headings.lastIndexOf(columns.at(-1) ?? '') + 1
  const rows: Row[] = []
  for (const { line, values } of splitRows(lines.slice(index + 1), separator, index + 1)) {
    const isHeadingAgain = values.every((value, place) => columnName(value) === headings[place])
    if (isHeadingAgain || values.every((value) => value === '')) continue
    // A row of another width has slipped, most often through a decimal comma, and would be misread.
    if (values.length < width || values.some((value, place) => value !== '' && place >= headings.length)) {
      throw new BillProblem('billCellCount', { line, cells: values.length, columns: headings.length })
    }
    const named = values.map((value, place): [string, string] => [headings[place] ?? '', value])
    rows.push({ line, cells: new Map(named.filter(([column, value]) => column !== '' && value !== '')) })
  }
  return { columns, rows, warnings }
}

function columnName(heading: string): string {
  return heading
    .toLowerCase()
    .replace(/[\s_()[\]-]+/g, ' ')
    .trim()
    .replaceAll(' ', '_')
}

function findHeading(
  lines: string[],
  keyColumn: string,
): { index: number; separator: string; headings: string[] } {
  for (const [index, line] of lines.slice(0, MOST_LINES_ABOVE_HEADING).entries()) {
    for (const separator of SEPARATORS) {
      const headings = line.split(separator).map((heading) => columnName(heading.replaceAll('"', '')))
      if (headings.includes(keyColumn)) return { index, separator, headings }
    }
  }
  throw new BillProblem('billNoHeading')
}

function splitRows(
  lines: string[],
  separator: string,
  linesAbove: number,
): { line: number; values: string[] }[] {
  const rows: { line: number; values: string[] }[] = []
  let linesRead = linesAbove
  try {
    parse(lines.join('\n'), {
      delimiter: separator,
      relax_column_count: true,
      trim: separator !== '\t',
      on_record: (record: string[], info) => {
        rows.push({ line: linesRead + 1, values: record.map((value) => value.replace(/\s+/g, ' ').trim()) })
        linesRead = linesAbove + info.lines
        return null
      },
    })
  } catch (error) {
    throw error instanceof CsvError ? new BillProblem('billOpenQuote', { line: linesRead + 1 }) : error
  }
  return rows
}
