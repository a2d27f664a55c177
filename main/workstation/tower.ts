import { randomInt } from 'node:crypto'
import type { StandingTrack } from '../../shared/bill.ts'
import type { BillWriting, Saved } from '../../shared/bills/office.ts'
import type { Answer, Command } from '../../shared/commands.ts'
import { inEnglish, say } from '../../shared/message.ts'
import {
  isSamePerson,
  type KnownBy,
  type Office,
  type Unexplained,
  type Writing,
} from '../../shared/office.ts'
import type { Site } from '../../shared/site.ts'
import { MOST_SEED } from '../../shared/training.ts'
import { wagonsStanding } from '../engine/simulation/window.ts'
import type { Paperwork, ShiftPlan } from '../log/entries.ts'
import type { Log } from '../log/log.ts'
import { Staff } from '../staff/staff.ts'
import { Course } from '../training/course.ts'
import type { Exercise } from '../training/exercise.ts'
import { causeOf, Refusal } from '../user-error.ts'
import { ExerciseRun } from '../training/attempt/run.ts'
import { planFor, rehearse } from '../training/attempt/setting.ts'
import { Situations } from '../training/attempt/situations.ts'
import { HumpDesk } from '../shift/hump-shift.ts'
import { LinkedTower } from '../shift/linked-tower.ts'
import type { AnyTower, SimulatedTower } from '../shift/open-desk.ts'
import { reasonFrom, reviewBy, unexplainedBy, type Filing } from '../audit/override-book.ts'
import { advanceByPlan } from '../automation/plan-driver.ts'
import { SignalCabin } from '../shift/signal-cabin.ts'
import { Seat } from '../shift/seat.ts'
import { Tower } from '../shift/tower.ts'
import { WorkedYard, type YardPlan } from '../shift/chosen-yard.ts'
import type { Succession } from '../shift/shift.ts'

export interface StationPlan extends Pick<ShiftPlan<Site>, 'conditions'>, YardPlan {
  /** Whoever is signed in to the computer. */
  account: string
}

/** A desk from shift to shift: who is signed on, what they took over, and all that is written beside the yard's work. */
export class Station {
  readonly seat: Seat
  /** Set while the shift is a lesson or an exercise. */
  run: ExerciseRun | null = null
  readonly course: Course
  /** Replaced, never changed, so that a display can tell at a glance. */
  office!: Pick<Office, 'desk' | 'staff' | 'bills' | 'training'>
  private readonly log: Log
  private readonly plan: StationPlan
  readonly staff: Staff
  private readonly steadyMs: () => number
  private readonly yard: WorkedYard
  private readonly situations = new Situations()
  private justEnded: number | null = null
  private queue: Promise<unknown> = Promise.resolve()

  constructor(log: Log, plan: StationPlan, steadyMs: () => number = () => performance.now()) {
    this.log = log
    this.plan = plan
    this.seat = new Seat(log, steadyMs)
    this.staff = new Staff(log, (paper) => this.file(paper), steadyMs)
    this.steadyMs = steadyMs
    this.course = new Course(log.folder, rehearse)
    this.yard = new WorkedYard(log, plan, {
      file: (paper) => this.file(paper),
      tell: (severity, message) => {
        if (this.tower?.plan.kind === 'duty') this.tower.tell(severity, message)
      },
    })
    if (this.staff.members.length === 0) this.startUnasked()
    this.refresh()
  }

  /** Null while nobody is signed on. The simulated yard then stands still. */
  get tower(): AnyTower | null {
    return this.seat.tower
  }

  command(input: unknown): Answer {
    const { tower } = this
    if (!tower) return { accepted: false, reason: say('signOnFirst'), text: inEnglish(say('signOnFirst')) }
    const { counter } = tower.workings
    const answer = tower.command(input)
    const hasLeftQueue = answer.accepted && (input as Command).type === 'bringBill'
    if (hasLeftQueue || tower.workings.counter !== counter) this.refresh()
    this.run?.glance()
    return answer
  }

