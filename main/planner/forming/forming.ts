import { at } from '../../../shared/at.ts'
import { check } from '../../../shared/planner/check.ts'
import { formingTracks } from '../../../shared/planner/forming-tracks.ts'
import { MOST_TRIPS, STAYS, tally, type Task, type Trip } from '../../../shared/planner/task.ts'
import { addTrip } from '../../../shared/planner/trip-list.ts'
import { Refusal } from '../../user-error.ts'
import { Search, type Budget } from '../search.ts'
import { standAfter, startOf } from '../stands.ts'
import { finish } from './finishing.ts'
import { byExchanges, gather } from './gathering.ts'
import { goalsOf, LOCOMOTIVE, settledIn, type Goal } from './goals.ts'
import { asOneTrain } from './one-train.ts'
import { settle } from './settling.ts'
import { Shunting } from './shunting.ts'

/** The share of the budget for the gathered cars. Where all are for the locomotive, other ways save little on that. */
const GATHERED_UNTIL = { forLocomotive: 0.85, forTracks: 0.25 }
/** The rest is left for finishing the plan and checking it. */
const SEARCH_UNTIL = 0.97
/** From each of a sorted train's last trips, the cars are tried straight to their tracks. */
const SHORT_CUTS = 24

/** Plans for cars that start on several tracks, are for several trains, or stand among others that stay. */
export class Forming {
  trips: Trip[] | null = null
  lowerBound = 0
  /** What the plan cost that gathers the cars on one track first. `trips` never costs more. */
  gatheredCost: number | null = null
  private cost = Infinity
  private readonly task: Task
  private readonly budget: Budget
  private readonly goals: Goal[]
  private readonly start: Shunting

  constructor(task: Task, budget: Budget) {
    const tracks = formingTracks(task)
    if ('code' in tracks) throw new Refusal(tracks.code, tracks.params)
    this.task = task
    this.budget = budget
    this.goals = goalsOf(task, tracks)
    this.start = new Shunting(task, startOf(task))
  }

  run(): void {
    const { start, goals } = this
    this.lowerBound = this.leastCost()
    this.consider(finish(start, goals))
    if (!this.trips) this.consider(byExchanges(start, goals))
    if (this.cost <= this.lowerBound) return
    this.searchGathered()
    const turns = this.openings().flatMap((yard) => {
      const rows = this.rowsToFill(yard)
      return (rows.length > 1 ? [rows, [...rows].reverse()] : [rows]).map((order) => ({ yard, order }))
    })
    for (const [turn, { yard, order }] of turns.entries()) {
      const spent = this.budget(0)
      if (this.cost <= this.lowerBound || spent >= SEARCH_UNTIL) return
      this.searchFrom(yard, order, spent + (SEARCH_UNTIL - spent) / (turns.length - turn))
    }
  }

  /** A coupling on each track that some car must leave, and an uncoupling on each that one must come to. */
  private leastCost(): number {
    const { task, start, goals } = this
    const { coupling, uncoupling } = task.costs
    // Where the plan may choose a train's track, only what holds for every choice is counted.
    if (task.trains?.some(({ track }) => track === undefined)) {
      const mayFollow = (ahead: number, next: number): boolean =>
        at(goals, ahead).rank <= at(goals, next).rank &&
        [undefined, at(task.cars, next).train].includes(at(task.cars, ahead).train)
      const mixed = start.tracks.filter((cars) =>
        cars.slice(1).some((car, ahead) => !mayFollow(at(cars, ahead), car)),
      )
      return check(task, []).ok ? 0 : Math.max(1, mixed.length) * coupling + uncoupling
    }
    const settled = settledIn(start, goals)
    const toLeave = start.tracks.filter((cars, row) => cars.length > at(settled, row))
    return toLeave.length * coupling + this.rowsToFill(start).length * uncoupling
  }

  /** The tracks that still lack cars, in the order in which the first of those stand. */
  private rowsToFill(yard: Shunting): number[] {
    const settled = settledIn(yard, this.goals)
    const moving = [yard.held, ...yard.tracks.map((cars, row) => cars.slice(settled[row]))].flat()
    return [...new Set(moving.map((car) => at(this.goals, car).row))].filter((row) => row !== LOCOMOTIVE)
  }

