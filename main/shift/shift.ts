import { commandSchema, type Answer, type Command, type Rate } from '../../shared/commands.ts'
import { describeIssues } from '../../shared/describe-issues.ts'
import { outOfOrder } from '../../shared/handover.ts'
import type { Severity, ShiftIndications, Shown } from '../../shared/indications.ts'
import { inEnglish, say, type Message } from '../../shared/message.ts'
import type { Weather } from '../../shared/physics.ts'
import type { Site } from '../../shared/site.ts'
import { isSameSaying, type TelephoneIndication } from '../../shared/telephone.ts'
import { refuse } from '../engine/decision.ts'
import type { Snapshots } from '../engine/assemblies/snapshot.ts'
import type { Happening, Shift, ShiftLog, ShiftPlan } from '../log/entries.ts'
import { packReel } from '../playback/packing.ts'
import { Recorder } from '../playback/recorder.ts'
import type { Advice, AnyScene } from '../guidance/advice.ts'
import { Journal } from './journal.ts'
import { asLogged, isStop, MOST_MALFORMED_CHARS } from './logged-command.ts'
import type { PlantNews } from '../desks/interlocking/staffed-plant.ts'
import { yardHandedOver, type SavedDesk } from './saved-desk.ts'
import type { Supervisor } from './supervisor.ts'
import type { Allowed, Decided, Tell, Works } from '../desks/desk.ts'

/** Besides these, everything is recorded at each command, and whenever something is logged. */
const LAMPS_RECORDED_EVERY_MS = 200
const ALL_RECORDED_EVERY_MS = 1000
/** Longer reels pack better, but leave more to be worked through again after a crash. */
const REEL_MS = 20 * 60_000

export interface Succession {
  /** The desk to go on with. If it is this very shift's, it is taken up just as it was. */
  from?: SavedDesk | null
  /** Given the desk whenever the log has all that led up to it. */
  keep?(desk: SavedDesk): void
  /** `from` is a situation that was saved earlier. It is taken up as it was, but paused. */
  isGoingBack?: boolean
}

/**
 * One shift at one desk: its workings and the log behind the commands and indications of the contract.
 * The constructor calls on a subclass, which can therefore have no fields of its own.
 */
export abstract class Workplace<At extends Site = Site, Own extends Works = Works> {
  readonly plan: ShiftPlan<At>
  readonly shift: Shift
  readonly workings: Own
  supervisor: Supervisor | null = null
  protected readonly journal: Journal
  protected readonly recorder: Recorder
  /** The workings' clock when the shift began. */
  protected readonly startMs: number
  private readonly snapshots: Snapshots
  private readonly keep: Succession['keep']
  private reelDueMs: number
  private owedMs = 0

  constructor(
    log: ShiftLog,
    plan: ShiftPlan<At>,
    wallMs: () => number,
    { from, keep, isGoingBack }: Succession,
    makeWorkings: (tell: Tell) => Own,
  ) {
    this.plan = plan
    this.keep = keep
    const workings = (this.workings = makeWorkings((severity, message) =>
      this.journal.tell(severity, message),
    ))
    this.snapshots = workings.snapshots()
    if (from) this.snapshots.restore(from.snapshot)
    const takeover = {
      from: isGoingBack ? null : (from?.shift ?? null),
      outOfOrder: from?.yard.outOfOrder ?? [],
    }
    this.shift = log.startShift(plan, takeover, wallMs())
    this.journal = new Journal(log, this.shift.id, { wallMs, clockMs: () => this.clockMs }, (happening) => {
      if (happening.kind === 'event' && happening.severity === 'alarm') this.hearAlarm(happening.message)
      this.supervisor?.hear(happening)
    })
    const isSameShift = from?.shift === this.shift.id
    this.takeUp?.(log, isSameShift)
    this.startMs = workings.nowMs - (isSameShift ? from.clockMs : 0)
    if (isSameShift) this.journal.notices = from.notices
    else {
      if (isGoingBack) workings.rate = 0
      else workings.makeSafe()
      workings.counter = this.shift.counterAtStart
    }
    this.recorder = new Recorder(this.clockMs, this.indications())
    this.reelDueMs = this.clockMs + REEL_MS
    this.keep?.(this.save())
  }

