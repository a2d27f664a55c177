import { MOST_WAGONS, RANGES } from '../../../shared/bill.ts'
import { say, type Message } from '../../../shared/message.ts'
import { round } from '../../../shared/numbers.ts'
import { measureOf, unitNamed, UNITS, type Unit } from './columns/headings.ts'
import { BillProblem, shortened } from './problem.ts'
import type { Cell, Row } from './rows.ts'

const LIMITS = {
  track: RANGES.track,
  cars: { least: 1, most: MOST_WAGONS, whole: true },
  position: { least: 0, most: 99_999, whole: true },
  length: RANGES.lengthM,
  weight: RANGES.weightT,
  tare: RANGES.weightT,
  load: { least: 0, most: RANGES.weightT.most, whole: false },
  axles: RANGES.axles,
  wheelbase: RANGES.wheelbaseM,
  braked_weight: RANGES.brakedWeightT,
  top_speed: RANGES.topSpeedKmh,
} as const
export type FigureField = keyof typeof LIMITS

/** With no unit given, the first in which a wagon can have that figure. */
const LIKELY_UNITS = { length: ['m', 'cm', 'mm'], weight: ['t', 'kg'], speed: ['kmh'] } as const
/** A figure above these is taken only if it can mean nothing else: 10500 is millimetres, and no unit of 105 m. */
export const USUAL_MOST = { length: 40, weight: 250, speed: Infinity } as const
/** Few wagons are this many metres long, and many are so many feet. */
const LONG_FOR_METRES = 35
const LIKE_A_DATE = /^\d{1,4}[./-]\d{1,2}[./-]\d{1,4}\b|^\d{1,2}[ .-]+\p{L}{3}\.?$|^\p{L}{3}[ .-]+\d{1,2}$/u

/** What a spreadsheet puts around a number to keep it as text. */
function unwrapped(text: string): string {
  return text.replace(/^="(.*)"$/, '$1')
}

/** Every number that a cell may mean, in its own unit: "28,500" is 28.5 or 28500. */
export function readingsOf(text: string): { numbers: number[]; unit?: Unit } {
  const plain = unwrapped(text)
    .normalize('NFKC')
    .replace(/^(?:'|(?:track|spår|gleis) ?)?\+?/i, '')
    .replace(/(?<=\d)['’′]$/, ' ft')
  const [, digits = '', rest = ''] = /^([\d .,'’]*(?:e[+-]?\d+)?)(.*)$/i.exec(plain) ?? []
  const unit = unitNamed(rest)
  if (!unit && !/^ ?(st\.?)?$/.test(rest)) return { numbers: [] }
  const figure = digits.trim()
  const numbers = /^\d+([.,]\d*)?(e[+-]?\d+)?$/i.test(figure) ? [Number(figure.replace(',', '.'))] : []
  const [, whole, , decimals = 0] =
    /^([1-9]\d{0,2}([ .,'’])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d+))?$/.exec(figure) ?? []
  if (whole) numbers.push(Number(`${whole.replace(/\D/g, '')}.${decimals}`))
  return { numbers, unit }
}

/** The values that a cell may mean, in metres or tonnes, with each unit that it may be in. */
export function meaningsOf(field: FigureField, cell: Cell): { value: number; unit?: Unit }[] {
  const { numbers, unit: own } = readingsOf(cell.text)
  const measure = measureOf(field)
  if (!measure) return own ? [] : numbers.map((value) => ({ value }))
  const stated = own === 'tons' && cell.unit === 'short_tons' ? cell.unit : (own ?? cell.unit)
  const factors: Partial<Record<Unit, number>> = UNITS[measure]
  return (stated ? [stated] : LIKELY_UNITS[measure]).flatMap((unit) =>
    numbers.map((number) => ({ value: round(number * (factors[unit] ?? NaN), 6), unit })),
  )
}

/** In metres or tonnes, for one of the row's `cars` wagons. Null if the cell is empty. */
export function figureIn(
  { line, cells }: Row,
  field: FigureField,
  warnings: Message[],
  cars = 1,
): number | null {
  const cell = cells[field]
  if (!cell) return null
  const { least, most, whole } = LIMITS[field]
  const fitting = meaningsOf(field, cell)
    .map(({ value, unit }) => ({ value: round(value / (cell.isTotal ? cars : 1), 6), unit }))
    .filter(({ value }) => value >= least && value <= most && (!whole || Number.isInteger(value)))
  // A load can be next to nothing, so "17.500" kg fits both ways. Nobody weighs a load to the gram.
  const measure = measureOf(field)
  const usual = measure && fitting.find(({ value }) => value <= USUAL_MOST[measure])
  const meant = cell.unit === 'kg' || cell.unit === 'lb' ? fitting.at(-1) : (usual ?? fitting[0])
  const [column, value] = [cell.heading, shortened(cell.text)]
  if (!meant) {
    if (LIKE_A_DATE.test(cell.text) && meaningsOf(field, cell).length === 0)
      throw new BillProblem('billDate', { line, column, value })
    const factor = (cell.unit && { ...UNITS.length, ...UNITS.weight, ...UNITS.speed }[cell.unit]) ?? 1
    const range = { least: round(least / factor, 1), most: round(most / factor, 1) }
    throw new BillProblem(whole ? 'billNotWhole' : 'billNotNumber', { line, column, value, ...range })
  }
  const { unit } = meant
  const isPlain = unit === 't' || unit === 'kmh' || (unit === 'm' && meant.value < LONG_FOR_METRES)
  if (unit && !isPlain && !cell.unit && !readingsOf(cell.text).unit)
    warnings.push(say('billUnitGuessed', { column, unit }))
  return meant.value
}
