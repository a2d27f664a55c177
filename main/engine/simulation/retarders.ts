import { at } from '../../../shared/at.ts'
import type { Physics } from '../../../shared/physics.ts'
import type { Layout } from '../../../shared/yard/layout.ts'
import { axleForceN, Beams } from '../beams.ts'
import type { Body } from './body.ts'

/** What is left of a brake's force when its beams are greasy or worn. */
const WEAK_SHARE = 0.3
const SLOWER_IN_SNOW = 3

/** The retarders among the points, and the brakes at the heads of the tracks. */
export class Retarders {
  /** The weak brakes, by index. */
  readonly weak = new Set<number>()
  private readonly physics: Physics
  private readonly beams: Beams[]
  private readonly isHydraulic: boolean[]

  constructor(layout: Layout) {
    this.physics = layout.yard.physics
    this.beams = layout.brakes.map(() => new Beams())
    this.isHydraulic = layout.brakes.map(({ kind }) => kind === 'proportional')
  }

  /** Snow slows the cylinders of a hydraulic brake, and then holds them fast. */
  step(orders: readonly number[], hasAir = true, snowCover = 0): void {
    let index = -1
    for (const beams of this.beams) {
      index++
      const ordered = hasAir ? (orders[index] ?? 0) : 0
      if (ordered === 0 && beams.pressure === 0) continue
      const ice = this.isHydraulic[index] ? snowCover : 0
      if (ice < 1) beams.step(ordered, this.physics.retarderDelayS * (1 + SLOWER_IN_SNOW * ice))
    }
  }

  forceN(body: Body): number {
    let totalN = 0
    for (const brake of body.leg.brakes) {
      const { index, fromM, toM } = brake
      if (body.frontM < fromM || body.rearM > toM) continue
      const friction = brake.leg.track?.brake === brake ? body.trackFriction : body.retarderFriction
      const steps = at(this.beams, index).pressure * friction
      const share = this.weak.has(index) ? WEAK_SHARE : 1
      for (const { offsetM, loadKg } of body.axles) {
        const axleM = body.frontM - offsetM
        if (axleM < fromM || axleM >= toM) continue
        totalN += share * axleForceN(this.physics, brake, steps, loadKg, body.speedMps)
      }
    }
    return totalN
  }

  /** Whether releasing a retarder might let the body roll on. */
  holds(body: Body): boolean {
    return this.forceN(body) > 0
  }
}
