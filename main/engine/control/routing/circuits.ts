import { at } from '../../../../shared/at.ts'
import type { CircuitLamp } from '../../../../shared/indications.ts'
import { say } from '../../../../shared/message.ts'
import {
  circuitAfter,
  type Circuit,
  type Layout,
  type Lie,
  type Point,
} from '../../../../shared/yard/layout.ts'
import type { Field } from '../../field.ts'
import type { Reporter } from './events.ts'
import type { FollowedCut } from './followed-cut.ts'

/** Longer than any relay lags behind the rail. */
const SUSPECT_AFTER_MS = 1000

/** What the track circuits show, what has just changed, and which of them are not to be believed. */
export class Circuits {
  readonly justOccupied: Circuit[] = []
  readonly justCleared: Circuit[] = []
  private readonly layout: Layout
  private readonly field: Field
  private readonly reporter: Reporter
  private readonly shown: boolean[]
  /** For each occupied circuit that no cut accounts for: how long that has been so. */
  private readonly unexplainedMs = new Map<Circuit, number>()
  private readonly suspects = new Set<Circuit>()
  /** The circuits that have failed to show a cut. They count as occupied until they are seen to work. */
  private readonly dead = new Set<Circuit>()

  constructor(layout: Layout, field: Field, reporter: Reporter) {
    this.layout = layout
    this.field = field
    this.reporter = reporter
    this.shown = layout.circuits.map(() => false)
  }

  readonly lieOf = (point: Point): Lie =>
    this.field.inputs.pointDetected[point.index] ?? this.field.orders.pointLie[point.index] ?? 'plus'

  get hasChanged(): boolean {
    return this.justOccupied.length + this.justCleared.length > 0
  }

  isOccupied(circuit: Circuit): boolean {
    return this.shown[circuit.index] === true
  }

  isSuspect(circuit: Circuit): boolean {
    return this.suspects.size > 0 && this.suspects.has(circuit)
  }

  /** Overrides the lamps of the circuits that are occupied or suspect. */
  light(lamps: CircuitLamp[]): void {
    for (let index = 0; index < lamps.length; index++) if (this.shown[index]) lamps[index] = 'occupied'
    for (const { index } of this.suspects) lamps[index] = 'suspect'
  }

  /** Whether the circuit has failed to show a cut, and not been seen to work since. */
  isDead(circuit: Circuit): boolean {
    return this.dead.has(circuit)
  }

  /** The circuit that a wagon comes to next, as the points lie now. */
  after(circuit: Circuit): Circuit | null {
    return circuitAfter(circuit, this.lieOf)
  }

  /** The circuits ahead of a cut that it could have entered unseen, because they were occupied already. */
  hidingPlaces(cut: FollowedCut): Circuit[] {
    const places: Circuit[] = []
    for (let next = this.after(cut.front); next && this.isOccupied(next); next = this.after(next))
      places.push(next)
    return places
  }

  /** The last circuit that a cut's first axle may be in. */
  furthest(cut: FollowedCut): Circuit {
    return this.hidingPlaces(cut).at(-1) ?? cut.front
  }

  read(): void {
    if (this.hasChanged) this.justOccupied.length = this.justCleared.length = 0
    const { circuitOccupied } = this.field.inputs
    const { shown } = this
    if (this.dead.size > 0)
      for (const circuit of this.dead) if (circuitOccupied[circuit.index]) this.dead.delete(circuit)
    for (let index = 0; index < shown.length; index++) {
      if (circuitOccupied[index] === shown[index]) continue
      const [circuit, occupied] = [at(this.layout.circuits, index), !shown[index]]
      if (this.dead.has(circuit)) continue
      shown[index] = occupied
      if (circuit.depth === null) {
        const track = circuit.leg.track?.number ?? '?'
        if (occupied) this.reporter.tell('warning', say('farEndFouled', { track }))
      } else if (occupied) {
        this.justOccupied.push(circuit)
        this.unexplainedMs.set(circuit, 0)
      } else {
        this.justCleared.push(circuit)
        this.unexplainedMs.delete(circuit)
        if (this.suspects.delete(circuit))
          this.reporter.tell('info', say('circuitSound', { circuit: circuit.id }))
      }
    }
  }

  /** Shows what the wires do, with no cut followed and no circuit judged. Returns whether anything changed. */
  showUnjudged(): boolean {
    const { circuitOccupied } = this.field.inputs
    const changed = this.layout.circuits.filter(({ index }) => circuitOccupied[index] !== this.shown[index])
    for (const { index } of changed) this.shown[index] = !this.shown[index]
    this.justOccupied.length = this.justCleared.length = 0
    this.unexplainedMs.clear()
    for (const circuit of this.suspects) if (!this.dead.has(circuit)) this.suspects.delete(circuit)
    return changed.length > 0
  }

  /** After `showUnjudged`: whatever is occupied now must be accounted for by a cut, or becomes suspect. */
  judgeAnew(): void {
    for (const circuit of this.layout.circuits) {
      if (this.dead.has(circuit)) this.shown[circuit.index] = true
      else if (this.isOccupied(circuit) && circuit.depth !== null) this.unexplainedMs.set(circuit, 0)
    }
  }

  /** A cut must be in the point's circuit, which shows clear. */
  distrust(point: Point, cut: FollowedCut): void {
    const { circuit } = point
    this.shown[circuit.index] = true
    this.dead.add(circuit)
    this.suspects.add(circuit)
    this.reporter.halt(say('circuitDead', { circuit: circuit.id, point: point.id, cut: cut.name }))
  }

  findSuspects(cuts: readonly FollowedCut[], sinceMs: number): void {
    for (const [circuit, soFarMs] of this.unexplainedMs) {
      const explained =
        cuts.some((cut) => cut.covers(circuit)) ||
        cuts.some((cut) => this.hidingPlaces(cut).includes(circuit))
      this.unexplainedMs.set(circuit, explained ? 0 : soFarMs + sinceMs)
      if (explained || soFarMs < SUSPECT_AFTER_MS) continue
      this.unexplainedMs.delete(circuit)
      this.suspects.add(circuit)
      const { id, point } = circuit
      this.reporter.tell(
        'alarm',
        point
          ? say('pointCircuitSuspect', { circuit: id, point: point.id })
          : say('circuitSuspect', { circuit: id }),
      )
    }
  }
}
