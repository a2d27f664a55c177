import type { BillSummary } from '../../shared/bills/office.ts'
import { traitOf } from '../../shared/command-table.ts'
import { commandSchema, type Answer, type Command, type Rate } from '../../shared/commands.ts'
import { outOfOrder, type HandoverList } from '../../shared/handover.ts'
import type { Indications, Severity, Shown, StationIndications } from '../../shared/indications.ts'
import { isForYardmaster } from '../../shared/marshalling/commands.ts'
import { say, type Message } from '../../shared/message.ts'
import type { Site } from '../../shared/site.ts'
import { isSameSaying } from '../../shared/telephone.ts'
import { checkInput } from '../checked-input.ts'
import { logCalls, type Decided, type Desk, type Inheritance, type ShiftPort } from '../desks/desk.ts'
import type { StationDesk } from '../desks/interlocking/station-desk.ts'
import type { Snapshots } from '../engine/assemblies/snapshot.ts'
import { refuse } from '../engine/decision.ts'
import { nextStep } from '../guidance/next-step.ts'
import { YardKeeper } from '../lasting/keeper.ts'
import { NO_PLAN } from '../log/bill-queries.ts'
import type { Happening, ShiftLog, ShiftPlan, ShiftStart } from '../log/entries.ts'
import type { Marshalling } from '../marshalling/marshalling.ts'
import { nextDepartures } from '../marshalling/summaries.ts'
import { because } from '../user-error.ts'
import { handoverItems, itemsAtDesk } from './handover-items.ts'
import { Journal, type Unwritten } from './journal.ts'
import { asLogged } from './logged-command.ts'
import type { AnyDesk } from './open-desk.ts'
import { Recording } from './recording.ts'
import { RegisterKeeper } from './register-keeper.ts'
import { yardHandedOver, type SavedDesk } from './saved-desk.ts'
import { ShiftHandover } from './shift-handover.ts'
import type { Supervisor } from './supervisor.ts'

export interface Succession {
  /** The desk to go on with. If it is this very shift's, it is taken up just as it was. */
  from?: SavedDesk | null
  /** Set where a later shift goes on with the yard. Called whenever the log has all that led to the desk. */
  keep?(desk: SavedDesk): void
  /** `from` is a situation that was saved earlier. It is taken up as it was, but paused. */
  isGoingBack?: boolean
  /** The shift goes by the real clock, so slow work is done on another thread. */
  isLive?: boolean
  inheritance?: Inheritance
  /** What the operator is told, and is to acknowledge. */
  handover?: HandoverList
}

interface Circumstances {
  /** A plan that works by itself gave the command. */
  byPlan?: boolean
  /** Why the command must be refused, whatever the desk would say. */
  obstacle?: Message | null
}

type ShownAt<Own extends AnyDesk> = Own extends StationDesk ? StationIndications : Indications
type SceneAt<Own extends AnyDesk> = ReturnType<Own['scene']>

/** One shift at one desk: the log and the recording behind the commands and indications of the contract. */
export class Shift<Own extends AnyDesk = AnyDesk> {
  readonly plan: ShiftPlan<Site>
  readonly start: ShiftStart
  readonly desk: Own & Desk
  readonly handover: ShiftHandover
  readonly recording: Recording<ShownAt<Own>>
  supervisor: Supervisor | null = null
  /** Set at a hump by whoever opens the shift, if it may be worked by a timetable. */
  marshalling: Marshalling | null = null
  /** Hears of all that the shift logs as it happens. */
  listener: ((happening: Happening) => void) | null = null
  private readonly journal: Journal
  /** Null where no later shift will go on with the yard. */
  private readonly yardKeeper: YardKeeper | null
  private readonly registerKeeper: RegisterKeeper | null
  private readonly queue: () => BillSummary[]
  /** Taken as the shift ends, before a link is let go of. */
  private handedOver: HandoverList | undefined
  private readonly port: ShiftPort
  /** The desk's clock when the shift began. */
  private readonly startMs: number
  private readonly snapshots: Snapshots
  private readonly keep: Succession['keep']
  private owedMs = 0