  /** Lets a simulated yard's time pass. A link keeps its own. */
  advance(forMs: number): void {
    if (this.run) this.run.advance(forMs)
    else if (this.tower instanceof Tower) advanceByPlan(this.tower, forMs)
    else if (!this.seat.link) this.tower?.advance(forMs)
    if (!this.run?.isOver) return
    this.endExercise(this.signedOn(), this.run)
    this.refresh()
  }

  /** Whoever is signed on is signed off first. */
  startExercise(
    exercise: Exercise,
    trainee: string,
    knownBy: KnownBy,
    seed = exercise.seed ?? randomInt(MOST_SEED),
  ): void {
    if (this.tower) this.signOff(this.tower)
    this.run = new ExerciseRun(this.open(planFor(exercise, seed, trainee, knownBy)), exercise, seed)
    this.refresh()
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
    const { bills } = this.yard
    const changes = bills?.changes
    await bills?.lookInInbox(this.steadyMs())
    // The program may have been closed while a file was being read.
    if (bills?.changes !== changes && this.tower) this.refresh()
  }

  standing(): StandingTrack[] {
    const tower = this.atHump()
    if (tower instanceof LinkedTower) throw new Refusal('notOnLink')
    const { simulation, layout } = tower.engine
    return wagonsStanding(simulation, layout)
  }

  /** The program is being closed. */
  end(): void {
    if (this.tower && this.run) this.endExercise(this.tower, this.run)
    this.tower?.endShift()
    this.seat.vacate()
  }

  private async carryOut(request: Writing | BillWriting): Promise<Saved | null | undefined> {
    const { queries } = this.log
    switch (request.type) {
      case 'signOn': {
        if (this.tower) throw new Refusal('alreadySignedOn', { name: this.tower.plan.operator })
        const { name, knownBy } = await this.staff.identify(request.person)
        return void this.startShift({ kind: request.kind, operator: name, knownBy }, !request.newYard)
      }
      case 'chooseYard':
      case 'addYard': {
        if (this.tower) throw new Refusal('alreadySignedOn', { name: this.tower.plan.operator })
        if (request.type === 'addYard')
          return void this.yard.moveTo(
            this.yard.shelf.add(request.fileName, Buffer.from(request.base64, 'base64')),
          )
        const yard = this.yard.shelf.find(request.yard)
        if (!yard) throw new Refusal('noSuchYard', { yard: request.yard })
        return void this.yard.moveTo(yard)
      }
      case 'signOff':
        return void this.signOff(this.signedOn())
      case 'giveReason': {
        const override = this.office.desk?.unexplained.find((each) => each.override === request.override)
        this.fileAbout(reasonFrom(queries, this.signedOn().plan.operator, request))
        if (override) this.run?.examiner.explained(override.number, request.cause)
        return void this.run?.glance()
      }
      case 'startExercise': {
        const exercise = this.course.find(request.exercise)
        const { name, knownBy } = await this.staff.identify(request.person)
        return void this.startExercise(exercise, name, knownBy, request.seed)
      }
      case 'endExercise':
        if (!this.run) throw new Refusal('noExercise')
        return void this.endExercise(this.signedOn(), this.run)
      case 'addExercise':
        return void this.course.add(request.fileName, Buffer.from(request.base64, 'base64'))
      case 'saveSituation':
        return void this.situations.save(request.name, this.signedOn(), this.run)
      case 'goBack':
        return void this.goBack(request.situation)
      case 'review':
        return void this.fileAbout(reviewBy(queries, await this.staff.identify(request.person), request))
      case 'changeStaff':
        if (request.role === null && this.tower && isSamePerson(request.name, this.tower.plan.operator)) {
          throw new Refusal('alreadySignedOn', { name: this.tower.plan.operator })
        }
        return void (await this.staff.change(request))
      default: {
        const { kind, operator } = this.atHump().plan
        if (!this.yard.bills) throw new Refusal('notOnThisDesk')
        return this.yard.bills.write(request, kind, operator)
      }
    }
  }

