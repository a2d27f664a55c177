import { at, last } from '../../../../shared/at.ts'
import { say, type Message } from '../../../../shared/message.ts'
import { replay, type Stand } from '../../../../shared/planner/check.ts'
import type {
  DrawOutCommand,
  SortingIndication,
  WorkPlanCommand,
} from '../../../../shared/planner/commands.ts'
import { formedIn } from '../../../../shared/planner/describe.ts'
import { markOf, trainText, tripText } from '../../../../shared/planner/notation.ts'
import { isPlain, STAYS, type Car, type Task, type Trip } from '../../../../shared/planner/task.ts'
import { trackNumbered } from '../../../../shared/yard/layout.ts'
import type { Engine } from '../../../engine/assemblies/engine.ts'
import { allow, refuse, type Decision } from '../../../engine/decision.ts'
import type { Wagon } from '../../../engine/simulation/wagon.ts'
import type { Tell } from '../../desk.ts'
import type { DrawingOut } from './drawing-out.ts'
import { drawOutFor, startFor, taskIn } from './plan-start.ts'
import type { Trains } from './simulated-trains.ts'

interface Work {
  train: string
  task: Task
  trips: Trip[]
  /** Each wagon's place among the task's cars. */
  places: Map<Wagon, number>
  /** The index of the next coupling, and how the cars should stand before it. */
  next: number
  expected: Stand
  isAutomatic: boolean
  isSorted: boolean
}

/** Carries a plan out in the yard, and holds what really stands there against it. */
export class Sorting {
  private work: Work | null = null
  private readonly engine: Engine
  private readonly trains: Trains
  private readonly drawingOut: DrawingOut
  private readonly tell: Tell

  constructor(engine: Engine, trains: Trains, drawingOut: DrawingOut, tell: Tell) {
    this.engine = engine
    this.trains = trains
    this.drawingOut = drawingOut
    this.tell = tell
  }

  private get underWay(): Work | null {
    return this.work?.isSorted ? null : this.work
  }

  get isAutomatic(): boolean {
    return this.underWay?.isAutomatic ?? false
  }

  /** Why the hump is not free for anything else. */
  get claim(): Message | null {
    return this.underWay && say('planUnderWay', { train: this.underWay.train })
  }

  get nextDrawOut(): DrawOutCommand | null {
    const work = this.underWay
    return work && work.next < work.trips.length ? drawOutFor(work.trips, work.next) : null
  }

  /** Asked between rounds. A train's wagons for one station may have changed places. */
  get difference(): Message | null {
    const work = this.underWay
    if (!work) return null
    const { layout, simulation } = this.engine
    const differs = (wagons: Wagon[], cars: number[]): boolean =>
      wagons.length !== cars.length ||
      wagons.some((wagon, place) => !mayStandFor(work, wagon, at(cars, place)))
    for (const [index, { number }] of work.task.tracks.entries()) {
      const [track, cars] = [trackNumbered(layout, number), at(work.expected.tracks, index)]
      if (track && cars.length > 0 && differs(simulation.stock.wagonsOn(track).slice(-cars.length), cars))
        return say('planAstrayOnTrack', { track: number })
    }
    return differs(simulation.train.wagons, work.expected.held) ? say('planAstrayOnPusher') : null
  }

  start(command: WorkPlanCommand): Decision {
    const start = this.claim ?? startFor(this.engine, command, this.trains.rules)
    if ('code' in start) return { refusal: start }
    return allow(() => {
      const { train, trips, cars, home, automatic } = command
      const task = taskIn(command)
      const places = new Map(start().map((wagon, car) => [wagon, car]))
      const expected = standAfter(task, trips, 0)
      this.work = { train, task, trips, places, next: 0, expected, isAutomatic: automatic, isSorted: false }
      const params = { train, wagons: cars.length, track: home, trips: trips.map(tripText).join(' ') }
      const tracks = [...new Set(cars.map(({ track = home }) => track))].join(', ')
      if (isPlain(task)) this.tell('info', say(command.isStanding ? 'planBegun' : 'planBegunPlaced', params))
      else this.tell('info', say('planBegunOnTracks', { train, tracks, trips: params.trips }))
    })
  }

  setAutomatic(on: boolean): Decision {
    const work = this.underWay
    return work ? allow(() => (work.isAutomatic = on)) : refuse('noPlanUnderWay')
  }

  /** After a stop that the plan did not give, nothing starts again by itself. */
  handBack(): void {
    if (this.work) this.work.isAutomatic = false
  }

