import { at } from '../../../shared/at.ts'
import type { BilledCut } from '../../../shared/bill.ts'
import { layOut, type Layout } from '../../../shared/yard/layout.ts'
import type { Yard } from '../../../shared/yard/schema.ts'
import { Control } from '../control/control.ts'
import type { ControlEvent } from '../control/routing/events.ts'
import type { Trip } from '../control/routing/trip.ts'
import { uncoveredTracks } from '../simulation/cover.ts'
import type { YardEvent } from '../simulation/events.ts'
import { Observer } from '../simulation/observer.ts'
import { Simulation, type Conditions } from '../simulation/simulation.ts'
import type { Wagon } from '../simulation/wagon.ts'
import { asAnnounced } from './announcement.ts'
import { Rest } from './rest.ts'

export type EngineEvent = ControlEvent | YardEvent

const NO_EVENTS: readonly EngineEvent[] = []

/** Control wired to a simulated yard. The same yard, seed and commands give the same run. */
export class Engine {
  readonly layout: Layout
  readonly simulation: Simulation
  readonly control: Control
  readonly observer: Observer
  readonly rest: Rest

  constructor(yard: Yard, conditions: Conditions) {
    this.layout = layOut(yard)
    this.simulation = new Simulation(this.layout, conditions)
    this.control = new Control(this.layout, this.simulation)
    this.observer = new Observer(this.simulation)
    this.rest = new Rest(this.layout)
  }

  get nowMs(): number {
    return this.control.nowMs
  }

  /** `wagons`, cut by cut, are for a train that has been here before. */
  bringTrain(cuts: readonly BilledCut[], wagons?: Wagon[][]): void {
    this.announce(cuts, this.simulation.bringTrain(cuts, wagons))
  }

  /** The wagons that the pusher holds get a new bill. Routes that were stored for the old one go with it. */
  rebillTrain(cuts: readonly BilledCut[]): void {
    this.control.dismissTrain()
    this.announce(cuts, this.simulation.train.rebill(cuts))
  }

  private announce(cuts: readonly BilledCut[], wagons: Wagon[][]): void {
    this.observer.forgetDeparted()
    for (const [index, cut] of cuts.entries()) this.observer.watch(cut, at(wagons, index))
    this.control.announce(asAnnounced(cuts))
  }

  startTrip(trip: Trip): void {
    if (trip.kind === 'setIn') this.simulation.shunter.boardToSetIn(trip.cut.id)
    else this.simulation.shunter.boardToDrawOut(trip.track, trip.wagons)
    this.control.startTrip(trip)
  }

  /** Takes away what is left of the train, and returns the ids of those cuts. */
  withdrawTrain(): number[] {
    const wagons = this.simulation.train.withdraw()
    this.control.dismissTrain()
    return [...new Set(wagons.flatMap(({ cut }) => cut?.id ?? []))]
  }

  /** The shunters' word on the no-hump wagons in the tracks. To be given whenever wagons have been put there or taken. */
  reportCover(): void {
    this.control.setUncovered(uncoveredTracks(this.simulation.stock))
  }

  /** What a command sets off with no time passing. */
  react(): EngineEvent[] {
    this.rest.end()
    this.reportCover()
    this.control.react()
    return this.control.events.splice(0)
  }

  /** What control has to record when the shift ends. */
  stop(): EngineEvent[] {
    this.control.tracker.stopFollowing(this.nowMs)
    return this.control.events.splice(0)
  }

  step(): readonly EngineEvent[] {
    const { simulation, control, rest } = this
    if (rest.hasBegun) {
      simulation.passTime()
      control.passTime()
      return NO_EVENTS
    }
    simulation.step()
    if (simulation.events.length > 0) this.reportCover()
    control.step()
    this.observer.step(control.nowMs, simulation.events)
    rest.afterStep(simulation, control)
    if (simulation.events.length + control.events.length === 0) return NO_EVENTS
    rest.end()
    return [...simulation.events.splice(0), ...control.events.splice(0)]
  }
}
