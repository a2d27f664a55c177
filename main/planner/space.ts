import { at } from '../../shared/at.ts'
import { sum } from '../../shared/numbers.ts'
import type { Stand } from '../../shared/planner/check.ts'
import {
  holds,
  LENGTH_SLACK_M,
  ranksOf,
  runsOf,
  type Costs,
  type Task,
  type Trip,
} from '../../shared/planner/task.ts'

/**
 * A state is a row of numbers: how many pieces each stack has, and then the pieces, stack by stack and far end first.
 * Stack 0 is the locomotive's. A piece is cars that move as one: its station's rank, and a tag for its size.
 */
export type Row = Uint16Array

export const HELD = 0
export const HOME = 1

export const rankOf = (piece: number): number => piece & 255
export const tagOf = (piece: number): number => piece >> 8

/** A trip as one number: the cars, the pieces that they make, the stack, and whether it couples. */
export const moveOf = (couples: boolean, stack: number, pieces: number, cars: number): number =>
  (cars << 16) | (pieces << 8) | (stack << 1) | Number(couples)
export const isCoupling = (move: number): boolean => (move & 1) === 1
const stackOf = (move: number): number => (move >> 1) & 127
const piecesOf = (move: number): number => (move >> 8) & 255

interface Stack {
  track: number
  mostCars: number
  mostM: number
  /** Stacks of one kind can stand in for each other. */
  kind: number
}

/** How finely a train may be parted. */
export type Grain = 'groups' | 'cars'

/** The states of one task, and the trips between them. */
export class Space {
  readonly costs: Costs
  readonly stacks: Stack[]
  /** The stack of the cars that wait apart, or -1. */
  readonly apart: number
  readonly pullLimit: number
  /**
   * Nothing limits the size of a trip. Cars that are neighbours in the finished train can then follow each other
   * through any plan at no cost, so they are joined into one piece as soon as they meet.
   */
  readonly isFree: boolean
  /** By tag. */
  readonly cars: number[] = []
  readonly lengthsM: number[] = []
  readonly start: Row
  private readonly counts = new Uint8Array(256)

  /** Without a `stand`, it starts with the train on the home track. */
  constructor(task: Task, grain: Grain, waitsApart = false, stand?: Stand) {
    const ranks = ranksOf(task)
    const waiting = waitsApart ? ranks.indexOf(0) : 0
    this.costs = task.costs
    this.pullLimit = task.pullLimit ?? Infinity
    this.stacks = stacksFor(task, waitsApart)
    this.apart = waitsApart ? this.stacks.length - 1 : -1
    this.isFree = !waitsApart && !hasLimits(task)
    if (this.isFree) for (let cars = 0; cars <= ranks.length; cars++) this.tagFor(cars, 0)

    const places = ranks.map((_, place) => place)
    const parts = (ahead: number, next: number): boolean =>
      !at(task.cars, ahead).staysWithNext &&
      (grain === 'cars' || ranks[ahead] !== ranks[next] || (ranks.length - next) % this.pullLimit === 0)
    const piecesIn = (stretch: number[]): number[] =>
      runsOf(stretch, parts).map((run) => {
        const lengthM = this.isFree ? 0 : sum(run, (place) => at(task.cars, place).lengthM)
        return at(ranks, at(run, 0)) | (this.tagFor(run.length, lengthM) << 8)
      })
    const placesOn = ({ track }: Stack, stack: number): number[] => {
      if (stand)
        return stack === HELD
          ? stand.held
          : at(
              stand.tracks,
              task.tracks.findIndex(({ number }) => number === track),
            )
      return stack === HOME ? places.slice(waiting) : stack === this.apart ? places.slice(0, waiting) : []
    }
    const pieces = this.stacks.map(placesOn).map(piecesIn)
    this.start = Uint16Array.from([...pieces.map(({ length }) => length), ...pieces.flat()])
    if (this.isFree) this.join(this.start)
  }

  tripOf(move: number): Trip {
    return { track: at(this.stacks, stackOf(move)).track, couples: isCoupling(move), cars: move >> 16 }
  }

