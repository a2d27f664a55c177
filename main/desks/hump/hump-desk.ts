import type { Control } from '../../engine/control/control.ts'
import { FollowedCut } from '../../engine/control/routing/followed-cut.ts'
import { Route } from '../../engine/control/routing/route.ts'
import { Estimate } from '../../engine/control/speed/estimate.ts'
import { Run } from '../../engine/control/speed/run.ts'
import type { EngineEvent } from '../../engine/assemblies/engine.ts'
import type { Arrivals } from './arrivals.ts'
import type { OverrideWatch } from './override-watch.ts'
import { TrainSheet } from './train-sheet.ts'

/** The classes that a snapshot of control and its train may hold instances of. */
export const MADE_AT_WORK = { Estimate, FollowedCut, Route, Run, TrainSheet }

/** What the workings of a simulated hump and of a linked one have in common. */
export abstract class HumpWorks {
  abstract readonly engine: { readonly control: Control; react(): EngineEvent[] }
  abstract readonly trains: Arrivals
  abstract readonly overrides: OverrideWatch

  get nowMs(): number {
    return this.engine.control.nowMs
  }

  get counter(): number {
    return this.engine.control.overrideCounter
  }

  set counter(reading: number) {
    this.engine.control.overrideCounter = reading
  }
}
