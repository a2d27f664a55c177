import { isForTelephone, type Command, type Rate } from '../../../shared/commands.ts'
import { isForPlant } from '../../../shared/plant/commands.ts'
import { isInPlant } from '../../../shared/plant/faults.ts'
import type { StationYard } from '../../../shared/plant/schema.ts'
import { allow, refuse } from '../../engine/decision.ts'
import { PLANT_STEP_MS } from '../../engine/interlocking/field.ts'
import { Snapshots } from '../../engine/assemblies/snapshot.ts'
import type { ShiftPlan } from '../../log/entries.ts'
import { Panel } from '../../telephone/panel.ts'
import { Switchboard } from '../../telephone/switchboard.ts'
import { Alarms } from '../alarms.ts'
import type { Decided, Tell, Works } from '../desk.ts'
import { plantAlarm } from './plant-alarms.ts'
import { PlantWork } from './staffed-plant.ts'

/** All that lasts from one shift to the next at a station. */
export class StationWorkings implements Works {
  rate: Rate = 1
  counter = 0
  readonly stepMs = PLANT_STEP_MS
  readonly work: PlantWork
  readonly telephone: Panel
  readonly alarms: Alarms

  constructor({ yard, conditions }: ShiftPlan<StationYard>, tell: Tell) {
    const board = new Switchboard(() => this.nowMs)
    this.work = new PlantWork(yard.plant, conditions.seed, board, tell)
    this.telephone = new Panel(yard, board, [this.work.people])
    this.alarms = new Alarms(
      (code) => plantAlarm(this.work.plant, code) ?? { rank: 2, advice: 'adviceCheckTrains' },
    )
  }

  get nowMs(): number {
    return this.work.plant.nowMs
  }

  snapshots(): Snapshots {
    return new Snapshots(this, this.work.plant.layout, {})
  }

  /** Signals are left as they are: one that falls in a driver's face is no safer. */
  halt(): void {
    this.work.plant.isAutomatic = false
  }

  makeSafe(): void {
    this.halt()
    this.rate = 1
  }

  decide(command: Command): Decided {
    if (isForTelephone(command)) return this.telephone.decide(command)
    if (isForPlant(command)) return this.work.decide(command)
    if (command.type === 'acknowledge') return allow(() => this.alarms.acknowledge(command.alarm))
    if (command.type === 'setRate') return allow(() => (this.rate = command.rate))
    if (command.type === 'setFault' && isInPlant(command.fault))
      return this.work.plant.traffic.apparatus.decide(command.fault, command.present)
    return refuse('notOnThisDesk')
  }
}
