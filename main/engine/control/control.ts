import type { Signal } from '../../../shared/commands.ts'
import type { Lamp } from '../../../shared/indications.ts'
import { say, type Message } from '../../../shared/message.ts'
import type { Circuit, Layout, Point } from '../../../shared/yard/layout.ts'
import { STEP_MS, type Field } from '../field.ts'
import type { Braking } from './speed/braking.ts'
import { CarefulPace } from './routing/pusher-signal.ts'
import { Circuits } from './routing/circuits.ts'
import { Crest, type AnnouncedCut, type Departure } from './routing/crest.ts'
import type { ControlEvent, Reporter } from './routing/events.ts'
import { HumpZone } from './routing/hump-zone.ts'
import { Magazines } from './routing/magazines.ts'
import { obstacleAtHump, obstacleOnRoute, obstacleToPushingOn } from './routing/obstacles.ts'
import { Points } from './routing/points.ts'
import { Route } from './routing/route.ts'
import { obstacleToTrip, passageOf, pointsOf, type SetDown, type Trip } from './routing/trips.ts'
import { SpeedControl } from './speed/speed-control.ts'
import { SwitchWatch } from './routing/switch-watch.ts'
import { Tracker } from './routing/tracker.ts'

/** A point is freed only by a circuit, so between their changes the routes need not be laid at every step. */
const ROUTES_EVERY_MS = 100

/** The relay room. It knows the yard only through its `Field`, and keeps no time but its own steps. */
export class Control {
  /** The circuits that the signal box's engine occupies. It is no cut, so nothing follows it. */
  readonly shunted = new Set<Circuit>()
  readonly layout: Layout
  readonly field: Field
  readonly magazines: Magazines
  readonly crest: Crest
  readonly circuits: Circuits
  readonly tracker: Tracker
  readonly points: Points
  readonly speed: SpeedControl
  readonly pace: CarefulPace
  /** For each track group: its switch is turned for humping. */
  readonly humping: boolean[]
  /** Emptied by whoever reads it. */
  readonly events: ControlEvent[] = []
  nowMs = 0
  automatic = false
  /** The route for the next cut. It follows the desk until the cut can no longer be stopped. */
  nextRoute = new Route(null)
  /** Button 17 is down until then. */
  overrideUntilMs = 0
  overrideCounter: number
  trip: Trip | null = null
  /** Routes laid for the cuts after the next one, which happens when a cut that was thought gone has stayed. */
  private laterRoutes: Route[] = []
  readonly humpZone: HumpZone
  readonly reporter: Reporter
  private readonly switchWatch: SwitchWatch

  constructor(layout: Layout, field: Field, overrideCounter: number) {
    const { desk } = layout.yard
    this.layout = layout
    this.field = field
    this.overrideCounter = overrideCounter
    this.reporter = {
      tell: (severity, message) => this.events.push({ kind: 'report', severity, message }),
      halt: (message) => {
        this.field.orders.signal = 'stop'
        this.reporter.tell('alarm', message)
      },
      record: (passage) => this.events.push({ kind: 'passage', passage }),
      braked: (retarder, braked) => this.events.push({ kind: 'braked', retarder, ...braked }),
    }
    this.magazines = new Magazines(
      desk.kind === 'magazines' ? desk.magazines : desk.kind === 'plugBoard' ? desk.rows : 1,
    )
    this.crest = new Crest(layout, field.inputs)
    this.circuits = new Circuits(layout, field, this.reporter)
    this.tracker = new Tracker(this.circuits, this.reporter)
    this.humpZone = new HumpZone(layout, field, this.crest, this.circuits, this.reporter)
    this.points = new Points(layout, field, this.circuits, this.tracker, this.reporter)
    this.speed = new SpeedControl(this, this.reporter)
    this.pace = new CarefulPace(field, this.reporter)
    this.switchWatch = new SwitchWatch(this, this.reporter)
    this.humping = layout.yard.groups.map(() => this.hasLevers)
    if (this.hasLevers) for (const braking of this.brakings) braking.setting = 0
  }

  /** No routes are stored or laid: the points lie as their levers stand. */
  get hasLevers(): boolean {
    return this.layout.yard.desk.kind === 'levers'
  }

  get hasPlugs(): boolean {
    return this.layout.yard.desk.kind === 'plugBoard'
  }

  get signal(): Signal {
    return this.field.orders.signal
  }

  /** Those of the retarders among the points, which have buttons on the desk. */
  get brakings(): Braking[] {
    return this.speed.brakings.slice(0, this.layout.retarders.length)
  }

  get isPushing(): boolean {
    return this.signal === 'slow' || this.signal === 'quick'
  }

  get isAnyGroupReady(): boolean {
    return this.humping.some((_, group) => this.groupLamp(group) === 'steady')
  }

  get isOverrideDown(): boolean {
    return this.nowMs < this.overrideUntilMs
  }

  /** How many magazines, from the release selector on, belong to cuts that have gone over the crest. */
  get magazinesInUse(): number {
    let inUse = 0
    for (const { holdsMagazine } of this.crest.departures) if (holdsMagazine) inUse++
    return inUse
  }

