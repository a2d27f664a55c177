import { at } from '../../../../shared/at.ts'
import { axleOffsetsM, defaultWagon, type Handling } from '../../../../shared/bill.ts'
import type { Signal } from '../../../../shared/commands.ts'
import type { Physics } from '../../../../shared/physics.ts'
import type { Layout } from '../../../../shared/yard/layout.ts'
import { STEP_MS, type FieldInputs } from '../../field.ts'
import { invariant } from '../../invariant.ts'
import { PusherMotion } from '../../pusher-motion.ts'
import type { Consist, KnownWagon } from './consist.ts'
import type { Route } from './route.ts'
import { asWeighed } from './weighing.ts'

/** All that the teleprinter tells control about a cut. Its route comes from the desk. */
export interface AnnouncedCut {
  id: number
  number: number
  /** Only for foreseeing the cut's way at a lever desk, where no route is ordered. */
  billTrack: number
  axles: number
  wagons: KnownWagon[]
  handling: Handling
  /** The cut is to stay with the pusher, and so is kept from the hump as a no-hump cut is. */
  staysCoupled: boolean
  /** The track that a lever desk is to be lined for. It lays no route, and only holds the cut back. */
  leverTrack: number
}

/** A cut from its announcement until it has left the circuit nearest the hump. */
export interface Departure {
  /** Null for axles that come unannounced. */
  readonly cut: AnnouncedCut | null
  /** Fixed once the pusher can no longer stop the cut short of the crest; null until then. */
  route: Route | null
  /** The release selector owes this cut a step. */
  holdsMagazine: boolean
  /** When, and how fast, the cut is reckoned to have run free of the train. */
  freed: { timeS: number; speedMps: number } | null
}

export interface CountedAxle {
  departure: Departure
  wagon: KnownWagon
  /** Behind the front of the train, by the bill. */
  alongM: number
  /** The weigh rail's contacts that the axle closed. Null if it was not counted there, 0 if not weighed. */
  contacts: number | null
  weighedAtM: number
}

/** A cut whose first axle stops short of here stays with the train. */
const HOLDING_LINE_M = -1
/** A cut that was thought gone, but has not come down this long after the train stopped, stayed. */
const STAYED_AFTER_MS = 20_000

/**
 * Knows which cut is at the crest, from the weigh rail's count and the signals given. The circuits
 * cannot tell: by the time one cut leaves the first of them, the next is already rolling.
 */
export class Crest {
  /** Foremost first. */
  departures: Departure[] = []
  /** The latest axle closed none of the weigh rail's contacts. */
  isWeighRailOut = false
  private axles: CountedAxle[] = []
  /** Where the train's front would be at odometer 0. Null until the weigh rail has had an axle of it. */
  private frontAtZeroM: number | null = null
  private weighed = 0
  private counted = 0
  private weighRailReading: number
  private odometerM = 0
  standingMs = 0
  private readonly weighRailM: number
  private readonly physics: Physics
  private readonly motion: PusherMotion

  constructor(layout: Layout, inputs: Readonly<FieldInputs>) {
    this.weighRailM = layout.yard.hump.weighRailM
    this.physics = layout.yard.physics
    this.motion = new PusherMotion(layout.yard.physics)
    this.weighRailReading = inputs.weighRailAxles
  }

  /** The first cut that can still be stopped. */
  get next(): Departure | undefined {
    return this.departures.find(({ route }) => route === null)
  }

  get gone(): Departure[] {
    return this.departures.filter(({ route }) => route !== null)
  }

  /** The cuts that are past stopping, but have yet to reach the circuits. */
  get onTheirWayDown(): Departure[] {
    return this.gone.filter((departure) => !this.hasComeDown(departure))
  }

  /** A cut that has gone with no route, and can still be given one. */
  get routeless(): Departure | undefined {
    return this.onTheirWayDown.find(({ route }) => route?.track === null)
  }

  get isOnWeighRail(): boolean {
    return this.weighed > 0
  }

  /** The train's speed toward the crest, going by the signals given. */
  get trainSpeedMps(): number {
    return this.motion.speedMps
  }

  announce(cuts: readonly AnnouncedCut[]): void {
    this.departures = cuts.map((cut) => ({ cut, route: null, holdsMagazine: false, freed: null }))
    this.axles = []
    let frontM = 0
    for (const departure of this.departures) {
      for (const wagon of departure.cut?.wagons ?? []) {
        for (const offsetM of axleOffsetsM(wagon))
          this.axles.push({ departure, wagon, alongM: frontM + offsetM, contacts: null, weighedAtM: 0 })
        frontM += wagon.lengthM
      }
    }
    this.frontAtZeroM = null
    this.weighed = this.counted = 0
  }

  step(inputs: Readonly<FieldInputs>, signal: Signal, radioMps: number | null): void {
    this.odometerM += this.motion.step(signal, radioMps)
    for (; this.weighRailReading < inputs.weighRailAxles; this.weighRailReading++) {
      const axle = this.axles[this.weighed++]
      this.isWeighRailOut = inputs.weighRailContacts === 0
      if (!axle) continue
      Object.assign(axle, { contacts: inputs.weighRailContacts, weighedAtM: this.odometerM })
      this.frontAtZeroM = this.weighRailM + axle.alongM - this.odometerM
    }
    for (; this.weighRailReading > inputs.weighRailAxles; this.weighRailReading--) {
      this.weighed = Math.max(0, this.weighed - 1)
    }
    const pushing = this.motion.speedMps > 0 || signal === 'slow' || signal === 'quick'
    this.standingMs = pushing ? 0 : this.standingMs + STEP_MS
  }

