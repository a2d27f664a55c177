import type { Trip } from '../../shared/planner/task.ts'
import { Seen } from './seen.ts'
import { Shortlist } from './shortlist.ts'
import { isCoupling, type Row, type Space } from './space.ts'
import { Successors, type Taker } from './successors.ts'
import type { Weights } from './weights.ts'

/** Many moves lead to a state that has been met, so more are listed than will be kept. */
const LISTED_PER_STATE = 3
const STATES_PER_LOOK = 256

export interface Aim {
  /** Only plans that cost less are of interest. */
  below: number
  /** How many states are kept at each cost. */
  width: number
  /** Asked now and then, with the number of states since it was last asked. */
  mayGoOn(states: number): boolean
}

export interface Finding {
  trips: Trip[] | null
  /** No state was let go, so there is no cheaper plan than this one, or none below the aim. */
  isExhaustive: boolean
}

/** The states that were kept at one cost, with how each was reached. */
interface Level {
  rows: Row | null
  parents: Int32Array
  moves: Int32Array
}

/** A beam search, cost by cost. If the beam is never too narrow, it is an exact one. */
export class Sweep implements Taker {
  private readonly space: Space
  private readonly aim: Aim
  private readonly successors: Successors
  private readonly seen = new Seen()
  private readonly levels = new Map<number, Level>()
  private readonly lists = new Map<number, Shortlist>()
  private readonly print = new Int32Array(2)
  private below: number
  private isExhaustive = true
  private best: Trip[] | null = null
  /** The state whose moves are being taken, and the lists that they go to. */
  private cost = 0
  private parent = 0
  private couplings!: Shortlist
  private uncouplings!: Shortlist

  constructor(space: Space, weights: Weights, aim: Aim) {
    this.space = space
    this.aim = aim
    this.below = aim.below
    this.successors = new Successors(space, weights)
  }

  run(): Finding {
    const { start, costs } = this.space
    this.levels.set(0, { rows: start, parents: new Int32Array(1), moves: new Int32Array(1) })
    // With cars that wait apart, the first trip has a rule of its own, so a return to the start is a new state.
    if (this.space.apart < 0) this.isNew(start)
    this.turnTo(0)
    this.successors.rate(start, true, this)
    while (this.lists.size > 0) {
      const cost = Math.min(...this.lists.keys())
      const list = this.lists.get(cost)
      this.lists.delete(cost)
      if (!list || list.count === 0 || cost >= this.below) continue
      if (!this.expand(cost, list)) return { trips: this.best, isExhaustive: false }
      for (
        let old = cost - 2 * Math.max(costs.coupling, costs.uncoupling), end = (old + cost) / 2;
        old <= end;
        old++
      ) {
        const level = this.levels.get(old)
        if (level) level.rows = null
      }
    }
    return { trips: this.best, isExhaustive: this.isExhaustive }
  }

  take(move: number, least: number, guess: number): void {
    const cost = this.cost + this.costOf(move)
    if (cost + least >= this.below) return
    if (least > 0) return (isCoupling(move) ? this.couplings : this.uncouplings).add(this.parent, move, guess)
    this.below = cost
    this.best = [...this.tripsTo(this.cost, this.parent), this.space.tripOf(move)]
  }

  private expand(cost: number, list: Shortlist): boolean {
    const { space, aim } = this
    list.sort()
    const row = new Uint16Array(space.start.length)
    const room = Math.min(list.count, aim.width)
    const rows = new Uint16Array(room * row.length)
    const level = { rows, parents: new Int32Array(room), moves: new Int32Array(room) }
    const beforeCoupling = this.levels.get(cost - space.costs.coupling)?.rows
    const beforeUncoupling = this.levels.get(cost - space.costs.uncoupling)?.rows
    this.levels.set(cost, level)
    this.turnTo(cost)
    let listed = 0
    for (; listed < list.count && this.parent < room; listed++) {
      const [parent, move] = [list.parents[listed] ?? 0, list.moves[listed] ?? 0]
      const before = isCoupling(move) ? beforeCoupling : beforeUncoupling
      if (!before) throw new Error('The search has lost a level')
      space.apply(before, parent * row.length, move, row)
      if (!this.isNew(row)) continue
      rows.set(row, this.parent * row.length)
      level.parents[this.parent] = parent
      level.moves[this.parent] = move
      this.successors.rate(row, false, this)
      this.parent++
      if (this.seen.size % STATES_PER_LOOK === 0 && !aim.mayGoOn(STATES_PER_LOOK)) return false
    }
    if (list.hasDropped || listed < list.count) this.isExhaustive = false
    return true
  }

  private turnTo(cost: number): void {
    const listAt = (next: number): Shortlist => {
      const list = this.lists.get(next) ?? new Shortlist(this.aim.width * LISTED_PER_STATE)
      this.lists.set(next, list)
      return list
    }
    this.cost = cost
    this.parent = 0
    this.couplings = listAt(cost + this.space.costs.coupling)
    this.uncouplings = listAt(cost + this.space.costs.uncoupling)
  }

  private isNew(row: Row): boolean {
    this.space.fingerprint(row, this.print)
    return this.seen.add(this.print[0] ?? 0, this.print[1] ?? 0)
  }

  private costOf(move: number): number {
    return isCoupling(move) ? this.space.costs.coupling : this.space.costs.uncoupling
  }

  private tripsTo(lastCost: number, lastIndex: number): Trip[] {
    const trips: Trip[] = []
    for (let [cost, index] = [lastCost, lastIndex]; cost > 0;) {
      const level = this.levels.get(cost)
      const move = level?.moves[index] ?? 0
      trips.push(this.space.tripOf(move))
      index = level?.parents[index] ?? 0
      cost -= this.costOf(move)
    }
    return trips.reverse()
  }
}
