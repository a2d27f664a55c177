import { at, last } from '../../../../shared/at.ts'
import { say } from '../../../../shared/message.ts'
import { humpZoneM, type Circuit } from '../../../../shared/yard/layout.ts'
import type { Departure } from './crest.ts'
import { FollowedCut } from './followed-cut.ts'
import type { Route } from './route.ts'
import type { Routing } from './router.ts'

/** The axle load that each number of closed contacts is taken to mean. */
const AXLE_LOAD_KG = [5500, 5500, 9000, 13500, 18500]
/** An axle that the weigh rail has not had is taken to be heavy, so that it is braked enough. */
const UNWEIGHED_CONTACTS = 4
/** Longer than a circuit takes to show the latest axle. */
const SETTLING_MS = 400
/** Further than two axles can be apart across a coupling. */
const PARTED_M = 12
const RECKONING_MARGIN_M = 6

/** Makes cuts out of the axles that come down: counts, weighs and measures each, and finds its end. */
export class HumpZone {
  /** The cut whose axles are being counted. */
  private forming: FollowedCut | null = null
  private reading: number
  private latestAxle = { atMs: 0, frontM: 0, rolledM: 0, reachM: 0 }
  private firstCircuitCleared = false
  /** The furthest that the cut's front may have been. A pull makes it seem to go back, even if it rolls free. */
  private reachM = 0
  private readonly first: Circuit
  private readonly parts: Routing

  constructor(parts: Routing) {
    this.parts = parts
    this.first = at(parts.layout.humpCircuits, 0)
    this.reading = parts.field.inputs.humpAxles
  }

  /** Adds new cuts to `cuts`, and takes out one that the pusher has pulled back. */
  step(cuts: FollowedCut[], nowMs: number, routeFor: (departure: Departure) => Route): void {
    if (this.forming && !cuts.includes(this.forming)) this.forming = null
    for (; this.reading > this.parts.field.inputs.humpAxles; this.reading--) {
      this.parts.crest.countBack()
      if (this.forming) this.removeAxle(this.forming, nowMs)
    }
    if (this.forming) this.dropWhatIsBack(this.forming, cuts)
    if (this.forming) this.reachM = Math.max(this.reachM, this.parts.circuits.furthest(this.forming).toM)
    if (this.forming) this.lookForEnd(this.forming, nowMs)
    for (; this.reading < this.parts.field.inputs.humpAxles; this.reading++) {
      const axle = this.parts.crest.countDown()
      const { departure, contacts } = axle
      const route = routeFor(departure)
      if (!this.forming) {
        cuts.push((this.forming = new FollowedCut(this.parts.layout, departure, route, nowMs)))
        this.firstCircuitCleared = false
        this.reachM = 0
      }
      this.forming.routes.set(departure, route)
      this.forming.axleList.push(axle)
      this.addAxle(this.forming, departure, contacts || UNWEIGHED_CONTACTS, nowMs)
    }
  }

  /** Axles that the counter has had since the last step. Fewer than none have been pulled back. */
  get uncounted(): number {
    return this.parts.field.inputs.humpAxles - this.reading
  }

  /** What the counter has had meanwhile is passed over, all but the last `axles`. */
  countAnew(axles = 0): void {
    this.reading = this.parts.field.inputs.humpAxles - axles
    this.forming = null
  }

  /** Cuts that were pulled back, or lifted off the counter, are no longer part of the one coming down. */
  private dropWhatIsBack(cut: FollowedCut, cuts: FollowedCut[]): void {
    cut.departures = cut.departures.filter((departure) => this.parts.crest.hasComeDown(departure))
    if (cut.departures.length > 0) return
    cuts.splice(cuts.indexOf(cut), 1)
    this.forming = null
  }

  private addAxle(cut: FollowedCut, departure: Departure, contacts: number, nowMs: number): void {
    if (!cut.departures.includes(departure)) {
      cut.departures.push(departure)
      // A long cut that runs badly is pushed along by the next, and its end may not be seen for minutes.
      if (cut.front.leg !== this.parts.layout.hump) {
        this.parts.reporter.halt(say('notParted', { cut: departure.cut?.number ?? '?', ahead: cut.name }))
      }
    }
    cut.axles++
    cut.weighedKg += at(AXLE_LOAD_KG, contacts)
    this.measure(cut, nowMs)
  }

  private removeAxle(cut: FollowedCut, nowMs: number): void {
    cut.weighedKg -= cut.weighedKg / cut.axles
    cut.axles--
    cut.axleList.pop()
    this.measure(cut, nowMs)
  }

  private measure(cut: FollowedCut, nowMs: number): void {
    cut.counted++
    cut.lengthM = cut.frontM - this.first.fromM
    cut.moved(nowMs)
    const reachM = Math.max(this.reachM, this.parts.circuits.furthest(cut).toM)
    this.latestAxle = { atMs: nowMs, frontM: cut.frontM, rolledM: cut.rolledM, reachM }
  }

  /**
   * Where the bill has the train parted, the first circuit clearing is proof enough. Anywhere else
   * it may be the gap between a long wagon's bogies, and only the whole zone clearing will do.
   */
  private lookForEnd(cut: FollowedCut, nowMs: number): void {
    if (nowMs - this.latestAxle.atMs < SETTLING_MS) return
    const zoneM = humpZoneM(this.parts.layout)
    const isClear = (circuit: Circuit): boolean => !this.parts.circuits.isOccupied(circuit)
    const { atParting } = this.parts.crest
    const seenToEnd = atParting ? isClear(this.first) : this.parts.layout.humpCircuits.every(isClear)
    const sinceM = Math.min(cut.frontM - this.latestAxle.frontM, cut.rolledM - this.latestAxle.rolledM)
    const reckonedToEnd =
      !seenToEnd &&
      (atParting || this.canTrustReckoning(cut)) &&
      sinceM > (atParting ? PARTED_M : zoneM + RECKONING_MARGIN_M)
    if (!seenToEnd && isClear(this.first)) this.firstCircuitCleared = true
    if (this.firstCircuitCleared || reckonedToEnd || this.parts.circuits.isSuspect(this.first))
      cut.longestGapM = zoneM + 1
    if (!seenToEnd && !reckonedToEnd) return

    cut.longestGapM = Math.min(cut.longestGapM, this.latestAxle.reachM - this.first.fromM + 1)
    cut.whole = true
    cut.counted++
    cut.endsDepartures = cut.departures.filter((departure) => this.parts.crest.isAllDown(departure))
    if (!atParting) this.parts.crest.dropCounted(last(cut.departures))
    this.forming = null
    const billed = at(cut.departures, 0).cut
    if (billed && (!atParting || cut.departures.length > 1)) {
      this.parts.reporter.halt(
        say('wrongUncoupling', { cut: billed.number, counted: cut.axles, billed: billed.axles }),
      )
    }
  }

  /** The reckoning runs on when a cut creeps, so it may only stand in for circuits that are known to lie. */
  private canTrustReckoning(cut: FollowedCut): boolean {
    const { circuits, layout } = this.parts
    const isFrontKnown = cut.enteredAtMs !== null && circuits.after(circuits.furthest(cut)) !== null
    return (
      isFrontKnown &&
      layout.humpCircuits.every((each) => !circuits.isOccupied(each) || circuits.isSuspect(each))
    )
  }
}
