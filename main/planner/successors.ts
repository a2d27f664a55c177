import { at } from '../../shared/at.ts'
import { atCosts, bitsIn, effortFor, leastCost, type Summary } from './guide.ts'
import { HELD, HOME, moveOf, rankOf, tagOf, type Row, type Space } from './space.ts'
import type { Weights } from './weights.ts'

/** Takes each move, with the least that can remain to be paid after it, and the guide's guess at that. */
export interface Taker {
  take(move: number, least: number, guess: number): void
}

/** The pieces on one side of a parting. */
class Stretch implements Summary {
  stations = 0
  inverted = 0
  broken = 0
  descents = 0
  isAnchored = false
  /** The ranks at its two ends, or -1. */
  far = -1
  near = -1
  cars = 0
  lengthM = 0

  /** Becomes `far` and `near` coupled together. */
  join(far: Stretch, near: Stretch): this {
    const step = far.cars === 0 || near.cars === 0 ? 0 : near.far - far.near
    this.stations = far.stations | near.stations
    this.inverted = far.inverted | near.inverted | ((far.stations >>> 1) & near.stations)
    this.broken = far.broken + near.broken + (step >>> 0 > 1 ? 1 : 0)
    this.descents = far.descents + near.descents + (step < 0 ? 1 : 0)
    this.far = far.cars === 0 ? near.far : far.far
    this.near = near.cars === 0 ? far.near : near.near
    this.cars = far.cars + near.cars
    this.lengthM = far.lengthM + near.lengthM
    return this
  }
}

const NOTHING = new Stretch()
const LOGS = Float64Array.from({ length: 2048 }, (_, count) => Math.log2(1 + count))

/** Rates every move from a state, without making the states that they lead to. */
export class Successors {
  private readonly space: Space
  private readonly weights: Weights
  /** For each place in a row: its stack up to and with that piece, and from it on. */
  private readonly heads: Stretch[]
  private readonly tails: Stretch[]
  /** For each stack: where it starts in the row, all of it, and the guess for it. */
  private readonly starts: Int32Array
  private readonly wholes: Stretch[]
  private readonly guesses: Float64Array
  private readonly piece = new Stretch()
  private readonly joined = new Stretch()
  private topRank = 0

  constructor(space: Space, weights: Weights) {
    this.space = space
    this.weights = atCosts(weights, space.costs)
    this.heads = Array.from(space.start, () => new Stretch())
    this.tails = Array.from(space.start, () => new Stretch())
    this.starts = new Int32Array(space.stacks.length + 1)
    this.wholes = space.stacks.map(() => NOTHING)
    this.guesses = new Float64Array(space.stacks.length)
  }

