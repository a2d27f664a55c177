import { at } from '../../../../shared/at.ts'
import { say } from '../../../../shared/message.ts'
import { round, roundOrNull } from '../../../../shared/numbers.ts'
import type { Circuit, Track } from '../../../../shared/yard/layout.ts'
import { STEP_S } from '../../field.ts'
import type { Circuits } from './circuits.ts'
import type { Departure } from './crest.ts'
import type { Reporter } from './events.ts'
import type { FollowedCut } from './followed-cut.ts'

/** A cut that takes this long over one circuit is doing under 1 m/s, and is about to stop if it has not. */
const STALLED_AFTER_MS = 25_000
/** Further than any circuit is long, or any two axles are apart. */
const SHOWS_A_MOVE_WITHIN_M = 25
/** A cut that has cleared its track's circuit and shown no move for this long is in, whatever shows behind it. */
const IN_AFTER_MS = 20_000
const SUSPECTS_EVERY_MS = 100
/** A cut's length is measured by reckoning, and may be overrated. */
const SURE_SHARE_OF_LENGTH = 0.7
/** Past the last circuit, a longer cut may slow too much for its rear to be placed by reckoning. */
const WELL_RECKONED_M = 100

/**
 * Follows each cut from circuit to circuit. The circuits cover the rail without a gap, so when the one
 * that holds a cut's last axle clears, that axle is in the next. A circuit that clears anywhere else
 * under the cut is only the gap between two axles.
 */
export class Tracker {
  /** The followed cuts, in the order in which they left the hump. */
  cuts: FollowedCut[] = []
  private readonly circuits: Circuits
  private readonly reporter: Reporter

  constructor(circuits: Circuits, reporter: Reporter) {
    this.circuits = circuits
    this.reporter = reporter
  }

  step(nowMs: number, trainSpeedMps: number): void {
    for (const circuit of this.circuits.justOccupied) this.moveFrontInto(circuit, nowMs)
    for (const circuit of this.circuits.justCleared) this.allowForHiddenBogie(circuit, nowMs)
    for (const cut of this.cuts) {
      this.findFront(cut, nowMs, !cut.whole && trainSpeedMps < 0)
      if (!cut.whole) this.keepUpWithCount(cut, nowMs)
      this.reckon(cut)
      if (cut.whole) this.moveRear(cut, nowMs)
      // Until a cut's last axle is down, the cut may belong to the train, and stand when the train does.
      else if (!cut.stalled && this.mayGoWithTrain(cut, trainSpeedMps)) cut.movedAtMs = nowMs
    }
    for (const cut of this.cuts) {
      if (cut.stalled || nowMs - cut.movedAtMs < STALLED_AFTER_MS) continue
      cut.stalled = true
      this.reporter.halt(say('stall', { cut: cut.name, circuit: cut.front.id }))
    }
    if (nowMs % SUSPECTS_EVERY_MS === 0) this.circuits.findSuspects(this.cuts, SUSPECTS_EVERY_MS)
  }

  /** A slow push shows no move for a long time. Only a push that brings no axle down shows that the cut has left the train. */
  private mayGoWithTrain(cut: FollowedCut, trainSpeedMps: number): boolean {
    cut.pushedUnseenM += Math.max(0, trainSpeedMps) * STEP_S
    return trainSpeedMps <= 0 || cut.pushedUnseenM < SHOWS_A_MOVE_WITHIN_M
  }

  /** The shift ends. The cuts on their way have been humped, though where they end is not known. */
  stopFollowing(nowMs: number): void {
    for (const cut of this.cuts) this.end(cut, null, nowMs)
  }

  /** The crew has lifted wagons of a billed cut. Any that it came down with are followed on. */
  forget(id: number, axlesLeft: number, nowMs: number): void {
    for (const cut of this.cuts) {
      const departure = cut.departures.find((each) => each.cut?.id === id)
      if (!departure) continue
      const isForemost = departure === cut.departures[0]
      // Where some of the cut is left, what was lifted is the part that had gone with the cut ahead.
      const isGone = axlesLeft === 0 || (!isForemost && cut.whole)
      if (isGone || cut.stalled) cut.lifting = { atMs: nowMs, ofFront: isForemost }
      if (!isGone) continue
      this.record(cut, departure, null, nowMs)
      if (!isForemost)
        for (const each of cut.departures.slice(cut.departures.indexOf(departure))) cut.leftBehind.add(each)
      cut.departures = cut.departures.filter((each) => each !== departure)
      const [foremost] = cut.departures
      if (foremost) cut.route = cut.routes.get(foremost) ?? cut.route
      else this.cuts = this.cuts.filter((each) => each !== cut)
    }
  }

