import type { StandingTrack } from '../../shared/bill.ts'
import type { BillWriting, Saved } from '../../shared/bills/office.ts'
import type { Answer, Command } from '../../shared/commands.ts'
import { inEnglish, say } from '../../shared/message.ts'
import {
  isSamePerson,
  type Handover,
  type KnownBy,
  type Office,
  type ShiftKind,
  type Writing,
} from '../../shared/office.ts'
import { BillBook } from '../bills/bill-book.ts'
import { wagonsStanding } from '../engine/simulation/window.ts'
import type { Paperwork, ShiftPlan } from '../log/entries.ts'
import type { Log } from '../log/log.ts'
import { Staff } from '../staff/staff.ts'
import { causeOf, Refusal } from '../user-error.ts'
import { BillOffice, type BillPlan } from './bill-office.ts'
import { rollsInThePoints } from './from-the-window.ts'
import { reasonFrom, reviewBy, unexplainedBy, type Filing } from './override-book.ts'
import { findLegacy, type Legacy } from './recovery.ts'
import { writeDeskFile } from './saved-desk.ts'
import { Tower } from './tower.ts'

export interface StationPlan extends Pick<ShiftPlan, 'yard' | 'conditions'>, BillPlan {
  /** Whoever is signed in to the computer. */
  account: string
}

/** A desk from shift to shift: who is signed on, what they took over, and all that is written beside the yard's work. */
export class Station {
  /** Null while nobody is signed on. The simulated yard then stands still. */
  tower: Tower | null = null
  /** Replaced, never changed, so that a display can tell at a glance. */
  office!: Pick<Office, 'desk' | 'staff' | 'bills'>
  private readonly log: Log
  private readonly plan: StationPlan
  private readonly staff: Staff
  private readonly bills: BillOffice
  private readonly steadyMs: () => number
  private readonly legacies: Record<ShiftKind, Legacy>
  private queue: Promise<unknown> = Promise.resolve()

  constructor(log: Log, plan: StationPlan, steadyMs: () => number = () => performance.now()) {
    this.log = log
    this.plan = plan
    this.staff = new Staff(log, (paper) => this.file(paper), steadyMs)
    this.steadyMs = steadyMs
    const bookFor = (kind: ShiftKind): BillBook =>
      new BillBook(log.queries, plan.yard, kind, (paper) => this.file(paper))
    this.bills = new BillOffice(
      log.queries,
      { duty: bookFor('duty'), training: bookFor('training') },
      plan,
      (severity, message) => {
        if (this.tower?.plan.kind === 'duty') this.tower.tell(severity, message)
      },
    )
    this.legacies = {
      duty: findLegacy(log, plan.yard, 'duty'),
      training: findLegacy(log, plan.yard, 'training'),
    }
    if (this.staff.members.length === 0) this.startUnasked()
    this.refresh()
  }

  command(input: unknown): Answer {
    const { tower } = this
    if (!tower) return { accepted: false, reason: say('signOnFirst'), text: inEnglish(say('signOnFirst')) }
    const { overrideCounter } = tower.engine.control
    const answer = tower.command(input)
    const hasLeftQueue = answer.accepted && (input as Command).type === 'bringBill'
    if (hasLeftQueue || tower.engine.control.overrideCounter !== overrideCounter) this.refresh()
    return answer
  }

  /** One at a time, so that PINs cannot be tried side by side. Rejects with a `Refusal`. */
  write(request: Writing | BillWriting): Promise<Saved | null> {
    const done = this.queue.then(async () => {
      const saved = await this.carryOut(request)
      this.refresh()
      return saved ?? null
    })
    this.queue = done.catch(() => undefined)
    return done
  }

  async lookInInbox(): Promise<void> {
    const { changes } = this.bills
    await this.bills.lookInInbox(this.steadyMs())
    // The program may have been closed while a file was being read.
    if (this.bills.changes !== changes && this.tower) this.refresh()
  }

  standing(): StandingTrack[] {
    const { simulation, layout } = this.signedOn().engine
    return wagonsStanding(simulation, layout)
  }

  /** The program is being closed. */
  end(): void {
    this.tower?.endShift()
    this.tower = null
  }

