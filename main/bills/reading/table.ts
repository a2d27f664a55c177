import type { LineRole, SeenLine } from '../../../shared/bills/office.ts'
import { MOST_COLUMNS } from '../../../shared/bills/schemas.ts'
import { plainWords, saysNothing } from '../../../shared/bills/text.ts'
import { say } from '../../../shared/message.ts'
import { sum } from '../../../shared/numbers.ts'
import { findColumns, unitsIn } from './columns/columns.ts'
import { inOrder, inOrderByTrack, missingPosition } from './cuts.ts'
import { has, type Columns, type Field } from './columns/headings.ts'
import { isLocomotive, withoutOwnLocomotives } from './locomotives.ts'
import { BillProblem, shortened } from './problem.ts'
import { handlingAmong } from '../../../shared/bills/remarks.ts'
import { checkCount, nameTrain, textIn, trainIn, type FileInHand, type Row } from './rows.ts'
import { isCalledSum, Sums } from './sums.ts'

/** The lines of a file or a sheet that are not blank, with their cells tidied. */
export type Grid = SeenLine[]

/** Past these, a file is no bill, and is not looked at further. */
export const MOST_LINES = 20_000
export const MOST_LINE_CHARS = 4000

const LIKE_A_WAGON = /^(?:[\p{L}-]{0,6} ?\d[\d .,-]*[\p{L}+\d]{0,5}|="\d+"|'\d+)$/u
const LIKE_A_FOOTER = /^(\d{4}-\d\d-\d\d$|(page|sida|seite|tel|tfn|phone|fax|lok|loco)\b)/i
const FROM_THE_OTHER_END = /från lok|lok(et)? först|omvänd|from the (loco|pusher|engine)|reverse/i
const WAGON_COUNT =
  /(?:^|(?:total|totalt|summa)\W+)(\d+) (?:wagons|cars|vagnar)\b|(?:wagons|vagnar)\W+(\d+)$/i
/** People leave out the last cells of a line where these are empty. */
const OFTEN_EMPTY =
  /^(handling|careful|no_hump|undecided|danger.*|goods|together|remark|braked_weight|top_speed|outbound_train|wagon_type|held|defect|whereabouts)$/

/** Finds the heading, and tells the wagons under it from titles, sums and notes. Each line is given its role. */
export function readGrid(grid: Grid, inHand: FileInHand): Row[] {
  inHand.seen.table = { lines: grid, columns: [] }
  const wide = grid.find(({ cells }) => cells.length > MOST_COLUMNS)
  if (wide) throw new BillProblem('billTooManyColumns', { line: wide.line, most: MOST_COLUMNS })
  const { heading, columns, above, body } = findColumns(grid, inHand)
  for (const seen of above) readNote(seen, inHand)
  const vehicles: Row[] = []
  const sums = new Sums()
  for (const seen of body) {
    const role = roleOf(seen, heading, columns)
    const row = rowOf(seen, columns)
    const isEngine = role === 'wagon' && isLocomotive(row)
    const isUnlabelled = role === 'wagon' && !isEngine && !namesWagon(row)
    const wrongSum = role === 'sum' || isUnlabelled ? sums.check(row) : undefined
    if (isUnlabelled && wrongSum !== null) throw new BillProblem('billNoWagonHere', { line: seen.line })
    seen.role = isUnlabelled ? 'sum' : role
    if (wrongSum)
      inHand.warnings.push(
        say('billSumDiffers', { line: seen.line, column: wrongSum.heading, value: shortened(wrongSum.text) }),
      )
    else if (role === 'note' || (role === 'sum' && wrongSum === undefined)) readNote(seen, inHand)
    if (seen.role !== 'wagon') continue
    if (!isEngine) checkWidth(seen, columns)
    checkCount(vehicles.push(row), seen.line)
    if (isEngine) sums.addLocomotive(row)
    else sums.add(row)
    const train = textIn(row, 'train')
    if (train && !inHand.isStock) nameTrain(inHand, train, seen.line)
  }
  const rows = withoutOwnLocomotives(vehicles, inHand.warnings)
  const linesRead = new Set(rows.map(({ line }) => line))
  for (const seen of body) if (seen.role === 'wagon' && !linesRead.has(seen.line)) seen.role = 'note'
  // Our own export of an empty yard has only its heading.
  if (rows.length === 0 && !(inHand.isStock && has(columns, 'whereabouts')))
    throw new BillProblem('billNoWagons')
  checkCounts(grid, sums.wagons, inHand)
  if (inHand.isStock) return inOrderByTrack(rows)
  const ordered = inOrder(rows)
  const position = missingPosition(ordered)
  if (position !== null) inHand.warnings.push(say('billPositionMissing', { position }))
  if (ordered.some((row, index) => row !== rows[index])) inHand.warnings.push(say('billReordered'))
  return ordered
}

function roleOf({ cells }: SeenLine, heading: SeenLine | undefined, columns: Columns): LineRole {
  const filled = cells.filter(Boolean)
  const [first = ''] = filled
  const isSame = (cell: string, place: number): boolean =>
    plainWords(cell) === plainWords(heading?.cells[place] ?? '')
  if (heading && !/^\d/.test(first) && cells.every(isSame)) return 'heading'
  if (isCalledSum(cells) && (filled.length > 1 || columns.length > 1)) return 'sum'
  if (unitsIn(cells, columns).length > 0) return 'heading'
  if (/^(train|tåg) .+: \d+ /i.test(first) || first.startsWith('#'))
    return filled.length < columns.length ? 'note' : 'wagon'
  const field = columns[cells.indexOf(first)]?.field
  const isAlone = filled.length === 1 && columns.length > 1
  const isName = field === 'destination' && cells.length >= columns.length && !/\d/.test(first)
  return isAlone &&
    !isName &&
    (!LIKE_A_WAGON.test(first) || trainIn(first) !== null || LIKE_A_FOOTER.test(first))
    ? 'note'
    : 'wagon'
}

/** A title that names the train has been read. Any other text has not, which must be said. */
function readNote(seen: SeenLine, inHand: FileInHand): void {
  const text = seen.cells.filter(Boolean).join(' ')
  const train = /^train (.+): \d+ wagons? in \d+ cuts?\b/i.exec(text)?.[1] ?? trainIn(text)
  const params = { line: seen.line, value: shortened(text) }
  seen.role = train ? 'title' : 'note'
  if (handlingAmong(text) === 'no-hump') throw new BillProblem('billRestrictionInNote', params)
  if (train) nameTrain(inHand, train, seen.line)
  if (FROM_THE_OTHER_END.test(text)) inHand.warnings.push(say('billOtherEnd', params))
  else if (!train || handlingAmong(text)) inHand.warnings.push(say('billLineUnread', params))
}

/** A title, a note or a sum may give the number of wagons in words. */
function checkCounts(grid: Grid, wagons: number, inHand: FileInHand): void {
  const stated = grid.flatMap(({ line, cells, role }) => {
    const found =
      role === 'wagon' || role === 'heading' ? null : WAGON_COUNT.exec(cells.filter(Boolean).join(' '))
    return found ? { line, count: Number(found[1] ?? found[2]) } : []
  })
  const last = stated.at(-1)
  // Several may be for a page or a track each.
  if (last && sum(stated, ({ count }) => count) !== wagons && stated.every(({ count }) => count !== wagons))
    inHand.warnings.push(say('billWagonsDiffer', { ...last, wagons }))
}

function rowOf({ line, cells }: SeenLine, columns: Columns): Row {
  const own: Row['cells'] = {}
  const blanks: Field[] = []
  for (const [place, column] of columns.entries()) {
    if (!column) continue
    const { field } = column
    const text = column.isYesOrNo && cells[place] === '1' ? 'yes' : cells[place]
    const earlier = own[field]
    if (!text || /^\p{Pd}$/u.test(text)) blanks.push(field)
    else if (!earlier || saysNothing(earlier.text)) own[field] = { ...column, text }
    else if (!saysNothing(text)) own[field] = { ...earlier, text: `${earlier.text}; ${text}` }
  }
  return { line, cells: own, blanks }
}

function namesWagon({ cells: { track, destination, cut, wagon } }: Row): boolean {
  return Boolean(track ?? destination ?? cut) || /\d/.test(wagon?.text ?? '')
}

/** A line of another width has slipped, most often through a decimal comma, and would be misread. */
function checkWidth({ line, cells }: SeenLine, columns: Columns): void {
  const isShort = columns.slice(cells.length).some((column) => column && !OFTEN_EMPTY.test(column.field))
  if (isShort || cells.slice(columns.length).some(Boolean))
    throw new BillProblem('billCellCount', { line, cells: cells.length, columns: columns.length })
}
