import type { Lamp } from '../../../../shared/indications.ts'
import { say } from '../../../../shared/message.ts'
import type { Layout } from '../../../../shared/yard/layout.ts'
import type { Field } from '../../field.ts'
import { invariant } from '../../invariant.ts'
import type { Circuits } from './circuits.ts'
import type { Crest, Departure } from './crest.ts'
import type { Reporter } from './events.ts'
import type { Magazines } from './magazines.ts'
import type { Points } from './points.ts'
import type { PusherSignal } from './pusher-signal.ts'
import { Route } from './route.ts'
import type { Tracker } from './tracker.ts'
import type { Trip } from './trip.ts'

interface Parts {
  readonly field: Field
  readonly crest: Crest
  readonly magazines: Magazines
  readonly pusherSignal: PusherSignal
  readonly reporter: Reporter
}

/** The parts of control that follow cuts and lay routes. What is built on them needs no more of control. */
export interface Routing extends Parts {
  readonly hasLevers: boolean
  readonly layout: Layout
  readonly nowMs: number
  readonly circuits: Circuits
  readonly tracker: Tracker
  readonly points: Points
  readonly router: Router
  /** The numbers of the tracks with a no-hump wagon that nothing covers, by the shunters' word. */
  readonly uncovered: ReadonlySet<number>
}

/** Which route each cut at the hump is to take, from the desk's switches and magazines. */
export class Router {
  /** For each track group: its switch is turned for humping. */
  readonly humping: boolean[]
  automatic = false
  /** The route for the next cut. It follows the desk until the cut can no longer be stopped. */
  nextRoute = new Route(null)
  trip: Trip | null = null
  /** Routes laid for the cuts after the next one, which happens when a cut that was thought gone has stayed. */
  private laterRoutes: Route[] = []
  private readonly parts: Parts

  /** `humping`: how the groups' switches stand at first. */
  constructor(parts: Parts, humping: boolean[]) {
    this.parts = parts
    this.humping = humping
  }

  get isAnyGroupReady(): boolean {
    return this.humping.some((_, group) => this.groupLamp(group) === 'steady')
  }

  /** How many magazines, from the release selector on, belong to cuts that have gone over the crest. */
  get magazinesInUse(): number {
    let inUse = 0
    for (const { holdsMagazine } of this.parts.crest.departures) if (holdsMagazine) inUse++
    invariant(inUse <= this.parts.magazines.count, 'no two cuts have the same magazine')
    return inUse
  }

  /** The magazine that the next cut takes its route from. */
  get nextMagazine(): number {
    return this.parts.magazines.after(this.parts.magazines.releaseAt, this.magazinesInUse)
  }

  /** The routes of the cuts that have yet to reach the circuits, in order. */
  get comingRoutes(): Route[] {
    if (this.trip) return [this.trip.route]
    const { crest } = this.parts
    const routes: Route[] = []
    for (const departure of crest.departures)
      if (departure.route && !crest.hasComeDown(departure)) routes.push(departure.route)
    routes.push(this.nextRoute)
    return routes
  }

  /** The routes laid by hand for the cuts that can still be stopped, in order. */
  get individualRoutes(): Route[] {
    return this.automatic ? [] : [this.nextRoute, ...this.laterRoutes]
  }

  groupLamp(group: number): Lamp {
    const { dwarfsAtStop, fuseBlown } = this.parts.field.inputs
    if (!dwarfsAtStop[group]) return 'dark'
    return this.humping[group] ? 'steady' : fuseBlown ? 'dark' : 'flashing'
  }

  followMagazines(): void {
    if (!this.automatic) return
    const allInUse = this.magazinesInUse >= this.parts.magazines.count
    const track = allInUse ? null : this.parts.magazines.trackIn(this.nextMagazine)
    if (track !== this.nextRoute.track) this.nextRoute = new Route(track)
  }

  send(departure: Departure): Route {
    const route = this.nextRoute
    departure.route = route
    this.parts.pusherSignal.sent(departure)
    departure.holdsMagazine = this.automatic && route.track !== null
    this.lineUp(this.laterRoutes)
    this.followMagazines()
    return route
  }

  lineUp([next = new Route(null), ...later]: readonly Route[]): void {
    this.nextRoute = next
    this.laterRoutes = later
  }

  /** Takes cuts off the crest's list, and steps the release selector for them. */
  release(isGone: (departure: Departure) => boolean): void {
    const gone = this.parts.crest.remove(isGone)
    for (const { holdsMagazine } of gone) if (holdsMagazine) this.parts.magazines.release()
    if (gone.some(({ cut }) => cut) && this.parts.crest.departures.length === 0) {
      this.parts.pusherSignal.give('stop')
      this.parts.reporter.tell('info', say('lastCutGone'))
    }
  }
}