  private async carryOut(request: Writing | BillWriting): Promise<Saved | null | undefined> {
    const { queries } = this.log
    switch (request.type) {
      case 'signOn': {
        if (this.tower) throw new Refusal('alreadySignedOn', { name: this.tower.plan.operator })
        const { name, knownBy } = await this.staff.identify(request.person)
        return void this.startShift(request.kind, name, knownBy, !request.newYard)
      }
      case 'signOff':
        return void this.signOff(this.signedOn())
      case 'giveReason':
        return void this.fileAbout(reasonFrom(queries, this.signedOn().plan.operator, request))
      case 'review':
        return void this.fileAbout(reviewBy(queries, await this.staff.identify(request.person), request))
      case 'changeStaff':
        if (request.role === null && this.tower && isSamePerson(request.name, this.tower.plan.operator)) {
          throw new Refusal('alreadySignedOn', { name: this.tower.plan.operator })
        }
        return void (await this.staff.change(request))
      default: {
        const { kind, operator } = this.signedOn().plan
        return this.bills.write(request, kind, operator)
      }
    }
  }

  /** With no staff list there is nobody to ask for. Closing the program leaves no yard behind; all else does. */
  private startUnasked(): void {
    const { duty, training } = this.legacies
    const latest = (training.previous?.id ?? 0) > (duty.previous?.id ?? 0) ? training.previous : duty.previous
    if (latest?.ending === 'cutOff')
      this.startShift(
        latest.plan.kind,
        latest.plan.operator,
        latest.plan.knownBy === 'account' ? 'account' : 'name',
        true,
      )
    else this.startShift('duty', this.plan.account, 'account', duty.previous?.ending !== 'closed')
  }

  private startShift(kind: ShiftKind, operator: string, knownBy: KnownBy, takesOver: boolean): void {
    const {
      log,
      plan: { yard },
    } = this
    const { previous, desk, alarms } = this.legacies[kind]
    const from = takesOver ? desk : null
    const conditions = from && previous ? previous.plan.conditions : this.plan.conditions
    const tower = this.needingTheLog(
      () =>
        new Tower(log, { kind, operator, knownBy, yard, conditions }, this.log.wallMs, {
          from,
          keep: (saved) => writeDeskFile(log, yard.id, kind, saved),
        }),
    )
    for (const alarm of alarms) {
      tower.halt(alarm.code === 'uncleanStop' && !from ? say('yardNotKept', alarm.params) : alarm)
    }
    this.tower = tower
  }

  private signOff(tower: Tower): void {
    const shown = tower.indications()
    if (shown.signal !== 'stop' || shown.pusher?.speedMps) throw new Refusal('stopFirst')
    // The desk may take a cut in a pile-up to be on its way for ever, and a pile-up can be handed over.
    if (rollsInThePoints(shown)) throw new Refusal('cutsStillRolling')
    const failure = tower.endShift(true)
    if (failure) throw new Refusal(failure.code, failure.params)
    this.tower = null
    const previous = { ...tower.shift, plan: tower.plan, ending: 'signedOff' } as const
    this.legacies[tower.plan.kind] = { previous, desk: tower.save(), alarms: [] }
  }

  private signedOn(): Tower {
    if (!this.tower) throw new Refusal('signOnFirst')
    return this.tower
  }

  private fileAbout({ paper, shift, clockMs }: Filing): void {
    this.file(paper, shift, clockMs)
  }

  private file(paper: Paperwork, shift: number | null = null, clockMs = 0): number {
    return this.needingTheLog(() => this.log.file(paper, shift, clockMs))
  }

  private needingTheLog<Result>(work: () => Result): Result {
    try {
      return work()
    } catch (error) {
      const cause = causeOf(error)
      // The tower then finds the fault for itself, unless it has passed.
      this.tower?.endReel(true)
      throw new Refusal('notWritten', { cause })
    }
  }

  private refresh(): void {
    const { tower } = this
    const desk: Office['desk'] = {
      yardName: this.plan.yard.name,
      shift: tower && { id: tower.shift.id, kind: tower.plan.kind, operator: tower.plan.operator },
      handovers: tower ? null : { duty: this.handover('duty'), training: this.handover('training') },
      unexplained: tower ? unexplainedBy(this.log.queries, tower) : [],
    }
    this.office = { desk, staff: this.staff.members, bills: tower && this.bills.desk(tower.plan.kind) }
  }

  private handover(kind: ShiftKind): Handover {
    const { queries } = this.log
    const { previous, desk } = this.legacies[kind]
    return {
      counter: queries.counterOf(this.plan.yard.id, kind),
      previous: previous && {
        shift: previous.id,
        operator: previous.plan.operator,
        wasCutOff: previous.ending === 'cutOff',
        seal: queries.sealOf(queries.latestRecordOf(previous.id)),
      },
      yard: desk?.yard ?? null,
    }
  }
}
