import { markIn } from './bills/text.ts'
import type { Goods } from './goods/marks.ts'
import type { Ruling } from './goods/ruling.ts'
import type { Message } from './message.ts'
import { round, sum } from './numbers.ts'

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
  /** What the bill says of its dangerous goods, such as "UN 1203". */
  danger?: string
  /** Neighbours with the same name here must not be parted. */
  together?: string
  /** The weight that the wagon's brakes are rated for. */
  brakedWeightT?: number
  topSpeedKmh?: number
  /** The departure that the bill books the wagon on. */
  outboundTrain?: string
  /** Why the wagon is held in the yard. */
  held?: string
  /** What is wrong with the wagon. */
  defect?: string
  /** Free text, as it was written. */
  remark?: string
  /** Marks of dangerous goods that came from other places in the file than `danger`. Ask `goodsOf` for them all. */
  goods?: Goods
  /** Restrictions that were not understood, as they were written. Someone must decide them before the wagon is humped. */
  undecided?: string[]
  /** Only where a yard's rules have been laid over the bill, and are stricter than it. `handling` is then theirs. */
  ruling?: Ruling
  /** The bill has the wagon coupled to the one ahead, and the yard's rules have parted them. */
  isPartedByRule?: true
}

export interface BillCut {
  track: number | null
  wagons: BillWagon[]
}

/** A cut of a train that has come to the hump. The id is unique in the log; the number is its place in the train. */
export interface BilledCut {
  train: string
  id: number
  number: number
  track: number
  wagons: BillWagon[]
  /** The last cut of a train that was drawn out, if it is not to be humped. */
  staysCoupled?: true
}

/** Cuts and wagons stand in the order in which they go over the hump. */
export interface Bill {
  train: string
  cuts: BillCut[]
  warnings: Message[]
}

/** What a wagon is where its bill is silent. */
export const DEFAULT_WAGON = { lengthM: 10.5, axles: 2, emptyT: 11, loadedT: 28, overhangM: 2.3 } as const

export const MOST_WAGONS = 2000
/** Twice the longest train that runs in Europe. */
export const MOST_WAGONS_AT_HUMP = 200
export const MOST_BILL_BYTES = 10_000_000

/** What a figure may be, also for a heavy-load wagon or a long unit. Whether it can be humped is the yard's matter. */
export const RANGES = {
  track: { least: 1, most: 999, whole: true },
  lengthM: { least: 6, most: 150, whole: false },
  weightT: { least: 4, most: 1200, whole: false },
  axles: { least: 2, most: 48, whole: true },
  wheelbaseM: { least: 1, most: 148, whole: false },
  brakedWeightT: { least: 0, most: 1200, whole: false },
  topSpeedKmh: { least: 1, most: 400, whole: false },
} as const

export function defaultWagon(loaded = true): BillWagon {
  const { lengthM, axles, loadedT, emptyT } = DEFAULT_WAGON
  const weightT = loaded ? loadedT : emptyT
  return { id: null, destination: null, lengthM, weightT, axles, loaded, handling: 'normal' }
}

const BOGIE_LENGTH_M = 2
/** A wagon this long with more than four axles bends: it is articulated, or a unit of several bodies. */
const BENDS_FROM_M = 22

/** Each axle's distance behind the wagon's front buffers. */
export function axleOffsetsM({
  lengthM,
  axles,
  wheelbaseM,
}: Pick<BillWagon, 'lengthM' | 'axles' | 'wheelbaseM'>): number[] {
  const overhangM = wheelbaseM === undefined ? DEFAULT_WAGON.overhangM : (lengthM - wheelbaseM) / 2
  const groups = axleGroups(lengthM, axles)
  return groups.flatMap((count, group) => {
    const centreM = overhangM + ((lengthM - 2 * overhangM) * group) / (groups.length - 1)
    if (count === 1) return centreM
    return Array.from({ length: count }, (_, axle) => centreM + BOGIE_LENGTH_M * (axle / (count - 1) - 0.5))
  })
}

/** The number of axles in each bogie, or 1 for a single axle. They are spread evenly under the wagon. */
function axleGroups(lengthM: number, axles: number): number[] {
  if (axles <= 3) return Array<number>(axles).fill(1)
  if (axles === 4 || lengthM < BENDS_FROM_M) return [Math.ceil(axles / 2), Math.floor(axles / 2)]
  const bogies = Math.min(Math.ceil(axles / 2), Math.max(3, Math.floor(lengthM / 8)))
  const groups = Array<number>(bogies).fill(Math.floor(axles / bogies))
  // The axles that are left over go to the ends, by turns.
  for (let extra = 0; extra < axles % bogies; extra++) {
    const group = extra % 2 === 0 ? extra / 2 : bogies - (extra + 1) / 2
    groups[group] = (groups[group] ?? 0) + 1
  }
  return groups
}

export function axlesFit(wagon: Pick<BillWagon, 'lengthM' | 'axles' | 'wheelbaseM'>): boolean {
  return axleOffsetsM(wagon).every((offsetM, axle, all) => offsetM > (all[axle - 1] ?? 0))
}

export function lengthOf(wagons: readonly BillWagon[]): number {
  return round(
    sum(wagons, ({ lengthM }) => lengthM),
    1,
  )
}

export function weightOf(wagons: readonly BillWagon[]): number {
  return round(
    sum(wagons, ({ weightT }) => weightT),
    1,
  )
}

/** A cut is handled as the most delicate of its wagons. */
export function handlingOf(wagons: readonly Pick<BillWagon, 'handling'>[]): Handling {
  const has = (wanted: Handling): boolean => wagons.some(({ handling }) => handling === wanted)
  return has('no-hump') ? 'no-hump' : has('careful') ? 'careful' : 'normal'
}

/** For each cut: whether it is careful itself, or is the next to come up against a wagon that must be spared. */
export function brakedLower(cuts: readonly { track: number; handling: Handling }[]): boolean[] {
  const latest = new Map<number, Handling>()
  return cuts.map(({ track, handling }) => {
    const ahead = latest.get(track) ?? 'normal'
    latest.set(track, handling)
    return handling === 'careful' || (handling === 'normal' && ahead !== 'normal')
  })
}

export function mustStayTogether(ahead: BillWagon | undefined, behind: BillWagon | undefined): boolean {
  return ahead?.together !== undefined && ahead.together === behind?.together
}

export function dangersOf(wagons: readonly BillWagon[]): string[] {
  return [...new Set(wagons.flatMap(({ danger }) => markIn(danger) ?? []))]
}

export function wagonsOf(bill: Pick<Bill, 'cuts'>): BillWagon[] {
  return bill.cuts.flatMap((cut) => cut.wagons)
}

export interface StandingTrack {
  track: number
  /** Far end first. Pulled back and pushed again, they go over the hump in this order. */
  wagons: { wagon: BillWagon; train: string | null; billTrack: number | null }[]
}