  get rate(): Rate {
    return this.workings.rate
  }

  /** Since the shift began. */
  get clockMs(): number {
    return this.workings.nowMs - this.startMs
  }

  get latestRecord(): number {
    return this.journal.latestRecord
  }

  /** Why the log cannot be written, or null while it can. */
  get logFailure(): Message | null {
    return this.journal.failure
  }

  abstract indications(): Shown
  protected abstract step(): void
  protected abstract carryOut(decision: Allowed, byPlan: boolean): void
  /** The workings have been restored, or are new. */
  protected takeUp?(log: ShiftLog, isSameShift: boolean): void
  /** For lamps that change too quickly to be recorded once a second. */
  protected recordLamps?(): void
  /** The program is being closed in mid-shift. */
  protected abandon?(): void

  /** A command is on disk before it takes effect. Only a stop goes ahead without the disk. */
  command(input: unknown, byPlan = false): Answer {
    const { journal, workings } = this
    const parsed = commandSchema.safeParse(input)
    const decision: Decided = parsed.success
      ? this.decide(parsed.data, byPlan)
      : refuse('malformedCommand', {
          cause: describeIssues(parsed.error).join('; ').slice(0, MOST_MALFORMED_CHARS),
        })
    const counter = workings.counter + 1
    const happenings = asLogged(input, parsed.data, decision, byPlan, counter)
    journal.flush(happenings)
    if (journal.failure) {
      workings.halt()
      if (!parsed.success || !isStop(parsed.data)) return this.refused(journal.failure)
      for (const happening of happenings) journal.note(happening)
    } else this.recorder.cause = journal.latestRecord - happenings.length + 1
    if ('refusal' in decision) return this.refused(decision.refusal)

    if (parsed.success) this.supervisor?.accepted(parsed.data)
    const { override, permission } = decision
    this.carryOut(decision, byPlan)
    if (permission) {
      workings.counter = counter
      journal.tell(
        'warning',
        say('permissionGiven', { train: permission.train, past: permission.past, counter }),
      )
    }
    // What led up to it goes to disk at the next tick, and is not left to be rebuilt after a crash.
    if (override ?? permission) this.reelDueMs = this.clockMs
    this.logCalls()
    this.flush()
    this.record()
    return { accepted: true }
  }

  /** Lets the yard's time pass, in whole steps; the rest is carried over. */
  advance(forMs: number): void {
    const { stepMs } = this.workings
    if (this.clockMs >= this.reelDueMs) this.endReel()
    for (this.owedMs += forMs; this.owedMs >= stepMs; this.owedMs -= stepMs) {
      const { noted } = this.journal
      this.step()
      const hasNews = noted !== this.journal.noted
      const { clockMs } = this
      if (clockMs >= this.reelDueMs) this.endReel()
      else if (hasNews || clockMs % ALL_RECORDED_EVERY_MS === 0) this.record()
      else if (clockMs % LAMPS_RECORDED_EVERY_MS === 0) this.recordLamps?.()
    }
    this.flush()
  }

  /** Shows a refusal that is in the log already, when a shift is being worked through again. */
  refuseAgain(record: number, reason: Message): void {
    this.recorder.cause = record
    this.refused(reason)
  }

  /** News from outside the yard, for the message line and the log. */
  tell(severity: Severity, message: Message): void {
    this.journal.tell(severity, message)
    this.flush()
    this.recorder.cause = this.journal.latestRecord
    this.record()
  }

  /** For what an exercise has to say of itself. */
  file(happening: Happening): void {
    this.journal.note(happening)
    this.flush()
  }

  /** Stops what must be stopped, for a cause outside the yard. */
  halt(alarm: Message): void {
    this.workings.halt()
    this.tell('alarm', alarm)
  }

  displayLost(): void {
    this.tell('info', say('displayLost'))
  }

  /** Takes down what the desk shows now. */
  record(): void {
    this.recorder.seeAll(this.clockMs, this.indications())
  }

  /** Sees to it that the recording on disk reaches that far. */
  recordUpTo(clockMs: number): void {
    if (clockMs >= this.recorder.fromMs) this.endReel(true)
  }

