import { at } from '../../shared/at.ts'
import type { Bill, BillCut, BillWagon } from '../../shared/bill.ts'
import { USUAL_TRAINS, type WagonMix } from '../../shared/bills/wagon-mix.ts'
import type { Yard } from '../../shared/yard/schema.ts'
import type { Random } from '../engine/random.ts'
import { modernWagon, typicalWagon } from '../engine/typical-wagon.ts'

export function drawFrom<Item>(list: readonly Item[], random: Random): Item {
  return at(list, Math.floor(random.uniform() * list.length))
}

export interface Recipe {
  mix?: WagonMix
  /** The yard's own kind of wagon, which takes the place of the light ones. */
  traffic?: Yard['traffic']
  size?: { wagons: number; cuts: number }
}

/** The reference train or the modern one. Neighbours are for different tracks, drawn evenly from `tracks`, of which there must be two. */
export function madeUpTrain(
  train: string,
  tracks: readonly number[],
  random: Random,
  { mix = 'classic', traffic, size = USUAL_TRAINS[mix] }: Recipe = {},
): Bill {
  const draw = (): BillWagon => (mix === 'modern' ? modernWagon(random) : typicalWagon(random, traffic))
  const cuts: BillCut[] = []
  while (cuts.length < size.cuts) {
    const before = cuts.at(-1)?.track
    cuts.push({
      track: drawFrom(
        tracks.filter((track) => track !== before),
        random,
      ),
      wagons: [draw()],
    })
  }
  for (let wagon = size.cuts; wagon < size.wagons; wagon++) drawFrom(cuts, random).wagons.push(draw())
  for (const [place, wagon] of cuts.flatMap(({ wagons }) => wagons).entries()) {
    wagon.id = `${train}-${String(place + 1).padStart(2, '0')}`
  }
  return { train, cuts, warnings: [] }
}
