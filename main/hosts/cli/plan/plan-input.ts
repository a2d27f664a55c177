import { existsSync } from 'node:fs'
import { MOST_BILL_BYTES, wagonsOf } from '../../../../shared/bill.ts'
import { linesOf, type BillLine } from '../../../../shared/bills/lines.ts'
import { ruledCuts, rulesAt } from '../../../../shared/goods/ruling.ts'
import { inEnglish, say } from '../../../../shared/message.ts'
import type { Read } from '../../../../shared/planner/notation.ts'
import { isByTrack, readStanding } from '../../../../shared/planner/standing-notation.ts'
import { areNumbered, carsOf, placeOf, placesIn } from '../../../../shared/planner/stations.ts'
import { MOST_CARS, type Car } from '../../../../shared/planner/task.ts'
import { layOut } from '../../../../shared/yard/layout.ts'
import { readInput } from '../../../files.ts'
import { decodeText } from '../../../text.ts'
import { UserError } from '../../../user-error.ts'
import { loadYard } from '../../input-files.ts'
import { storedTable } from '../bill-goods.ts'
import { readBillFile } from '../bill.ts'
import { plainText } from '../table.ts'

export interface ReadCars {
  name: string
  cars: Car[]
  /** For real wagons. */
  lines?: BillLine[]
}

/** `where` begins the message. */
export function valueOf<Value>(read: Read<Value>, where: (line: number) => string): Value {
  if ('value' in read) return read.value
  throw new UserError(plainText(`${where(read.line)}: ${inEnglish(read.problem)}`))
}

/** The text of a file, or null if it has none, as a workbook does not. */
export function textIn(file: string): string | null {
  const bytes = readInput(file, MOST_BILL_BYTES)
  if (bytes.length > MOST_BILL_BYTES)
    throw new UserError(`${file} is larger than ${MOST_BILL_BYTES / 1e6} MB.`)
  return decodeText(bytes)?.text ?? null
}

/** Groups, a file of them, or a bill, in the order in which they are written. */
export async function readCars(
  train: string,
  { stations, yard: yardName, data }: { stations?: string[]; yard: string; data: string },
): Promise<ReadCars> {
  const isFile = existsSync(train)
  const text = isFile ? textIn(train) : train
  if (!isFile && /[./\\]\p{L}/u.test(train))
    throw new UserError(`${train} cannot be read: there is no such file.`)
  // A bill begins with a heading, and groups with a number.
  const isGroups =
    text !== null &&
    (!isFile || isByTrack(text) || /^\s*(\d+ ?([xX×*] ?\d+)?([\s,;#]|$)|$)/.test(text.replace(/#.*/g, '')))
  if (isGroups) {
    if (stations)
      throw new UserError('--stations is for a bill. Groups have their stations’ numbers already.')
    return {
      name: 'P1',
      cars: valueOf(readStanding(text), (line) => (isFile ? `${train}, line ${line}` : 'TRAIN')),
    }
  }

  const { bill } = await readBillFile(train, {})
  const yard = loadYard(yardName, data)
  const rules = rulesAt(layOut(yard), await storedTable(data, yard, wagonsOf(bill)))
  const lines = linesOf(ruledCuts(bill.cuts, rules))
  if (lines.length > MOST_CARS)
    throw new UserError(`${train}: ${inEnglish(say('planTooManyCars', { most: MOST_CARS }))}`)
  const nowhere = lines.findIndex((line) => placeOf(line) === '')
  if (nowhere >= 0)
    throw new UserError(
      `${train}: wagon ${nowhere + 1} has neither a destination nor a track to be sorted by.`,
    )
  const order = stations ?? (areNumbered(lines) ? null : placesIn(lines))
  const cars = carsOf(lines, order)
  const unlisted = placesIn(lines.filter((_, index) => cars[index]?.station === 0))
  if (unlisted.length > 0)
    throw new UserError(plainText(`${train}: --stations lacks ${unlisted.join(', ')}.`))
  if (order) {
    const numbered = order.map((place, index) => `${index + 1} ${place}`).join(', ')
    console.error(
      plainText(
        `Stations: ${numbered}.${stations ? '' : ' That order is a guess; --stations gives another.'}`,
      ),
    )
  }
  return { name: bill.train, cars, lines }
}
