import type { Signal } from '../../../shared/commands.ts'
import { magazinesAt } from '../../../shared/hump/desks.ts'
import { say, type Message } from '../../../shared/message.ts'
import { leadsThrough, type Layout, type Leg, type Point } from '../../../shared/yard/layout.ts'
import { STEP_MS, type Field, type SetDown } from '../field.ts'
import { invariant } from '../invariant.ts'
import { Circuits } from './routing/circuits.ts'
import { holdForCover } from './routing/cover.ts'
import { Crest, type AnnouncedCut } from './routing/crest.ts'
import type { ControlEvent, Reporter } from './routing/events.ts'
import { HumpZone } from './routing/hump-zone.ts'
import { Magazines } from './routing/magazines.ts'
import { obstacleAtHump, obstacleOnNextRoute, obstacleToPushingOn } from './routing/obstacles.ts'
import { Points } from './routing/points.ts'
import { PusherSignal } from './routing/pusher-signal.ts'
import { Router, type Routing } from './routing/router.ts'
import { SwitchWatch } from './routing/switch-watch.ts'
import { Tracker } from './routing/tracker.ts'
import type { Trip } from './routing/trip.ts'
import { obstacleToTrip, passageOf, pointsOf } from './routing/trips.ts'
import type { Braking } from './speed/braking.ts'
import { obstacleInTrack } from './speed/holding.ts'
import { SpeedControl } from './speed/speed-control.ts'

/** A point is freed only by a circuit, so between their changes the routes need not be laid at every step. */
const ROUTES_EVERY_MS = 100

/** The relay room. It knows the yard only through its `Field`, and keeps no time but its own steps. */
export class Control implements Routing {
  readonly layout: Layout
  readonly field: Field
  readonly magazines: Magazines
  readonly crest: Crest
  readonly circuits: Circuits
  readonly tracker: Tracker
  readonly points: Points
  readonly speed: SpeedControl
  readonly pusherSignal: PusherSignal
  readonly router: Router
  /** Emptied by whoever reads it. */
  readonly events: ControlEvent[] = []
  readonly uncovered = new Set<number>()
  nowMs = 0
  /** Button 17 is down until then. */
  overrideUntilMs = 0
  overrideCounter = 0
  readonly humpZone: HumpZone
  readonly reporter: Reporter
  private readonly switchWatch: SwitchWatch

