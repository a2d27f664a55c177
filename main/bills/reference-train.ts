import { at } from '../../shared/at.ts'
import type { Bill, BillCut } from '../../shared/bill.ts'
import type { Yard } from '../../shared/yard/schema.ts'
import type { Random } from '../engine/random.ts'
import { typicalWagon } from '../engine/typical-wagon.ts'

export function drawFrom<Item>(list: readonly Item[], random: Random): Item {
  return at(list, Math.floor(random.uniform() * list.length))
}

/** Neighbours are for different tracks, drawn evenly from `tracks`, of which there must be two. */
export function referenceTrain(
  train: string,
  tracks: readonly number[],
  random: Random,
  traffic?: Yard['traffic'],
  size = { wagons: 50, cuts: 35 },
): Bill {
  const cuts: BillCut[] = []
  while (cuts.length < size.cuts) {
    const before = cuts.at(-1)?.track
    cuts.push({
      track: drawFrom(
        tracks.filter((track) => track !== before),
        random,
      ),
      wagons: [typicalWagon(random, traffic)],
    })
  }
  for (let wagon = size.cuts; wagon < size.wagons; wagon++)
    drawFrom(cuts, random).wagons.push(typicalWagon(random, traffic))
  for (const [place, wagon] of cuts.flatMap(({ wagons }) => wagons).entries()) {
    wagon.id = `${train}-${String(place + 1).padStart(2, '0')}`
  }
  return { train, cuts, warnings: [] }
}
