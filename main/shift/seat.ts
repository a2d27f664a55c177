import type { DeviceAddress } from '../../shared/link/field-link.ts'
import { isAtHump } from '../../shared/indications.ts'
import { say } from '../../shared/message.ts'
import { hasHump, type Site } from '../../shared/site.ts'
import type { ShiftPort } from '../desks/desk.ts'
import { LinkedDesk } from '../desks/hump/linked/linked-desk.ts'
import { isOnNetworkDrive } from '../drives.ts'
import { rollsInThePoints } from '../guidance/from-the-window.ts'
import { FieldLink } from '../link/field-link.ts'
import type { Paperwork, ShiftPlan } from '../log/entries.ts'
import type { Log } from '../log/log.ts'
import type { Kept } from '../marshalling/progress.ts'
import { keptIn, queuedBills } from '../marshalling/records.ts'
import { replan } from '../marshalling/replan.ts'
import { causeOf, Refusal } from '../user-error.ts'
import { ChosenYard, type YardPlan } from './chosen-yard.ts'
import type { Unwritten } from './journal.ts'
import { openDesk, type AnyDesk } from './open-desk.ts'
import { Shift, type Succession } from './shift.ts'
import { openMarshalling } from './timetabled.ts'

/** The one shift that is being worked: how it begins, on a simulated yard or a device, and how it is left. */
export class Seat {
  /** Null while nobody is signed on. The simulated yard then stands still. */
  shift: Shift | null = null
  /** The shift that was begun last, also after it has ended. */
  latest: Shift | null = null
  /** Set while the shift is worked on a device. */
  link: FieldLink | null = null
  readonly yard: ChosenYard
  /** By a flag, for the first shift that is signed on to. */
  isNewYardAskedFor: boolean
  /** A shift that has been closed, but whose last records the log has not yet taken. */
  private unended: Shift | null = null
  private readonly log: Log
  private readonly steadyMs: () => number

  constructor(log: Log, plan: YardPlan, steadyMs: () => number) {
    this.log = log
    this.steadyMs = steadyMs
    this.isNewYardAskedFor = plan.newYard ?? false
    this.yard = new ChosenYard(log, plan, {
      file: (paper) => this.file(paper),
      tell: (severity, message) => {
        if (this.shift?.plan.kind === 'duty') this.shift.tell(severity, message)
      },
    })
  }

  signedOn(): Shift {
    if (!this.shift) throw new Refusal('signOnFirst')
    return this.shift
  }

  mustBeFree(): void {
    if (this.shift) throw new Refusal('alreadySignedOn', { name: this.shift.plan.operator })
  }

  open<Own extends AnyDesk>(
    plan: ShiftPlan<Site>,
    makeDesk: (shift: ShiftPort) => Own,
    succession?: Succession,
  ): Shift<Own> {
    // One shift's records must not stand among the next one's.
    const unwritten = this.catchUp()
    if (unwritten) throw new Refusal('notWritten', { cause: unwritten.cause })
    return (this.shift = this.latest =
      this.needingTheLog(
        () => new Shift(this.log, plan, makeDesk, { ...succession, isLive: this.yard.plan.isLive }),
      ))
  }

  /** Starts the shift after the last one of its kind. */
  signOn(who: Pick<ShiftPlan, 'kind' | 'operator' | 'knownBy'>, isNew = this.isNewYardAskedFor): void {
    const { site: yard, handovers } = this.yard
    const { desk, conditions, alarms, changes } = handovers.of[who.kind]
    const from = isNew ? null : desk
    const plan = {
      ...who,
      yard,
      conditions: (from && conditions) ?? this.yard.plan.conditions,
    }
    const device = who.kind === 'duty' && handovers.device
    const succession = {
      from,
      inheritance: handovers.inheritance(who.kind, !from),
      handover: handovers.list(who.kind, isNew),
    }
    const shift =
      device && hasHump(yard)
        ? this.openLinked({ ...plan, yard, device }, succession)
        : this.open(plan, (port) => openDesk(plan, port), {
            ...succession,
            keep: handovers.keeperFor(who.kind),
          })
    this.goOnWithTimetable(shift, device || from ? 'fromLog' : null)
    this.isNewYardAskedFor = false
    for (const alarm of [...alarms, ...(isNew ? [] : changes)])
      shift.halt(alarm.code.startsWith('uncleanStop') && !from ? say('yardNotKept', alarm.params) : alarm)
    if (isNew && desk && !device)
      shift.tell(
        'warning',
        desk.yard.train === null
          ? say('yardReplaced')
          : say('yardAndTrainReplaced', { train: desk.yard.train }),
      )
    if (isOnNetworkDrive(this.log.folder)) shift.tell('warning', say('logOnNetwork'))
    const unused = from && !device ? this.yard.flagsUnusedWith(plan.conditions) : []
    if (unused.length > 0) shift.tell('warning', say('keptDespiteFlags', { flags: unused.join(', ') }))
  }

