import { at } from '../../shared/at.ts'
import type { Bill, BillCut } from '../../shared/bill.ts'
import type { Random } from '../engine/random.ts'
import { typicalWagon } from '../engine/typical-wagon.ts'

const WAGONS = 50
const CUTS = 35

/** 50 wagons in 35 cuts, with neighbours for different tracks, drawn evenly from `tracks`. */
export function referenceTrain(train: string, tracks: readonly number[], random: Random): Bill {
  const draw = <T>(list: readonly T[]): T => at(list, Math.floor(random.uniform() * list.length))
  const cuts: BillCut[] = []
  while (cuts.length < CUTS) {
    const before = cuts.at(-1)?.track
    cuts.push({ track: draw(tracks.filter((track) => track !== before)), wagons: [typicalWagon(random)] })
  }
  for (let wagon = CUTS; wagon < WAGONS; wagon++) draw(cuts).wagons.push(typicalWagon(random))
  for (const [place, wagon] of cuts.flatMap(({ wagons }) => wagons).entries()) {
    wagon.id = `${train}-${String(place + 1).padStart(2, '0')}`
  }
  return { train, cuts, warnings: [] }
}
