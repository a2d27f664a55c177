import { statedWagon } from '../../../shared/goods/ruling.ts'
import type { Language } from '../../../shared/language/languages.ts'
import { totalsOf, type DepartureList } from '../../../shared/marshalling/departure-list.ts'
import type { Timetable } from '../../../shared/marshalling/timetable.ts'
import { BILL_COLUMNS, cellsOf, cellText } from '../../bills/bill-csv.ts'
import { csvOf } from '../../csv.ts'

/** A departure's CSV reads back as a bill, whose reader checks the line of totals. */
export function departureCsv({ train, wagons }: DepartureList, language: Language): string {
  const { lengthM, weightT, axles, brakedWeightT, brakePercent, topSpeedKmh } = totalsOf(
    wagons.map(({ wagon }) => wagon),
  )
  const rows = wagons.map(({ wagon }, place) => ({
    position: place + 1,
    ...cellsOf(statedWagon(wagon)),
    train,
  }))
  const total = {
    wagon: 'Total',
    length_m: lengthM,
    weight_t: weightT,
    axles,
    braked_weight_t: brakedWeightT,
    top_speed_kmh: topSpeedKmh,
    remark: `Brake percentage: ${brakePercent ?? 'unknown'}`,
  }
  const columns = BILL_COLUMNS.filter(
    (column) => !['cut', 'track', 'held', 'defect', 'outbound_train'].includes(column),
  )
  return csvOf([...rows, total], ['position', ...columns], language, cellText)
}

export function timetableCsv({ rows }: Timetable, language: Language): string {
  const cells = rows.map((row) => ({
    train: row.train,
    date: row.date,
    days: row.weekdays?.join(''),
    ...(row.kind === 'arrival'
      ? { arrives: row.time, bill: row.bill }
      : {
          departs: row.time,
          // One station may have a comma in its name.
          stations:
            row.stations.join(' > ') +
            (row.stations.length === 1 && row.stations[0]?.includes(',') ? ' >' : ''),
          max_length_m: row.maxLengthM,
          max_weight_t: row.maxWeightT,
          least_brake_percent: row.leastBrakePercent,
        }),
  }))
  const columns = [
    'train',
    'date',
    'arrives',
    'departs',
    'days',
    'bill',
    'stations',
    'max_length_m',
    'max_weight_t',
    'least_brake_percent',
  ]
  return csvOf(cells, columns, language, cellText)
}
