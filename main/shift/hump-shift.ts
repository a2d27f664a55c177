import { say } from '../../shared/message.ts'
import type { Yard } from '../../shared/yard/schema.ts'
import { deskIndications } from '../engine/control/indications.ts'
import type { EngineEvent } from '../engine/assemblies/engine.ts'
import type { ShiftLog } from '../log/entries.ts'
import type { HumpWorks } from '../desks/hump/hump-desk.ts'
import { Workplace } from './shift.ts'
import type { Allowed, Works } from '../desks/desk.ts'

/** How a shift at a hump logs what control does, in a simulated yard or a linked one. */
export abstract class HumpDesk<Own extends HumpWorks & Works> extends Workplace<Yard, Own> {
  protected override takeUp(log: ShiftLog, isSameShift: boolean): void {
    const { layout, field } = this.workings.engine.control
    layout.useHump(field.orders.hump)
    if (!isSameShift) this.workings.trains.nextCutId = log.nextCutId
  }

  protected override recordLamps(): void {
    this.recorder.seeLamps(this.clockMs, deskIndications(this.workings.engine.control))
  }

  protected carryOut({ carryOut, override }: Allowed, byPlan: boolean): void {
    const { journal } = this
    const { engine, overrides } = this.workings
    const signalBefore = engine.control.signal
    carryOut()
    const isStoppedByHand = !byPlan && signalBefore !== 'stop' && engine.control.signal === 'stop'
    if (isStoppedByHand) journal.note({ kind: 'event', severity: 'info', message: say('stoppedByHand') })
    if (override) {
      const { point, lie, counter } = override
      journal.tell('warning', say(lie === 'plus' ? 'overrideToPlus' : 'overrideToMinus', { point, counter }))
      overrides.add(override)
    }
    this.hearAll(engine.react())
  }

  protected hearAll(events: readonly EngineEvent[]): void {
    const { engine, overrides } = this.workings
    for (const event of events) this.hear(event)
    this.afterHearing?.(events)
    this.logCalls()
    for (const message of overrides.takeResults(engine.control, events))
      this.journal.note({ kind: 'event', severity: 'info', message })
  }

  protected afterHearing?(events: readonly EngineEvent[]): void

  protected hear(event: EngineEvent): void {
    const { sheet } = this.workings.trains
    sheet?.hear(event)
    if (event.kind === 'passage') {
      const { startedAtMs, endedAtMs } = event.passage
      const times = { startedAtMs: startedAtMs - this.startMs, endedAtMs: endedAtMs - this.startMs }
      this.journal.note({ kind: 'passage', passage: { ...event.passage, ...times } })
      const misroute = sheet?.misrouteOf(event.passage)
      if (misroute) this.journal.tell('alarm', misroute)
    } else if (event.kind === 'report') {
      const { severity, message } = event
      // That a wreck stands still must not take the place of the alarm for its derailment.
      const isOldNews = message.code === 'stall' && sheet?.isDerailed(message.params.cut)
      this.journal.tell(isOldNews ? 'info' : severity, message)
    }
  }
}
