import type { SeenLine } from '../../../../shared/bills/office.ts'
import { plainWords } from '../../../../shared/bills/text.ts'
import { goodsInRemark } from '../../../../shared/goods/marks.ts'
import { say } from '../../../../shared/message.ts'
import { settleUnits } from './column-units.ts'
import {
  bestHeading,
  columnNamed,
  has,
  JOINED_FIELDS,
  measureOf,
  plainHeading,
  unitNamed,
  UNITS,
  type Column,
  type Columns,
  type Field,
  type Unit,
} from './headings.ts'
import { BillProblem, shortened } from '../problem.ts'
import { restricts } from '../../../../shared/bills/remarks.ts'
import type { FileInHand } from '../rows.ts'
import { isCalledSum } from '../sums.ts'
import { isVague, settleVague, type TextsAt } from './vague-columns.ts'

/** Humping does without these, so a second column of one is passed over, and refuses no file. */
const SIDE_FIELDS: readonly Field[] = [
  'wagon_initial',
  'wagon_type',
  'braked_weight',
  'top_speed',
  'outbound_train',
  'held',
  'defect',
]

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
    (column, place) =>
      column &&
      !JOINED_FIELDS.includes(column.field) &&
      columns.findIndex((other) => other?.field === column.field) < place,
  )
  if (twice) throw new BillProblem('billColumnTwice', { line: heading?.line ?? 1, column: twice.field })
  const rows = body.filter(
    ({ cells }) => (cells.filter(Boolean).length > 1 || own.length === 1) && !isCalledSum(cells),
  )
  const textsAt: TextsAt = (place) =>
    rows.flatMap(({ cells }) => (cells[place] && cells[place] !== own[place] ? cells[place] : []))
  if (!chosen) settleVague(own, columns, textsAt)
  if (!chosen) lookIntoUnknown(own, columns, body, inHand)
  settleUnits(columns, textsAt, inHand.warnings)
  show()
  return { heading, columns, above: grid.slice(0, Math.max(0, index)), body }
}

function namedColumns(headings: readonly string[]): Columns {
  const named = headings.map(columnNamed)
  const clear = named.filter((column) => column && !isVague(column))
  // Our own headings for figures have an underscore, and nothing else is read beside them.
  const own = clear.filter((column) => column?.heading.includes('_'))
  return named.map((column, place) => {
    if (!column || JOINED_FIELDS.includes(column.field)) return column
    const hasBetter = [clear, own].some((better) => !better.includes(column) && has(better, column.field))
    const rivals = named
      .slice(0, place)
      .filter(
        (other) =>
          own.includes(other) === own.includes(column) && clear.includes(other) === clear.includes(column),
      )
    return hasBetter || (SIDE_FIELDS.includes(column.field) && has(rivals, column.field)) ? null : column
  })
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

/** A wagon must not be let roll only because "no hump" or "UN 1017" stood under an unusual heading. */
function lookIntoUnknown(
  headings: readonly string[],
  columns: Columns,
  body: readonly SeenLine[],
  inHand: FileInHand,
): void {
  for (const [place, name] of headings.entries()) {
    const texts = columns[place] ? [] : [...new Set(body.flatMap(({ cells }) => cells[place] || []))]
    if (texts.length === 0) continue
    const column = shortened(name) || String(place + 1)
    const code = texts.some(restricts)
      ? 'billColumnAsRemarks'
      : namesGoods(texts)
        ? 'billColumnAsGoods'
        : null
    if (code) columns[place] = { field: 'remark', heading: column }
    inHand.warnings.push(say(code ?? 'billColumnUnused', { column }))
  }
}

/** A customer may be called "Nordic Gas", so a mere name counts only for the worst goods. */
function namesGoods(texts: readonly string[]): boolean {
  const { unNumbers, labels, classes } = goodsInRemark(texts.join(' ; '))
  return unNumbers.length + labels.length > 0 || classes.some((each) => /^(1|7|\d\.)/.test(each))
}

/** Empty unless the cells are a line of units, as may stand under a heading. */
export function unitsIn(cells: readonly string[], columns: Columns): { column: Column; unit: Unit }[] {
  if (cells.some((cell) => /\d/.test(cell))) return []
  return columns.flatMap((column, place) => {
    const [measure, unit] = [column && measureOf(column.field), unitNamed(cells[place] ?? '')]
    return column && measure && unit && unit in UNITS[measure] ? { column, unit } : []
  })
}
