import type { Bill } from '../../shared/bill.ts'
import { goodsAsText } from '../../shared/goods/marks.ts'
import type { Language } from '../../shared/office.ts'
import { csvOf } from '../csv.ts'
import { escaped, wagonNumberCell } from './cell-text.ts'

const COLUMNS = [
  ...['cut', 'wagon', 'track', 'destination', 'length_m', 'weight_t', 'axles', 'wheelbase_m', 'loaded'],
  ...['handling', 'danger', 'together', 'train', 'braked_weight_t', 'top_speed_kmh', 'outbound_train'],
  ...['remark', 'danger_marks', 'undecided'],
]

/** The plain form, with all that a bill can say. */
export function billCsv({ train, cuts }: Pick<Bill, 'train' | 'cuts'>, language: Language): string {
  const rows = cuts.flatMap(({ track, wagons }, index) =>
    wagons.map(({ id, lengthM, weightT, wheelbaseM, loaded, goods, undecided, ...asItIs }) => ({
      ...asItIs,
      ...{ cut: index + 1, wagon: id, track, train, loaded: loaded ? 'yes' : 'no' },
      ...{ length_m: lengthM, weight_t: weightT, wheelbase_m: wheelbaseM },
      ...{
        braked_weight_t: asItIs.brakedWeightT,
        top_speed_kmh: asItIs.topSpeedKmh,
        outbound_train: asItIs.outboundTrain,
      },
      ...{ danger_marks: goods && goodsAsText(goods), undecided: undecided?.join('; ') },
    })),
  )
  return csvOf(rows, COLUMNS, language, (text, column) =>
    column === 'wagon' ? wagonNumberCell(text) : escaped(text),
  )
}
