import { at } from '../../../shared/at.ts'
import { sum } from '../../../shared/numbers.ts'
import type { Stand } from '../../../shared/planner/check.ts'
import { LENGTH_SLACK_M, type Task, type Trip } from '../../../shared/planner/task.ts'
import { addTrip } from '../../../shared/planner/trip-list.ts'

/** Cars that are moved about on paper, with the trips that it takes. A row is a place among the task's tracks. */
export class Shunting implements Stand {
  readonly task: Task
  readonly held: number[]
  readonly tracks: number[][]
  readonly apart = []
  readonly trips: Trip[]

  constructor(task: Task, { held, tracks }: Stand, trips: readonly Trip[] = []) {
    this.task = task
    this.held = [...held]
    this.tracks = tracks.map((cars) => [...cars])
    this.trips = [...trips]
  }

  copy(): Shunting {
    return new Shunting(this.task, this, this.trips)
  }

  get rows(): number[] {
    return this.tracks.map((_, row) => row)
  }

  /** The furthest car on the locomotive, with those that must stay with it. */
  get foremost(): number[] {
    const end = this.held.findIndex((car) => !at(this.task.cars, car).staysWithNext)
    return this.held.slice(0, end < 0 ? undefined : end + 1)
  }

  /** The nearest car on a track, with those that must stay with it. */
  nearestOn(row: number): number[] {
    const cars = at(this.tracks, row)
    let first = cars.length - 1
    while (first > 0 && at(this.task.cars, at(cars, first - 1)).staysWithNext) first--
    return cars.slice(Math.max(0, first))
  }

  lengthOf(cars: readonly number[]): number {
    return sum(cars, (car) => at(this.task.cars, car).lengthM)
  }

  /** In cars of the task's mean length, for comparing tracks. */
  roomOn(row: number): number {
    const { cars: all, tracks } = this.task
    const [{ cars = Infinity, lengthM = Infinity }, standing] = [at(tracks, row), at(this.tracks, row)]
    const meanM = sum(all, (car) => car.lengthM) / all.length
    return Math.min(all.length, cars - standing.length, (lengthM - this.lengthOf(standing)) / meanM)
  }

  hasRoom(row: number, more: readonly number[]): boolean {
    const [{ cars = Infinity, lengthM }, standing] = [at(this.task.tracks, row), at(this.tracks, row)]
    return (
      standing.length + more.length <= cars &&
      (lengthM === undefined || this.lengthOf(standing) + this.lengthOf(more) <= lengthM + LENGTH_SLACK_M / 4)
    )
  }

  mayTake(cars: number): boolean {
    return this.held.length + cars <= (this.task.pullLimit ?? Infinity)
  }

  couple(row: number, cars: number): void {
    const standing = at(this.tracks, row)
    this.held.unshift(...standing.splice(standing.length - cars))
    addTrip(this.trips, { track: at(this.task.tracks, row).number, couples: true, cars })
  }

  uncouple(row: number, cars: number): void {
    at(this.tracks, row).push(...this.held.splice(0, cars))
    addTrip(this.trips, { track: at(this.task.tracks, row).number, couples: false, cars })
  }
}
