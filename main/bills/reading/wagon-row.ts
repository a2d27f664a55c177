import {
  axlesFit,
  defaultWagon,
  DEFAULT_WAGON,
  handlingOf,
  RANGES,
  type BillWagon,
  type Handling,
} from '../../../shared/bill.ts'
import { MOST_CELL_CHARS } from '../../../shared/bills/schemas.ts'
import { markIn, NO, plainWords, YES } from '../../../shared/bills/text.ts'
import { say, type Message } from '../../../shared/message.ts'
import { round } from '../../../shared/numbers.ts'
import { unescaped, wagonNumberIn } from '../cell-text.ts'
import { isVague } from './columns.ts'
import { figureIn } from './figures.ts'
import type { Field } from './headings.ts'
import { BillProblem, shortened } from './problem.ts'
import { handlingAmong, readRemarks } from './remarks.ts'
import type { Row } from './rows.ts'

const LOADED = {
  yes: ['loaded', 'l', 'ld', 'full', 'lastad', 'last'],
  no: ['empty', 'e', 'mt', 'tom', 'olastad'],
}

const BETWEEN_NUMBERS = / ?[,;/|+] ?/

/** One row of a bill: a wagon, or with `cars` that many alike. */
export function wagonsIn(row: Row, warnings: Message[]): BillWagon[] {
  const { line, cells } = row
  const cars = carsIn(row, warnings)
  const figure = (field: 'length' | 'weight' | 'tare' | 'load' | 'axles' | 'wheelbase'): number | null =>
    figureIn(row, field, warnings, cars)
  const [loadT, tareT, wheelbaseM] = [figure('load'), figure('tare'), figure('wheelbase')]
  const isEmpty = answerIn(row, 'empty')
  const loaded = answerIn(row, 'loaded', warnings) ?? (isEmpty === null ? loadT !== 0 : !isEmpty)
  const usual = defaultWagon(loaded)
  const addedT = (tareT ?? DEFAULT_WAGON.emptyT) + (loadT ?? usual.weightT - DEFAULT_WAGON.emptyT)
  const wagon: BillWagon = {
    ...usual,
    destination: textIn(row, 'destination') ?? null,
    lengthM: figure('length') ?? usual.lengthM,
    weightT: figure('weight') ?? round(addedT, 6),
    axles: figure('axles') ?? usual.axles,
    ...(wheelbaseM !== null && { wheelbaseM }),
    ...marksIn(row, warnings),
  }
  if (wagon.weightT > RANGES.weightT.most)
    throw new BillProblem('billTooHeavy', { line, weight: wagon.weightT, most: RANGES.weightT.most })
  if (!axlesFit(wagon)) throw new BillProblem('billAxlesDoNotFit', { line, length: wagon.lengthM })
  for (const cell of cars > 1 ? [cells.length, cells.weight] : []) {
    // Our own headings are documented as being for one wagon.
    if (cell && !cell.isTotal && !cell.heading.includes('_'))
      warnings.push(say('billEachWagon', { column: cell.heading }))
  }
  return numbersIn(row, cars).map((id) => ({ ...wagon, id }))
}

/** A row that lists several whole UIC numbers is for that many wagons. */
export function carsIn(row: Row, warnings: Message[]): number {
  const stated = figureIn(row, 'cars', warnings)
  const listed = row.cells.wagon?.text.split(BETWEEN_NUMBERS) ?? []
  const isList = listed.length > 1 && listed.every((number) => /^\d{12}$/.test(number.replace(/[ -]/g, '')))
  if (isList && stated !== null && stated !== listed.length)
    throw new BillProblem('billCountDiffers', { line: row.line, cars: stated, listed: listed.length })
  return stated ?? (isList ? listed.length : 1)
}

export function textIn(row: Row, field: Field): string | undefined {
  const text = checked(row, field)
  return text && unescaped(text)
}

function checked({ line, cells }: Row, field: Field): string | undefined {
  const cell = cells[field]
  if (cell && unescaped(cell.text).length > MOST_CELL_CHARS)
    throw new BillProblem('billCellTooLong', { line, column: cell.heading, most: MOST_CELL_CHARS })
  return cell?.text
}

/** A row for a cut may list the numbers of its wagons. */
function numbersIn(row: Row, cars: number): (string | null)[] {
  const listed = row.cells.wagon?.text.split(BETWEEN_NUMBERS) ?? []
  if (
    cars > 1 &&
    listed.length === cars &&
    listed.every(({ length }) => length > 0 && length < MOST_CELL_CHARS)
  )
    return listed.map(wagonNumberIn)
  const text = checked(row, 'wagon')
  return Array<string | null>(cars).fill((text && wagonNumberIn(text)) || null)
}

function answerIn(
  { line, cells }: Row,
  field: 'loaded' | 'empty' | 'careful' | 'no_hump',
  warnings: Message[] = [],
): boolean | null {
  const cell = cells[field]
  if (!cell) return null
  const word = plainWords(cell.text.replace(/^([01])[.,]0+$/, '$1'))
  const more = field === 'loaded' ? LOADED : { yes: [plainWords(cell.heading)], no: [] }
  if ([...YES, ...more.yes].includes(word)) return true
  // "T" is "tom" under a Swedish heading, and would be "true" under an English one.
  const isTom = field === 'loaded' && word === 't' && /last|\bt$/i.test(cell.heading)
  if ([...NO, ...more.no].includes(word) || isTom) return false
  // Under "Load", many lists name the goods.
  if (field === 'loaded' && isVague(cell) && /^\p{L}{3}/u.test(word) && !/\b(tom|empty)/.test(word)) {
    warnings.push(say('billGoodsAsLoaded', { column: cell.heading }))
    return true
  }
  const choices = field === 'loaded' ? 'yes, no, loaded, empty' : 'yes, no'
  throw new BillProblem('billNotChoice', { line, column: cell.heading, value: shortened(cell.text), choices })
}

function marksIn(row: Row, warnings: Message[]): Pick<BillWagon, 'handling' | 'danger' | 'together'> {
  const { line, cells } = row
  const handlings: Handling[] = []
  if (answerIn(row, 'careful')) handlings.push('careful')
  if (answerIn(row, 'no_hump')) handlings.push('no-hump')
  let danger = markIn(textIn(row, 'danger'))
  let together = markIn(textIn(row, 'together'))
  for (const cell of [cells.handling, cells.remark]) {
    if (!cell) continue
    const remarks = readRemarks(cell.text)
    const [unread] = cell === cells.handling ? remarks.unknown : remarks.weighty
    if (unread)
      throw new BillProblem('billRestrictionUnclear', {
        line,
        column: cell.heading,
        value: shortened(unread),
      })
    if (remarks.unknown.length > 0)
      warnings.push(say('billRemarkUnread', { line, value: shortened(remarks.unknown.join(', ')) }))
    handlings.push(...remarks.handlings)
    danger ??= remarks.dangers.join('; ').slice(0, MOST_CELL_CHARS).trim() || undefined
    together ??= remarks.isTogether ? 'together' : undefined
  }
  for (const cell of cells.handling ? [] : [cells.wagon, cells.destination, cells.danger]) {
    const among = cell && handlingAmong(cell.text)
    if (!among) continue
    handlings.push(among)
    warnings.push(say('billRestrictionInCell', { line, column: cell.heading }))
  }
  const handling = handlingOf(handlings.map((each) => ({ handling: each })))
  return { handling, ...(danger && { danger }), ...(together && { together }) }
}
