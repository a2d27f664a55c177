import { say } from '../../shared/message.ts'
import { hasHump, type Site } from '../../shared/site.ts'
import { FieldLink } from '../link/field-link.ts'
import type { ShiftPlan } from '../log/entries.ts'
import type { Log } from '../log/log.ts'
import { Refusal } from '../user-error.ts'
import { rollsInThePoints } from '../guidance/from-the-window.ts'
import type { Legacies } from './handovers.ts'
import { LinkedTower } from './linked-tower.ts'
import { openDesk, type AnyTower, type SimulatedTower } from './open-desk.ts'
import { SignalCabin } from './signal-cabin.ts'
import type { Succession } from './shift.ts'

/** The one shift that is being worked: how it begins, on a simulated yard or a device, and how it is left. */
export class Seat {
  tower: AnyTower | null = null
  /** Set while the shift is worked on a device. */
  link: FieldLink | null = null
  private readonly log: Log
  private readonly steadyMs: () => number

  constructor(log: Log, steadyMs: () => number) {
    this.log = log
    this.steadyMs = steadyMs
  }

  open(plan: ShiftPlan<Site>, succession?: Succession): SimulatedTower {
    return (this.tower = openDesk(this.log, plan, this.log.wallMs, succession))
  }

  /** Starts the shift after the last one of its kind. The plan's conditions are for a new yard. */
  succeed(fresh: ShiftPlan<Site>, legacies: Legacies, takesOver: boolean): void {
    const { kind, yard } = fresh
    const { previous, desk, alarms } = legacies.of[kind]
    const from = takesOver ? desk : null
    const plan = { ...fresh, conditions: (from && previous?.plan.conditions) ?? fresh.conditions }
    const device = kind === 'duty' && legacies.device
    const tower =
      device && hasHump(yard)
        ? this.openLinked({ ...plan, yard, device }, from)
        : this.open(plan, { from, keep: legacies.keeperFor(kind) })
    for (const alarm of alarms)
      tower.halt(alarm.code === 'uncleanStop' && !from ? say('yardNotKept', alarm.params) : alarm)
  }

  /** Throws a `Refusal` while the yard is in motion, or if the end cannot be logged. */
  signOff(tower: AnyTower): void {
    const shown = !(tower instanceof SignalCabin) && tower.indications()
    if (shown && (shown.signal !== 'stop' || shown.pusher?.speedMps)) throw new Refusal('stopFirst')
    // The desk may take a cut in a pile-up to be on its way for ever, and a pile-up can be handed over.
    if (shown && (shown.link ? shown.rolling.some(({ stalled }) => !stalled) : rollsInThePoints(shown)))
      throw new Refusal('cutsStillRolling')
    const failure = tower.endShift(true)
    if (failure) throw new Refusal(failure.code, failure.params)
    this.vacate()
  }

  vacate(): void {
    this.link?.close()
    this.tower = this.link = null
  }

  private openLinked(plan: LinkedTower['plan'], from: Succession['from']): LinkedTower {
    const tower = (this.tower = new LinkedTower(this.log, plan, this.log.wallMs, { from }))
    this.link = new FieldLink(plan.device, tower.workings.engine.layout, tower, this.steadyMs)
    this.link.run()
    return tower
  }
}