  /** The train has been down among the points, and stands short of the weigh rail again. */
  countAnew(inputs: Readonly<FieldInputs>): void {
    this.weighRailReading = inputs.weighRailAxles
    this.weighed = this.counted = 0
    this.frontAtZeroM = null
    this.motion.rest()
  }

  /** Where a cut's first axle is, while it goes with the train. */
  placeOfM(departure: Departure): number | null {
    const first = this.axles.find((axle) => axle.departure === departure)
    return first && this.frontAtZeroM !== null ? this.frontAtZeroM + this.odometerM - first.alongM : null
  }

  /** A train that has yet to be weighed is taken to be just short of the weigh rail. */
  likelyPlaceOfM(departure: Departure): number {
    const first = this.axles.find((axle) => axle.departure === departure)
    return this.placeOfM(departure) ?? this.weighRailM - ((first?.alongM ?? 0) - (this.axles[0]?.alongM ?? 0))
  }

  toCover(distanceM: number, signal: Signal): { seconds: number; speedMps: number } {
    return this.motion.toCover(distanceM, signal)
  }

  /** The wagons that these axles belong to. `goesOn`: with the rest of the last one's cut, which is still to come. */
  consistOf(counted: readonly CountedAxle[], goesOn: boolean): { consist: Consist; isWeighed: boolean } {
    const rest = goesOn
      ? this.axles.slice(this.counted).filter(({ departure }) => departure === counted.at(-1)?.departure)
      : []
    return asWeighed(this.physics, [...counted, ...rest])
  }

  consistToCome(departure: Departure): Consist {
    return asWeighed(this.physics, this.axlesOf(departure)).consist
  }

  private axlesOf(departure: Departure): CountedAxle[] {
    return this.axles.filter((axle) => axle.departure === departure)
  }

  /** Takes back the routes of the cuts that were thought gone but stayed, foremost first. */
  recallStayed(): Route[] {
    if (this.standingMs < STAYED_AFTER_MS) return []
    const routes: Route[] = []
    for (const departure of this.departures) {
      if (!departure.route || this.hasComeDown(departure)) continue
      routes.push(departure.route)
      Object.assign(departure, { route: null, holdsMagazine: false })
    }
    return routes
  }

  /** Whether pushing on at `signal` sends the next cut over, even if the signal drops a moment later. */
  nextIsDue(signal: Signal): boolean {
    const { next } = this
    const first = next ? this.axles.findIndex(({ departure }) => departure === next) : -1
    if (first < 0 || first >= this.weighed) return false
    const axleM = this.weighRailM + this.odometerM - at(this.axles, first).weighedAtM
    return axleM + this.motion.stoppingDistanceM(signal) >= HOLDING_LINE_M
  }

  hasComeDown(departure: Departure): boolean {
    const first = this.axles.findIndex((axle) => axle.departure === departure)
    return first >= 0 && first < this.counted
  }

  /** An axle has passed the counter below the crest. */
  countDown(): CountedAxle {
    if (this.counted === this.axles.length) {
      let departure = this.departures.find(({ cut }) => cut === null)
      if (!departure)
        this.departures.push((departure = { cut: null, route: null, holdsMagazine: false, freed: null }))
      const before = this.axlesOf(departure)
      const wagon = (before.length % 2 === 1 && before.at(-1)?.wagon) || defaultWagon()
      this.axles.push({ departure, wagon, alongM: 0, contacts: null, weighedAtM: this.odometerM })
    }
    return at(this.axles, this.counted++)
  }

  /** An axle has been pulled back over the counter. */
  countBack(): void {
    this.counted = Math.max(0, this.counted - 1)
  }

  /** Whether the bill has the train parted after the axle last counted. */
  get atParting(): boolean {
    const latest = this.axles[this.counted - 1]?.departure
    return latest?.cut != null && latest !== this.axles[this.counted]?.departure
  }

  /** Takes out the cuts that have left the hump, or that the crew has lifted away. */
  remove(isGone: (departure: Departure) => boolean): Departure[] {
    const removed = this.departures.filter(isGone)
    this.keepAxles(({ departure }) => !removed.includes(departure))
    this.departures = this.departures.filter((departure) => !removed.includes(departure))
    return removed
  }

  /** The front of a cut has gone with the one ahead. What is left of it has yet to come down. */
  dropCounted(departure: Departure): void {
    const counted = this.axles.slice(0, this.counted)
    this.keepAxles((axle) => axle.departure !== departure || !counted.includes(axle))
  }

  /** The crew has lifted away the front of a cut, and left this many axles. */
  keepLast(cut: number, count: number): void {
    const lifted = this.axles.filter(({ departure }) => departure.cut?.id === cut).slice(0, -count)
    this.keepAxles((axle) => !lifted.includes(axle))
  }

  /** Whether none of the cut's axles is still to be counted. */
  isAllDown(departure: Departure): boolean {
    return this.hasComeDown(departure) && this.axles[this.counted]?.departure !== departure
  }

  private keepAxles(stays: (axle: CountedAxle) => boolean): void {
    this.weighed = this.axles.slice(0, this.weighed).filter(stays).length
    this.counted = this.axles.slice(0, this.counted).filter(stays).length
    this.axles = this.axles.filter(stays)
    invariant(
      this.axles.every(({ departure }) => this.departures.includes(departure)),
      'each axle has its cut',
    )
  }
}
