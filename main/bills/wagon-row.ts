import { axleOffsetsM, DEFAULT_WAGON, HANDLINGS, MOST_WAGONS, type BillWagon } from '../../shared/bill.ts'
import type { Row } from './csv-table.ts'
import { BillProblem } from './problem.ts'

const NUMBER_COLUMNS = {
  track: { least: 1, most: 999, whole: true },
  cars: { least: 1, most: MOST_WAGONS, whole: true },
  length_m: { least: 6, most: 40, whole: false },
  weight_t: { least: 4, most: 250, whole: false },
  axles: { least: 2, most: 8, whole: true },
  wheelbase_m: { least: 1, most: 38, whole: false },
} as const

export const KNOWN_COLUMNS = [
  ...Object.keys(NUMBER_COLUMNS),
  'cut',
  'wagon',
  'destination',
  'loaded',
  'handling',
]

const LOADED = new Map([
  ...['yes', 'y', 'true', '1'].map((word) => [word, true] as const),
  ...['no', 'n', 'false', '0'].map((word) => [word, false] as const),
])
const HANDLING = new Map(HANDLINGS.map((handling) => [handling, handling]))

export interface WagonRow {
  cut: string | null
  track: number | null
  wagons: BillWagon[]
}

/** One line of a bill: a wagon, or with `cars` that many alike. */
export function readWagonRow(row: Row): WagonRow {
  const { line, cells } = row
  if (!cells.has('track') && !/\d/.test(cells.get('wagon') ?? ''))
    throw new BillProblem('billNoWagonHere', { line })
  const loaded = choiceIn(row, 'loaded', LOADED) ?? true
  const wheelbaseM = numberIn(row, 'wheelbase_m')
  const wagon: BillWagon = {
    id: cells.get('wagon') ?? null,
    destination: cells.get('destination') ?? null,
    lengthM: numberIn(row, 'length_m') ?? DEFAULT_WAGON.lengthM,
    weightT: numberIn(row, 'weight_t') ?? (loaded ? DEFAULT_WAGON.loadedT : DEFAULT_WAGON.emptyT),
    axles: numberIn(row, 'axles') ?? DEFAULT_WAGON.axles,
    loaded,
    handling: choiceIn(row, 'handling', HANDLING) ?? 'normal',
    ...(wheelbaseM === null ? {} : { wheelbaseM }),
  }
  if (!axleOffsetsM(wagon).every((offsetM, axle, all) => offsetM > (all[axle - 1] ?? 0))) {
    throw new BillProblem('billAxlesDoNotFit', { line, length: wagon.lengthM })
  }
  const wagons = Array.from({ length: numberIn(row, 'cars') ?? 1 }, () => ({ ...wagon }))
  return { cut: cells.get('cut') ?? null, track: numberIn(row, 'track'), wagons }
}

/** No figure here reaches a thousand, so a comma can only be a decimal one. */
function numberIn({ line, cells }: Row, column: keyof typeof NUMBER_COLUMNS): number | null {
  const value = cells.get(column)
  if (value === undefined) return null
  const { least, most, whole } = NUMBER_COLUMNS[column]
  const number = /^\+?\d+([.,]\d*)?$/.test(value) ? Number(value.replace(',', '.')) : NaN
  if (number >= least && number <= most && (!whole || Number.isInteger(number))) return number
  throw new BillProblem(whole ? 'billNotWhole' : 'billNotNumber', {
    line,
    column,
    value: shortened(value),
    least,
    most,
  })
}

function choiceIn<T>({ line, cells }: Row, column: string, choices: ReadonlyMap<string, T>): T | null {
  const value = cells.get(column)
  if (value === undefined) return null
  const choice = choices.get(value.toLowerCase().replace(/[ _\p{Pd}]/u, '-'))
  if (choice !== undefined) return choice
  throw new BillProblem('billNotChoice', {
    line,
    column,
    value: shortened(value),
    choices: [...choices.keys()].join(', '),
  })
}

function shortened(value: string): string {
  return value.length > 40 ? `${value.slice(0, 40)}…` : value
}
