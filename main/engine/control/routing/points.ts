import { at } from '../../../../shared/at.ts'
import { say, type Message } from '../../../../shared/message.ts'
import {
  leadsThrough,
  type Layout,
  type Leg,
  type Lie,
  type Point,
  type Track,
} from '../../../../shared/yard/layout.ts'
import { STEP_S, type Field } from '../../field.ts'
import type { Circuits } from './circuits.ts'
import type { Reporter } from './events.ts'
import type { FollowedCut } from './followed-cut.ts'
import type { Route } from './route.ts'
import type { Tracker } from './tracker.ts'

/** A throw that takes this much longer than it should has failed. */
const THROW_GRACE_MS = 300

/** A throw that takes this many times as long as it should is slow. */
const SLOW_SHARE = 1.2

interface Throw {
  /** Null unless the throw started from an end position. */
  slowAfterMs: number | null
  dueAtMs: number
  from: Lie
}

/** Gives each point to the next cut that will come to it, and throws it when that is safe. */
export class Points {
  /** The legs that are shut off from the hump, and the points that are locked for that or for an engine beyond. */
  readonly shut = new Set<Leg>()
  readonly held = new Set<Point>()
  /** Released for local working. Neither the desk nor the automatics can throw these. */
  readonly local = new Set<Point>()
  /** Run through, and not lying as their levers stand. */
  readonly trailed = new Set<Point>()
  /** For each point, the route of the next cut over it. */
  private readonly holders: (Route | null)[]
  private readonly throws = new Map<Point, Throw>()
  /** The points that did not finish a throw, each with the end that it can be trusted to reach. */
  private readonly failed = new Map<Point, Lie>()
  private readonly slow = new Set<Point>()
  private readonly layout: Layout
  private readonly field: Field
  private readonly circuits: Circuits
  private readonly tracker: Tracker
  private readonly reporter: Reporter

  constructor(layout: Layout, field: Field, circuits: Circuits, tracker: Tracker, reporter: Reporter) {
    this.layout = layout
    this.field = field
    this.circuits = circuits
    this.tracker = tracker
    this.reporter = reporter
    this.holders = layout.points.map(() => null)
  }

  get isThrowing(): boolean {
    return this.throws.size > 0
  }

  ordered(point: Point): Lie {
    return this.field.orders.pointLie[point.index] ?? 'plus'
  }

  detected(point: Point): Lie | null {
    return this.field.inputs.pointDetected[point.index] ?? null
  }

  hasFailed(point: Point): boolean {
    return this.failed.size > 0 && this.failed.has(point)
  }

  /** Whether a point does not lie as ordered, though no throw was asked for: a broken wire, or a crank. */
  isAstray(point: Point): boolean {
    const detected = this.detected(point)
    if (detected === this.ordered(point) || (point.isTrailable && detected !== null)) return false
    return !this.throws.has(point) && !this.failed.has(point)
  }

  /** Gives up the throws under way, since nothing will be heard of how they end. */
  forgetThrows(): void {
    this.throws.clear()
  }

  isSlow(point: Point): boolean {
    return this.slow.size > 0 && this.slow.has(point)
  }

  /** Whether a fault, local working or a bar keeps the automatics from throwing the point. */
  isOutOfOrder(point: Point): boolean {
    return (
      this.hasFailed(point) ||
      (this.held.size > 0 && this.held.has(point)) ||
      this.circuits.isSuspect(point.circuit) ||
      (this.local.size > 0 && this.local.has(point))
    )
  }

  /** Why the point may not be thrown now, or null if it may. */
  lock(point: Point, nowMs: number): Message | null {
    if (this.held.size > 0 && this.held.has(point)) return say('pointHeldShut', { point: point.id })
    if (this.circuits.isOccupied(point.circuit)) {
      return say('pointLocked', { point: point.id, circuit: point.circuit.id })
    }
    for (const cut of this.tracker.cuts) {
      if (cut.covers(point.circuit)) return say('pointStraddled', { point: point.id, cut: cut.name })
      if (this.isTooNear(cut, point, nowMs)) return say('pointTooLate', { point: point.id, cut: cut.name })
    }
    return null
  }

  /** The throw holds for the cut that the point is being kept for. A lever is for no cut in particular. */
  throwByHand(point: Point, lie: Lie, nowMs: number): void {
    if (this.layout.yard.desk.kind !== 'levers' && !this.local.has(point))
      this.holders[point.index]?.byHand.set(point, lie)
    this.start(point, lie, nowMs)
  }

  /** `coming` are the routes of the cuts still on the hump, in order. */
  step(coming: readonly Route[], nowMs: number): void {
    this.supervise(nowMs)
    this.holders.fill(null)
    for (const cut of this.tracker.cuts) {
      for (let depth = cut.rearDepth; depth < cut.path.length; depth++) {
        const { point } = at(cut.path, depth)
        if (point) this.holders[point.index] ??= cut.route
      }
      this.lay(cut.route, this.legAhead(cut), nowMs)
    }
    for (const route of coming) this.lay(route, this.layout.hump, nowMs)
  }

