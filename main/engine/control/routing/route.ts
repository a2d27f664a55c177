import type { Lie, Point } from '../../../../shared/yard/layout.ts'

/** The way that one cut is to take. It travels with the cut, so no other cut's fate can shift it. */
export class Route {
  readonly track: number | null
  /** Where control has sent the cut instead, since its own track was full or blocked. */
  ledTo: number | null = null
  /** Points thrown by hand for this cut, which the automatics must not throw back. */
  readonly byHand = new Map<Point, Lie>()

  constructor(track: number | null) {
    this.track = track
  }

  /** Null where the route asks nothing of the point. */
  lieAt(point: Point): Lie | null {
    const track = this.ledTo ?? this.track
    const thrown = this.byHand.size > 0 ? this.byHand.get(point) : undefined
    return thrown ?? (track === null ? null : (point.lieToward.get(track) ?? null))
  }
}
