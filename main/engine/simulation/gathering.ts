import { sum } from '../../../shared/numbers.ts'
import type { Track } from '../../../shared/yard/layout.ts'
import type { Body } from './body.ts'
import type { Stock } from './stock.ts'
import type { Train } from './train.ts'

/** The wagons that the pusher is sent for. They may stand with gaps between them, and are coupled string by string. */
export interface Gathering {
  track: Track
  wagons: number
  /** The strings that are at the front of the train so far. */
  taken: Body[]
  isCoupled: boolean
}

/** Couples on the nearest string, or as much of it as is still wanted. Returns whether there was one at rest. */
export function takeNearest(gathering: Gathering, stock: Stock, train: Train): boolean {
  const nearest = stock.onTrack(gathering.track).at(-1)
  if (!nearest || nearest.speedMps !== 0) return false
  const wanted = gathering.wagons - sum(gathering.taken, ({ wagons }) => wagons.length)
  const wagons = nearest.wagons.slice(-wanted)
  const taken = nearest.without((wagon) => !wagons.includes(wagon))
  stock.liftOut(wagons)
  train.cuts.unshift(...taken)
  gathering.taken.push(...taken)
  gathering.isCoupled = wagons.length === wanted
  return true
}

/** A pusher that is called back before it has them all comes back with none. */
export function leaveTaken({ taken }: Gathering, stock: Stock, train: Train): void {
  for (const body of taken.splice(0)) {
    train.cuts = train.cuts.filter((each) => each !== body)
    body.speedMps = 0
    stock.add(body)
  }
}
