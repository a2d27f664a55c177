import type { LineRole, SeenLine } from '../../../shared/bills/office.ts'
import { MOST_COLUMNS } from '../../../shared/bills/schemas.ts'
import { plainWords } from '../../../shared/bills/text.ts'
import { say } from '../../../shared/message.ts'
import { inOrder } from './cuts.ts'
import {
  bestHeading,
  columnNamed,
  measureOf,
  plainHeading,
  unitNamed,
  UNITS,
  type Column,
} from './headings.ts'
import { BillProblem, shortened } from './problem.ts'
import { checkCount, nameTrain, trainIn, type Job, type Row } from './rows.ts'
import { isCalledSum, Sums } from './sums.ts'
import { textIn } from './wagon-row.ts'

/** The lines of a file or a sheet that are not blank, with their cells tidied. */
export type Grid = SeenLine[]
type Columns = (Column | null)[]

/** Past these, a file is no bill, and is not looked at further. */
export const MOST_LINES = 20_000
export const MOST_LINE_CHARS = 4000

const JUST_A_NUMBER = /^(no|nr|number|nummer|)$/
const LIKE_A_WAGON = /^(?:[\p{L}-]{0,6} ?\d[\d .,-]*[\p{L}+\d]{0,5}|="\d+"|'\d+)$/u
/** People leave out the last cells of a line where these are empty. */
const OFTEN_EMPTY = ['handling', 'careful', 'no_hump', 'danger', 'together', 'remark']

/** Finds the heading, and tells the wagons under it from titles, sums and notes. Each line is given its role. */
export function readGrid(grid: Grid, job: Job): Row[] {
  job.seen.table = { lines: grid, columns: [] }
  const wide = grid.find(({ cells }) => cells.length > MOST_COLUMNS)
  if (wide) throw new BillProblem('billTooManyColumns', { line: wide.line, most: MOST_COLUMNS })
  const { heading, columns, body } = findColumns(grid, job)
  const rows: Row[] = []
  const sums = new Sums()
  for (const seen of body) {
    const role = roleOf(seen, heading, columns)
    const row = rowOf(seen, columns)
    const isUnlabelled = role === 'wagon' && !namesWagon(row)
    const wrongSum = role === 'sum' || isUnlabelled ? sums.check(row) : undefined
    if (isUnlabelled && wrongSum !== null) throw new BillProblem('billNoWagonHere', { line: seen.line })
    seen.role = isUnlabelled ? 'sum' : role
    if (wrongSum)
      job.warnings.push(
        say('billSumDiffers', { line: seen.line, column: wrongSum.heading, value: shortened(wrongSum.text) }),
      )
    else if (role === 'note' || (role === 'sum' && wrongSum === undefined)) readNote(seen, job)
    if (seen.role !== 'wagon') continue
    checkWidth(seen, columns)
    checkCount(rows.push(row), seen.line)
    sums.add(row)
    const train = textIn(row, 'train')
    if (train) nameTrain(job, train, seen.line)
  }
  if (rows.length === 0) throw new BillProblem('billNoWagons')
  const ordered = inOrder(rows)
  if (ordered.some((row, index) => row !== rows[index])) job.warnings.push(say('billReordered'))
  return ordered
}

function findColumns(grid: Grid, job: Job): { heading?: SeenLine; columns: Columns; body: Grid } {
  const chosen = job.options.columns
  const known = bestHeading(grid.map(({ cells }) => cells)).index
  const width = Math.max(...grid.map(({ cells }) => cells.length))
  const firstWide = grid.findIndex(({ cells }) => cells.filter(Boolean).length > width / 2)
  // Under headings in another language, the first full line has no figures.
  const index = known >= 0 ? known : grid[firstWide]?.cells.some((cell) => /\d/.test(cell)) ? -1 : firstWide
  const heading = grid[index]
  const own = heading?.cells ?? Array<string>(width).fill('')
  const columns = chosen ? chosenColumns(chosen, own) : namedColumns(own)
  const units = grid[index + 1]
  const hasUnits = heading && units && takeUnits(units, columns)
  if (heading) heading.role = 'heading'
  if (hasUnits) units.role = 'heading'
  job.seen.table = { lines: grid, columns: columns.map((column) => (column ? plainHeading(column) : '')) }
  if (!chosen && known < 0) throw new BillProblem('billNoHeading')

  const twice = columns.find(
    (column, place) => column && columns.findIndex((other) => other?.field === column.field) < place,
  )
  if (twice) throw new BillProblem('billColumnTwice', { line: heading?.line ?? 1, column: twice.field })
  for (const above of grid.slice(0, Math.max(0, index))) readNote(above, job)
  const body = grid.slice(index + (hasUnits ? 2 : 1))
  for (const [place, name] of chosen ? [] : own.entries()) {
    if (!columns[place] && body.some(({ cells }) => cells[place]))
      job.warnings.push(say('billColumnUnused', { column: shortened(name) || place + 1 }))
  }
  return { heading, columns, body }
}

function namedColumns(headings: readonly string[]): Columns {
  const columns = headings.map(columnNamed)
  const has = (field: string): boolean => columns.some((column) => column?.field === field)
  // "Nr" beside a wagon's number is its place in the train.
  const place = headings.findIndex((heading) => heading !== '' && JUST_A_NUMBER.test(plainWords(heading)))
  if (place >= 0 && has('wagon') && !has('position'))
    columns[place] = { field: 'position', heading: headings[place] ?? '' }
  return columns
}

function chosenColumns(chosen: readonly string[], own: readonly string[]): Columns {
  if (chosen.slice(own.length).some(Boolean))
    throw new BillProblem('billColumnsChosen', { chosen: chosen.length, columns: own.length })
  return own.map((_, place) => {
    const name = chosen[place] ?? ''
    const column = columnNamed(name)
    if (!column && plainWords(name) !== '')
      throw new BillProblem('billNoSuchColumn', { column: shortened(name) })
    return column
  })
}

/** A line of units under the heading. Returns whether it was one. */
function takeUnits({ cells }: SeenLine, columns: Columns): boolean {
  const found = columns.flatMap((column, place) => {
    const [measure, unit] = [column && measureOf(column.field), unitNamed(cells[place] ?? '')]
    return column && measure && unit && unit in UNITS[measure] ? { column, unit } : []
  })
  if (found.length === 0 || cells.some((cell) => /\d/.test(cell))) return false
  for (const { column, unit } of found) column.unit ??= unit
  return true
}

function roleOf({ cells }: SeenLine, heading: SeenLine | undefined, columns: Columns): LineRole {
  const filled = cells.filter(Boolean)
  const [first = ''] = filled
  const isSame = (cell: string, place: number): boolean =>
    plainWords(cell) === plainWords(heading?.cells[place] ?? '')
  if (heading && !/^\d/.test(first) && cells.every(isSame)) return 'heading'
  if (isCalledSum(cells) && (filled.length > 1 || columns.length > 1)) return 'sum'
  if (!cells.some((cell) => /\d/.test(cell)) && takeUnits({ line: 0, cells }, structuredClone(columns)))
    return 'heading'
  if (/^(train|tåg) .+: \d+ /i.test(first) || first.startsWith('#'))
    return filled.length < columns.length ? 'note' : 'wagon'
  const field = columns[cells.indexOf(first)]?.field
  const isAlone = filled.length === 1 && columns.length > 1
  const isName = field === 'destination' && cells.length >= columns.length && !/\d/.test(first)
  return isAlone &&
    !isName &&
    (!LIKE_A_WAGON.test(first) || trainIn(first) !== null || /^(page|sida) /i.test(first))
    ? 'note'
    : 'wagon'
}

/** A title that names the train has been read. Any other text has not, which must be said. */
function readNote(seen: SeenLine, job: Job): void {
  const text = seen.cells.filter(Boolean).join(' ')
  const train = /^train (.+): \d+ wagons? in \d+ cuts?\b/i.exec(text)?.[1] ?? trainIn(text)
  if (train) nameTrain(job, train, seen.line)
  else job.warnings.push(say('billLineUnread', { line: seen.line, value: shortened(text) }))
  seen.role = train ? 'title' : 'note'
}

function rowOf({ line, cells }: SeenLine, columns: Columns): Row {
  const row: Row = { line, cells: {} }
  for (const [place, column] of columns.entries()) {
    const text = cells[place]
    if (column && text && !/^\p{Pd}$/u.test(text)) row.cells[column.field] = { ...column, text }
  }
  return row
}

function namesWagon({ cells: { track, destination, cut, wagon } }: Row): boolean {
  return Boolean(track ?? destination ?? cut) || /\d/.test(wagon?.text ?? '')
}

/** A line of another width has slipped, most often through a decimal comma, and would be misread. */
function checkWidth({ line, cells }: SeenLine, columns: Columns): void {
  const isShort = columns.slice(cells.length).some((column) => column && !OFTEN_EMPTY.includes(column.field))
  if (isShort || cells.slice(columns.length).some(Boolean))
    throw new BillProblem('billCellCount', { line, cells: cells.length, columns: columns.length })
}