  constructor(
    log: ShiftLog,
    plan: ShiftPlan<Site>,
    makeDesk: (shift: ShiftPort) => Own,
    { from, keep, isGoingBack, isLive = false, inheritance = {}, handover }: Succession = {},
  ) {
    this.plan = plan
    this.keep = keep
    this.handover = new ShiftHandover(handover)
    this.queue = () => (plan.isExercise ? [] : log.queue(plan))
    this.port = {
      note: (happening) => this.journal.note(happening),
      tell: (severity, message) => this.journal.tell(severity, message),
      announce: (severity, message) => this.tell(severity, message),
      startMs: () => this.startMs,
      now: () => ({ atMs: this.start.startedAtMs + this.clockMs, shift: this.id, clockMs: this.clockMs }),
      operator: () => plan.operator,
      queued: (version) => log.queued(version, plan),
      sortingPlan: () => (plan.isExercise ? NO_PLAN : log.sortingPlan(plan.yard.id)),
      goodsRules: () => (plan.isExercise ? null : log.goodsRules(plan.yard.id)),
      uncoveredOnLink: () => log.uncoveredOnLink(plan.yard.id),
      isExercise: () => plan.isExercise === true,
    }
    const desk: Desk = (this.desk = makeDesk(this.port))
    this.snapshots = desk.snapshots()
    if (from) this.snapshots.restore(from.snapshot)
    const opened = desk.openRegister?.(inheritance, log.wallMs())
    this.registerKeeper = desk.book ? new RegisterKeeper(log, plan, desk.book) : null
    const state = opened && this.registerKeeper?.stateOf(opened.register)
    const look = keep && desk.lasting?.bind(desk)
    this.yardKeeper = look ? new YardKeeper(plan.yard, look) : null

    const outOfOrder = from?.yard.outOfOrder ?? []
    const tookOver = isGoingBack ? null : (from?.shift ?? null)
    this.start = log.startShift(plan, {
      from: tookOver,
      outOfOrder,
      yard: this.yardKeeper?.first,
      register: state && { state, changes: opened.changes },
      handover,
    })
    this.journal = new Journal(
      log,
      this.id,
      () => this.clockMs,
      (happening) => {
        if (happening.kind === 'event' && happening.severity === 'alarm') {
          desk.alarms.raise(happening.message)
          desk.hearAlarm?.()
          this.marshalling?.setAutomatic(false)
        }
        this.supervisor?.hear(happening)
        this.listener?.(happening)
        this.yardKeeper?.hear(happening)
      },
    )
    const isSameShift = from?.shift === this.id
    this.startMs = desk.nowMs - (isSameShift ? from.clockMs : 0)
    desk.begin?.(isSameShift ? undefined : log.nextCutId)
    if (isSameShift) this.journal.notices = from.notices
    else {
      if (isGoingBack) desk.rate = 0
      else desk.makeSafe()
      desk.counter = this.start.counterAtStart
    }

    this.recording = new Recording({
      desk,
      isLive,
      isLinked: Boolean(plan.device),
      clockMs: () => this.clockMs,
      isInExercise: () => this.supervisor !== null,
      look: () => this.look(),
      flush: () => this.flush(),
      file: (happening) => this.file(happening),
      saveDesk: () => this.saveToKeep(),
    })
    this.keep?.(this.save())
    for (const news of opened?.news ?? []) this.tell('warning', news)
  }

  get id(): number {
    return this.start.id
  }

  get rate(): Rate {
    return this.desk.rate
  }

  /** Since the shift began. */
  get clockMs(): number {
    return this.desk.nowMs - this.startMs
  }

  get latestRecord(): number {
    return this.journal.latestRecord
  }

  /** Why the log cannot be written, or null while it can. */
  get logFailure(): Message | null {
    return this.journal.failure
  }

  get unwritten(): Unwritten | null {
    return this.journal.unwritten
  }

  isAt<Kind extends Desk['kind']>(kind: Kind): this is Shift<Extract<AnyDesk, { kind: Kind }>> {
    return this.desk.kind === kind
  }

