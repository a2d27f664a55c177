import type { Physics } from '../../shared/physics.ts'
import type { Retarder } from '../../shared/yard/layout.ts'
import { STEP_S } from './field.ts'

export const STRONGEST_STEP = 4

/**
 * How a brake answers its order: any change of force takes its whole delay. The simulation brakes with one;
 * control keeps its own, as the maker's rated performance.
 */
export class Beams {
  /** The pressure in braking steps; between two steps while it changes. */
  pressure = 0
  private ordered = 0
  private changePerStep = 0

  step(ordered: number, delayS: number): void {
    const toGo = ordered - this.pressure
    if (ordered !== this.ordered) {
      this.ordered = ordered
      this.changePerStep = (Math.abs(toGo) * STEP_S) / delayS
    }
    if (Math.abs(toGo) <= this.changePerStep) this.pressure = ordered
    else this.pressure += Math.sign(toGo) * this.changePerStep
  }
}

/** The force on one axle inside a brake. `steps` is the pressure, times the cut's friction. */
export function axleForceN(
  physics: Physics,
  { kind }: Retarder,
  steps: number,
  loadKg: number,
  speedMps: number,
): number {
  const weightN = loadKg * physics.gravityMps2
  if (kind === 'beam')
    return Math.min(steps * physics.retarderStepN, physics.retarderMostShareOfWeight * weightN)
  if (kind === 'proportional') return (steps / STRONGEST_STEP) * physics.proportionalShareOfWeight * weightN
  const bySpeed = Math.min(1, speedMps / physics.huberFullFromMps)
  return (steps / STRONGEST_STEP) * physics.huberShareOfWeight * weightN * bySpeed
}
