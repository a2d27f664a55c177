import { at, last } from '../../../../shared/at.ts'
import { clamp } from '../../../../shared/numbers.ts'
import type { Circuit, Layout, Track } from '../../../../shared/yard/layout.ts'
import type { CountedAxle, Departure } from './crest.ts'
import type { Route } from './route.ts'

/** Faster than any pusher, so that speeds reckoned from it are upper bounds. */
const CREST_SPEED_BOUND_MPS = 2
/** A cut keeps about this share of its fall on the hump as speed. */
const USUAL_SHARE_OF_FALL = 0.8
const RADAR_MARGIN_MPS = 0.3
const LIFTING_SHOWS_MS = 1000

/** What control believes about a cut between the axle counter and its track. */
export class FollowedCut {
  route: Route
  readonly startedAtMs: number
  /** The billed cut that this rolling cut begins with, then any that the uncoupler left coupled to it. */
  departures: Departure[]
  /** The route that each billed cut had. A cut that is partly left on the hump may be given another. */
  readonly routes = new Map<Departure, Route>()
  /** The billed cuts whose last axle is in this rolling cut. */
  endsDepartures: Departure[] = []
  /** The billed cuts behind wagons that the crew has lifted out of the middle. Where they go is not known. */
  readonly leftBehind = new Set<Departure>()
  /** The circuits that the cut's first axle has entered, from the hump. */
  readonly path: Circuit[]
  /** The depth of the circuit that the cut's last axle has not been seen to leave. */
  rearDepth = 0
  /** The cut's last axle is known, so its rear can be followed. */
  whole = false
  leftHump = false
  /** The cut's track, once it has left the last circuit. */
  reached: Track | null = null
  axles = 0
  readonly axleList: CountedAxle[] = []
  /** Goes up whenever the cut's axles or its end have changed. */
  counted = 0
  weighedKg = 0
  /** From first axle to last. */
  lengthM = 0
  /** The longest gap between axles, so a longer clear stretch is behind the cut, not under it. */
  longestGapM: number
  /** The first axle's place, reckoned on from the last circuit that it entered. */
  frontM = 0
  /** How far the cut has come by speed alone. Unlike `frontM`, does not leap when a hidden axle is found. */
  rolledM = 0
  speedMps = 0
  /** When the first axle was seen to enter its circuit; null if another cut or a fault hid that. */
  enteredAtMs: number | null
  movedAtMs: number
  /** How far the train has been pushed since the cut was seen to move. */
  pushedUnseenM = 0
  /** When the crew last lifted some of the cut's wagons away. */
  lifting = { atMs: -Infinity, ofFront: false }
  stalled = false
  caughtUp = false
  entrySpeedMps: number | null = null
  exitSpeedMps: number | null = null
  private readonly layout: Layout
  /** The most energy that the cut can have, as the height from which it would have rolled with no losses. */
  private mostHeadM: number

  constructor(layout: Layout, departure: Departure, route: Route, nowMs: number) {
    const first = at(layout.humpCircuits, 0)
    const { gravityMps2 } = layout.yard.physics
    this.layout = layout
    this.route = route
    this.departures = [departure]
    this.path = [first]
    this.longestGapM = first.toM - first.fromM + 1
    this.frontM = first.fromM
    this.speedMps = Math.sqrt(-2 * gravityMps2 * layout.heightAt(first.fromM) * USUAL_SHARE_OF_FALL)
    this.mostHeadM = CREST_SPEED_BOUND_MPS ** 2 / (2 * gravityMps2)
    this.startedAtMs = this.enteredAtMs = this.movedAtMs = nowMs
  }

  get number(): number | null {
    return this.departures[0]?.cut?.number ?? null
  }

  /** The cut's number as it stands in a message. */
  get name(): number | string {
    return this.number ?? '?'
  }

  get front(): Circuit {
    return this.path[this.path.length - 1] ?? last(this.path)
  }

  get rear(): Circuit {
    return this.path[this.rearDepth] ?? last(this.path)
  }

  /** How far the first axle must have come by the bill, seen or not, as the latest is past the counter. */
  get leastFrontM(): number {
    const [first, latest] = [this.axleList[0], this.axleList.at(-1)]
    const isAsBilled = first && latest && this.lifting.atMs === -Infinity
    return isAsBilled ? at(this.path, 0).fromM + latest.alongM - first.alongM : 0
  }

  /** Which wagons of a billed cut have come down in this one: their places in the billed cut, from 0. */
  placesOf(departure: Departure): number[] {
    const counted = new Set(this.axleList.map(({ wagon }) => wagon))
    return departure.cut?.wagons.flatMap((wagon, place) => (counted.has(wagon) ? place : [])) ?? []
  }

  /** Whether the cut stands in or over a circuit, whatever the circuit shows. */
  covers(circuit: Circuit): boolean {
    return circuit.depth !== null && circuit.depth >= this.rearDepth && this.path[circuit.depth] === circuit
  }

  enter(circuit: Circuit, nowMs: number, seen: boolean): void {
    if (seen && this.enteredAtMs !== null && nowMs > this.enteredAtMs) {
      const meanMps = ((this.front.toM - this.front.fromM) * 1000) / (nowMs - this.enteredAtMs)
      this.speedMps = clamp(meanMps, 0, this.mostSpeedMps(circuit.fromM))
    }
    const sinceM = this.speedMps * this.layout.yard.physics.circuitOccupyS
    this.frontM = seen ? circuit.fromM + sinceM : Math.max(this.frontM, circuit.fromM)
    this.path.push(circuit)
    this.enteredAtMs = seen ? nowMs : null
    this.moved(nowMs)
  }

  /** Takes the cut's first axle back one circuit, when it proves not to have come as far as was thought. */
  retreat(): void {
    this.path.pop()
    this.frontM = Math.min(this.frontM, this.front.toM)
    this.enteredAtMs = null
  }

  hasJustLostFront(nowMs: number): boolean {
    return this.lifting.ofFront && this.wasJustLifted(nowMs)
  }

  moved(nowMs: number): void {
    if (this.wasJustLifted(nowMs)) return
    this.movedAtMs = nowMs
    this.pushedUnseenM = 0
    this.stalled = false
  }

  seenByRadar(speedMps: number): void {
    this.speedMps = speedMps
    const headM = (speedMps + RADAR_MARGIN_MPS) ** 2 / (2 * this.layout.yard.physics.gravityMps2)
    this.mostHeadM = this.layout.heightAt(this.frontM - this.lengthM) + headM
  }

  /** No cut could be faster than this with its first axle at `positionM`. */
  mostSpeedMps(positionM: number): number {
    const headM = Math.max(0, this.mostHeadM - this.layout.heightAt(positionM))
    return Math.sqrt(2 * this.layout.yard.physics.gravityMps2 * headM)
  }

  /** The furthest that the first axle can have come, if the cut passes `positionM` as fast as it can. */
  furthestM(positionM: number, nowMs: number): number {
    if (this.enteredAtMs === null) return Infinity
    const sinceS = (nowMs - this.enteredAtMs) / 1000 + this.layout.yard.physics.circuitOccupyS
    return this.front.fromM + this.mostSpeedMps(positionM) * sinceS
  }

  /** Whether the circuits may still be showing the crew's work, and not the cut's own motion. */
  private wasJustLifted(nowMs: number): boolean {
    return nowMs - this.lifting.atMs < LIFTING_SHOWS_MS
  }
}
