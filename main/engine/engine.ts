import { brakedLower, handlingOf } from '../../shared/bill.ts'
import { sum } from '../../shared/numbers.ts'
import { layOut, type Layout } from '../../shared/yard/layout.ts'
import type { Yard } from '../../shared/yard/schema.ts'
import { Control } from './control/control.ts'
import type { ControlEvent } from './control/events.ts'
import type { Trip } from './control/setting-in.ts'
import type { YardEvent } from './simulation/events.ts'
import { Observer } from './simulation/observer.ts'
import { Simulation, type Conditions } from './simulation/simulation.ts'
import type { BilledCut } from './simulation/wagon.ts'

export type EngineEvent = ControlEvent | YardEvent

/** Control wired to a simulated yard. The same yard, seed and commands give the same run. */
export class Engine {
  readonly layout: Layout
  readonly simulation: Simulation
  readonly control: Control
  readonly observer: Observer

  constructor(yard: Yard, conditions: Conditions, overrideCounter: number) {
    this.layout = layOut(yard)
    this.simulation = new Simulation(this.layout, conditions)
    this.control = new Control(this.layout, this.simulation, overrideCounter)
    this.observer = new Observer(this.simulation)
  }

  get nowMs(): number {
    return this.control.nowMs
  }

  bringTrain(cuts: readonly BilledCut[]): void {
    this.observer.forgetDeparted()
    for (const [index, wagons] of this.simulation.bringTrain(cuts).entries()) {
      const cut = cuts[index]
      if (cut) this.observer.watch(cut, wagons)
    }
    const handled = cuts.map((cut) => ({ ...cut, handling: handlingOf(cut.wagons) }))
    const lower = brakedLower(handled)
    this.control.announce(
      handled.map(({ id, number, wagons, handling }, index) => ({
        id,
        number,
        axles: sum(wagons, (each) => each.axles),
        wagons: wagons.map(({ lengthM, weightT, axles, loaded, wheelbaseM }) => ({
          lengthM,
          weightT,
          axles,
          loaded,
          wheelbaseM,
        })),
        handling: lower[index] ? 'careful' : handling,
      })),
    )
  }

  startTrip(trip: Trip): void {
    this.simulation.shunter.board(trip.cut.id)
    this.control.startTrip(trip)
  }

  /** Takes away what is left of the train, and returns the ids of those cuts. */
  withdrawTrain(): number[] {
    const wagons = this.simulation.train.withdraw()
    this.control.dismissTrain()
    return [...new Set(wagons.flatMap(({ cut }) => cut?.id ?? []))]
  }

  /** What a command sets off with no time passing. */
  react(): EngineEvent[] {
    this.control.react()
    return this.control.events.splice(0)
  }

  /** What control has to record when the shift ends. */
  stop(): EngineEvent[] {
    this.control.tracker.stopFollowing(this.nowMs)
    return this.control.events.splice(0)
  }

  step(): EngineEvent[] {
    const { simulation, control } = this
    simulation.step()
    const happened = simulation.events.splice(0)
    for (const event of happened) {
      if (event.kind === 'setDown') control.hearSetDown(event)
      if (event.kind === 'pusherBack') control.hearPusherBack()
      if (event.kind !== 'jobDone') continue
      for (const { id } of [...event.moved, ...(event.closedUp ?? [])])
        control.forget(id, simulation.crew.axlesShortOfTracks(id))
    }
    control.step()
    this.observer.step(control.nowMs, happened)
    return [...happened, ...control.events.splice(0)]
  }
}
