import type { BilledCut } from '../../shared/bill.ts'
import type { BillWriting } from '../../shared/bills/office.ts'
import { seemsTo } from '../../shared/command-table.ts'
import type { Answer } from '../../shared/commands.ts'
import type { BoardQuestion } from '../../shared/marshalling/office.ts'
import { say, type Message } from '../../shared/message.ts'
import type {
  Asker,
  Handlers,
  Office,
  RequestOf,
  ShiftKind,
  Unexplained,
  Writing,
} from '../../shared/office.ts'
import { hasHump } from '../../shared/site.ts'
import { caseRequests, queriedMishapsOf, unexplainedBy } from '../audit/reviews/case-book.ts'
import { advanceByPlan } from '../automation/plan-driver.ts'
import type { DeskNow } from '../bills/bill-book.ts'
import { billRequests, type BillsAtDesk } from '../bills/requests.ts'
import type { Log } from '../log/log.ts'
import { correctExpected } from '../register/expected.ts'
import type { YardPlan } from '../shift/chosen-yard.ts'
import { shiftRequests } from '../shift/requests.ts'
import { Seat } from '../shift/seat.ts'
import type { Shift } from '../shift/shift.ts'
import { attendToTimetable } from '../shift/timetabled.ts'
import { staffRequests } from '../staff/requests.ts'
import { Staff } from '../staff/staff.ts'
import { School, type MotherSchool } from '../training/school.ts'
import { because, Refusal } from '../user-error.ts'
import { timetableRequests } from './timetable-office.ts'

export interface TowerPlan extends YardPlan {
  /** Whoever is signed in to the computer. */
  account: string
  /** Otherwise a duty shift begins by itself where there is no staff list. */
  startsNoShift?: boolean
  mother?: MotherSchool
}

/** The requests that need a tower, and are refused where a log is only being read. */
export type TowerRequest =
  | (Writing | BillWriting)['type']
  | 'reviewCase'
  | 'standing'
  | 'handoverNow'
  | 'course'
  | BoardQuestion['type']

/** The tower from shift to shift: who is signed on, and all that is written beside the yard's work. It keeps no time. */
export class Tower {
  readonly seat: Seat
  readonly staff: Staff
  readonly school: School
  readonly requests: Handlers<Exclude<TowerRequest, BoardQuestion['type']>>
  /** Replaced, never changed, so that a display can tell at a glance. */
  office!: Pick<Office, 'desk' | 'staff' | 'bills' | 'training'>
  readonly log: Log
  readonly account: string
  private readonly steadyMs: () => number
  private sheet: unknown
  private assessed?: { shift: Shift; warnings: Message[] }
  private paperwork = ''
  private turn: Promise<unknown> = Promise.resolve()

  constructor(log: Log, plan: TowerPlan, steadyMs: () => number = () => performance.now()) {
    this.log = log
    this.account = plan.account
    this.steadyMs = steadyMs
    const seat = (this.seat = new Seat(log, { ...plan, deskNow: (kind) => this.deskNow(kind) }, steadyMs))
    const staff = (this.staff = new Staff(log, (paper) => seat.file(paper), steadyMs))
    const { course, registrar } = (this.school = new School(seat, log, plan.mother))
    const writings = {
      ...shiftRequests(seat, staff),
      ...staffRequests(staff, () => seat.shift?.plan.operator),
      ...billRequests(() => this.billsAtDesk(), plan.readBill),
      correctExpected: (request: RequestOf<'correctExpected'>) =>
        void correctExpected(this.billsAtDesk(), request),
      ...timetableRequests(seat, () => this.billsAtDesk()),
      ...this.school.requests(staff),
      ...registrar.requests(staff),
      ...caseRequests(log.queries, staff, {
        operator: () => seat.signedOn().plan.operator,
        file: (paper, shift, clockMs) => seat.file(paper, shift, clockMs),
        explained: (record, cause) => {
          const asked = this.office.desk?.unexplained.find(({ override }) => override === record)
          const { attempt } = this.school
          if (asked && attempt?.hasMade(asked)) attempt.explained(asked.number, cause)
        },
      }),
    }
    this.requests = { ...this.inTurn(writings), course: () => course.prepare().then(() => course.list()) }
    if (staff.members.length === 0 && !plan.startsNoShift) this.startUnasked(plan.account)
    this.refresh()
  }

  get shift(): Shift | null {
    return this.seat.shift
  }

  /** With an `obstacle`, the command is logged and refused. */
  command(input: unknown, obstacle: Message | null = null): Answer {
    const { shift } = this
    if (!shift) return { accepted: false, ...because(say('signOnFirst')) }
    const [{ counter }, { unread }] = [shift.desk, shift.handover]
    const changesTrain = seemsTo(input, 'bringsTrain')
    const unhumped =
      changesTrain && 'trains' in shift.desk && !this.school.attempt ? shift.desk.trains.unhumped : []
    const answer = shift.command(input, { obstacle })
    const hasOtherTrain = answer.accepted && changesTrain
    if (hasOtherTrain && unhumped.length > 0) this.putBackInQueue(unhumped)
    if (hasOtherTrain || shift.desk.counter !== counter || shift.handover.unread !== unread) this.refresh()
    attendToTimetable(shift)
    this.school.attempt?.glance()
    return answer
  }