  /** What the desk shows, before the hint, and what hints are made from. */
  scene(): SceneAt<Own> {
    const { operator, kind, device, conditions } = this.plan
    const { id, startedAtMs } = this.start
    const scene = this.desk.scene((weather = conditions.weather) => ({
      shift: { id, kind, startedAtMs, operator, simulated: !device, weather },
      clock: { clockMs: this.clockMs - (this.clockMs % 1000), rate: this.rate },
      notices: this.journal.notices,
      telephone: this.desk.telephone.indication(this.startMs),
    }))
    const marshalling = this.marshalling?.indication()
    if (marshalling) Object.assign(scene.shown, { marshalling })
    return scene as SceneAt<Own>
  }

  indications(): ShownAt<Own> {
    return this.recording.justShown ?? this.look()
  }

  /** An exercise may replace the desk's own hint. */
  private look(): ShownAt<Own> {
    const scene = this.scene()
    const own = nextStep(scene)
    const { advice, exercise } = this.supervisor?.overlay(scene, own) ?? { advice: own, exercise: null }
    const { command, ...hint } = advice
    const { offers } = scene.shown.telephone
    // What the hint points at must be there to press.
    if (command?.type === 'say' && !offers.some((offer) => isSameSaying(offer, command)))
      offers.unshift({ phrase: command.phrase, subject: command.subject })
    return Object.assign(scene.shown, { hint, exercise }) as Shown as ShownAt<Own>
  }

  /** What would become of a command, were no exercise to object. It changes nothing. */
  tryOut(command: Command, byPlan = false): Decided {
    const { marshalling } = this
    if (isForYardmaster(command)) return marshalling?.decide(command) ?? refuse('notOnThisDesk')
    const obstacle = command.type === 'dispatchTrain' && marshalling?.departing.obstacleToDispatch(command)
    return obstacle ? { refusal: obstacle } : this.desk.decide(command, byPlan)
  }

  /** A command is on disk before it takes effect. Only a stop goes ahead without the disk. */
  command(input: unknown, { byPlan = false, obstacle }: Circumstances = {}): Answer {
    const { journal, desk, recording } = this
    recording.beforeCommand()
    const { data: command, cause } = checkInput(commandSchema, input)
    const decision: Decided = command
      ? this.decide(command, byPlan, obstacle)
      : refuse('malformedCommand', { cause })
    const counter = desk.counter + 1
    const happenings = asLogged(input, command, decision, byPlan, counter)
    journal.flush(happenings)
    if (journal.failure) {
      desk.halt()
      if (!command || !traitOf(command, 'isStop')) return this.refused(journal.failure)
      for (const happening of happenings) journal.note(happening)
    } else {
      recording.setCause(journal.latestRecord - happenings.length + 1)
      for (const happening of happenings) this.yardKeeper?.hear(happening)
    }
    if ('refusal' in decision) return this.refused(decision.refusal)

    if (command) this.supervisor?.accepted(command)
    if (command) this.marshalling?.accepted(command, decision.train, byPlan)
    const { override, permission } = decision
    desk.carryOut(decision, byPlan)
    if (permission) {
      desk.counter = counter
      journal.tell(
        'warning',
        say('permissionGiven', { train: permission.train, past: permission.past, counter }),
      )
    }
    // What led up to an override or permission goes to disk at the next tick, in case of a crash.
    if (override ?? permission) recording.endReelAtNextTick()
    logCalls(desk.telephone, this.port)
    this.flush()
    recording.record()
    return { accepted: true }
  }

  /** Lets the yard's time pass, in whole steps; the rest is carried over. */
  advance(forMs: number): void {
    const { desk, recording } = this
    const { stepMs } = desk
    recording.beforeSteps()
    for (this.owedMs += forMs; this.owedMs >= stepMs; this.owedMs -= stepMs) {
      const { noted } = this.journal
      recording.justShown = null
      desk.step()
      recording.afterStep(this.clockMs, noted !== this.journal.noted)
    }
    this.flush()
  }

  /** Shows a refusal that is in the log already, when a shift is being worked through again. */
  refuseAgain(record: number, reason: Message): void {
    this.recording.setCause(record)
    this.refused(reason)
  }

