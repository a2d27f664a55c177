import { say, type Message, type MessageParams } from '../../shared/message.ts'
import type { Layout, Lie } from '../../shared/yard/layout.ts'
import type { Hump } from '../../shared/yard/schema.ts'
import type { FieldInputs, FieldOrders } from '../engine/field.ts'
import { Refusal } from '../user-error.ts'
import type { Image } from './wire.ts'

/** A point that moves this soon has followed its order. Later, it may have been worked on the spot. */
const FOLLOWS_WITHIN_MS = 3000

/** A point, or the junction of two humps. */
interface Throwable {
  id: number
  detected(inputs: FieldInputs): Lie | Hump | null
  ordered(orders: FieldOrders): Lie | Hump | undefined
  adopt(image: Image): void
}

/**
 * A device that has restarted has forgotten how its points were ordered, and would throw them when it obeys again.
 * So each is ordered to the lie that it is detected in. If that makes one move, its detection cannot be true.
 */
export class PointAdoption {
  /** Set once a point has moved for a device that did not obey. Each new try would throw it again, so it lasts the shift. */
  fault: Refusal | null = null
  private readonly points: Throwable[]
  private readonly adopted = new Map<Throwable, { lie: Lie | Hump | null; atMs: number }>()
  /** These have moved when adopted, and would be thrown at every new contact. */
  private readonly distrusted = new Set<Throwable>()

  constructor({ points, yard }: Layout) {
    this.points = points.map(({ id, index }) => ({
      id,
      detected: (inputs) => inputs.pointDetected[index] ?? null,
      ordered: (orders) => orders.pointLie[index],
      adopt: ({ inputs, orders }) => void (orders.pointLie[index] = inputs.pointDetected[index] ?? 'plus'),
    }))
    if (!yard.lowHump) return
    this.points.unshift({
      id: yard.lowHump.junction,
      detected: (inputs) => inputs.humpSet,
      ordered: (orders) => orders.hump,
      adopt: ({ inputs, orders }) => void (orders.hump = inputs.humpSet ?? 'high'),
    })
  }

  /** For a device that does not yet obey. Changes the image's orders, and returns the news of that. Throws a `Refusal`. */
  adopt(image: Image, nowMs: number): Message | null {
    const { inputs, orders } = image
    const moved = this.takeMoved(inputs, orders, nowMs - FOLLOWS_WITHIN_MS)
    if (moved) throw (this.fault = new Refusal('linkMovesPoints', moved))
    const differing = this.points.filter(
      (point) =>
        !this.distrusted.has(point) && ![null, point.ordered(orders)].includes(point.detected(inputs)),
    )
    if (differing.length === 0) return null
    if (inputs.crewInPoints || inputs.emergencyStop) throw new Refusal('linkWaitsForCrew', named(differing))
    for (const point of differing) {
      point.adopt(image)
      this.adopted.set(point, { lie: point.detected(inputs), atMs: nowMs })
    }
    return say('pointsAdopted', named(differing))
  }

  /** Names, once, the points that were adopted since `fromMs` and have left their lie with no new order. */
  takeMoved(inputs: FieldInputs, orders: FieldOrders, fromMs = -Infinity): MessageParams | null {
    const moved: Throwable[] = []
    for (const [point, { lie, atMs }] of this.adopted) {
      const isOrdered = point.ordered(orders) === lie
      if (isOrdered && point.detected(inputs) === lie) continue
      this.adopted.delete(point)
      if (isOrdered && atMs >= fromMs) moved.push(point)
    }
    for (const point of moved) this.distrusted.add(point)
    return moved.length > 0 ? named(moved) : null
  }
}

function named(points: readonly Throwable[]): MessageParams {
  return { count: points.length, points: points.map(({ id }) => id).join(', ') }
}