  /** Writes into `to` the state that a move leads to, from the one at `offset` in `rows`. */
  apply(rows: Row, offset: number, move: number, to: Row): void {
    const [stack, pieces, first] = [stackOf(move), piecesOf(move), this.stacks.length]
    let end = first
    for (let each = 0; each <= stack; each++) end += rows[offset + each] ?? 0
    for (let index = 0; index < to.length; index++) to[index] = rows[offset + index] ?? 0
    // Either trip turns round the stretch from the locomotive's far end to the track's near one.
    const turn = isCoupling(move) ? end - first - pieces : pieces
    for (let index = first, from = first + turn; index < end; index++, from++) {
      if (from === end) from = first
      to[index] = rows[offset + from] ?? 0
    }
    const gained = isCoupling(move) ? pieces : -pieces
    to[HELD] = (to[HELD] ?? 0) + gained
    to[stack] = (to[stack] ?? 0) - gained
    const seam = isCoupling(move) ? first + pieces : end - pieces
    if (this.isFree && (rankOf(to[seam] ?? 0) - rankOf(to[seam - 1] ?? 0)) >>> 0 <= 1) this.join(to)
  }

  /** Two halves of a fingerprint, the same for states that differ only in which of like tracks holds what. */
  fingerprint(row: Row, into: Int32Array): void {
    const mask = this.isFree ? 255 : 65535
    let [low, high, index] = [0, 0, this.stacks.length]
    for (let stack = 0; stack < this.stacks.length; stack++) {
      let a = Math.imul((this.stacks[stack]?.kind ?? 0) + 1, 0x9e3779b1)
      let b = ~a
      for (const end = index + (row[stack] ?? 0); index < end; index++) {
        const piece = ((row[index] ?? 0) & mask) + 1
        a = Math.imul(a ^ piece, 0x85ebca6b)
        a ^= a >>> 15
        b = Math.imul(b + piece, 0xc2b2ae35)
        b ^= b >>> 13
      }
      low = (low + Math.imul(a, a | 1)) | 0
      high = (high + Math.imul(b ^ (b >>> 16), 0x27d4eb2f)) | 0
    }
    into[0] = low
    into[1] = high
  }

  private tagFor(cars: number, lengthM: number): number {
    const known = this.cars.findIndex((each, tag) => each === cars && this.lengthsM[tag] === lengthM)
    if (known >= 0) return known
    this.lengthsM.push(lengthM)
    return this.cars.push(cars) - 1
  }

  /** Joins neighbours for one station, and for successive ones where either has no other piece. */
  private join(row: Row): void {
    const { counts } = this
    const first = this.stacks.length
    let end = first
    for (let stack = 0; stack < first; stack++) end += row[stack] ?? 0
    counts.fill(0, 0, row.length)
    for (let index = first; index < end; index++) {
      const rank = rankOf(row[index] ?? 0)
      counts[rank] = (counts[rank] ?? 0) + 1
    }
    for (let stack = 0, from = first; stack < first; stack++) {
      const to = from + (row[stack] ?? 0)
      for (let index = from + 1; index < to; index++) {
        const [ahead, next] = [rankOf(row[index - 1] ?? 0), rankOf(row[index] ?? 0)]
        if (next !== ahead && (next !== ahead + 1 || (counts[ahead] !== 1 && counts[next] !== 1))) continue
        const cars = tagOf(row[index - 1] ?? 0) + tagOf(row[index] ?? 0)
        row[index - 1] = (counts[ahead] === 1 ? ahead : next) | (cars << 8)
        row.copyWithin(index, index + 1, end)
        row[stack] = (row[stack] ?? 0) - 1
        if (counts[ahead] === 1 && counts[next] === 1)
          for (let each = first; each < end - 1; each++)
            if (rankOf(row[each] ?? 0) > next) row[each] = (row[each] ?? 0) - 1
        return this.join(row)
      }
      from = to
    }
  }
}

export function hasLimits({ cars, tracks, pullLimit = Infinity }: Task): boolean {
  return pullLimit < cars.length || tracks.some((track) => !holds(track, cars))
}

function stacksFor({ cars, tracks, home }: Task, waitsApart: boolean): Stack[] {
  const own = (track: number, kind: number): Stack => ({ track, mostCars: Infinity, mostM: Infinity, kind })
  const homeFirst = [...tracks].sort((a, b) => Number(b.number === home) - Number(a.number === home))
  const limits = homeFirst.map((track) =>
    holds(track, cars)
      ? { mostCars: Infinity, mostM: Infinity }
      : { mostCars: track.cars ?? Infinity, mostM: (track.lengthM ?? Infinity) + LENGTH_SLACK_M },
  )
  const stacks = limits.map(({ mostCars, mostM }, index) => {
    const like = limits.findIndex((each) => each.mostCars === mostCars && each.mostM === mostM)
    return {
      track: at(homeFirst, index).number,
      mostCars,
      mostM,
      kind: waitsApart && index === 0 ? 1 : 3 + like,
    }
  })
  return [own(0, 0), ...stacks, ...(waitsApart ? [own(home, 2)] : [])]
}
