import { at, last } from '../../../shared/at.ts'
import { partingPoint } from '../../../shared/yard/layout.ts'
import type { Body } from './body.ts'
import type { YardEvent } from './events.ts'
import type { Forces } from './forces.ts'
import { BLADE_M, type PointMachines } from './point-machines.ts'

/** More than any body moves in a step: an overlap within it has only just happened. */
const TOUCH_M = 1

/** What happens where wagons meet points, each other and the end of the rail. */
export class Contacts {
  private readonly forces: Forces
  private readonly points: PointMachines
  private readonly report: (event: YardEvent) => void

  constructor(forces: Forces, points: PointMachines, report: (event: YardEvent) => void) {
    this.forces = forces
    this.points = points
    this.report = report
  }

  /** Blades that do not lie for the way that the first axle took derail whatever is over them. */
  checkBlades(body: Body): void {
    if (body.derailed) return
    const { lastAxleM } = body
    for (let { origin } = body.leg; origin; { origin } = origin.point.leg) {
      const { point, lie } = origin
      if (lastAxleM > point.tipM + BLADE_M) return
      if (this.points.detected[point.index] !== lie) {
        return this.report({ kind: 'derailed', wagon: body.derailAt(point.tipM), point: point.id })
      }
    }
  }

  /** The body that `body` has just run into, buffer to buffer. A side collision is dealt with here. */
  bodyStruckBy(body: Body, others: readonly Body[]): Body | null {
    if (body.frontM < body.clearToM) return null
    body.clearToM = Infinity
    for (const other of others) {
      const overlapM = body.frontM - other.rearM
      if (overlapM > TOUCH_M || other === body || (overlapM < 0 && other.rearM >= body.clearToM)) continue
      const parting = partingPoint(body.leg, other.leg)
      // Free wagons never roll backward, so nothing need be looked at again short of the nearest.
      if (!parting || other.rearM < parting.foulingM) body.clearToM = Math.min(body.clearToM, other.rearM)
      if (overlapM < 0) continue
      if (!parting) {
        if (body.speedMps <= other.speedMps) continue
        body.clearToM = -Infinity
        return other
      } else if (other.rearM < parting.foulingM) {
        const [striking, struck] = [body.derailAt(body.frontM), other.derailAt(other.rearM)]
        this.report({ kind: 'sideCollision', striking, struck, point: parting.id })
        body.clearToM = -Infinity
        return null
      }
    }
    return null
  }

  /** A plastic collision: the two go on as one, with their momentum. */
  couple(behind: Body, ahead: Body): void {
    this.report({
      kind: 'coupled',
      striking: at(behind.wagons, 0),
      struck: last(ahead.wagons),
      speedMps: behind.speedMps - ahead.speedMps,
      inTrack: ahead.inTrack,
      track: ahead.leg.track?.number ?? null,
    })
    const [behindKg, aheadKg] = [this.forces.inertiaKg(behind), this.forces.inertiaKg(ahead)]
    const speedMps = (behindKg * behind.speedMps + aheadKg * ahead.speedMps) / (behindKg + aheadKg)
    ahead.append(behind.wagons)
    ahead.speedMps = ahead.derailed ? 0 : speedMps
    ahead.settled = false
  }

  /** A stop block ends the rail, past the far-end circuit. */
  checkEnd(body: Body): void {
    const { track } = body.leg
    if (!track || body.frontM <= track.farCircuit.toM) return
    this.report({ kind: 'ranToEnd', wagon: at(body.wagons, 0), track: track.number, speedMps: body.speedMps })
    body.frontM = track.farCircuit.toM
    body.speedMps = 0
    body.settled = true
  }
}
