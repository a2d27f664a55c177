import { say, type Message, type MessageParams } from '../../shared/message.ts'
import type { Layout, Lie } from '../../shared/yard/layout.ts'
import { Refusal } from '../user-error.ts'
import type { Image } from './wire.ts'

/** Longer than any point takes to start moving. */
const WATCHED_FOR_MS = 3000

/**
 * A device that has restarted has forgotten how its points were ordered, and would throw them when it obeys again.
 * So each is ordered to the lie that it is detected in. If that makes one move, its detection cannot be true.
 */
export class PointAdoption {
  /** Set once a point has moved for a device that did not obey. Each new try would throw it again, so it lasts the shift. */
  fault: Refusal | null = null
  /** By the point's index. */
  private readonly watched = new Map<number, { lie: Lie; untilMs: number }>()
  private readonly layout: Layout

  constructor(layout: Layout) {
    this.layout = layout
  }

  /** For a device that does not yet obey. Changes the image's orders, and returns the news of that. Throws a `Refusal`. */
  adopt({ inputs, orders }: Image, nowMs: number): Message | null {
    const moved = this.takeMoved({ inputs }, orders.pointLie, nowMs)
    if (moved) throw (this.fault = new Refusal('linkMovesPoints', moved))
    const differing = this.layout.points.flatMap(({ id, index }) => {
      const lie = inputs.pointDetected[index]
      return lie && lie !== orders.pointLie[index] ? { id, index, lie } : []
    })
    if (differing.length === 0) return null
    const points = named(differing.map(({ id }) => id))
    if (inputs.crewInPoints || inputs.emergencyStop) throw new Refusal('linkWaitsForCrew', points)
    for (const { index, lie } of differing) {
      orders.pointLie[index] = lie
      this.watched.set(index, { lie, untilMs: nowMs + WATCHED_FOR_MS })
    }
    return say('pointsAdopted', points)
  }

  /** Names the adopted points that have left their lie, although `ordered` still has it. Each is given once. */
  takeMoved({ inputs }: Pick<Image, 'inputs'>, ordered: readonly Lie[], nowMs: number): MessageParams | null {
    const moved: number[] = []
    for (const { id, index } of this.watched.size > 0 ? this.layout.points : []) {
      const own = this.watched.get(index)
      if (!own) continue
      const isOver = nowMs > own.untilMs || ordered[index] !== own.lie
      const hasMoved = !isOver && inputs.pointDetected[index] !== own.lie
      if (hasMoved) moved.push(id)
      if (isOver || hasMoved) this.watched.delete(index)
    }
    return moved.length > 0 ? named(moved) : null
  }
}

function named(points: readonly number[]): MessageParams {
  return { count: points.length, points: points.join(', ') }
}
