import { clamp, interpolate } from '../../shared/numbers.ts'
import type { PlantLayout } from '../../shared/plant/layout.ts'
import type { Heading } from '../../shared/plant/schema.ts'
import { named, opposite, type Joint, type Lever, type Rail } from '../../shared/plant/track-plan.ts'
import type { Lie } from '../../shared/yard/layout.ts'
import { styleOf } from './rail-plan.ts'
import type { Spot } from './use-canvas.ts'

/** In rows: the room beyond the outermost track, and beyond the outermost label. */
const MARGIN = { track: 0.6, label: 0.3 }
/** In percent of the width: the break at an insulated joint, and at the branch that a point does not lie for. */
const BREAK = { joint: 0.11, branch: 1.15 }
/** In rows: the same break in a link, which may be steep or flat. */
const LINK_BREAK = 0.24
const MOST_BROKEN = 0.7

/** Where the parts of an interlocking are in its diagram, in percent of the width and the height. */
export class PlantPlan {
  readonly layout: PlantLayout
  private readonly topRow: number
  private readonly rows: number

  constructor(layout: PlantLayout) {
    const { lines, diagram } = layout.plant
    const edges = [
      ...lines.flatMap(({ row }) => [row - MARGIN.track, row + MARGIN.track]),
      ...diagram.labels.flatMap(({ row }) => [row - MARGIN.label, row + MARGIN.label]),
    ]
    this.layout = layout
    this.topRow = Math.min(...edges)
    this.rows = Math.max(...edges) - this.topRow
  }

  spot({ atM, row }: Pick<Joint, 'atM' | 'row'>): Spot {
    return {
      x: interpolate(this.layout.plant.diagram.scale, atM),
      y: (100 * (row - this.topRow)) / this.rows,
    }
  }

  /** A link is straight, even where the scale changes along it. */
  private spotOf(joint: Joint): Spot {
    const [before, after] = [joint.rails.west[0], joint.rails.east[0]]
    const isMidLink = before?.line === null && after?.line === null && !joint.lever
    return isMidLink ? between(this.spot(before.west), this.spot(after.east), 0.5) : this.spot(joint)
  }

  styleAt(place: Pick<Joint, 'atM' | 'row'>): Record<string, string> {
    return styleOf(this.spot(place))
  }

  rowOf(line: string): number {
    return this.layout.plant.lines.find(({ id }) => id === line)?.row ?? 0
  }

  spotOn({ line, west, east }: Rail, atM: number): Spot {
    if (line !== null) return this.spot({ atM, row: west.row })
    return between(
      this.spotOf(west),
      this.spotOf(east),
      clamp((atM - west.atM) / (east.atM - west.atM), 0, 1),
    )
  }

  /** The middle of the link that a lever works. */
  middleOf({ id }: Lever): Spot {
    const link = named(this.layout.plant.links, id, 'link')
    const spotOf = ([line, atM]: [string, number]): Spot => this.spot({ atM, row: this.rowOf(line) })
    return between(spotOf(link.west), spotOf(link.east), 0.5)
  }

  /** A rail as a path that stops short of each point that does not lie for it. */
  path(rail: Rail, lies: readonly (Lie | null)[], showsJoints: boolean): string {
    const [west, east] = [this.spotOf(rail.west), this.spotOf(rail.east)]
    const [width, rise] = [east.x - west.x || 1, Math.abs(rail.east.row - rail.west.row)]
    const broken = (end: Heading): number => {
      const { lever, rails } = rail[end]
      const branches = rails[opposite(end)]
      if (lever && branches.length > 1 && lies[lever.index] !== (branches[0] === rail ? 'plus' : 'minus'))
        return Math.min(MOST_BROKEN, rise > 0 ? LINK_BREAK / rise : BREAK.branch / width)
      return showsJoints && rails[end].some(({ circuit }) => circuit !== rail.circuit)
        ? BREAK.joint / width
        : 0
    }
    const [fromShare, toShare] = [broken('west'), 1 - broken('east')]
    const [from, to] = [between(west, east, fromShare), between(west, east, toShare)]
    return fromShare < toShare ? `M${from.x} ${from.y}L${to.x} ${to.y}` : ''
  }
}

function between(from: Spot, to: Spot, share: number): Spot {
  return { x: from.x + share * (to.x - from.x), y: from.y + share * (to.y - from.y) }
}