  /** The magazine that the next cut takes its route from. */
  get nextMagazine(): number {
    return this.magazines.after(this.magazines.releaseAt, this.magazinesInUse)
  }

  /** The routes of the cuts that have yet to reach the circuits, in order. */
  get comingRoutes(): Route[] {
    if (this.trip) return [this.trip.route]
    return [...this.crest.onTheirWayDown.flatMap(({ route }) => route ?? []), this.nextRoute]
  }

  /** The routes laid by hand for the cuts that can still be stopped, in order. */
  get individualRoutes(): Route[] {
    return this.automatic ? [] : [this.nextRoute, ...this.laterRoutes]
  }

  groupLamp(group: number): Lamp {
    const { dwarfsAtStop, fuseBlown } = this.field.inputs
    if (!dwarfsAtStop[group]) return 'dark'
    return this.humping[group] ? 'steady' : fuseBlown ? 'dark' : 'flashing'
  }

  /** Why a point may not be thrown by hand, or null if it may. */
  lockOn(point: Point): Message | null {
    const { trip } = this
    if (!trip || this.hasLevers || !pointsOf(trip).includes(point)) return this.points.lock(point, this.nowMs)
    return trip.kind === 'setIn'
      ? say('pointHeldForTrip', { point: point.id, cut: trip.cut.number })
      : say('pointHeldForDrawing', { point: point.id, track: trip.track.number })
  }

  /** A new train stands before the hump. */
  announce(cuts: readonly AnnouncedCut[]): void {
    this.crest.announce(cuts)
    if (this.hasPlugs) this.magazines.homeIfEmpty()
    this.magazines.startAfreshIfEmpty()
  }

  /** The train has been taken away. Its routes go with it, or the next train would be sent by them. */
  dismissTrain(): void {
    this.crest.announce([])
    this.magazines.cancelAll()
    this.lineUp([])
  }

  /** The crew reports that it has moved wagons of a cut, and how many of its axles are still short of a track. */
  forget(id: number, axlesLeft: number): void {
    this.tracker.forget(id, axlesLeft, this.nowMs)
    if (this.trip?.kind === 'setIn' && this.trip.cut.id === id && axlesLeft === 0) this.trip.isSetDown = true
    if (axlesLeft > 0) return this.crest.keepLast(id, axlesLeft)
    // A cut that stood free just over the crest was taken to have stayed, and has not used its magazine.
    const { next } = this.crest
    if (next?.cut?.id === id) this.send(next)
    this.release(({ cut }) => cut?.id === id)
  }

  setAutomatic(on: boolean): void {
    this.automatic = on
    if (on && this.hasPlugs) this.magazines.mode = 'Ma'
    this.lineUp([])
    if (!on && this.isPushing) this.field.orders.signal = 'stop'
  }

  startTrip(trip: Trip): void {
    this.trip = trip
    if (trip.kind === 'setIn') this.send(trip.departure)
    this.field.orders.signal = 'quick'
  }

  hearSetDown(setDown: SetDown): void {
    const { trip } = this
    if (trip?.kind !== 'setIn') return
    trip.isSetDown = true
    this.field.orders.signal = 'stop'
    this.reporter.record(passageOf(trip, setDown, this.nowMs))
    this.release((departure) => departure === trip.departure)
    const [cut, ordered, reached] = [trip.cut.number, trip.route.track ?? setDown.track, setDown.track]
    this.reporter.tell('info', say('setDown', { cut, track: reached }))
    if (reached !== ordered) this.reporter.tell('warning', say('divertedByHand', { cut, ordered, reached }))
  }

  hearCoupled(): void {
    const { trip } = this
    if (trip?.kind !== 'drawOut') return
    trip.isCoupled = true
    this.field.orders.signal = 'stop'
    this.reporter.tell('info', say('coupledOn', { track: trip.track.number, wagons: trip.wagons }))
  }

  /** A cut that has come back with the train waits as before, and has not used its magazine. */
  hearPusherBack(): void {
    const { trip } = this
    if (!trip) return
    this.trip = null
    this.field.orders.signal = 'stop'
    this.crest.countAnew(this.field.inputs)
    this.humpZone.countAnew()
    if (trip.kind === 'setIn' && !trip.isSetDown) {
      Object.assign(trip.departure, { route: null, holdsMagazine: false })
      this.lineUp([trip.route])
    }
    this.reporter.tell('info', say('pusherBack'))
  }

  /** Why the next cut cannot take the route that the desk has for it, or null if it can. */
  obstacleOnNextRoute(): Message | null {
    const cut = this.crest.next?.cut?.number ?? '?'
    if (this.automatic && this.nextRoute.track === null) {
      return say(this.hasPlugs ? 'emptyRow' : 'emptyMagazine', { magazine: this.nextMagazine, cut })
    }
    // A point thrown by hand for the cut shows that the operator is laying its way.
    if (
      !this.hasLevers &&
      this.crest.next &&
      this.nextRoute.track === null &&
      this.nextRoute.byHand.size === 0
    ) {
      return say('noRoute', { cut })
    }
    return obstacleOnRoute(this, this.nextRoute, cut)
  }