  /** A new simulated yard has no timetable. One that is gone back to has the one that it had then. */
  goOnWithTimetable(shift: Shift, from: Kept | 'fromLog' | null): void {
    const { queries } = this.log
    const { yard, kind, device } = shift.plan
    const keptFor = device ? 'linked' : kind
    const logged = keptIn(queries, { yard: yard.id, keptFor })
    const setting = {
      keptFor,
      bills: queuedBills(queries, yard.id, kind),
      solve: this.yard.plan.solve ?? replan,
    } as const
    const marshalling = openMarshalling(shift, setting, from === 'fromLog' ? logged : from)
    if (logged || marshalling?.isInForce) marshalling?.keep(from !== 'fromLog')
    if (from === 'fromLog' && logged?.unheard) marshalling?.hearArrival(logged.unheard)
    shift.notebook.write()
  }

  /** Throws a `Refusal` while the yard is in motion, or if the end cannot be logged. An exercise can always be left. */
  signOff(note?: string): void {
    const shift = this.signedOn()
    if (shift.supervisor) return this.close()
    const shown = shift.indications()
    if (isAtHump(shown)) {
      if (shown.signal !== 'stop' || shown.pusher?.speedMps) throw new Refusal('stopFirst')
      // The desk may take a cut in a pile-up to be on its way for ever, and a pile-up can be handed over.
      if (shown.link ? shown.rolling.some(({ stalled }) => !stalled) : rollsInThePoints(shown))
        throw new Refusal('cutsStillRolling')
    }
    const failure = shift.end(true, note)
    if (failure) throw new Refusal(failure.code, failure.params)
    this.vacate()
    this.yard.handovers.bequeath(shift, 'signedOff')
  }

  /** Ends the shift, whatever is under way. */
  close(withResult = true): void {
    if (withResult) this.shift?.supervisor?.conclude()
    if (this.shift?.end()) this.unended = this.shift
    this.vacate()
  }

  /** Ends the shift whatever is under way, and keeps its yard for the next. */
  leave(): void {
    const { shift } = this
    this.close()
    if (shift && !shift.supervisor) this.yard.handovers.bequeath(shift, 'closed')
  }

  /** Tries again to log the end of a closed shift. Returns what is still not in the log. */
  catchUp(): Unwritten | null {
    if (!this.unended?.logEnd()) this.unended = null
    return this.unended?.unwritten ?? null
  }

  file(paper: Paperwork, shift: number | null = null, clockMs = 0): number {
    return this.needingTheLog(() => this.log.file(paper, shift, clockMs))
  }

  /** Writes all of them, or none. They belong to no shift. */
  fileTogether(papers: readonly Paperwork[]): void {
    this.needingTheLog(() => this.log.fileTogether(papers))
  }

  private vacate(): void {
    this.link?.close()
    this.shift = this.link = null
  }

  private openLinked(plan: ShiftPlan & { device: DeviceAddress }, succession: Succession): Shift {
    const shift = this.open(plan, (port) => new LinkedDesk(plan, plan.device, port), succession)
    const clock = { nowMs: this.steadyMs, advance: (forMs: number) => shift.advance(forMs) }
    this.link = new FieldLink(plan.device, shift.desk.engine.layout, shift.desk, clock)
    this.link.run()
    return shift
  }

  private needingTheLog<Result>(work: () => Result): Result {
    try {
      return work()
    } catch (error) {
      // The shift then finds the fault for itself, unless it has passed.
      void this.shift?.recording.endReel(true)
      throw new Refusal('notWritten', { cause: causeOf(error) })
    }
  }
}
