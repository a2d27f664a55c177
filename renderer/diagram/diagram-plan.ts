import { clamp, interpolate } from '../../shared/numbers.ts'
import type { Circuit, Layout, Leg, Lie, Point } from '../../shared/yard/layout.ts'
import type { Hump, Yard } from '../../shared/yard/schema.ts'
import { RailPlan, styleOf } from './rail-plan.ts'
import type { Spot } from './use-canvas.ts'

type Junction = Omit<NonNullable<Yard['junctions']>[number], 'id'> & { id: string | number }

/** A rail that joins comes in over this length, from this far to the side, in percent of the height. */
const JOINING = { overM: 10, low: 14, other: 3 }

/** In percent of the width: what the tracks are widened by, and the share of the rail before them that may be taken for it. */
const WIDENING = { most: 5, ofApproach: 0.45 }

/** Where the points end and the tracks begin, and where the longest ends. */
function trackZoneOf({ points, tracks }: Layout): { pointsM: number; headM: number; endM: number } {
  return {
    pointsM: Math.max(...points.map(({ circuit }) => circuit.toM)),
    headM: Math.max(...tracks.map((track) => track.headM)),
    endM: Math.max(...tracks.map(({ toM }) => toM)),
  }
}

function wideningFor(layout: Layout): [x: number, drawnX: number][] {
  const { pointsM, headM, endM } = trackZoneOf(layout)
  const [points = 0, head = 0, end = 0] = [pointsM, headM, endM].map((each) =>
    interpolate(layout.yard.diagram.scale, each),
  )
  const by = clamp((points - head) * WIDENING.ofApproach, 0, WIDENING.most)
  const zone: [number, number][] =
    end < head && head < points
      ? [
          [end, end],
          [head, head + by],
          [points, points],
        ]
      : []
  return [[0, 0], ...zone, [100, 100]]
}

/** The automatic panel's diagram, as the yard file lays it out. */
export class DiagramPlan extends RailPlan {
  protected readonly bendsM = [
    ...this.layout.yard.diagram.scale.map(([positionM]) => positionM),
    ...Object.values(trackZoneOf(this.layout)),
  ]
  readonly fromM = Math.min(...this.bendsM)
  readonly humpJunction = this.layout.yard.junctions?.find(
    ({ id }) => id === this.layout.yard.lowHump?.junction,
  )
  /** Every place where another rail joins. A connection is one, whether or not it has a numbered point. */
  readonly junctions: Junction[] = [
    ...(this.layout.yard.junctions ?? []),
    ...(this.layout.yard.connections ?? [])
      .filter(({ id }) => !this.layout.yard.junctions?.some((junction) => String(junction.id) === id))
      .map((connection) => ({ ...connection, side: 'above' as const })),
  ]
  /** From the yard file's places to those that are drawn, so that each track has room for its destination. */
  private readonly widening = wideningFor(this.layout)
  /** The one whose circuits are shown. */
  private readonly hump: Hump

  constructor(layout: Layout, hump: Hump = 'high') {
    super(layout)
    this.hump = hump
  }

  /** In percent of the height. */
  get rowPitch(): number {
    return 100 / (this.lastRow + 2)
  }

  override spot(leg: Leg, positionM: number, hump = this.hump): Spot {
    const spot = super.spot(leg, positionM)
    return hump === 'low' && this.humpJunction
      ? this.beside(spot, positionM, this.humpJunction, JOINING.low)
      : spot
  }

  override line(leg: Leg, fromM: number, toM: number): Spot[] {
    const { atM = Infinity } = this.humpJunction ?? {}
    const bendsM = [atM - JOINING.overM, atM].filter((bendM) => bendM > fromM && bendM < toM)
    return [fromM, ...bendsM].flatMap((startM, index) => super.line(leg, startM, bendsM[index] ?? toM))
  }

  /** The rails that join the way down: the other hump, and a stub for each of the rest. */
  joiningRails(): Spot[][] {
    return this.junctions.map((junction) => {
      const { atM } = junction
      const leg = this.legOf(junction)
      if (junction === this.humpJunction)
        return [this.fromM, atM - JOINING.overM, atM].map((each) =>
          this.spot(leg, each, this.hump === 'low' ? 'high' : 'low'),
        )
      return [atM - JOINING.overM, atM].map((each) =>
        this.beside({ ...this.spot(leg, atM), x: this.spot(leg, each).x }, each, junction, JOINING.other),
      )
    })
  }

  legOf({ on }: Junction): Leg {
    return this.layout.legs.find(({ id }) => id === on) ?? this.layout.hump
  }

  private beside({ x, y }: Spot, positionM: number, { atM, side }: Junction, by: number): Spot {
    return { x, y: y + (side === 'above' ? -by : by) * clamp((atM - positionM) / JOINING.overM, 0, 1) }
  }

  protected place(positionM: number, row: number): Spot {
    return {
      x: interpolate(this.widening, interpolate(this.layout.yard.diagram.scale, positionM)),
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
  spotOfCircuit({ leg, fromM, toM, point }: Circuit): Spot {
    return this.spot(leg, point ? fromM : (fromM + toM) / 2)
  }

  styleOfGroup(group: number): Record<string, string> {
    const tracks = this.layout.tracks.filter((track) => track.group === group)
    const heights = tracks.map(({ leg, toM }) => this.spot(leg, toM).y)
    return { top: `${Math.min(...heights)}%`, bottom: `${100 - Math.max(...heights)}%` }
  }
}