  /** Where searches begin: with the cars that stay put back first, the rest in one heap or by stations; and at the start. */
  private openings(): Shunting[] {
    const { task, start } = this
    const stays = (car: number): boolean => at(task.cars, car).station === STAYS
    const goals = this.goals.map((goal, car) => (stays(car) ? goal : { ...goal, row: LOCOMOTIVE }))
    const spare = start.rows.filter((row) => at(start.tracks, row).every(stays))
    const keyOf = (car: number): number => at(this.goals, car).row * 2 * goals.length + at(goals, car).rank
    const keys = [...new Set(goals.flatMap((_, car) => (stays(car) ? [] : keyOf(car))))].sort((a, b) => a - b)
    const byStations = (car: number): number[] => {
      const share = Math.floor((keys.indexOf(keyOf(car)) * spare.length) / keys.length)
      return stays(car) ? [] : spare.slice(share, share + 1)
    }
    const all = [settle(start, goals, byStations), settle(start, goals), start].filter(
      (yard) => yard !== null,
    )
    return [...new Map(all.map((yard) => [JSON.stringify(yard.trips), yard])).values()]
  }

  private searchGathered(): void {
    const { start, goals } = this
    const gathered = gather(start, goals)
    if (!gathered) return
    const { yard, home } = gathered
    const rows = this.rowsToFill(start)
    const { task } = asOneTrain(yard, goals, settledIn(start, goals), rows)
    const search = new Search(
      { ...task, home: at(task.tracks, home).number },
      this.budgetUntil(GATHERED_UNTIL[rows.length > 0 ? 'forTracks' : 'forLocomotive']),
    )
    search.run()
    this.gatheredCost = search.trips && this.goOn(yard, search.trips)
  }

  private searchFrom(yard: Shunting, rows: number[], until: number): void {
    const { task, stand } = asOneTrain(yard, this.goals, settledIn(yard, this.goals), rows)
    if (task.cars.length === 0) return void this.consider(yard.trips)
    // With only the locomotive's train to move, the search is of the task itself, and its bound holds.
    const isExact = yard.trips.length === 0 && rows.length === 0
    const toLocomotive = task.cars.map(({ station }) => ({ row: LOCOMOTIVE, rank: station }))
    const trips = isExact ? this.trips : finish(new Shunting(task, stand), toLocomotive)
    const search = new Search(task, this.budgetUntil(until), { stand, trips })
    search.run()
    if (search.trips) this.goOn(yard, search.trips)
    if (isExact) this.lowerBound = Math.max(this.lowerBound, search.lowerBound)
  }

  /** Makes plans of the trips that sort the cars as one train, and returns the least that one of them costs. */
  private goOn(yard: Shunting, sorting: readonly Trip[]): number | null {
    const { task, goals } = this
    const costs = [this.consider([...yard.trips, ...sorting])]
    const first = this.rowsToFill(this.start).length > 0 ? Math.max(0, sorting.length - SHORT_CUTS) : Infinity
    for (let count = sorting.length; count >= first; count--) {
      const made = sorting.slice(0, count)
      const stand = standAfter(task, yard, made)
      if (stand.held.length > (task.pullLimit ?? Infinity)) continue
      costs.push(this.consider(finish(new Shunting(task, stand, [...yard.trips, ...made]), goals)))
    }
    const least = Math.min(...costs)
    return least < Infinity ? least : null
  }

  private budgetUntil(until: number): Budget {
    const from = this.budget(0)
    return (states) => (from >= until ? 1 : (this.budget(states) - from) / (until - from))
  }

  /** Keeps a plan that works and is the cheapest so far. Returns its cost, which is infinite if it does not work. */
  private consider(steps: readonly Trip[] | null): number {
    if (!steps) return Infinity
    const trips: Trip[] = []
    for (const trip of steps) addTrip(trips, trip)
    if (trips.length > MOST_TRIPS || !check(this.task, trips).ok) return Infinity
    const { cost } = tally(trips, this.task.costs)
    if (cost < this.cost) [this.trips, this.cost] = [trips, cost]
    return cost
  }
}