  /** Puts the recording on disk, up to now. Unless `always`, a stretch in which nothing changed is left to grow. */
  endReel(always = false): void {
    this.record()
    if (this.recorder.hasNews || always) {
      const reel = this.recorder.cut()
      this.journal.note({
        kind: 'playback',
        fromMs: reel.fromMs,
        toMs: reel.toMs,
        rebuilt: false,
        reel: packReel(reel),
      })
    }
    this.reelDueMs = this.clockMs + REEL_MS
    this.flush()
    if (!this.journal.failure) this.keep?.(this.save())
  }

  /** Returns why the end could not be logged, or null if it was. The shift is over only in the latter case. */
  endShift(byHand = false): Message | null {
    this.workings.halt()
    this.recorder.cause = this.journal.latestRecord + 1
    // The desk is kept first, since the next shift may go on following the cuts that this one gives up.
    this.endReel(true)
    if (byHand && this.journal.failure) return this.journal.failure
    if (!byHand) this.abandon?.()
    const { counter } = this.workings
    this.journal.flush([{ kind: 'shiftEnd', counter, byHand, outOfOrder: outOfOrder(this.indications()) }])
    return this.journal.failure
  }

  save(): SavedDesk {
    const { clockMs, journal } = this
    const yard = yardHandedOver(this.indications())
    return { shift: this.shift.id, clockMs, notices: journal.notices, yard, snapshot: this.snapshots.take() }
  }

  protected hearAlarm(message: Message): void {
    this.workings.alarms.raise(message)
  }

  protected shiftIndications(
    weather: Weather,
  ): Pick<ShiftIndications, 'shift' | 'clock' | 'notices'> & { telephone: TelephoneIndication } {
    const { operator, kind } = this.plan
    const { id, startedAtMs } = this.shift
    return {
      shift: { id, kind, startedAtMs, operator, simulated: !this.plan.device, weather },
      clock: { clockMs: this.clockMs - (this.clockMs % 1000), rate: this.rate },
      notices: this.journal.notices,
      telephone: this.workings.telephone.indication(this.startMs),
    }
  }

  /** `own` is the desk's own advice, which an exercise may replace. */
  protected advised(scene: AnyScene, own: Advice): Pick<ShiftIndications, 'hint' | 'exercise'> {
    const { advice, exercise } = this.supervisor?.overlay(scene, own) ?? { advice: own, exercise: null }
    const { command, ...hint } = advice
    const { offers } = scene.shown.telephone
    // What the hint points at must be there to press.
    if (command?.type === 'say' && !offers.some((offer) => isSameSaying(offer, command)))
      offers.unshift({ phrase: command.phrase, subject: command.subject })
    return { hint, exercise }
  }

  /** If it is quiet, what is mere routine goes to the log alone. */
  protected hearPlant({ reports, commands }: PlantNews, isQuiet: boolean): void {
    const { journal } = this
    for (const { severity, message } of reports) {
      if (isQuiet && severity === 'info') journal.note({ kind: 'event', severity, message })
      else journal.tell(severity, message)
    }
    for (const command of commands)
      journal.note({
        kind: 'command',
        type: command.type,
        json: JSON.stringify({ ...command, byPlan: true }),
        refusal: null,
      })
  }

  protected logCalls(): void {
    const { unlogged } = this.workings.telephone.board
    if (unlogged.length > 0)
      for (const utterance of unlogged.splice(0)) this.journal.note({ kind: 'call', utterance })
  }

  private decide(command: Command, byPlan: boolean): Decided {
    // The log of a duty shift has no voices but the yard's own.
    if (command.type === 'ringAs' && this.plan.kind === 'duty') return refuse('onlyInTraining')
    const refusal = this.supervisor?.obstacleTo(command)
    return refusal ? { refusal } : this.workings.decide(command, byPlan)
  }

  private flush(): void {
    this.journal.flush()
    if (this.journal.failure) this.workings.halt()
  }

  private refused(reason: Message): Answer {
    this.journal.show('refusal', reason)
    this.record()
    return { accepted: false, reason, text: inEnglish(reason) }
  }
}
