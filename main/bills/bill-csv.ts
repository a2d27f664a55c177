import type { Bill, BillWagon } from '../../shared/bill.ts'
import { markIn } from '../../shared/bills/text.ts'
import { goodsAsText } from '../../shared/goods/marks.ts'
import type { Language } from '../../shared/office.ts'
import { csvOf } from '../csv.ts'
import { escaped, wagonNumberCell } from './cell-text.ts'

export const BILL_COLUMNS = [
  ...['cut', 'wagon', 'track', 'destination', 'length_m', 'weight_t', 'axles', 'wheelbase_m', 'loaded'],
  ...['handling', 'danger', 'together', 'train', 'braked_weight_t', 'top_speed_kmh', 'outbound_train'],
  ...['remark', 'danger_marks', 'undecided', 'held', 'defect'],
]

export type Cells = Record<string, string | number | null | undefined>

/** By the plain headings. */
export function cellsOf(wagon: BillWagon): Cells {
  const { id, destination, axles, loaded, handling, danger, together, remark, goods, undecided } = wagon
  // A reason such as "none" would be read back as no hold at all.
  const [held, defect] = [wagon.held, wagon.defect].map((why) => why && (markIn(why) ?? 'yes'))
  return {
    wagon: id,
    destination,
    axles,
    loaded: loaded ? 'yes' : 'no',
    handling,
    danger,
    together,
    remark,
    length_m: wagon.lengthM,
    weight_t: wagon.weightT,
    wheelbase_m: wagon.wheelbaseM,
    held,
    defect,
    braked_weight_t: wagon.brakedWeightT,
    top_speed_kmh: wagon.topSpeedKmh,
    outbound_train: wagon.outboundTrain,
    danger_marks: goods && goodsAsText(goods),
    undecided: undecided?.join('; '),
  }
}

/** So that the reader of bills gets the text back as it was. */
export function cellText(text: string, column: unknown): string {
  return column === 'wagon' ? wagonNumberCell(text) : escaped(text)
}

/** The plain form, with all that a bill can say. */
export function billCsv({ train, cuts }: Pick<Bill, 'train' | 'cuts'>, language: Language): string {
  const rows = cuts.flatMap(({ track, wagons }, index) =>
    wagons.map((wagon) => ({ ...cellsOf(wagon), cut: index + 1, track, train })),
  )
  return csvOf(rows, BILL_COLUMNS, language, cellText)
}
