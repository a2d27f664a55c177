import { say, type Message } from '../../../../shared/message.ts'
import { readingsOf, USUAL_MOST } from '../figures.ts'
import { measureOf, type Columns, type Field } from './headings.ts'
import type { TextsAt } from './vague-columns.ts'

/** The lengths of American cars. */
const FEET = { least: 25, most: 130 }
/** No wagon weighs this many tons, or this few pounds. */
const FEWEST_POUNDS = 2000

/** Gives columns the units that follow from the table as a whole: feet, and the short tons and mph that go with them. */
export function settleUnits(columns: Columns, textsAt: TextsAt, warnings: Message[]): void {
  const placeOf = (field: Field): number => columns.findIndex((column) => column?.field === field)
  const figuresAt = (place: number): ReturnType<typeof readingsOf>[] => textsAt(place).map(readingsOf)
  const numbersAt = (place: number): number[] =>
    figuresAt(place).flatMap(({ numbers }) => numbers.at(-1) ?? [])
  const length = columns[placeOf('length')]
  const lengths = figuresAt(placeOf('length'))
  if (length && !length.unit && !length.isTotal && !lengths.some(({ unit }) => unit)) {
    const numbers = numbersAt(placeOf('length'))
    const [shortest, longest] = [Math.min(...numbers), Math.max(...numbers)]
    const isAllBogieCars = numbersAt(placeOf('axles')).every((axles) => axles <= 4)
    if (shortest >= FEET.least && longest > USUAL_MOST.length && longest <= FEET.most && isAllBogieCars) {
      length.unit = 'ft'
      warnings.push(say('billUnitGuessed', { column: length.heading, unit: 'ft' }))
    }
  }
  const isInFeet = length?.unit === 'ft' || lengths.some(({ unit }) => unit === 'ft')
  const speed = columns[placeOf('top_speed')]
  if (isInFeet && speed && !speed.unit && !figuresAt(placeOf('top_speed')).some(({ unit }) => unit)) {
    speed.unit = 'mph'
    warnings.push(say('billUnitGuessed', { column: speed.heading, unit: 'mph' }))
  }
  for (const [place, column] of columns.entries()) {
    if (!column || measureOf(column.field) !== 'weight' || (column.unit ?? 'tons') !== 'tons') continue
    if (!isInFeet) column.unit &&= 't'
    else if (!column.unit && numbersAt(place).some((number) => number >= FEWEST_POUNDS)) {
      if (figuresAt(place).some(({ unit }) => unit)) continue
      column.unit = 'lb'
      warnings.push(say('billUnitGuessed', { column: column.heading, unit: 'lb' }))
    } else if (figuresAt(place).some(({ unit = 'tons' }) => unit === 'tons')) {
      column.unit = 'short_tons'
      warnings.push(say('billShortTons', { column: column.heading }))
    }
  }
}