  /** The leg that ends in the first point that the cut has not reached. */
  legAhead({ front }: FollowedCut): Leg {
    return front.point ? front.point.branches[this.circuits.lieOf(front.point)] : front.leg
  }

  /** Where a cut on `route` will end, if every point that can be thrown for it is. */
  trackAhead(route: Route, from: Leg): Track | null {
    return from.point
      ? this.trackAhead(route, from.point.branches[this.lieFor(route, from.point)])
      : from.track
  }

  private lieFor(route: Route, point: Point): Lie {
    return (this.isOutOfOrder(point) ? null : route.lieAt(point)) ?? this.ordered(point)
  }

  private lay(route: Route, from: Leg, nowMs: number): void {
    for (let { point } = from; point;) {
      const lie: Lie = this.lieFor(route, point)
      if (!this.holders[point.index]) {
        this.holders[point.index] = route
        if (lie !== this.ordered(point) && !this.lock(point, nowMs)) this.start(point, lie, nowMs)
      }
      point = point.branches[lie].point
    }
  }

  private start(point: Point, lie: Lie, nowMs: number): void {
    const from =
      this.detected(point) ?? this.throws.get(point)?.from ?? this.failed.get(point) ?? this.ordered(point)
    const isWhole = this.detected(point) === opposite(lie)
    const fromMs = nowMs + (this.field.lagS ?? 0) * 1000
    const slowAfterMs = isWhole ? fromMs + point.throwS * 1000 * SLOW_SHARE : null
    this.throws.set(point, { from, slowAfterMs, dueAtMs: fromMs + point.throwS * 1000 + THROW_GRACE_MS })
    this.field.orders.pointLie[point.index] = lie
  }

  private findTrailed(): void {
    for (const point of this.layout.points) {
      if (!point.isTrailable) continue
      const isTrailed =
        this.detected(point) === opposite(this.ordered(point)) &&
        !this.throws.has(point) &&
        !this.failed.has(point)
      if (!isTrailed) this.trailed.delete(point)
      else if (!this.trailed.has(point)) {
        this.trailed.add(point)
        this.reporter.tell('warning', say('pointTrailed', { point: point.id }))
      }
    }
  }

  private supervise(nowMs: number): void {
    this.findTrailed()
    for (const [point, { dueAtMs, slowAfterMs, from }] of this.throws) {
      const lie = this.ordered(point)
      if (this.detected(point) === lie) {
        this.throws.delete(point)
        if (slowAfterMs !== null) this.time(point, nowMs > slowAfterMs)
        if (this.failed.get(point) !== lie && this.failed.delete(point)) {
          this.reporter.tell('info', say('pointSound', { point: point.id }))
        }
      } else if (nowMs >= dueAtMs) {
        this.throws.delete(point)
        // A point that reaches neither end is left alone, or it would be thrown to and fro for ever.
        const isDead = this.failed.get(point) === lie && this.detected(point) === null
        if (!isDead) this.failed.set(point, from === lie ? opposite(lie) : from)
        this.holders[point.index]?.byHand.delete(point)
        this.reporter.halt(say('pointFailed', { point: point.id }))
      }
    }
    for (const [point, soundLie] of this.failed) {
      const hangs = !this.throws.has(point) && this.ordered(point) !== soundLie
      if (hangs && !this.lock(point, nowMs)) this.start(point, soundLie, nowMs)
    }
  }

  /** Snow slows every point, and one alarm is enough for that. */
  private time(point: Point, wasSlow: boolean): void {
    if (!wasSlow) return void this.slow.delete(point)
    if (this.slow.has(point)) return
    this.reporter.tell(this.slow.size === 0 ? 'alarm' : 'warning', say('pointSlow', { point: point.id }))
    this.slow.add(point)
  }

  /** The circuit is clear, so the nearest that an axle can be is just inside it, not yet shown. */
  private isTooNear(cut: FollowedCut, point: Point, nowMs: number): boolean {
    const { circuit } = point
    const approaches = cut.front.fromM < circuit.fromM && leadsThrough(point.leg, this.legAhead(cut))
    if (!approaches || cut.stalled) return false
    const speedMps = cut.mostSpeedMps(point.tipM)
    const furthest = this.circuits.furthest(cut)
    const nearestM = Math.min(
      cut.furthestM(point.tipM, nowMs),
      furthest.toM + speedMps * this.layout.yard.physics.circuitOccupyS,
    )
    const throwS = point.throwS + (this.field.lagS ?? 0) + (this.slow.has(point) ? THROW_GRACE_MS / 1000 : 0)
    return nearestM + speedMps * (throwS + 2 * STEP_S) >= point.tipM
  }
}

function opposite(lie: Lie): Lie {
  return lie === 'plus' ? 'minus' : 'plus'
}