  /** An obstacle for the next cut need not stop the ones ahead of it from being pushed off. */
  mustStopNow(signal: Signal): Message | null {
    if (this.trip) return obstacleToTrip(this, this.trip, signal)
    const obstacle = obstacleAtHump(this) ?? (this.isPushing ? null : obstacleToPushingOn(this))
    const atStake = this.crest.nextIsDue(signal) || this.crest.departures[0]?.route == null
    if (obstacle || !atStake) return obstacle
    const cut = this.crest.next?.cut
    if (cut?.staysCoupled) return say('restStaysCoupled', { cut: cut.number })
    if (cut?.handling === 'no-hump') return say('noHumpNext', { cut: cut.number })
    return (
      this.obstacleOnNextRoute() ?? (this.crest.nextIsDue(signal) ? this.speed.push.danger(signal) : null)
    )
  }

  step(): void {
    this.nowMs += STEP_MS
    this.switchWatch.step()
    this.circuits.read()
    if (this.trip) return this.guardTrip(this.trip)
    this.crest.step(this.field.inputs, this.signal, this.field.orders.radioMps)
    const recalled = this.crest.recallStayed()
    if (recalled.length > 0) this.lineUp([...recalled, ...this.individualRoutes])
    this.humpZone.step(this.tracker.cuts, this.nowMs, (departure) => departure.route ?? this.send(departure))
    // Taken before the step, since a cut may leave the hump and be lost in one.
    const followed = this.tracker.cuts
    this.tracker.step(this.nowMs, this.crest.trainSpeedMps)
    for (const cut of followed) {
      if (cut.leftHump || (cut.rearDepth === 0 && this.tracker.cuts.includes(cut))) continue
      cut.leftHump = true
      this.release((departure) => cut.endsDepartures.includes(departure))
    }
    this.followMagazines()
    this.pace.step(this.tracker.cuts.length > 0 || this.crest.departures[0]?.route != null)
    if (this.isPushing) this.guardCrest()
    if (this.circuits.hasChanged || this.points.isThrowing || this.nowMs % ROUTES_EVERY_MS === 0)
      this.layRoutes()
    this.speed.step()
  }

  /** Answers the desk and the yard's switches at once, also while the clock is paused. */
  react(): void {
    this.switchWatch.step()
    this.layRoutes()
  }

  private layRoutes(): void {
    this.followMagazines()
    // Wagons that the crew has parted may roll where no cut is followed, so no point is thrown for a cut that can wait.
    const canWait = (route: Route): boolean => this.field.inputs.crewInPoints && route === this.nextRoute
    this.points.step(
      this.comingRoutes.filter((route) => !canWait(route)),
      this.nowMs,
    )
  }

  private followMagazines(): void {
    if (!this.automatic) return
    const allInUse = this.magazinesInUse >= this.magazines.count
    const track = allInUse ? null : this.magazines.trackIn(this.nextMagazine)
    if (track !== this.nextRoute.track) this.nextRoute = new Route(track)
  }

  /** Nothing is counted or followed meanwhile, and no retarder may grip the train, however it is set. */
  private guardTrip(trip: Trip): void {
    this.layRoutes()
    this.speed.step()
    for (const { index } of [...this.layout.retarders, ...trip.track.leg.brakes])
      this.field.orders.retarderStep[index] = 0
    const obstacle = this.mustStopNow(this.signal)
    if (obstacle) this.reporter.halt(obstacle)
  }

  private guardCrest(): void {
    const obstacle = this.mustStopNow(this.signal)
    const { next } = this.crest
    if (obstacle && ['noHumpNext', 'restStaysCoupled', 'trimmerAtWork'].includes(obstacle.code)) {
      // Nothing has gone wrong, so it is no alarm.
      this.field.orders.signal = 'stop'
      this.reporter.tell(obstacle.code === 'restStaysCoupled' ? 'info' : 'warning', obstacle)
    } else if (obstacle) this.reporter.halt(obstacle)
    else if (next && this.crest.nextIsDue(this.signal)) this.send(next)
  }

  private send(departure: Departure): Route {
    const route = this.nextRoute
    departure.route = route
    this.pace.sent(departure)
    departure.holdsMagazine = this.automatic && route.track !== null
    this.lineUp(this.laterRoutes)
    this.followMagazines()
    return route
  }

  private lineUp([next = new Route(null), ...later]: readonly Route[]): void {
    this.nextRoute = next
    this.laterRoutes = later
  }

  /** Takes cuts off the crest's list, and steps the release selector for them. */
  release(isGone: (departure: Departure) => boolean): void {
    const gone = this.crest.remove(isGone)
    for (const { holdsMagazine } of gone) if (holdsMagazine) this.magazines.release()
    if (gone.some(({ cut }) => cut) && this.crest.departures.length === 0) {
      this.field.orders.signal = 'stop'
      this.reporter.tell('info', say('lastCutGone'))
    }
  }
}
