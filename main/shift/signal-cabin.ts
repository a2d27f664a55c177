import type { StationIndications } from '../../shared/indications.ts'
import type { StationYard } from '../../shared/plant/schema.ts'
import type { ShiftLog, ShiftPlan } from '../log/entries.ts'
import type { StationScene } from '../guidance/advice.ts'
import { Workplace, type Succession } from './shift.ts'
import type { Allowed } from '../desks/desk.ts'
import { nextStepAtStation } from '../guidance/plant-hints.ts'
import { stepPlant } from '../desks/interlocking/staffed-plant.ts'
import { StationWorkings } from '../desks/interlocking/station-desk.ts'

/** One shift at a station's interlocking. */
export class SignalCabin extends Workplace<StationYard, StationWorkings> {
  constructor(
    log: ShiftLog,
    plan: ShiftPlan<StationYard>,
    wallMs: () => number = Date.now,
    succession: Succession = {},
  ) {
    super(log, plan, wallMs, succession, (tell) => new StationWorkings(plan, tell))
  }

  indications(): StationIndications {
    const scene = this.scene()
    return { ...scene.shown, ...this.advised(scene, nextStepAtStation(scene)) }
  }

  scene(): StationScene {
    const { work, alarms, counter } = this.workings
    const shown = {
      ...this.shiftIndications(this.plan.conditions.weather),
      yard: this.plan.yard,
      plant: work.plant.indications(),
      override: { down: false, counter },
      alarms: alarms.indication(),
    }
    return { shown, work }
  }

  protected carryOut({ carryOut }: Allowed): void {
    carryOut()
  }

  protected step(): void {
    const { work, telephone, stepMs } = this.workings
    this.hearPlant(stepPlant(work.plant), false)
    telephone.work(stepMs / 1000)
    this.logCalls()
  }
}
