import type { BillWagon } from '../bill.ts'
import { round, sum } from '../numbers.ts'
import { goodsOf } from './marks.ts'

// RID 7.5.3: the protective distance between explosives and what burns or feeds a fire.

export const PROTECTIVE_M = 18
/** Divisions 1.1 to 1.3 carry placard 1. Division 1.4 has a placard of its own, which does not count. */
const EXPLOSIVE = ['1', '1.1', '1.2', '1.3', '1.5', '1.6']
/** A class with no division given may be one that counts. */
const FLAMMABLE = ['2', '2.1', '3', '4', '4.1', '4.2', '4.3', '5', '5.1', '5.2']

type Placarded = Pick<BillWagon, 'lengthM' | 'axles' | 'danger' | 'goods'>

/** Two wagons that stand too near each other, by their places from 0, and the placards that they must part. */
export interface Breach {
  explosive: number
  flammable: number
  placards: [explosive: string, flammable: string]
  apartM: number
}

export function breachesIn(train: readonly Placarded[]): Breach[] {
  const classes = train.map((wagon) => goodsOf(wagon).classes)
  const placardOf = (place: number, among: string[]): string | undefined =>
    classes[place]?.find((each) => among.includes(each))
  return train.flatMap((_, explosive) => {
    const own = placardOf(explosive, EXPLOSIVE)
    if (!own) return []
    // Any two wagons are enough between them, so only the two nearest on each side can be too near.
    return [-2, -1, 1, 2].flatMap((step): Breach[] => {
      const flammable = explosive + step
      const other = placardOf(flammable, FLAMMABLE)
      const between = train.slice(Math.min(explosive, flammable) + 1, Math.max(explosive, flammable))
      const apartM = sum(between, ({ lengthM }) => lengthM)
      const isKept = apartM >= PROTECTIVE_M || between.some(({ axles }) => axles >= 4)
      return other && !isKept
        ? [{ explosive, flammable, placards: [own, other], apartM: round(apartM, 1) }]
        : []
    })
  })
}
