import { at } from '../../shared/at.ts'
import type { BillRow, Indications } from '../../shared/indications.ts'
import {
  trackNumbered,
  type Layout,
  type Leg,
  type Lie,
  type Point,
  type Track,
} from '../../shared/yard/layout.ts'

// Which cuts are coming at a lever desk, and the points that they need. The hints and the automatic operator share it.

export type View = Pick<
  Indications,
  'train' | 'rolling' | 'points' | 'circuits' | 'retarders' | 'yardState' | 'shift'
>

export interface Throw {
  point: Point
  lie: Lie
  cut: number
}

/** A cut that is rolling, or is the next to. */
export interface Coming {
  row: BillRow
  track: Track
  /** The start of the circuit that its front is in, and the leg that ends in the next point before it. */
  atM: number
  leg: Leg
}

export function cutsComing(shown: View, layout: Layout): Coming[] {
  const rows = shown.train?.cuts ?? []
  const lastSeen = Math.max(-1, ...shown.rolling.map(({ id }) => rows.findIndex((row) => row.id === id)))
  const next = rows.find(({ state }) => state === 'waiting')
  return rows.flatMap((row, place) => {
    const seen = shown.rolling.find(({ id }) => id === row.id)
    const isAboveCircuits =
      (row.state === 'rolling' && place > lastSeen) || (row === next && !row.staysCoupled)
    const track = trackNumbered(layout, row.track)
    if (!track || (!seen && !isAboveCircuits)) return []
    if (!seen) return { row, track, atM: 0, leg: layout.hump }
    const { point, leg, fromM } = at(layout.circuits, seen.circuit)
    return {
      row,
      track,
      atM: fromM,
      leg: point ? point.branches[at(shown.points, point.index).ordered] : leg,
    }
  })
}

/** Each point is for the first cut that will come to it. The most pressing throw comes first. */
export function throwsWanted(shown: View, layout: Layout): Throw[] {
  const claimed = new Set<Point>()
  const throws: Throw[] = []
  for (const { row, track, leg } of cutsComing(shown, layout)) {
    for (let { point } = leg; point;) {
      const { ordered } = at(shown.points, point.index)
      const lie: Lie = point.lieToward.get(track.number) ?? ordered
      if (!claimed.has(point) && lie !== ordered) throws.push({ point, lie, cut: row.number })
      claimed.add(point)
      point = point.branches[lie].point
    }
  }
  return throws
}

/** A fault, and not a passing cut, keeps it from being made. */
export function isBarred({ points, circuits }: View, { point }: Throw): boolean {
  return at(points, point.index).failed || circuits[point.circuit.index] === 'suspect'
}
