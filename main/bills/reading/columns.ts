import type { SeenLine } from '../../../shared/bills/office.ts'
import { plainWords } from '../../../shared/bills/text.ts'
import { say } from '../../../shared/message.ts'
import { readingsOf } from './figures.ts'
import {
  bestHeading,
  columnNamed,
  measureOf,
  plainHeading,
  unitNamed,
  UNITS,
  type Column,
  type Field,
  type Unit,
} from './headings.ts'
import { BillProblem, shortened } from './problem.ts'
import { restricts } from './remarks.ts'
import type { FileInHand } from './rows.ts'
import { isCalledSum } from './sums.ts'

/** Null for one that is left out. */
export type Columns = (Column | null)[]

/** Headings that can mean many things. They give way to a clearer one for the same column. */
const VAGUE = /^(id|to|till|station|ort|place|plats|count|antal|load|last|net|mass|un|vehicle|fordon|car)$/
const JUST_A_NUMBER = /^(no|nr|number|nummer|)$/

interface Found {
  heading?: SeenLine
  columns: Columns
  above: SeenLine[]
  body: SeenLine[]
}

/** What each column holds: as the user says, or else as the heading does. */
export function findColumns(grid: SeenLine[], inHand: FileInHand): Found {
  const chosen = inHand.options.columns
  const known = bestHeading(grid.map(({ cells }) => cells)).index
  const width = Math.max(...grid.map(({ cells }) => cells.length))
  const firstWide = grid.findIndex(({ cells }) => cells.filter(Boolean).length > width / 2)
  // Under headings in another language, the first full line has no figures.
  const index = known >= 0 ? known : grid[firstWide]?.cells.some((cell) => /\d/.test(cell)) ? -1 : firstWide
  const [heading, under] = [grid[index], grid[index + 1]]
  const own = heading?.cells ?? Array<string>(width).fill('')
  const columns = chosen ? chosenColumns(chosen, own) : namedColumns(own)
  const units = heading && under ? unitsIn(under.cells, columns) : []
  for (const { column, unit } of units) column.unit ??= unit
  const body = grid.slice(index + (units.length > 0 ? 2 : 1))
  for (const line of grid.slice(Math.max(0, index), grid.length - body.length)) line.role = 'heading'
  const show = (): unknown =>
    (inHand.seen.table = {
      lines: grid,
      columns: columns.map((column) => (column ? plainHeading(column) : '')),
    })
  show()
  if (!chosen && known < 0) throw new BillProblem('billNoHeading')
  const twice = columns.find(
    (column, place) => column && columns.findIndex((other) => other?.field === column.field) < place,
  )
  if (twice) throw new BillProblem('billColumnTwice', { line: heading?.line ?? 1, column: twice.field })
  if (!chosen) settleVague(columns, body)
  if (!chosen) lookIntoUnknown(own, columns, body, inHand)
  show()
  return { heading, columns, above: grid.slice(0, Math.max(0, index)), body }
}

function has(columns: Columns, field: Field): boolean {
  return columns.some((column) => column?.field === field)
}

export function isVague({ heading }: Pick<Column, 'heading'>): boolean {
  return VAGUE.test(plainWords(heading)) || JUST_A_NUMBER.test(plainWords(heading))
}

/** Under a vague heading, the cells tell what the column is. */
function settleVague(columns: Columns, body: readonly SeenLine[]): void {
  const rows = body.filter(({ cells }) => cells.filter(Boolean).length > 1 && !isCalledSum(cells))
  for (const [place, column] of columns.entries()) {
    if (!column || !isVague(column)) continue
    const texts = rows.flatMap(({ cells }) =>
      cells[place] && cells[place] !== column.heading ? cells[place] : [],
    )
    const numbers = texts.flatMap((text) => readingsOf(text).numbers[0] ?? [])
    const isAllFigures = numbers.length === texts.length
    // Lines may have been taken out.
    const isRun =
      new Set(numbers).size === texts.length && Math.max(...numbers) - Math.min(...numbers) < 2 * texts.length
    if (column.field === 'position' && !isRun) columns[place] = null
    if (column.field === 'loaded' && isAllFigures && numbers.some((number) => number > 1))
      columns[place] = has(columns, 'load') ? null : { ...column, field: 'load' }
  }
}

function namedColumns(headings: readonly string[]): Columns {
  const named = headings.map(columnNamed)
  const clear = named.filter((column) => column && !isVague(column))
  // Our own headings for figures have an underscore, and nothing else is read beside them.
  const own = clear.filter((column) => column?.heading.includes('_'))
  const columns = named.map((column) =>
    column && [clear, own].some((better) => !better.includes(column) && has(better, column.field))
      ? null
      : column,
  )
  // "Nr" beside a wagon's number is its place in the train.
  const place = headings.findIndex((heading) => heading !== '' && JUST_A_NUMBER.test(plainWords(heading)))
  if (place >= 0 && has(columns, 'wagon') && !has(columns, 'position'))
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

/** A wagon must not be let roll only because "no hump" stood under an unusual heading. */
function lookIntoUnknown(
  headings: readonly string[],
  columns: Columns,
  body: readonly SeenLine[],
  inHand: FileInHand,
): void {
  for (const [place, name] of headings.entries()) {
    const filled = columns[place] ? [] : body.filter(({ cells }) => cells[place])
    if (filled.length === 0) continue
    const column = shortened(name) || String(place + 1)
    const restricted = filled.find(({ cells }) => restricts(cells[place] ?? ''))
    if (restricted && has(columns, 'remark'))
      throw new BillProblem('billRestrictionUnread', { line: restricted.line, column })
    if (restricted) columns[place] = { field: 'remark', heading: column }
    inHand.warnings.push(say(restricted ? 'billColumnAsRemarks' : 'billColumnUnused', { column }))
  }
}

/** Empty unless the cells are a line of units, as may stand under a heading. */
export function unitsIn(cells: readonly string[], columns: Columns): { column: Column; unit: Unit }[] {
  if (cells.some((cell) => /\d/.test(cell))) return []
  return columns.flatMap((column, place) => {
    const [measure, unit] = [column && measureOf(column.field), unitNamed(cells[place] ?? '')]
    return column && measure && unit && unit in UNITS[measure] ? { column, unit } : []
  })
}
