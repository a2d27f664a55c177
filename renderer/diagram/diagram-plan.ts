import { interpolate } from '../../shared/numbers.ts'
import type { Circuit, Leg, Lie, Point } from '../../shared/yard/layout.ts'
import { RailPlan, styleOf } from './rail-plan.ts'
import type { Spot } from './use-canvas.ts'

/** The automatic panel's diagram, as the yard file lays it out. */
export class DiagramPlan extends RailPlan {
  protected readonly bendsM = this.layout.yard.diagram.scale.map(([positionM]) => positionM)
  readonly fromM = Math.min(...this.bendsM)

  protected place(positionM: number, row: number): Spot {
    return {
      x: interpolate(this.layout.yard.diagram.scale, positionM),
      y: (100 * (row + 1)) / (this.lastRow + 2),
    }
  }

  liesFromTop({ branches }: Point): Lie[] {
    return this.rowOf(branches.plus) <= this.rowOf(branches.minus) ? ['plus', 'minus'] : ['minus', 'plus']
  }

  styleAt(leg: Leg, positionM: number): Record<string, string> {
    return styleOf(this.spot(leg, positionM))
  }

  /** A point's switch stands in the middle of its circuit, so the circuit is marked at its beginning. */
  styleOfCircuit({ leg, fromM, toM, point }: Circuit): Record<string, string> {
    return this.styleAt(leg, point ? fromM : (fromM + toM) / 2)
  }

  styleOfGroup(group: number): Record<string, string> {
    const tracks = this.layout.tracks.filter((track) => track.group === group)
    const heights = tracks.map(({ leg, toM }) => this.spot(leg, toM).y)
    return { top: `${Math.min(...heights)}%`, bottom: `${100 - Math.max(...heights)}%` }
  }
}
