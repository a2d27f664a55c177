import { isForTelephone, type Command, type Rate } from '../../../shared/commands.ts'
import type { StationIndications } from '../../../shared/indications.ts'
import { say, type Message } from '../../../shared/message.ts'
import { isForPlant } from '../../../shared/plant/commands.ts'
import { isInPlant } from '../../../shared/plant/faults.ts'
import type { StationYard } from '../../../shared/plant/schema.ts'
import type { Site } from '../../../shared/site.ts'
import { Snapshots } from '../../engine/assemblies/snapshot.ts'
import { allow, refuse } from '../../engine/decision.ts'
import { PLANT_STEP_MS } from '../../engine/interlocking/field.ts'
import { listed } from '../../lasting/fitting.ts'
import type { LastingYard } from '../../lasting/format.ts'
import type { ShiftPlan } from '../../log/entries.ts'
import type { LeftYard } from '../../register/left-by-shift.ts'
import { Panel } from '../../telephone/panel.ts'
import { Switchboard } from '../../telephone/switchboard.ts'
import { Alarms } from '../alarms.ts'
import {
  logCalls,
  type Allowed,
  type BeforeHint,
  type Decided,
  type Desk,
  type ShiftPort,
  type ShiftShown,
} from '../desk.ts'
import { lastingOfPlant, takeUpPlant } from './lasting-traffic.ts'
import { plantAlarm } from './plant-alarms.ts'
import { StaffedPlant, stepPlant } from './staffed-plant.ts'

export interface StationScene {
  kind: 'station'
  shown: BeforeHint<StationIndications>
  staffed: StaffedPlant
}

/** The desk of a station's interlocking, with its simulated trains. */
export class StationDesk implements Desk {
  readonly kind = 'station'
  rate: Rate = 1
  counter = 0
  readonly stepMs = PLANT_STEP_MS
  readonly staffed: StaffedPlant
  readonly telephone: Panel
  readonly alarms: Alarms
  private readonly yard: StationYard
  private readonly shift: ShiftPort

  constructor({ yard, conditions }: ShiftPlan<StationYard>, shift: ShiftPort) {
    this.yard = yard
    this.shift = shift
    const board = new Switchboard(() => this.nowMs)
    this.staffed = new StaffedPlant(yard.plant, conditions.seed, board, shift)
    this.telephone = new Panel(yard, board, [this.staffed.people])
    this.alarms = new Alarms(
      (code) => plantAlarm(this.staffed.plant, code) ?? { rank: 2, advice: 'adviceCheckTrains' },
    )
  }

  get nowMs(): number {
    return this.staffed.plant.nowMs
  }

  snapshots(): Snapshots {
    return new Snapshots(this, [this.staffed.plant.layout, this.yard], {})
  }

  lasting(): LastingYard {
    const { plant, people } = this.staffed
    return { ...lastingOfPlant(plant), underWay: people.errands.length > 0 ? [say('notKeptErrands')] : [] }
  }

  takeUp({ yard: kept }: LeftYard, _before: Site, tell: (message: Message) => void): void {
    const { standing = [], atHump = [] } = kept.wagons ?? {}
    const wagons = [...standing.flatMap((string) => string.wagons), ...atHump]
    if (wagons.length > 0) tell(say('notKeptHump', listed(wagons)))
    takeUpPlant(this.staffed.plant, kept, tell)
  }

  /** Signals are left as they are: one that falls in a driver's face is no safer. */
  halt(): void {
    this.staffed.plant.isAutomatic = false
  }

  makeSafe(): void {
    this.halt()
    this.rate = 1
  }

  decide(command: Command): Decided {
    if (isForTelephone(command)) return this.telephone.decide(command)
    if (isForPlant(command)) return this.staffed.decide(command)
    if (command.type === 'acknowledge') return allow(() => this.alarms.acknowledge(command.alarm))
    if (command.type === 'setRate') return allow(() => (this.rate = command.rate))
    if (command.type === 'setFault' && isInPlant(command.fault))
      return this.staffed.plant.traffic.apparatus.decide(command.fault, command.present)
    return refuse('notOnThisDesk')
  }

  carryOut({ carryOut }: Allowed): void {
    carryOut()
  }

  step(): void {
    this.staffed.passOn(stepPlant(this.staffed.plant), false)
    this.telephone.work(this.stepMs / 1000)
    logCalls(this.telephone, this.shift)
  }

  scene(ofShift: ShiftShown): StationScene {
    const { kind, yard, staffed, alarms, counter } = this
    const own = {
      plant: staffed.plant.indications(),
      override: { down: false, counter },
      alarms: alarms.indication(),
    }
    return { kind, shown: { ...ofShift(), yard, ...own }, staffed }
  }
}
