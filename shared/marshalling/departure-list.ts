import { lengthOf, weightOf, type BillWagon } from '../bill.ts'
import { destinationKey } from '../bills/plan.ts'
import { breachesIn } from '../goods/distance.ts'
import { say, type Message } from '../message.ts'
import { sum } from '../numbers.ts'
import type { Signature } from '../register/register.ts'
import type { Units } from '../language/units.ts'
import type { Limits } from './timetable.ts'

// Rule O5. A departure's list is stored in the log, so fields are only ever added. Times are the timetable's clock.

export interface DepartureList {
  run: string
  train: string
  yard: { name: string; units: Units }
  isSimulated: boolean
  track: number
  stations: string[]
  limits: Limits
  dueMs: number
  /** `planned`: the wagons are those that are booked, and do not all stand there yet. */
  state: 'planned' | 'ready' | 'left'
  leavesAtMs: number
  /** From the engine back. `arrivesAtMs` is null for one that did not come by the timetable. */
  wagons: { wagon: BillWagon; arrivesAtMs: number | null; timesHumped: number }[]
  /** The wagons that should have gone with it. */
  missed: { id: string | null; cause: Message }[]
  breaches: Message[]
  /** That it may leave in spite of its breaches. */
  decision?: Signature
}

export interface TrainTotals {
  lengthM: number
  weightT: number
  axles: number
  /** These are null if any wagon's figure is unknown. */
  brakedWeightT: number | null
  brakePercent: number | null
  topSpeedKmh: number | null
}

export function totalsOf(wagons: readonly BillWagon[]): TrainTotals {
  const isKnown = (figure: 'brakedWeightT' | 'topSpeedKmh'): boolean =>
    wagons.length > 0 && wagons.every((wagon) => wagon[figure] !== undefined)
  // In kilograms, so that a whole percentage is not rounded down through the error of a sum.
  const kilograms = (figure: 'brakedWeightT' | 'weightT'): number =>
    sum(wagons, (wagon) => Math.round((wagon[figure] ?? 0) * 1000))
  return {
    lengthM: lengthOf(wagons),
    weightT: weightOf(wagons),
    axles: sum(wagons, ({ axles }) => axles),
    brakedWeightT: isKnown('brakedWeightT') ? kilograms('brakedWeightT') / 1000 : null,
    brakePercent: isKnown('brakedWeightT')
      ? Math.floor((100 * kilograms('brakedWeightT')) / kilograms('weightT'))
      : null,
    topSpeedKmh: isKnown('topSpeedKmh')
      ? Math.min(...wagons.map(({ topSpeedKmh = 0 }) => topSpeedKmh))
      : null,
  }
}

/** The limits and rules that a train breaks. `strangers` are the places of the wagons that are not booked on it. */
export function breachesOf(
  wagons: readonly BillWagon[],
  {
    stations,
    maxLengthM = Infinity,
    maxWeightT = Infinity,
    leastBrakePercent: least,
  }: Limits & { stations: string[] },
  strangers: readonly number[] = [],
): Message[] {
  const { lengthM, weightT, brakePercent: percent } = totalsOf(wagons)
  const nameOf = (place: number): string => wagons[place]?.id ?? String(place + 1)
  const keys = stations.map(destinationKey)
  const stops = wagons.flatMap(({ destination, together }, place) => {
    const stop = keys.indexOf(destinationKey(destination ?? ''))
    return stop < 0 || (together !== undefined && together === wagons[place - 1]?.together)
      ? []
      : { stop, place }
  })
  const misplaced = stops.find(({ stop }, index) => stop < (stops[index - 1]?.stop ?? 0))
  return [
    lengthM > maxLengthM && say('breachLength', { length: Math.ceil(lengthM), most: maxLengthM }),
    weightT > maxWeightT && say('breachWeight', { weight: Math.ceil(weightT), most: maxWeightT }),
    least !== undefined && percent === null && say('breachBrakesUnknown', { least }),
    least !== undefined && percent !== null && percent < least && say('breachBrakes', { percent, least }),
    misplaced !== undefined && say('breachOrder', { wagon: nameOf(misplaced.place) }),
    ...strangers.map((place) => say('breachStranger', { wagon: nameOf(place) })),
    ...breachesIn(wagons).map(({ explosive, flammable }) =>
      say('breachDistance', { wagon: nameOf(explosive), other: nameOf(flammable) }),
    ),
  ].filter((breach) => breach !== false)
}
