import type { Message } from './message.ts'

export const HANDLINGS = ['normal', 'careful', 'no-hump'] as const
export type Handling = (typeof HANDLINGS)[number]

export interface BillWagon {
  id: string | null
  destination: string | null
  lengthM: number
  weightT: number
  axles: number
  loaded: boolean
  handling: Handling
  /** Between the end axles, or between the bogie centres. Present only where the bill gives it. */
  wheelbaseM?: number
}

export interface BillCut {
  track: number | null
  wagons: BillWagon[]
}

/** Cuts and wagons stand in the order in which they go over the hump. */
export interface Bill {
  train: string
  cuts: BillCut[]
  warnings: Message[]
}

/** What a wagon is where its bill is silent. */
export const DEFAULT_WAGON = { lengthM: 10.5, axles: 2, emptyT: 11, loadedT: 28, overhangM: 2.3 } as const

export const MOST_WAGONS = 200

const BOGIE_LENGTH_M = 2

/** Each axle's distance behind the wagon's front buffers. */
export function axleOffsetsM({ lengthM, axles, wheelbaseM }: BillWagon): number[] {
  const overhangM = wheelbaseM === undefined ? DEFAULT_WAGON.overhangM : (lengthM - wheelbaseM) / 2
  const ends = [overhangM, lengthM - overhangM] as const
  if (axles === 2) return [...ends]
  if (axles === 3) return [ends[0], lengthM / 2, ends[1]]
  const bogie = (centreM: number, count: number): number[] =>
    Array.from({ length: count }, (_, axle) => centreM + BOGIE_LENGTH_M * (axle / (count - 1) - 0.5))
  return [...bogie(ends[0], Math.ceil(axles / 2)), ...bogie(ends[1], Math.floor(axles / 2))]
}

export function wagonsOf(bill: Bill): BillWagon[] {
  return bill.cuts.flatMap((cut) => cut.wagons)
}