  constructor(layout: Layout, field: Field) {
    this.layout = layout
    this.field = field
    this.reporter = {
      tell: (severity, message) => this.events.push({ kind: 'report', severity, message }),
      halt: (message) => {
        this.pusherSignal.give('stop')
        this.reporter.tell('alarm', message)
      },
      record: (passage) => this.events.push({ kind: 'passage', passage }),
      braked: (retarder, braked) => this.events.push({ kind: 'braked', retarder, ...braked }),
    }
    this.magazines = new Magazines(magazinesAt(layout.yard))
    this.crest = new Crest(layout, field.inputs)
    this.circuits = new Circuits(layout, field, this.reporter)
    this.tracker = new Tracker(this.circuits, this.reporter)
    this.humpZone = new HumpZone(this)
    this.points = new Points(layout, field, this.circuits, this.tracker, this.reporter)
    this.pusherSignal = new PusherSignal(field, this.reporter.tell)
    const humping = layout.yard.groups.map(() => this.hasLevers)
    this.router = new Router(this, humping)
    this.speed = new SpeedControl(this)
    this.switchWatch = new SwitchWatch(this)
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

  /** The brakings of the retarders among the points, which have buttons on the desk. */
  get brakings(): Braking[] {
    return this.speed.brakings.slice(0, this.layout.retarders.length)
  }

  get isPushing(): boolean {
    return this.signal === 'slow' || this.signal === 'quick'
  }

  get isOverrideDown(): boolean {
    return this.nowMs < this.overrideUntilMs
  }

  /** Why a point may not be thrown by hand, or null if it may. */
  lockOn(point: Point): Message | null {
    const { trip } = this.router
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

  setUncovered(tracks: readonly number[]): void {
    this.uncovered.clear()
    for (const track of tracks) this.uncovered.add(track)
  }

  /** The train has been taken away. Its routes go with it, or the next train would be sent by them. */
  dismissTrain(): void {
    this.crest.announce([])
    this.magazines.cancelAll()
    this.router.lineUp([])
  }

  /** Shuts the rail from a leg onward off from the hump. A point that was laid for that is part of no cut's route. */
  shutOff(leg: Leg): void {
    this.points.shut.add(leg)
    for (const { byHand } of [this.router.nextRoute, ...this.router.individualRoutes])
      for (const point of byHand.keys())
        if (point === leg.origin?.point || leadsThrough(point.leg, leg)) byHand.delete(point)
  }

  private hearMoved(id: number, axlesLeft: number): void {
    this.tracker.forget(id, axlesLeft, this.nowMs)
    if (this.router.trip?.kind === 'setIn' && this.router.trip.cut.id === id && axlesLeft === 0)
      this.router.trip.isSetDown = true
    if (axlesLeft > 0) return this.crest.keepLast(id, axlesLeft)
    // A cut that stood free just over the crest was taken to have stayed, and has not used its magazine.
    const { next } = this.crest
    if (next?.cut?.id === id) this.router.send(next)
    this.router.release(({ cut }) => cut?.id === id)
  }

  setAutomatic(on: boolean): void {
    this.router.automatic = on
    if (on && this.hasPlugs) this.magazines.mode = 'Ma'
    this.router.lineUp([])
    if (!on && this.isPushing) this.pusherSignal.give('stop')
  }

  startTrip(trip: Trip): void {
    this.router.trip = trip
    if (trip.kind === 'setIn') this.router.send(trip.departure)
    this.pusherSignal.give('quick')
  }

  private hearSetDown(setDown: SetDown): void {
    const { trip } = this.router
    if (trip?.kind !== 'setIn') return
    trip.isSetDown = true
    this.pusherSignal.give('stop')
    this.reporter.record(passageOf(trip, setDown, this.nowMs))
    this.router.release((departure) => departure === trip.departure)
    const [cut, ordered, reached] = [trip.cut.number, trip.route.track ?? setDown.track, setDown.track]
    this.reporter.tell('info', say('setDown', { cut, track: reached }))
    if (reached !== ordered) this.reporter.tell('warning', say('divertedByHand', { cut, ordered, reached }))
  }

  private hearCoupled(): void {
    const { trip } = this.router
    if (trip?.kind !== 'drawOut') return
    trip.isCoupled = true
    this.pusherSignal.give('stop')
    this.reporter.tell('info', say('coupledOn', { track: trip.track.number, wagons: trip.wagons }))
  }

  /** A cut that has come back with the train waits as before, and has not used its magazine. */
  private hearPusherBack(): void {
    const { trip } = this.router
    if (!trip) return
    this.router.trip = null
    this.pusherSignal.give('stop')
    this.crest.countAnew(this.field.inputs)
    this.humpZone.countAnew()
    if (trip.kind === 'setIn' && !trip.isSetDown) {
      Object.assign(trip.departure, { route: null, holdsMagazine: false })
      this.router.lineUp([trip.route])
    }
    this.reporter.tell('info', say('pusherBack'))
  }

  /** An obstacle for the next cut need not stop the ones ahead of it from being pushed off. */
  mustStopNow(signal: Signal): Message | null {
    if (this.router.trip) return obstacleToTrip(this, this.router.trip, signal)
    const obstacle = obstacleAtHump(this) ?? (this.isPushing ? null : obstacleToPushingOn(this))
    const atStake = this.crest.nextIsDue(signal) || this.crest.departures[0]?.route == null
    if (obstacle || !atStake) return obstacle
    const cut = this.crest.next?.cut
    if (cut?.staysCoupled) return say('restStaysCoupled', { cut: cut.number })
    if (cut?.handling === 'no-hump') return say('noHumpNext', { cut: cut.number })
    return (
      obstacleOnNextRoute(this) ??
      holdForCover(this) ??
      obstacleInTrack(this.speed) ??
      (this.crest.nextIsDue(signal) ? this.speed.push.danger(signal) : null)
    )
  }

  step(): void {
    for (const word of this.field.words) {
      if (word.kind === 'setDown') this.hearSetDown(word)
      else if (word.kind === 'moved') this.hearMoved(word.cut, word.axlesLeft)
      else if (word.kind === 'coupledOn') this.hearCoupled()
      else this.hearPusherBack()
    }
    this.nowMs += STEP_MS
    this.switchWatch.step()
    this.circuits.read()
    if (this.router.trip) return this.guardTrip(this.router.trip)
    this.crest.step(this.field.inputs, this.signal, this.field.orders.radioMps)
    const recalled = this.crest.recallStayed()
    if (recalled.length > 0) this.router.lineUp([...recalled, ...this.router.individualRoutes])
    this.humpZone.step(
      this.tracker.cuts,
      this.nowMs,
      (departure) => departure.route ?? this.router.send(departure),
    )
    // Taken before the step, since a cut may leave the hump and be lost in one.
    const followed = this.tracker.cuts
    this.tracker.step(this.nowMs, this.crest.trainSpeedMps)
    for (const cut of followed) {
      if (cut.leftHump || (cut.rearDepth === 0 && this.tracker.cuts.includes(cut))) continue
      cut.leftHump = true
      this.router.release((departure) => cut.endsDepartures.includes(departure))
    }
    this.router.followMagazines()
    this.pusherSignal.step(this.tracker.cuts.length > 0 || this.crest.departures[0]?.route != null)
    if (this.isPushing) this.guardCrest()
    if (this.circuits.hasChanged || this.points.isThrowing || this.nowMs % ROUTES_EVERY_MS === 0)
      this.layRoutes()
    this.speed.step()
    const { emergencyStop, fuseBlown } = this.field.inputs
    invariant(
      this.signal === 'stop' || !(emergencyStop || fuseBlown),
      'the signal is at stop while it must be',
    )
  }

  /** No cut is followed, and nothing is being waited for. */
  get isStill(): boolean {
    const { tracker, crest, router, points, speed } = this
    const isFollowing =
      tracker.cuts.length + crest.gone.length + speed.runs.length > 0 || router.trip !== null
    return !isFollowing && !points.isThrowing && speed.books.every(({ isSettled }) => isSettled)
  }

  /** In the place of a step, while the yard is at rest. */
  passTime(): void {
    this.nowMs += STEP_MS
    this.crest.standingMs += STEP_MS
  }

  /** Answers the desk and the yard's switches at once, also while the clock is paused. */
  react(): void {
    this.switchWatch.step()
    this.layRoutes()
  }

  private layRoutes(): void {
    this.router.followMagazines()
    // Wagons that the crew has parted may roll where no cut is followed, so no point is thrown for a cut that can wait.
    const { comingRoutes, nextRoute } = this.router
    const { crewInPoints } = this.field.inputs
    this.points.step(
      crewInPoints ? comingRoutes.filter((route) => route !== nextRoute) : comingRoutes,
      this.nowMs,
    )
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
    if (
      obstacle &&
      [
        'noHumpNext',
        'heldForCover',
        'restStaysCoupled',
        'trimmerAtWork',
        'heldForWagonsAtHead',
        'heldForTrolley',
      ].includes(obstacle.code)
    ) {
      // Nothing has gone wrong, so this stop is no alarm.
      this.pusherSignal.give('stop')
      this.reporter.tell(obstacle.code === 'restStaysCoupled' ? 'info' : 'warning', obstacle)
    } else if (obstacle) this.reporter.halt(obstacle)
    else if (next && this.crest.nextIsDue(this.signal)) this.router.send(next)
  }
}
