import { plainWords } from '../../../shared/bills/text.ts'
import { sum } from '../../../shared/numbers.ts'
import { figureIn, meaningsOf, USUAL_MOST } from './figures.ts'
import type { Cell, Row } from './rows.ts'
import { carsIn } from './wagon/wagon-row.ts'

const SUM_WORD =
  /^(sum|summa|s a|total|totals|totalt|subtotal|delsumma|grand total|totalsumma|summe|gesamt|insgesamt|zwischensumme|gesamtsumme)( |$)/
const SUMMED = ['cars', 'length', 'weight', 'axles'] as const
/** A sum may be rounded to whole metres or tonnes. */
const TOLERANCE = 0.51

export function isCalledSum(cells: readonly string[]): boolean {
  return SUM_WORD.test(plainWords(cells.find((cell) => cell !== '') ?? ''))
}

/** What the rows of wagons add up to, as they are read. */
export class Sums {
  private readonly all = { cars: 0, length: 0, weight: 0, axles: 0 }
  private before = { ...this.all }
  /** The sums with each row's figures counted once however many wagons it has, as a spreadsheet would. */
  private readonly byRow = { ...this.all }

  /** A sum may count the locomotives, or leave them out. */
  private readonly locomotives = { ...this.all }

  get wagons(): number {
    return this.all.cars
  }

  add(row: Row): void {
    const cars = carsIn(row, [])
    for (const field of SUMMED) {
      const each = field === 'cars' ? 1 : (figureIn(row, field, [], cars) ?? 0)
      this.all[field] += each * cars
      this.byRow[field] += field === 'cars' ? cars : each
    }
  }

  addLocomotive({ cells }: Row): void {
    for (const field of SUMMED) {
      const values = cells[field] ? meaningsOf(field, cells[field]).map(({ value }) => value) : []
      this.locomotives[field] += values.find((value) => value >= 1 && value <= USUAL_MOST.weight) ?? 0
    }
  }

  /** The first cell that is the sum neither of all rows nor of those since the last sum. Undefined if it has no figures. */
  check({ cells }: Row): Cell | null | undefined {
    const { all, before, byRow, locomotives } = this
    const stated = SUMMED.flatMap((field) => {
      const cell = cells[field]
      const meanings = cell ? meaningsOf(field, cell) : []
      const sums = [all[field], all[field] - before[field], byRow[field], all[field] + locomotives[field]]
      const hits = sum(meanings, ({ value }) =>
        Number(sums.some((each) => Math.abs(each - value) < TOLERANCE)),
      )
      return cell && meanings.length > 0 ? { cell, isRight: hits > 0 } : []
    })
    this.before = { ...all }
    return stated.length === 0 ? undefined : (stated.find(({ isRight }) => !isRight)?.cell ?? null)
  }
}
