import type { Costs } from '../../shared/planner/task.ts'
import type { StackWeights, Weights } from './weights.ts'

/** What the search knows of a string of cars. A station is a bit, by its rank. */
export interface Summary {
  stations: number
  /** The stations that have a car of the next one beyond them: each asks for a row in the drop-down table. */
  inverted: number
  /** Neighbours that cannot stay together. */
  broken: number
  /** The broken neighbours that end an ascending run. */
  descents: number
  /** The string's far end on a track, or near end on the locomotive, is as the finished train's. */
  isAnchored: boolean
}

const ROOTS = Float64Array.from({ length: 33 }, (_, count) => Math.sqrt(count))

export function bitsIn(mask: number): number {
  const pairs = mask - ((mask >>> 1) & 0x55555555)
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333)
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24
}

/** A guess at what one string of cars will cost yet. It orders the search, and proves nothing. */
export function effortFor(weights: StackWeights, summary: Summary): number {
  const { stations, broken, descents } = summary
  if (stations === 0) return 0
  const inverted = bitsIn(summary.inverted)
  return (
    weights.any +
    weights.broken * broken +
    weights.descent * descents +
    weights.inverted * inverted +
    weights.invertedRoot * (ROOTS[inverted] ?? 0) +
    weights.stretch * bitsIn(stations & ~(stations << 1)) +
    (descents > 0 ? weights.unsorted : 0) +
    (broken > 0 ? weights.unfinished : 0) +
    (summary.isAnchored ? (broken > 0 ? weights.anchored : weights.settled) : 0)
  )
}

/** The weights are for a coupling at 4 and an uncoupling at 1. A broken neighbour is mended by an uncoupling. */
export function atCosts(weights: Weights, { coupling, uncoupling }: Costs): Weights {
  const scale = coupling / 4
  const scaled = (stack: StackWeights): StackWeights => ({
    any: stack.any * scale,
    broken: stack.broken * Math.min(coupling, uncoupling),
    descent: stack.descent * scale,
    inverted: stack.inverted * scale,
    invertedRoot: stack.invertedRoot * scale,
    stretch: stack.stretch * scale,
    unsorted: stack.unsorted * scale,
    unfinished: stack.unfinished * scale,
    anchored: stack.anchored * scale,
    settled: stack.settled * scale,
  })
  return {
    held: scaled(weights.held),
    track: scaled(weights.track),
    spread: weights.spread * scale,
    rows: weights.rows * scale,
  }
}

/**
 * No plan costs less. Each track with cars on it needs a coupling that empties it, and that one parts no neighbours.
 * Any other trip parts one pair at most. The last coupling must bring the train's far end, so unless a track
 * has that ready, one more is needed.
 */
export function leastCost(costs: Costs, tracksInUse: number, broken: number, hasFarEnd: boolean): number {
  const extra = hasFarEnd || tracksInUse + broken === 0 ? 0 : 1
  return (
    costs.coupling * (tracksInUse + extra) +
    Math.min(costs.coupling, costs.uncoupling) * Math.max(0, broken - extra)
  )
}
