import { at } from '../../../shared/at.ts'
import { MOST_TRIPS } from '../../../shared/planner/task.ts'
import { ranksWanted, settledIn, type Goal } from './goals.ts'
import type { Shunting } from './shunting.ts'

/** The rows that a car which is in the way should go to, best first, before any other that has room. */
export type Liking = (car: number) => number[]

/**
 * Brings every car that is to end on a track there, with no search: each time the one that is quickest to dig out,
 * of those that a track wants next. Null if the room or the pull limit does not allow that.
 */
export function settle(from: Shunting, goals: readonly Goal[], liking: Liking = () => []): Shunting | null {
  const wanted = ranksWanted(goals, from.tracks.length)
  let yard = from
  while (yard.trips.length < MOST_TRIPS) {
    const settled = settledIn(yard, goals)
    const due = dueCars(yard, goals, wanted, settled)
    if (due.length === 0) return yard.copy()
    const before = yard
    const attempt = (car: number, way: 'straight' | 'byWayOfSiding'): boolean =>
      new Errand((yard = before.copy()), goals, wanted, settled, liking, car)[way]()
    if (!due.some((car) => attempt(car, 'straight')) && !due.some((car) => attempt(car, 'byWayOfSiding')))
      return null
  }
  return null
}

/** The cars that a track wants next, the quickest to bring there first. */
function dueCars(yard: Shunting, goals: readonly Goal[], wanted: number[][], settled: number[]): number[] {
  const { coupling, uncoupling } = yard.task.costs
  const due: { car: number; effort: number }[] = []
  const weigh = (car: number, from: number | null, inTheWay: number): void => {
    const { row, rank } = at(goals, car)
    if (wanted[row]?.[at(settled, row)] !== rank || yard.task.cars[car - 1]?.staysWithNext) return
    const isCovered = at(yard.tracks, row).length > at(settled, row)
    const couplings = Number(isCovered) + Number(from !== null && from !== row)
    const isBehindOthers = from === null && (inTheWay > 0 || isCovered)
    // Of two on a track, the further is taken, since it brings the nearer with it. Under a pull limit it may not.
    const depth = from === null || !yard.mayTake(inTheWay + 1) ? inTheWay : -inTheWay
    due.push({ car, effort: couplings * coupling + Number(isBehindOthers) * uncoupling + depth / 1000 })
  }
  for (const [place, car] of yard.held.entries()) weigh(car, null, place)
  for (const [row, cars] of yard.tracks.entries())
    for (let place = at(settled, row); place < cars.length; place++)
      weigh(at(cars, place), row, cars.length - place - 1)
  return due.sort((a, b) => a.effort - b.effort).map(({ car }) => car)
}

/** One car's way to its track. Each way returns whether it got there. */
class Errand {
  private readonly yard: Shunting
  private readonly goals: readonly Goal[]
  private readonly wanted: number[][]
  private readonly settled: number[]
  private readonly liking: Liking
  private readonly car: number
  private readonly target: number

  constructor(
    yard: Shunting,
    goals: readonly Goal[],
    wanted: number[][],
    settled: number[],
    liking: Liking,
    car: number,
  ) {
    this.yard = yard
    this.goals = goals
    this.wanted = wanted
    this.settled = [...settled]
    this.liking = liking
    this.car = car
    this.target = at(goals, car).row
  }

  straight(): boolean {
    return this.clearTarget() && this.bringForemost([this.target]) && this.leaveOn(this.target)
  }

  /** Where only the car's own track has room for those in its way, the car waits on another until they are off it again. */
  byWayOfSiding(): boolean {
    const { yard, target } = this
    if (!this.bringForemost([], [target])) return false
    const siding = yard.rows.find((row) => row !== target && yard.hasRoom(row, yard.foremost))
    return siding !== undefined && this.leaveOn(siding) && this.straight()
  }

  private leaveOn(row: number): boolean {
    const { yard } = this
    if (!yard.hasRoom(row, yard.foremost)) return false
    yard.uncouple(row, yard.foremost.length)
    return true
  }

  private rowOfCar(): number {
    return this.yard.tracks.findIndex((cars) => cars.includes(this.car))
  }

  private clearTarget(): boolean {
    const { yard, target, settled } = this
    return this.takeFrom(target, () => at(yard.tracks, target).length - at(settled, target), [target])
  }

  private bringForemost(barred: number[], liked: number[] = []): boolean {
    const { yard, car } = this
    const row = this.rowOfCar()
    const left = (): number =>
      yard.held.includes(car) ? 0 : at(yard.tracks, row).length - at(yard.tracks, row).indexOf(car)
    if (row >= 0 && !this.takeFrom(row, left, [...barred, row])) return false
    while (yard.held[0] !== car) if (!this.setAside(barred, liked)) return false
    return true
  }

  /** Couples on until none is `left`, and empties the locomotive on other tracks whenever the pull limit asks for it. */
  private takeFrom(row: number, left: () => number, barred: number[]): boolean {
    const { yard } = this
    while (left() > 0) {
      if (!yard.mayTake(left())) while (yard.held.length > 0 && this.setAside(barred));
      if (yard.mayTake(left())) yard.couple(row, left())
      else if (!yard.mayTake(yard.nearestOn(row).length)) return false
      else while (yard.mayTake(yard.nearestOn(row).length)) yard.couple(row, yard.nearestOn(row).length)
    }
    return true
  }

  /** Leaves the foremost cars: for good if their own track wants them now, and otherwise where they hinder least. */
  private setAside(barred: number[], liked: number[] = []): boolean {
    const { yard, wanted, settled } = this
    const cars = yard.foremost
    const { row: own, rank } = at(this.goals, at(cars, 0))
    const isDue = own !== this.target && wanted[own]?.[at(settled, own)] === rank
    if (isDue && !barred.includes(own) && at(yard.tracks, own).length === settled[own]) {
      settled[own] = at(settled, own) + cars.length
      return this.leaveOn(own)
    }
    const open = yard.rows.filter((row) => !barred.includes(row) && yard.hasRoom(row, cars))
    const latest = yard.trips.at(-1)
    const hindrance = (row: number): number =>
      (row === this.rowOfCar() ? 4 : 0) +
      (at(settled, row) < at(wanted, row).length ? 2 : 0) +
      (latest?.track === at(yard.task.tracks, row).number ? 0 : 1) -
      (at(yard.tracks, row).length > at(settled, row) ? 0.5 : 0)
    const row =
      [...liked, ...this.liking(at(cars, 0))].find((each) => open.includes(each)) ??
      open.sort((a, b) => hindrance(a) - hindrance(b))[0]
    return row !== undefined && this.leaveOn(row)
  }
}