  /** News from outside the yard, for the message line and the log. */
  tell(severity: Severity, message: Message): void {
    this.journal.tell(severity, message)
    this.flush()
    this.recording.setCause(this.journal.latestRecord)
    this.recording.record()
  }

  /** For what a timetable has to say, also while a command is being carried out. */
  get notebook(): Pick<ShiftPort, 'note' | 'tell' | 'sortingPlan'> & { write(): void } {
    const write = (): void => {
      this.recording.justShown = null
      this.flush()
    }
    return { ...this.port, write }
  }

  /** For what an exercise has to say of itself. */
  file(happening: Happening): void {
    this.journal.note(happening)
    this.flush()
  }

  /** Stops what must be stopped, for a cause outside the yard. */
  halt(alarm: Message): void {
    this.desk.halt()
    this.tell('alarm', alarm)
  }

  /** Nobody is watching, so the pusher must not go on. Rolling cuts keep their routes. */
  displayLost(): void {
    if (this.desk.loseDisplay?.()) this.halt(say('displayLost'))
    else this.tell('info', say('displayLost'))
  }

  /** Returns why the end could not be logged, or null if it was. The shift is over only in the latter case. */
  end(byHand = false, note?: string): Message | null {
    const { desk } = this
    desk.halt()
    this.flush(true)
    this.recording.setCause(this.journal.latestRecord + 1)
    // The desk is kept first, since the next shift may go on following the cuts that this one gives up.
    this.recording.end()
    if (byHand && this.journal.failure) return this.journal.failure
    this.handedOver = this.handoverNow(note)
    if (!byHand) desk.abandon?.()
    return this.logEnd(byHand)
  }

  /** The last step of `end`, which can be tried again for a shift that was closed while the log could not be written. */
  logEnd(byHand = false): Message | null {
    const { counter } = this.desk
    this.journal.flush([
      {
        kind: 'shiftEnd',
        counter,
        byHand,
        outOfOrder: outOfOrder(this.indications()),
        handover: this.handedOver,
      },
    ])
    return this.journal.failure
  }

  handoverNow(note?: string): HandoverList {
    const items = handoverItems(
      itemsAtDesk(this.indications()),
      this.desk.book?.register ?? null,
      this.queue(),
      nextDepartures(this.marshalling?.kept),
    )
    return { items, notes: this.handover.notesWith(this.plan.operator, note) }
  }

  save(): SavedDesk {
    const { clockMs, journal } = this
    const shown = this.indications()
    const record = Math.max(this.start.record, journal.latestRecord)
    return {
      shift: this.id,
      record,
      clockMs,
      notices: journal.notices,
      yard: yardHandedOver(shown),
      items: itemsAtDesk(shown),
      snapshot: this.snapshots.take(),
    }
  }

  private decide(command: Command, byPlan: boolean, obstacle?: Message | null): Decided {
    // The log of a duty shift has no voices but the yard's own.
    if (command.type === 'ringAs' && this.plan.kind === 'duty') return refuse('onlyInTraining')
    if (command.type === 'acknowledgeHandover') return this.handover.acknowledge()
    const refusal = obstacle ?? this.supervisor?.obstacleTo(command)
    return refusal ? { refusal } : this.tryOut(command, byPlan)
  }

  /** A desk is not kept while the log lacks anything that led to it. */
  private saveToKeep(): () => void {
    const { journal, keep } = this
    const saved = keep && !journal.failure && this.save()
    return () => void (saved && !journal.failure && keep(saved))
  }

  private flush(isLast = false): void {
    const corrections = this.yardKeeper?.corrections(isLast)
    if (corrections) this.journal.note(corrections)
    const state = this.registerKeeper?.stateIfDue(this.id)
    if (state) this.journal.note(state)
    this.journal.flush()
    if (!this.journal.failure) return
    this.desk.halt()
    this.recording.justShown = null
  }

  private refused(reason: Message): Answer {
    this.journal.show('refusal', reason)
    this.recording.record()
    return { accepted: false, ...because(reason) }
  }
}
