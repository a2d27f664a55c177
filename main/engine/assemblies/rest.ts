import type { Layout } from '../../../shared/yard/layout.ts'
import type { Control } from '../control/control.ts'
import { STEP_MS } from '../field.ts'
import type { Simulation } from '../simulation/simulation.ts'

/** Longer than any timer of control runs with nothing moving. */
const TIMERS_S = 10
const LOOKS_EVERY_MS = 500

/**
 * Tells when a step would change nothing but the clocks, so that it can be left out. Whatever goes on by itself must
 * show in `Simulation.isStill` or `Control.isStill`: test/engine/rest.test.ts holds a run with rests to one without.
 */
export class Rest {
  private stillMs = 0
  /** By then every relay, beam, radar and driver has caught up. */
  private readonly afterMs: number

  constructor({ yard: { physics } }: Layout) {
    const { radarDelayS, retarderDelayS, circuitOccupyS, circuitClearS, pusherReactionS } = physics
    const lagsS = radarDelayS + 4 * retarderDelayS + circuitOccupyS + circuitClearS + pusherReactionS
    this.afterMs = (TIMERS_S + lagsS) * 1000
  }

  get hasBegun(): boolean {
    return this.stillMs >= this.afterMs
  }

  end(): void {
    this.stillMs = 0
  }

  afterStep(simulation: Simulation, control: Control): void {
    const isDue = control.nowMs % LOOKS_EVERY_MS === 0
    this.stillMs = !isDue || (simulation.isStill && control.isStill) ? this.stillMs + STEP_MS : 0
  }
}