  /** The first trip takes from the home track. After it, the cars that wait apart come before the others there. */
  rate(row: Row, isFirst: boolean, taker: Taker): void {
    const { space, heads, tails, starts, wholes, guesses, joined, weights } = this
    const { stacks, apart, costs, pullLimit } = space
    this.summarise(row)
    let [guess, inverted, broken, inUse, farEnds] = [-weights.spread * (this.topRank + 1), 0, 0, 0, 0]
    for (let stack = 0; stack < stacks.length; stack++) {
      const whole = wholes[stack] ?? NOTHING
      guess += guesses[stack] = stack === HELD ? this.onLocomotive(whole) : this.onTrack(whole)
      inverted += bitsIn(whole.inverted)
      broken += whole.broken
      if (stack !== HELD && whole.cars > 0) inUse++
      if (stack !== HELD && isFarEnd(whole)) farEnds++
    }
    const held = wholes[HELD] ?? NOTHING
    let emptyKinds = 0
    for (let stack = HOME; stack < stacks.length; stack++) {
      const { mostCars, mostM, kind } = at(stacks, stack)
      const track = wholes[stack] ?? NOTHING
      // What the other stacks come to.
      const otherGuess = guess - (guesses[HELD] ?? 0) - (guesses[stack] ?? 0)
      const otherInverted = inverted - bitsIn(held.inverted) - bitsIn(track.inverted)
      const otherBroken = broken - held.broken - track.broken
      const otherInUse = inUse - (track.cars > 0 ? 1 : 0)
      const isFarEndElsewhere = farEnds > (isFarEnd(track) ? 1 : 0)
      const offer = (move: number, onTrack: Stretch, onLocomotive: Stretch): void => {
        const least = leastCost(
          costs,
          otherInUse + (onTrack.cars > 0 ? 1 : 0),
          otherBroken + onTrack.broken + onLocomotive.broken,
          isFarEndElsewhere || isFarEnd(onTrack),
        )
        const rows = LOGS[otherInverted + bitsIn(onTrack.inverted) + bitsIn(onLocomotive.inverted)] ?? 0
        taker.take(
          move,
          least,
          otherGuess + this.onTrack(onTrack) + this.onLocomotive(onLocomotive) + weights.rows * rows,
        )
      }

      const [from, to] = [starts[stack] ?? 0, starts[stack + 1] ?? 0]
      const isBarred = apart >= 0 && (isFirst ? stack === apart : stack === HOME && row[apart] !== 0)
      for (let index = from; index < to && !isBarred; index++) {
        const taken = tails[index] ?? NOTHING
        joined.join(taken, held)
        // Past the limit it can never uncouple again.
        if (joined.cars > pullLimit && (joined.broken > 0 || joined.near !== this.topRank)) continue
        offer(
          moveOf(true, stack, to - index, taken.cars),
          index > from ? (heads[index - 1] ?? NOTHING) : NOTHING,
          joined,
        )
      }

      if (stack === apart || held.cars > pullLimit) continue
      if (track.cars === 0 && kind < 31) {
        if (emptyKinds & (1 << kind)) continue
        emptyKinds |= 1 << kind
      }
      const [first, end] = [starts[HELD] ?? 0, starts[HOME] ?? 0]
      for (let index = first; index < end; index++) {
        const left = heads[index] ?? NOTHING
        joined.join(track, left)
        if (joined.cars > mostCars || joined.lengthM > mostM) break
        offer(
          moveOf(false, stack, index + 1 - first, left.cars),
          joined,
          index + 1 < end ? (tails[index + 1] ?? NOTHING) : NOTHING,
        )
      }
    }
  }

  private onTrack(stretch: Stretch): number {
    const { pullLimit, costs } = this.space
    stretch.isAnchored = stretch.far === 0
    const furtherPulls = stretch.descents > 0 && stretch.cars > pullLimit ? stretch.cars / pullLimit - 1 : 0
    return (
      effortFor(this.weights.track, stretch) +
      this.weights.spread * bitsIn(stretch.stations) +
      furtherPulls * costs.coupling
    )
  }

  private onLocomotive(stretch: Stretch): number {
    stretch.isAnchored = stretch.near === this.topRank
    return effortFor(this.weights.held, stretch) + this.weights.spread * bitsIn(stretch.stations)
  }

  private summarise(row: Row): void {
    const { heads, tails, starts, wholes } = this
    let from = wholes.length
    this.topRank = 0
    for (let stack = 0; stack < wholes.length; stack++) {
      const to = from + (row[stack] ?? 0)
      let whole = NOTHING
      for (let index = from; index < to; index++)
        whole = at(heads, index).join(whole, this.alone(row[index] ?? 0))
      wholes[stack] = whole
      whole = NOTHING
      for (let index = to - 1; index >= from; index--)
        whole = at(tails, index).join(this.alone(row[index] ?? 0), whole)
      starts[stack] = from
      starts[stack + 1] = from = to
    }
  }

  private alone(code: number): Stretch {
    const { piece, space } = this
    const rank = rankOf(code)
    if (rank > this.topRank) this.topRank = rank
    piece.stations = 1 << rank
    piece.far = piece.near = rank
    piece.cars = space.cars[tagOf(code)] ?? 0
    piece.lengthM = space.lengthsM[tagOf(code)] ?? 0
    return piece
  }
}

function isFarEnd({ far, broken }: Stretch): boolean {
  return far === 0 && broken === 0
}
