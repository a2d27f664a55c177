import { at } from '../../../shared/at.ts'
import type { Physics } from '../../../shared/physics.ts'
import type { Layout } from '../../../shared/yard/layout.ts'
import { STEP_S } from '../field.ts'
import type { Body } from './body.ts'

/** What is left of its force when its beams are greasy or worn. */
const WEAK_SHARE = 0.3

interface Beams {
  ordered: number
  /** In steps; between two of them while the pressure changes. */
  pressure: number
  changePerStep: number
}

/** Stepped beam retarders. Any change of force takes the retarder's whole delay. */
export class Retarders {
  /** By their index. */
  readonly weak = new Set<number>()
  private readonly physics: Physics
  private readonly beams: Beams[]

  constructor(layout: Layout) {
    this.physics = layout.yard.physics
    this.beams = layout.retarders.map(() => ({ ordered: 0, pressure: 0, changePerStep: 0 }))
  }

  step(orders: readonly number[], hasAir = true): void {
    for (let index = 0; index < this.beams.length; index++) {
      const beams = at(this.beams, index)
      const ordered = hasAir ? at(orders, index) : 0
      const toGo = ordered - beams.pressure
      if (ordered !== beams.ordered) {
        beams.ordered = ordered
        beams.changePerStep = (Math.abs(toGo) * STEP_S) / this.physics.retarderDelayS
      }
      if (Math.abs(toGo) <= beams.changePerStep) beams.pressure = ordered
      else beams.pressure += Math.sign(toGo) * beams.changePerStep
    }
  }

  forceN(body: Body): number {
    const { retarderStepN, retarderMostShareOfWeight, gravityMps2 } = this.physics
    let totalN = 0
    for (const { index, fromM, toM } of body.leg.retarders) {
      if (body.frontM < fromM || body.rearM > toM) continue
      const axleN = at(this.beams, index).pressure * retarderStepN * body.retarderFriction
      const share = this.weak.has(index) ? WEAK_SHARE : 1
      for (const { offsetM, loadKg } of body.axles) {
        const axleM = body.frontM - offsetM
        if (axleM < fromM || axleM >= toM) continue
        totalN += share * Math.min(axleN, retarderMostShareOfWeight * loadKg * gravityMps2)
      }
    }
    return totalN
  }

  /** Whether releasing a retarder might let the body roll on. */
  holds(body: Body): boolean {
    return this.forceN(body) > 0
  }
}