  /** Lets a simulated yard's time pass. A link keeps its own. */
  advance(forMs: number): void {
    const [{ shift }, { attempt }] = [this, this.school]
    if (attempt) attempt.advance(forMs)
    else if (shift?.isAt('simulated')) advanceByPlan(shift, forMs)
    else if (!this.seat.link) this.shift?.advance(forMs)
    if (shift) attendToTimetable(shift)
    // A timetable that works by itself takes bills from the queue.
    if (shift?.marshalling?.isInForce && 'trains' in shift.desk && shift.desk.trains.sheet !== this.sheet) {
      this.sheet = shift.desk.trains.sheet
      this.refresh()
    }
    if (shift?.isAt('linked') && shift.desk.givenUp.length > 0) {
      this.putBackInQueue(shift.desk.givenUp.splice(0))
      this.refresh()
    }
    if (!attempt?.isOver) return
    this.seat.close()
    this.refresh()
  }

  async lookInInbox(): Promise<void> {
    const { bills } = this.seat.yard
    const changes = bills?.changes
    await bills?.lookInInbox(this.steadyMs())
    // The program may have been closed while a file was being read.
    if (bills?.changes !== changes && this.log.isOpen) this.refresh()
  }

  /** Has the handlers take one request at a time, so that PINs cannot be tried side by side. */
  private inTurn<Own extends Record<string, (request: never, asker?: Asker) => unknown>>(handlers: Own): Own {
    const waitingItsTurn = (handle: Own[string]) => (request: never, asker?: Asker) => {
      const done = this.turn.then(() => handle(request, asker)).then((result) => (this.refresh(), result))
      this.turn = done.catch(() => undefined)
      return done
    }
    const entries = Object.entries(handlers).map(([type, handle]) => [
      type,
      waitingItsTurn(handle as Own[string]),
    ])
    return Object.fromEntries(entries) as Own
  }

  /** A train that has been taken from the hump still needs humping. Its bill stays under Earlier in any case. */
  private putBackInQueue(cuts: readonly BilledCut[]): void {
    try {
      const { book, by } = this.billsAtDesk()
      book.takeBack(cuts, by)
    } catch (error) {
      if (!(error instanceof Refusal)) throw error
      this.shift?.tell('warning', say('billNotReturned', { train: cuts[0]?.train ?? '?' }))
    }
  }

  /** An exercise has a yard of its own, and no bills. */
  private deskNow(kind: ShiftKind): DeskNow | null {
    const { shift } = this
    if (shift?.plan.kind !== kind || this.school.attempt || !('trains' in shift.desk)) return null
    return { clockMs: shift.clockMs, unhumped: shift.desk.trains.unhumped }
  }

  private billsAtDesk(): BillsAtDesk {
    const [shift, { bills }] = [this.seat.signedOn(), this.seat.yard]
    const { plan } = shift
    if (!bills || !hasHump(plan.yard)) throw new Refusal('notOnThisDesk')
    return {
      book: bills.books[plan.kind],
      books: Object.values(bills.books),
      by: plan.operator,
      tell: (news) => shift.tell('info', news),
    }
  }

  /** With no staff list there is nobody to ask for. */
  private startUnasked(account: string): void {
    const { duty, training } = this.seat.yard.handovers.of
    const latest = (training.previous?.id ?? 0) > (duty.previous?.id ?? 0) ? training.previous : duty.previous
    if (latest?.ending === 'cutOff') {
      const { kind, operator, knownBy } = latest.plan
      this.seat.signOn({ kind, operator, knownBy: knownBy === 'account' ? knownBy : 'name' })
    } else this.seat.signOn({ kind: 'duty', operator: account, knownBy: 'account' })
  }

  /** Once for each duty shift, however it began. */
  private assessmentWarnings(): Message[] {
    const { shift } = this
    if (shift?.plan.kind !== 'duty') return []
    if (this.assessed?.shift !== shift) {
      const warnings = this.school.registrar.warningsAbout(shift.plan.operator, shift.plan.yard.id)
      this.assessed = { shift, warnings }
      for (const warning of warnings) shift.tell('warning', warning)
    }
    return this.assessed.warnings
  }

  /** Brings `office` up to date. */
  refresh(): void {
    const assessmentWarnings = this.assessmentWarnings()
    const [{ shift, yard, link }, { attempt, course }] = [this.seat, this.school]
    course.freeze(link !== null)
    // An exercise does not ask about what was left in an earlier one, unless an auditor does.
    const isToBeAsked = (asked: Unexplained): boolean =>
      !attempt || asked.query !== null || attempt.hasMade(asked)
    const queriedMishaps = shift ? queriedMishapsOf(this.log.queries, shift.plan.operator) : []
    const desk: Office['desk'] = {
      yardName: (shift?.plan.yard ?? yard.site).name,
      yard: yard.site.id,
      yards: shift ? null : yard.shelf.list(),
      shift: shift && {
        id: shift.id,
        kind: shift.plan.kind,
        operator: shift.plan.operator,
        ...(shift.plan.knownBy === 'account' && { isByAccount: true }),
      },
      ...(this.seat.isNewYardAskedFor && { isNewYardAskedFor: true }),
      ...(assessmentWarnings.length > 0 && { assessmentWarnings }),
      handovers: shift
        ? null
        : { duty: yard.handovers.handover('duty'), training: yard.handovers.handover('training') },
      ...(shift?.handover.unread && { unreadHandover: shift.handover.unread }),
      unexplained: shift ? unexplainedBy(this.log.queries, shift.plan).filter(isToBeAsked) : [],
      ...(queriedMishaps.length > 0 && { queriedMishaps }),
    }
    const bills = shift && !attempt ? (yard.bills?.desk(shift.plan.kind) ?? null) : null
    const paperwork = JSON.stringify([bills?.queue, bills?.plan, bills?.rules])
    if (paperwork !== this.paperwork) shift?.marshalling?.hearPaperwork()
    this.paperwork = paperwork
    if (shift) attendToTimetable(shift)
    this.office = { desk, staff: this.staff.members, bills, training: this.school.shown }
  }
}