  /** The wagons stay where they are. */
  end(): Decision {
    const { work } = this
    if (!work) return refuse('noPlanUnderWay')
    return allow(() => {
      if (!work.isSorted) this.tell('warning', say('planGivenUp', { train: work.train }))
      this.work = null
    })
  }

  drawOut(command: DrawOutCommand): Decision {
    const [work, next] = [this.underWay, this.nextDrawOut]
    if (!work) return this.drawingOut.decide(command)
    const cutsOf = ({ cuts }: DrawOutCommand): string => JSON.stringify(cuts ?? next?.cuts)
    if (
      !next ||
      command.track !== next.track ||
      command.wagons !== next.wagons ||
      cutsOf(command) !== cutsOf(next)
    )
      return refuse('planUnderWay', { train: work.train })
    const round = work.trips.slice(0, work.next + 1).filter(({ couples }) => couples).length
    const decision = this.drawingOut.decide(next, { train: `${work.train}/${round}`, track: work.task.home })
    const isBetweenRounds = !('refusal' in decision) || decision.refusal.code === 'tooFewToDraw'
    const difference = isBetweenRounds && this.difference
    return difference ? { refusal: difference } : decision
  }

  hearCoupled(): void {
    const work = this.underWay
    if (work) {
      work.next += 1 + (this.nextDrawOut?.cuts?.length ?? 0)
      work.expected = standAfter(work.task, work.trips, work.next)
    }
    this.drawingOut.hearCoupled()
  }

  hearPusherBack(): void {
    const work = this.underWay
    if (work && last(work.trips).couples && !this.nextDrawOut && !this.difference) this.finish(work)
  }

  /** A plan that ends with an uncoupling is done when that cut is well inside its track. */
  step(): void {
    const work = this.underWay
    if (!work || work.next < work.trips.length || last(work.trips).couples) return
    const { control, simulation } = this.engine
    if (control.router.trip || control.tracker.cuts.length > 0 || control.signal !== 'stop') return
    if (simulation.stock.bodies.every(({ inTrack }) => inTrack) && !this.difference) this.finish(work)
  }

  private finish(work: Work): void {
    work.isSorted = true
    if (!work.task.trains) this.tell('info', say('planDone', { train: work.train, order: this.heldIn(work) }))
    for (const { train, track, cars } of formedIn(work.task, work.expected)) {
      const order = trainText(cars.map((car) => at(work.task.cars, car)))
      this.tell('info', say('planFormed', { train, track, order }))
    }
  }

  /** A sorted train is shown for as long as the pusher has it. */
  indication(): SortingIndication | null {
    const { work } = this
    const { simulation, control } = this.engine
    if (!work) return null
    const isHeld = !work.task.trains && simulation.train.wagons.some((wagon) => isOfTrain(work, wagon))
    if (work.isSorted && !isHeld) return null
    const waiting = control.crest.departures.flatMap(({ cut }) => (cut && !cut.staysCoupled ? cut.id : []))
    // The yard's rules may have parted one trip into several cuts.
    const toGo = waiting.filter(
      (id, place) => place === 0 || !this.trains.sheet?.cutWith(id)?.wagons[0]?.isPartedByRule,
    ).length
    const isBetweenRounds = toGo === 0 && !control.router.trip && control.tracker.cuts.length === 0
    return {
      train: work.train,
      state: work.isSorted ? 'sorted' : isBetweenRounds && this.difference ? 'astray' : 'working',
      isAutomatic: this.isAutomatic,
      trips: work.trips.map(tripText),
      made: work.next - toGo,
      held: this.heldIn(work),
    }
  }

  private heldIn(work: Work): string {
    return trainText(
      this.engine.simulation.train.wagons.map((wagon) => carOf(work, wagon) ?? { station: STAYS }),
    )
  }
}

function carOf({ task, places }: Work, wagon: Wagon): Car | undefined {
  return task.cars[places.get(wagon) ?? -1]
}

function isOfTrain(work: Work, wagon: Wagon): boolean {
  return (carOf(work, wagon)?.station ?? STAYS) !== STAYS
}

function mayStandFor(work: Work, wagon: Wagon, car: number): boolean {
  const [found, planned] = [carOf(work, wagon), at(work.task.cars, car)]
  return (
    found === planned || (found !== undefined && found.station !== STAYS && markOf(found) === markOf(planned))
  )
}

function standAfter(task: Task, trips: readonly Trip[], count: number): Stand {
  return last(replay(task, trips.slice(0, count), false).stands)
}
