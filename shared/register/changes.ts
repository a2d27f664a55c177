import type { BilledCut } from '../bill.ts'
import type { Message } from '../message.ts'
import type { KeyedWagon, Place, Signature, StockTrack } from './register.ts'

// The changes that the register is built from. They are stored in the log, so none is removed or given another meaning.

interface Told {
  /** The step that the change adds to its wagons' stories. */
  message: Message
  /** Only for a correction. */
  signed?: Signature
  /** Only for a change that was made between two shifts: when, by the computer's clock. */
  atMs?: number
}

interface OfWagons extends Told {
  keys: string[]
  /** For each key, so that the record can be understood by itself. */
  numbers: (string | null)[]
}

export type Change =
  /** With `keys`, which follow the bill's wagons, those are in the yard already, and are billed again. */
  | { kind: 'bill'; cuts: BilledCut[]; keys?: string[] }
  /** `index` is the count of wagons that stay beyond them. Left out, they come to stand nearest the hump. */
  | (OfWagons & { kind: 'move'; to: Place; index?: number })
  | (Told & { kind: 'enter'; wagons: KeyedWagon[]; to: Place; index?: number })
  /** New facts. With `unbills`, the tracks that the wagons were billed for no longer count. */
  | (Told & { kind: 'describe'; wagons: KeyedWagon[]; unbills?: true })
  | (OfWagons & { kind: 'leave' })
  /** One wagon stood twice in the register. The first key's story goes on in the second's. */
  | (OfWagons & { kind: 'merge' })
  /** All that stands in the yard. A key that the register lacks is entered. */
  | (Told & { kind: 'stock'; tracks: StockTrack<KeyedWagon>[] })

export type ChangeOf<Kind extends Change['kind']> = Extract<Change, { kind: Kind }>

/** Stock that has been taken while no shift was worked. It waits for the next one. */
export interface StockTaken extends Signature {
  atMs: number
  tracks: StockTrack[]
}

export function naming(wagons: readonly KeyedWagon[]): Pick<OfWagons, 'keys' | 'numbers'> {
  return { keys: wagons.map(({ key }) => key), numbers: wagons.map(({ wagon }) => wagon.id) }
}
