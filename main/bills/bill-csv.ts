import type { Bill } from '../../shared/bill.ts'
import type { Language } from '../../shared/office.ts'
import { csvOf } from '../csv.ts'
import { escaped, wagonNumberCell } from './cell-text.ts'

const COLUMNS = [
  ...['cut', 'wagon', 'track', 'destination', 'length_m', 'weight_t', 'axles', 'wheelbase_m', 'loaded'],
  ...['handling', 'danger', 'together', 'train'],
]

/** The plain form, with all that a bill can say. */
export function billCsv({ train, cuts }: Pick<Bill, 'train' | 'cuts'>, language: Language): string {
  const rows = cuts.flatMap(({ track, wagons }, index) =>
    wagons.map(({ id, lengthM, weightT, wheelbaseM, loaded, ...asItIs }) => ({
      ...asItIs,
      ...{ cut: index + 1, wagon: id, track, train, loaded: loaded ? 'yes' : 'no' },
      ...{ length_m: lengthM, weight_t: weightT, wheelbase_m: wheelbaseM },
    })),
  )
  return csvOf(rows, COLUMNS, language, (text, column) =>
    column === 'wagon' ? wagonNumberCell(text) : escaped(text),
  )
}