  /**
   * The first axle's circuit is clear. Either the axle has gone on behind another cut, or it is further
   * back: pulled there, lifted away, or never here, because a fault had shown the circuit occupied.
   */
  private findFront(cut: FollowedCut, nowMs: number, isPulled: boolean): void {
    while (cut.front !== cut.rear && !this.circuits.isOccupied(cut.front)) {
      const next = this.circuits.after(cut.front)
      if (next?.point && !isPulled && this.hasVanishedInto(next, cut, nowMs))
        this.circuits.distrust(next.point, cut)
      const seemsBack = isPulled || cut.hasJustLostFront(nowMs) || (next && !this.circuits.isOccupied(next))
      if (seemsBack && cut.front.fromM > cut.leastFrontM) cut.retreat()
      else if (next && !seemsBack) this.moveFront(cut, next, nowMs, false)
      else return
    }
  }

  /** Pushed along behind another cut, a long wagon's second bogie can be taken for its first. */
  private keepUpWithCount(cut: FollowedCut, nowMs: number): void {
    const next = cut.leastFrontM > cut.front.toM && this.circuits.after(cut.front)
    if (next) this.moveFront(cut, next, nowMs, false)
  }

  /** The first bogie of a long wagon, which leaves the circuit behind it clear. */
  private hasVanishedInto(next: Circuit, cut: FollowedCut, nowMs: number): boolean {
    const isRolling = cut.enteredAtMs !== null && !cut.stalled && !cut.hasJustLostFront(nowMs)
    return isRolling && !this.circuits.isOccupied(next) && cut.furthestM(next.fromM, nowMs) >= next.fromM
  }

  private reckon(cut: FollowedCut): void {
    if (cut.stalled) return
    cut.frontM += cut.speedMps * STEP_S
    cut.rolledM += cut.speedMps * STEP_S
    if (cut.frontM <= cut.front.toM) return
    const furthest = this.circuits.furthest(cut)
    // Past the last circuit nothing says where a cut is, and a long cut's rear is still to be braked.
    if (this.circuits.after(furthest)) cut.frontM = Math.min(cut.frontM, furthest.toM)
  }

  private moveFrontInto(circuit: Circuit, nowMs: number): void {
    if (this.cuts.some((cut) => cut.covers(circuit))) return
    const cut = this.cuts.find((each) => this.circuits.hidingPlaces(each).includes(circuit))
    if (cut) this.moveFront(cut, circuit, nowMs, true)
    else this.lookBehindDeadCircuit(circuit, nowMs)
  }

  /** A cut that is longer than a dead circuit shows beyond it before it has left the one before. */
  private lookBehindDeadCircuit(beyond: Circuit, nowMs: number): void {
    for (const cut of this.cuts) {
      const point = this.circuits.after(cut.front)?.point
      if (!point || cut.stalled || this.circuits.after(point.circuit) !== beyond) continue
      if (cut.enteredAtMs === null || cut.furthestM(beyond.fromM, nowMs) < beyond.fromM) continue
      this.circuits.distrust(point, cut)
      return this.moveFront(cut, beyond, nowMs, false)
    }
  }

  private moveFront(cut: FollowedCut, to: Circuit, nowMs: number, seen: boolean): void {
    while (cut.front !== to) {
      const next = this.circuits.after(cut.front)
      if (!next) return
      // No cut can overtake, so one that went before it, and was last seen in the same circuit, has gone on too.
      for (const earlier of this.cuts.slice(0, this.cuts.indexOf(cut))) {
        if (earlier.front === cut.front) this.moveFront(earlier, next, nowMs, false)
      }
      const ahead = this.cuts.find((other) => other.covers(next))
      cut.enter(next, nowMs, seen && next === to)
      if (ahead && next.point && !cut.caughtUp && !this.circuits.isSuspect(next)) {
        cut.caughtUp = true
        this.reporter.tell(
          'warning',
          say('catchUp', { cut: cut.name, ahead: ahead.name, point: next.point.id }),
        )
      }
    }
  }

  /** A long wagon close behind another cut may have sent its first bogie through a point unseen. */
  private allowForHiddenBogie(circuit: Circuit, nowMs: number): void {
    const beyond = this.circuits.after(circuit)
    if (!circuit.point || !beyond || !this.circuits.isOccupied(beyond)) return
    for (const cut of this.cuts) {
      if (cut.longestGapM <= circuit.toM - circuit.fromM) continue
      const furthest = this.circuits.furthest(cut)
      if (this.circuits.after(furthest) === circuit && cut.furthestM(circuit.toM, nowMs) >= circuit.toM) {
        this.moveFront(cut, beyond, nowMs, false)
      }
    }
  }

