import type { BillWagon } from '../../../../shared/bill.ts'
import { MOST_CELL_CHARS } from '../../../../shared/bills/schemas.ts'
import { markIn } from '../../../../shared/bills/text.ts'
import type { Message } from '../../../../shared/message.ts'
import { wagonNumberIn } from '../../cell-text.ts'
import { figureIn } from '../figures.ts'
import { BillProblem } from '../problem.ts'
import { rawTextIn, textIn, type Row } from '../rows.ts'
import { figuresIn } from './wagon-figures.ts'
import { marksIn } from './wagon-marks.ts'

const BETWEEN_NUMBERS = / ?[,;/|+] ?/

/** One row of a bill: a wagon, or with `cars` that many alike. */
export function wagonsIn(row: Row, warnings: Message[]): BillWagon[] {
  const cars = carsIn(row, warnings)
  const outboundTrain = markIn(textIn(row, 'outbound_train'))
  const wagon = {
    destination: textIn(row, 'destination') ?? null,
    ...figuresIn(row, cars, warnings),
    ...marksIn(row, warnings),
    ...(outboundTrain && { outboundTrain }),
  }
  const initial = textIn(row, 'wagon_initial')
  return numbersIn(row, cars).map((number) => ({ id: idOf(initial, number), ...wagon }))
}

/** An American car's number tells it apart only together with its owner's mark. A UIC number needs none. */
function idOf(initial: string | undefined, number: string | null): string | null {
  const plain = number?.replace(/(?<=\d)[ ,.](?=\d{3}$)/, '') ?? ''
  return initial && /^\d[\dA-Z-]{0,8}$/i.test(plain) ? `${initial.slice(0, 40).trim()} ${plain}` : number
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

/** A row for a cut may list the numbers of its wagons. */
function numbersIn(row: Row, cars: number): (string | null)[] {
  const listed = row.cells.wagon?.text.split(BETWEEN_NUMBERS) ?? []
  if (
    cars > 1 &&
    listed.length === cars &&
    listed.every(({ length }) => length > 0 && length < MOST_CELL_CHARS)
  )
    return listed.map(wagonNumberIn)
  const text = rawTextIn(row, 'wagon')
  return Array<string | null>(cars).fill((text && wagonNumberIn(text)) || null)
}
