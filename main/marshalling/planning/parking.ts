import type { Block, Outbound } from './blocks.ts'
import { formedCount } from './blocks.ts'

/** A track while a wave is being played through. */
export interface Place {
  number: number
  blocks: Block[]
  /** What is left when all that the wave is yet to put there has come. */
  spareM: number
  freeAtMs: number
  /** `sorting`: it is yet to be pulled out in this wave. `shut`: closed, or a train of the wave is formed there. */
  use: 'free' | 'sorting' | 'repair' | 'shut'
}

/** Later stations than this share their tracks while they wait. */
const LEVELS_KEPT_APART = 3

/** Finds a track for the wagons of later waves, and of no train, so that they will cost few pull-outs. */
export class Parking {
  private readonly places: readonly Place[]
  private readonly later: Map<Outbound, number>
  private readonly waveSize: number

  /** `later` are the trains after this wave, of which the next wave is taken to have `waveSize`. */
  constructor(places: readonly Place[], later: readonly Outbound[], waveSize: number) {
    this.places = places
    this.later = new Map(later.map((train, turn) => [train, turn]))
    this.waveSize = Math.max(2, waveSize)
  }

  placeFor(block: Block, nowMs: number): Place | undefined {
    const fitting = this.places.filter(({ use, spareM }) => use !== 'shut' && spareM + 1e-6 >= block.lengthM)
    const isDefective = block.wagons.some(({ defect }) => defect !== undefined)
    const repair = isDefective ? fitting.find(({ use }) => use === 'repair') : undefined
    if (repair) return repair
    const free = fitting.filter(({ use, freeAtMs }) => use === 'free' && freeAtMs <= nowMs)
    const empty = free.filter(({ blocks }) => blocks.length === 0)
    const isBegun = ({ blocks }: Place): boolean => blocks.length > 0 && formedCount(blocks) === blocks.length
    const mixed = free.filter((place) => place.blocks.length > 0 && !isBegun(place))
    // The next wave needs empty tracks for its trains, unless they have been begun.
    const spare = empty.length > (block.train ? 2 : 4) ? empty.at(-1) : undefined

    const begun = this.places.find((place) => place.blocks[0]?.train === block.train && isBegun(place))
    if (begun && free.includes(begun) && block.ahead <= begun.blocks.length) return begun
    const turn = block.train && this.later.get(block.train)
    if (
      !begun &&
      block.ahead === 0 &&
      typeof turn === 'number' &&
      turn < 2 * this.waveSize &&
      empty.length > 4
    )
      return empty[0]

    const distanceTo = ({ blocks }: Place): number =>
      Math.abs(this.kindOf(blocks.at(-1)) - this.kindOf(block))
    const [nearest] = mixed.sort((a, b) => distanceTo(a) - distanceTo(b))
    const home = block.train
      ? undefined
      : [...mixed, ...(spare ? empty : [])].find(({ number }) => number === block.home)
    if (home && (home.blocks.length === 0 || distanceTo(home) === 0)) return home
    if (nearest && distanceTo(nearest) === 0) return nearest
    const isNear = nearest && distanceTo(nearest) <= LEVELS_KEPT_APART
    return (
      spare ??
      (isNear ? nearest : (empty.at(-1) ?? nearest)) ??
      fitting.find(({ use, freeAtMs }) => use === 'sorting' && freeAtMs <= nowMs) ??
      free[0] ??
      fitting.filter(({ use }) => use !== 'repair').sort((a, b) => a.freeAtMs - b.freeAtMs)[0]
    )
  }

  /** Blocks of one kind are best pulled out together: they are for the same wave, and as far back in their trains. */
  private kindOf(block: Block | undefined): number {
    const turn = block?.train ? this.later.get(block.train) : undefined
    if (!block || turn === undefined) return 1e6
    const wave = Math.floor(turn / this.waveSize)
    return 10 * wave + (wave === 0 ? Math.min(block.station, LEVELS_KEPT_APART) : 0)
  }
}