  private moveRear(cut: FollowedCut, nowMs: number): void {
    const beforeDepth = cut.rearDepth
    cut.rearDepth = this.depthPastClearStretch(cut, nowMs)
    for (;;) {
      const next = cut.rear === cut.front ? this.circuits.after(cut.front) : at(cut.path, cut.rearDepth + 1)
      const left = !this.circuits.isOccupied(cut.rear) || (!next && this.circuits.isSuspect(cut.rear))
      if (!left) break
      if (cut.rear === cut.front && cut.hasJustLostFront(nowMs)) return this.end(cut, null, nowMs)
      if (!next) return this.end(cut, cut.front.leg.track, nowMs)
      if (cut.rear === cut.front) {
        if (!this.circuits.isOccupied(next) && next.point && !cut.stalled && cut.front.point === null)
          this.circuits.distrust(next.point, cut)
        if (!this.circuits.isOccupied(next)) {
          this.reporter.halt(say('cutLost', { cut: cut.name, circuit: cut.front.id }))
          return this.end(cut, null, nowMs)
        }
        this.moveFront(cut, next, nowMs, false)
      }
      cut.rearDepth++
    }
    if (cut.rearDepth === beforeDepth) return
    cut.moved(nowMs)
    if (this.circuits.isSuspect(cut.rear)) this.makeRoomForLength(cut, nowMs)
  }

  /** A cut close behind another has its front hidden, and must not be left in a circuit too short for it. */
  private makeRoomForLength(cut: FollowedCut, nowMs: number): void {
    const leastFrontM = cut.rear.fromM + cut.lengthM * SURE_SHARE_OF_LENGTH
    const place = this.circuits
      .hidingPlaces(cut)
      .filter(({ fromM }) => fromM <= leastFrontM)
      .at(-1)
    if (place) this.moveFront(cut, place, nowMs, false)
  }

  /** Gets the rear past a circuit that stays occupied, through a fault or the next cut. */
  private depthPastClearStretch(cut: FollowedCut, nowMs: number): number {
    let depthPast = cut.rearDepth
    let clearM = 0
    for (let depth = cut.rearDepth + 1; depth < cut.path.length; depth++) {
      const circuit = at(cut.path, depth)
      clearM = this.circuits.isOccupied(circuit) ? 0 : clearM + circuit.toM - circuit.fromM
      if (clearM >= cut.longestGapM) depthPast = depth
    }
    const clearOfLast = clearM > 0 && !this.circuits.after(cut.front)
    const isIn = clearOfLast && (this.isReckonedIn(cut) || nowMs - cut.movedAtMs > IN_AFTER_MS)
    return isIn ? cut.path.length - 1 : depthPast
  }

  /** A stuck circuit never shows the rear leaving, and the next cut must not be taken for it. */
  private isReckonedIn({ frontM, lengthM, front, rear }: FollowedCut): boolean {
    if (this.circuits.isSuspect(rear)) return frontM - lengthM > front.fromM
    return lengthM < WELL_RECKONED_M && frontM - lengthM > front.toM
  }

  private end(cut: FollowedCut, track: Track | null, nowMs: number): void {
    cut.reached = track
    this.cuts = this.cuts.filter((each) => each !== cut)
    for (const departure of cut.departures)
      this.record(cut, departure, cut.leftBehind.has(departure) ? null : (track?.number ?? null), nowMs)
  }

  /** A billed cut that came down in two parts gets a passage for each. */
  private record(cut: FollowedCut, departure: Departure, reached: number | null, nowMs: number): void {
    const route = cut.routes.get(departure)
    const ordered = route?.track ?? null
    const changedByHand = [...(route?.byHand ?? [])].some(
      ([point, lie]) =>
        point.lieToward.get(ordered ?? 0) !== lie && point.lieToward.get(reached ?? 0) === lie,
    )
    const places = cut.placesOf(departure)
    this.reporter.record({
      cut: departure.cut?.id ?? null,
      ordered,
      reached,
      ...(places.length < (departure.cut?.wagons.length ?? 0) && { places }),
      changedByHand,
      axles: cut.axles,
      weighedT: round(cut.weighedKg / 1000, 1),
      lengthM: round(cut.lengthM, 1),
      startedAtMs: cut.startedAtMs,
      endedAtMs: nowMs,
      entrySpeedMps: roundOrNull(cut.entrySpeedMps, 2),
      exitSpeedMps: roundOrNull(cut.exitSpeedMps, 2),
    })
    if (reached === null || ordered === null || reached === ordered || reached === route?.ledTo) return
    const params = { cut: departure.cut?.number ?? '?', ordered, reached }
    if (changedByHand) this.reporter.tell('warning', say('divertedByHand', params))
    else this.reporter.tell('alarm', say('misroute', params))
  }
}
