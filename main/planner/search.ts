import { at } from '../../shared/at.ts'
import { check, type Stand } from '../../shared/planner/check.ts'
import { groupsOf } from '../../shared/planner/notation.ts'
import { planByTable } from '../../shared/planner/table-method.ts'
import { MOST_TRIPS, ranksOf, tally, type Task, type Trip } from '../../shared/planner/task.ts'
import { addTrip } from '../../shared/planner/trip-list.ts'
import { plod } from './plodding.ts'
import { hasLimits, Space, type Grain } from './space.ts'
import { standAfter, startOf } from './stands.ts'
import { Sweep, type Finding } from './sweep.ts'
import { blend, LONG_FROM_GROUPS, weightsFor, type Weights } from './weights.ts'

/** Told of each batch of states, it answers with the share of the search that is used up. At 1 the search ends. */
export type Budget = (states: number) => number

/** Shares of the budget: every set of weights is tried until the first, and the bound is raised until the second. */
const [TRIALS_UNTIL, BOUND_UNTIL] = [0.06, 0.16]
const WIDENING = 3
/** The multiples of the golden ratio have fractions that spread evenly between 0 and 1. */
const GOLDEN_SHARE = 0.618034
/** For long trains: the first width, how many sets of weights take turns, and where a plan is finished anew. */
const [FIRST_LONG_WIDTH, LONG_SETS, KEPT_SHARES] = [20, 3, [0.25, 0.5, 0.7]]
/** The limits that hold one sweep to about 500 MB, however long the search may take. */
const [MOST_STATES, MOST_WIDTH] = [10_000_000, 250_000]
/** With no plan to better, a narrow beam could wander for the whole of the time. */
const MOST_STATES_PER_WIDTH = 2000

/** Looks for the cheapest way to get one train onto the locomotive, in order. */
export class Search {
  trips: Trip[] | null = null
  lowerBound: number
  private cost = Infinity
  private spent = 0
  private grain: Grain = 'groups'
  private spaces: Space[]
  private readonly task: Task
  private readonly budget: Budget
  private readonly weights: Weights[]
  private readonly mayWaitApart: boolean
  private readonly start: Stand | undefined

  /** Without `from`, the train stands on its home track. `from.trips` is a plan to better. */
  constructor(task: Task, budget: Budget, from?: { stand: Stand; trips: Trip[] | null }) {
    this.start = from?.stand
    this.task = task
    this.budget = budget
    this.lowerBound = task.costs.coupling
    this.weights = weightsFor(task, groupsOf(task.cars).length)
    this.mayWaitApart = task.restWaitsApart === true && ranksOf(task).indexOf(0) > 0
    this.spaces = this.spacesAt('groups')
    this.consider(from ? from.trips : firstPlan(task))
  }

  run(): void {
    if (groupsOf(this.task.cars).length >= LONG_FROM_GROUPS) return this.runLong()
    let width = 1
    for (; this.spent < TRIALS_UNTIL && !this.isOver && width < 500; width *= WIDENING)
      for (const weights of this.weights) this.improve(weights, width)
    this.raiseBound()
    for (let turn = 0; turn < this.weights.length && !this.isOver;) {
      const [before, grain] = [this.spent, this.grain]
      this.improve(at(this.weights, turn), width)
      // Each sweep starts anew, so the last is made as wide as the time that is left allows.
      const affordable = Math.floor((0.85 * width * (1 - this.spent)) / Math.max(1e-6, this.spent - before))
      const wider = affordable < width * WIDENING ** 2 ? affordable : width * WIDENING
      if (grain !== this.grain) width = Math.ceil(width / WIDENING ** 2)
      else {
        if (wider <= width || width === MOST_WIDTH) turn++
        width = Math.max(1, Math.min(MOST_WIDTH, wider))
      }
    }
    this.roam(width)
  }

  /** No one set of weights leads well all the way through a long train, so each also gets to finish the best plan. */
  private runLong(): void {
    for (let width = FIRST_LONG_WIDTH; !this.isOver && width < MOST_WIDTH; width *= WIDENING) {
      for (const weights of this.weights.slice(0, LONG_SETS)) this.improve(weights, width)
      for (const share of KEPT_SHARES)
        for (const weights of this.weights.slice(0, LONG_SETS)) this.finishAnew(share, weights, width)
      if (width === FIRST_LONG_WIDTH) this.raiseBound()
    }
    this.roam(MOST_WIDTH)
  }

