import { clamp, interpolate } from '../../shared/numbers.ts'
import type { Layout, Leg } from '../../shared/yard/layout.ts'
import type { Spot } from './use-canvas.ts'

type Knots = [positionM: number, value: number][]

/** A rail that changes row takes this much of its length for each row, but is there by the fouling mark. */
const DIVERGING_M_PER_ROW = 3.2

/** Where each rail runs in a picture of the yard. */
export abstract class RailPlan {
  readonly layout: Layout
  protected readonly lastRow: number
  private readonly rows = new Map<Leg, Knots>()

  constructor(layout: Layout) {
    this.layout = layout
    this.lastRow = Math.max(1, ...Object.values(layout.yard.diagram.rows))
    // A leg comes after the one that it branches from.
    for (const leg of layout.legs) this.rows.set(leg, this.rowKnots(leg))
  }

  /** The positions at which the picture's own scales bend. */
  protected abstract readonly bendsM: readonly number[]

  protected abstract place(positionM: number, row: number): Spot

  rowOf(leg: Leg): number {
    return this.layout.yard.diagram.rows[leg.id] ?? 0
  }

  /** On the way from the hump to `leg`. */
  spot(leg: Leg, positionM: number): Spot {
    return this.place(positionM, interpolate(this.rows.get(leg) ?? [], positionM))
  }

  line(leg: Leg, fromM: number, toM: number): Spot[] {
    const bendsM = [...this.bendsM, ...(this.rows.get(leg) ?? []).map(([positionM]) => positionM)]
    const between = bendsM.filter((positionM) => positionM > fromM && positionM < toM).sort((a, b) => a - b)
    return [fromM, ...new Set(between), toM].map((positionM) => this.spot(leg, positionM))
  }

  /** Every rail, with the hump's beginning at `humpFromM`. */
  rails(humpFromM: number): Spot[][] {
    return this.layout.legs.map((leg) =>
      this.line(leg, leg.origin?.point.tipM ?? humpFromM, leg.point?.tipM ?? leg.track?.farCircuit.toM ?? 0),
    )
  }

  private rowKnots(leg: Leg): Knots {
    if (!leg.origin) return [[0, this.rowOf(leg)]]
    const { tipM, foulingM, circuit, leg: parent } = leg.origin.point
    const [from, to] = [this.rowOf(parent), this.rowOf(leg)]
    const latestM = Math.min(foulingM, leg.point?.tipM ?? Infinity)
    const arrivesM = clamp(tipM + Math.abs(to - from) * DIVERGING_M_PER_ROW, circuit.toM, latestM)
    return [...(this.rows.get(parent) ?? []), [tipM, from], [arrivesM, to]]
  }
}

export function styleOf({ x, y }: Spot): Record<string, string> {
  return { left: `${x}%`, top: `${y}%` }
}
