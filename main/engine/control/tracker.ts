import { at, last } from '../../../shared/at.ts'
import { say } from '../../../shared/message.ts'
import { round, roundOrNull } from '../../../shared/numbers.ts'
import type { Circuit, Track } from '../../../shared/yard/layout.ts'
import { STEP_S } from '../field.ts'
import type { Circuits } from './circuits.ts'
import type { Reporter } from './events.ts'
import type { FollowedCut } from './followed-cut.ts'

/** A cut that takes this long over one circuit is doing under 1 m/s, and is about to stop if it has not. */
const STALLED_AFTER_MS = 25_000
/** A cut that has cleared its track's circuit and shown no move for this long is in, whatever shows behind it. */
const IN_AFTER_MS = 20_000

/**
 * Follows each cut from circuit to circuit. The circuits cover the rail without a gap, so when the one
 * that holds a cut's last axle clears, that axle is in the next. A circuit that clears anywhere else
 * under the cut is only the gap between two axles.
 */
export class Tracker {
  /** In the order in which they left the hump. */
  cuts: FollowedCut[] = []
  private readonly circuits: Circuits
  private readonly reporter: Reporter

  constructor(circuits: Circuits, reporter: Reporter) {
    this.circuits = circuits
    this.reporter = reporter
  }

  step(nowMs: number): void {
    for (const circuit of this.circuits.justOccupied) this.moveFrontInto(circuit, nowMs)
    for (const circuit of this.circuits.justCleared) this.allowForHiddenBogie(circuit, nowMs)
    for (const cut of this.cuts) {
      this.reckon(cut)
      if (cut.whole) this.moveRear(cut, nowMs)
    }
    for (const cut of this.cuts) {
      if (cut.stalled || nowMs - cut.movedAtMs < STALLED_AFTER_MS || !cut.whole) continue
      cut.stalled = true
      this.reporter.halt(say('stall', { cut: cut.name, circuit: cut.front.id }))
    }
    this.circuits.findSuspects(this.cuts)
  }

  /** Stops following cuts that the crew has taken out of the points. */
  forget(ids: readonly number[], nowMs: number): void {
    for (const cut of this.cuts) {
      if (cut.departures.every((each) => each.cut && ids.includes(each.cut.id))) this.end(cut, null, nowMs)
    }
  }

  private reckon(cut: FollowedCut): void {
    if (cut.stalled) return
    cut.frontM += cut.speedMps * STEP_S
    if (cut.frontM <= cut.front.toM) return
    const furthest = last([cut.front, ...this.circuits.hidingPlaces(cut)])
    // Past the last circuit nothing says where it is, and a long cut's rear is still to be braked.
    if (this.circuits.after(furthest)) cut.frontM = Math.min(cut.frontM, furthest.toM)
  }

  private moveFrontInto(circuit: Circuit, nowMs: number): void {
    if (this.cuts.some((cut) => cut.covers(circuit))) return
    const cut = this.cuts.find((each) => this.circuits.hidingPlaces(each).includes(circuit))
    if (cut) this.moveFront(cut, circuit, nowMs, true)
  }

  private moveFront(cut: FollowedCut, to: Circuit, nowMs: number, seen: boolean): void {
    while (cut.front !== to) {
      const next = this.circuits.after(cut.front)
      if (!next) return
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
      const furthest = last([cut.front, ...this.circuits.hidingPlaces(cut)])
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
      if (!next) return this.end(cut, cut.front.leg.track, nowMs)
      if (cut.rear === cut.front) {
        if (!this.circuits.isOccupied(next)) {
          this.reporter.halt(say('cutLost', { cut: cut.name, circuit: cut.front.id }))
          return this.end(cut, null, nowMs)
        }
        this.moveFront(cut, next, nowMs, false)
      }
      cut.rearDepth++
    }
    if (cut.rearDepth > beforeDepth) cut.moved(nowMs)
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
    return clearOfLast && nowMs - cut.movedAtMs > IN_AFTER_MS ? cut.path.length - 1 : depthPast
  }

  private end(cut: FollowedCut, track: Track | null, nowMs: number): void {
    this.cuts = this.cuts.filter((each) => each !== cut)
    const reached = track?.number ?? null
    // A billed cut that came down in two parts gets a passage for each.
    for (const departure of cut.departures) {
      const ordered = departure.route?.track ?? null
      const changedByHand = [...cut.route.byHand].some(
        ([point, lie]) => point.lieToward.get(ordered ?? 0) !== lie,
      )
      this.reporter.record({
        cut: departure.cut?.id ?? null,
        ordered,
        reached,
        changedByHand,
        axles: cut.axles,
        weighedT: round(cut.weighedKg / 1000, 1),
        lengthM: round(cut.lengthM, 1),
        startedAtMs: cut.startedAtMs,
        endedAtMs: nowMs,
        entrySpeedMps: roundOrNull(cut.entrySpeedMps, 2),
        exitSpeedMps: roundOrNull(cut.exitSpeedMps, 2),
      })
      if (reached === null || ordered === null || reached === ordered) continue
      const params = { cut: departure.cut?.number ?? '?', ordered, reached }
      if (changedByHand) this.reporter.tell('warning', say('divertedByHand', params))
      else this.reporter.tell('alarm', say('misroute', params))
    }
  }
}