  /** For the time that is left after the widest sweeps: blends of the weights, with groups parted where that may pay. */
  private roam(width: number): void {
    if (this.isOver) return
    if (this.spaces.some(({ isFree }) => !isFree)) this.spaces = this.spacesAt((this.grain = 'cars'))
    for (let turn = 1; !this.isOver; turn++) {
      const other = at(this.weights, 1 + (turn % (this.weights.length - 1)))
      this.improve(blend(at(this.weights, 0), other, (turn * GOLDEN_SHARE) % 1), width)
    }
  }

  /** Keeps a share of the best plan's trips, and looks for a cheaper way on from there. */
  private finishAnew(share: number, weights: Weights, width: number): void {
    const { task, trips } = this
    if (!trips || this.isOver || (this.mayWaitApart && check(task, trips).waitsApart)) return
    const kept = trips.slice(0, Math.floor(trips.length * share))
    const space = new Space(task, 'groups', false, standAfter(task, this.start ?? startOf(task), kept))
    const rest = this.sweep(space, weights, this.cost - tally(kept, task.costs).cost, width, 1).trips
    if (!rest) return
    for (const trip of rest) addTrip(kept, trip)
    this.consider(kept)
  }

  private get isOver(): boolean {
    return this.spent >= 1 || this.lowerBound >= this.cost
  }

  private spacesAt(grain: Grain): Space[] {
    return (this.mayWaitApart ? [false, true] : [false]).map(
      (apart) => new Space(this.task, grain, apart, this.start),
    )
  }

  private consider(trips: Trip[] | null): void {
    if (!trips || trips.length > MOST_TRIPS || tally(trips, this.task.costs).cost >= this.cost) return
    this.trips = trips
    this.cost = tally(trips, this.task.costs).cost
  }

  private sweep(space: Space, weights: Weights, below: number, width: number, until: number): Finding {
    let statesLeft = Math.min(MOST_STATES, width * MOST_STATES_PER_WIDTH)
    const mayGoOn = (states: number): boolean =>
      (this.spent = this.budget(states)) < until && (statesLeft -= states) > 0
    const finding = new Sweep(space, weights, { below, width, mayGoOn }).run()
    this.spent = this.budget(0)
    return finding
  }

  /** Under limits it may pay to part a group, so only a search car by car is a proof. */
  private improve(weights: Weights, width: number): void {
    let isExhaustive = true
    for (const space of this.spaces) {
      if (this.isOver) return
      const finding = this.sweep(space, weights, this.cost, width, 1)
      this.consider(finding.trips)
      isExhaustive &&= finding.isExhaustive && (finding.trips ?? this.trips) === this.trips
    }
    if (!isExhaustive) return
    if (this.grain === 'cars' || this.spaces.every(({ isFree }) => isFree)) this.lowerBound = this.cost
    else this.spaces = this.spacesAt((this.grain = 'cars'))
  }

  /** Rules out one cost after another. No plan under limits is cheaper than the best one without them. */
  private raiseBound(): void {
    const { task } = this
    const tracks = task.tracks.map(({ number }) => ({ number }))
    const spaces = this.mayWaitApart
      ? this.spacesAt('cars')
      : [new Space({ ...task, tracks, pullLimit: undefined }, 'groups', false, this.start)]
    const until = Math.min(1, this.spent + BOUND_UNTIL - TRIALS_UNTIL)
    const step = Math.min(task.costs.coupling, task.costs.uncoupling)
    while (!this.isOver && this.spent < until && this.trips) {
      const below = Math.min(this.cost, this.lowerBound + step)
      const findings = spaces.map((space) => this.sweep(space, at(this.weights, 0), below, MOST_WIDTH, until))
      if (findings.some(({ isExhaustive }) => !isExhaustive)) return
      const found = findings.flatMap(({ trips }) => (trips ? [trips] : []))
      this.lowerBound = Math.min(below, ...found.map((trips) => tally(trips, task.costs).cost))
      if (this.mayWaitApart || !hasLimits(task)) for (const trips of found) this.consider(trips)
      if (found.length > 0) return
    }
  }
}

function firstPlan(task: Task): Trip[] | null {
  const table = planByTable(task)
  const trips = 'trips' in table ? table.trips : plod(task)
  // Plodding moves one car at a time, and so may part cars that must stay together.
  return trips && check(task, trips).ok ? trips : null
}