  /** With no staff list there is nobody to ask for. Closing the program leaves no yard behind; all else does. */
  private startUnasked(): void {
    const { duty, training } = this.yard.legacies.of
    const latest = (training.previous?.id ?? 0) > (duty.previous?.id ?? 0) ? training.previous : duty.previous
    if (latest?.ending === 'cutOff') {
      const { kind, operator, knownBy } = latest.plan
      this.startShift({ kind, operator, knownBy: knownBy === 'account' ? knownBy : 'name' }, true)
    } else {
      const operator = this.plan.account
      this.startShift({ kind: 'duty', operator, knownBy: 'account' }, duty.previous?.ending !== 'closed')
    }
  }

  private startShift(who: Pick<ShiftPlan, 'kind' | 'operator' | 'knownBy'>, takesOver: boolean): void {
    const plan = { ...who, yard: this.yard.site, conditions: this.plan.conditions }
    this.occupy(() => this.seat.succeed(plan, this.yard.legacies, takesOver))
  }

  private open(plan: ShiftPlan<Site>, succession?: Succession): SimulatedTower {
    return this.occupy(() => this.seat.open(plan, succession))
  }

  private occupy<Opened>(open: () => Opened): Opened {
    const opened = this.needingTheLog(open)
    this.justEnded = null
    return opened
  }

  private endExercise(tower: AnyTower, run: ExerciseRun): void {
    const { id: exercise, title } = run.exercise
    const attempt = {
      exercise,
      title,
      seed: run.state.memory.seed,
      seconds: tower.workings.nowMs / 1000,
      result: run.result(),
    }
    tower.file({ kind: 'exerciseResult', ...attempt })
    this.justEnded = tower.logFailure ? null : tower.latestRecord
    tower.endShift()
    this.seat.vacate()
    this.run = null
  }

  /** What has happened since stays in the log, so the situation goes on in a new shift. */
  private goBack(id: number): void {
    const { name, plan, desk, run } = this.situations.find(id)
    const before = this.tower
    if (before?.plan.kind === 'duty') throw new Refusal('onlyInTraining')
    before?.endShift()
    if (before && !this.run) this.yard.legacies.bequeath(before, 'closed')
    this.seat.vacate()
    this.run = null
    if (!run) this.yard.moveTo(plan.yard)
    const knownBy = before && isSamePerson(before.plan.operator, plan.operator) ? before.plan.knownBy : 'name'
    const tower = this.open(
      { ...plan, knownBy },
      { from: desk, isGoingBack: true, keep: run ? undefined : this.yard.legacies.keeperFor('training') },
    )
    if (run)
      this.run = new ExerciseRun(tower, run.exercise, run.state.memory.seed, {
        ...structuredClone(run.state),
        assisted: true,
      })
    tower.tell('info', say('wentBack', { name, shift: desk.shift }))
  }

  private signOff(tower: AnyTower): void {
    if (this.run) return this.endExercise(tower, this.run)
    this.seat.signOff(tower)
    this.yard.legacies.bequeath(tower, 'signedOff')
  }

  private signedOn(): AnyTower {
    if (!this.tower) throw new Refusal('signOnFirst')
    return this.tower
  }

  private atHump(): Tower | LinkedTower {
    const tower = this.signedOn()
    if (tower instanceof SignalCabin) throw new Refusal('notOnThisDesk')
    return tower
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
    const { tower, run } = this
    this.course.freeze(this.seat.link !== null)
    // An exercise does not ask about what was left in an earlier one.
    const isToBeAsked = ({ number }: Unexplained): boolean =>
      !run || run.state.notes.overrides.some(({ counter }) => counter === number)
    const desk: Office['desk'] = {
      yardName: (tower?.plan.yard ?? this.yard.site).name,
      yard: this.yard.site.id,
      yards: tower ? null : this.yard.shelf.list(),
      shift: tower && { id: tower.shift.id, kind: tower.plan.kind, operator: tower.plan.operator },
      handovers: tower
        ? null
        : { duty: this.yard.legacies.handover('duty'), training: this.yard.legacies.handover('training') },
      unexplained: tower ? unexplainedBy(this.log.queries, tower).filter(isToBeAsked) : [],
    }
    this.office = {
      desk,
      staff: this.staff.members,
      bills: tower instanceof HumpDesk && !run ? (this.yard.bills?.desk(tower.plan.kind) ?? null) : null,
      training: { justEnded: this.justEnded, situations: this.situations.listed },
    }
  }
}
