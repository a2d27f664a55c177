import { RANGES } from '../../../../shared/bill.ts'
import { markIn } from '../../../../shared/bills/text.ts'
import type { Message } from '../../../../shared/message.ts'
import { meansEmpty } from '../answers.ts'
import { UNITS } from '../columns/headings.ts'
import type { Cell, Row } from '../rows.ts'
import { onLine } from '../warnings.ts'

/** JMRI gives a car's weight when loaded, and counts an empty one as a third of that. */
const EMPTY_SHARE = 1 / 3

type Text = string | null | undefined

/** A car as any of JMRI's files has it. */
export interface JmriCar {
  line: number
  id: Text
  destination: Text
  length: Text | number
  /** When loaded. A car that has been given no weight has 0. */
  tons?: Text | number
  load: Text
  /** Says whether a load with a name of its own is an empty one. */
  loadType?: Text
  /** A caboose or a passenger car weighs the same with and without a load. */
  isNeverLighter?: boolean
  isHazardous: boolean
  kernel: Text
  comments: Text[]
}

export function rowOfCar(car: JmriCar, isInFeet: boolean, warnings: Message[]): Row {
  const { line } = car
  const cell = (heading: string, value: unknown, unit?: Cell['unit']): Cell | undefined =>
    value ? { heading, text: String(value), unit } : undefined
  const isEmpty = meansEmpty(car.loadType || car.load || '')
  const unit = isInFeet ? 'short_tons' : 't'
  let weight = cell('weightTons', Number(car.tons) === 0 ? null : car.tons, unit)
  if (Number(car.tons) > 0) {
    const tons = isEmpty && !car.isNeverLighter ? (Number(car.tons) * EMPTY_SHARE).toFixed(1) : car.tons
    // The tons are often worked out from the model's ounces, and may be less than any real car's.
    const isTooLight = Number(tons) * UNITS.weight[unit] < RANGES.weightT.least
    if (isTooLight) warnings.push(onLine('billWeightRaised', line, { least: RANGES.weightT.least }))
    weight = isTooLight ? cell('weightTons', RANGES.weightT.least, 't') : cell('weightTons', tons, unit)
  }
  const comments = new Set(car.comments.flatMap((comment) => markIn(comment ?? '') ?? []))
  const cells = {
    wagon: cell('name', car.id),
    destination: cell('destination', car.destination),
    length: cell('length', car.length, isInFeet ? 'ft' : 'm'),
    weight,
    loaded: cell('load', isEmpty ? 'no' : 'yes'),
    goods: cell('load', car.load),
    danger: cell('hazardous', car.isHazardous && 'hazardous'),
    together: cell('kernel', car.kernel),
    remark: cell('comment', [...comments].join('; ')),
  }
  return { line, cells }
}
