import { commandSchema, type Answer, type Command, type Rate } from '../../shared/commands.ts'
import { describeIssues } from '../../shared/describe-issues.ts'
import { outOfOrder } from '../../shared/handover.ts'
import type { Indications, Severity } from '../../shared/indications.ts'
import { inEnglish, say, type Message } from '../../shared/message.ts'
import { deskIndications } from '../engine/control/indications.ts'
import { refuse } from '../engine/decision.ts'
import type { Engine, EngineEvent } from '../engine/engine.ts'
import { STEP_MS } from '../engine/field.ts'
import type { CutOutcome } from '../engine/simulation/observer.ts'
import { lookOut } from '../engine/simulation/window.ts'
import type { Snapshots } from '../engine/snapshot.ts'
import type { Happening, Shift, ShiftLog, ShiftPlan } from '../log/entries.ts'
import { packReel } from '../playback/packing.ts'
import { Recorder } from '../playback/recorder.ts'
import { isSameSaying } from '../../shared/telephone.ts'
import type { Advice, Scene } from './advice.ts'
import type { Supervisor } from './supervisor.ts'
import { nextStep } from './hints.ts'
import { Journal } from './journal.ts'
import { asLogged, isStop, MOST_MALFORMED_CHARS } from './logged-command.ts'
import { yardHandedOver, type SavedDesk } from './saved-desk.ts'
import { Workings, type Decided } from './workings.ts'
import { newsOf } from './yard-news.ts'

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

/** One shift at one desk: the engine and the log behind the commands and indications of the contract. */
export class Tower {
  readonly engine: Engine
  readonly plan: ShiftPlan
  readonly shift: Shift
  readonly workings: Workings
  supervisor: Supervisor | null = null
  private readonly snapshots: Snapshots
  private readonly journal: Journal
  private readonly recorder: Recorder
  private readonly keep: Succession['keep']
  /** The engine's clock runs on from shift to shift. */
  private readonly startMs: number
  private reelDueMs: number
  private owedMs = 0

  constructor(
    log: ShiftLog,
    plan: ShiftPlan,
    wallMs: () => number = Date.now,
    { from, keep, isGoingBack }: Succession = {},
  ) {
    this.plan = plan
    this.keep = keep
    this.workings = new Workings(
      plan,
      (severity, message) => this.journal.tell(severity, message),
      (version) => log.queued(version, plan),
    )
    this.engine = this.workings.engine
    this.snapshots = this.workings.snapshots()
    if (from) this.snapshots.restore(from.snapshot)
    this.engine.layout.useHump(this.engine.control.field.orders.hump)
    const takeover = {
      from: isGoingBack ? null : (from?.shift ?? null),
      outOfOrder: from?.yard.outOfOrder ?? [],
    }
    this.shift = log.startShift(plan, takeover, wallMs())
    this.journal = new Journal(log, this.shift.id, { wallMs, clockMs: () => this.clockMs }, (happening) => {
      if (happening.kind === 'event' && happening.severity === 'alarm') {
        this.workings.alarms.raise(happening.message)
        this.workings.sorting.handBack()
        this.workings.conductor.forget()
      }
      this.supervisor?.hear(happening)
    })
    if (from?.shift === this.shift.id) {
      this.startMs = this.engine.nowMs - from.clockMs
      this.journal.notices = from.notices
    } else {
      this.startMs = this.engine.nowMs
      if (isGoingBack) this.workings.rate = 0
      else this.workings.makeSafe()
      this.workings.trains.nextCutId = log.nextCutId
      this.engine.control.overrideCounter = this.shift.counterAtStart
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
    return this.engine.nowMs - this.startMs
  }

  get latestRecord(): number {
    return this.journal.latestRecord
  }

  /** Why the log cannot be written, or null while it can. */
  get logFailure(): Message | null {
    return this.journal.failure
  }

  /** A command is on disk before it takes effect. Only a stop goes ahead without the disk. */
  command(input: unknown, byPlan = false): Answer {
    const { journal, engine } = this
    const parsed = commandSchema.safeParse(input)
    const decision: Decided = parsed.success
      ? this.decide(parsed.data, byPlan)
      : refuse('malformedCommand', {
          cause: describeIssues(parsed.error).join('; ').slice(0, MOST_MALFORMED_CHARS),
        })
    const happenings = asLogged(input, parsed.data, decision, byPlan)
    const signalBefore = engine.control.signal
    journal.flush(happenings)
    if (journal.failure) {
      this.workings.stopPusher()
      if (!parsed.success || !isStop(parsed.data)) return this.refused(journal.failure)
      for (const happening of happenings) journal.note(happening)
    } else this.recorder.cause = journal.latestRecord - happenings.length + 1
    if ('refusal' in decision) return this.refused(decision.refusal)

    if (parsed.success) this.supervisor?.accepted(parsed.data)
    decision.carryOut()
    this.workings.telephone.outside.forgetClearPoints()
    const isStoppedByHand = !byPlan && signalBefore !== 'stop' && engine.control.signal === 'stop'
    if (isStoppedByHand) journal.note({ kind: 'event', severity: 'info', message: say('stoppedByHand') })
    const { override } = decision
    if (override) {
      const { point, lie, counter } = override
      journal.tell('warning', say(lie === 'plus' ? 'overrideToPlus' : 'overrideToMinus', { point, counter }))
      this.workings.overrides.add(override)
      // What led up to it goes to disk at the next tick, and is not left to be rebuilt after a crash.
      this.reelDueMs = this.clockMs
    }
    this.hearAll(engine.react())
    this.flush()
    this.record()
    return { accepted: true }
  }

  /** Lets the yard's time pass, in whole steps; the rest is carried over. */
  advance(forMs: number): void {
    if (this.clockMs >= this.reelDueMs) this.endReel()
    for (this.owedMs += forMs; this.owedMs >= STEP_MS; this.owedMs -= STEP_MS) {
      const { noted } = this.journal
      this.step()
      const hasNews = noted !== this.journal.noted
      const { clockMs } = this
      if (clockMs >= this.reelDueMs) this.endReel()
      else if (hasNews || clockMs % ALL_RECORDED_EVERY_MS === 0) this.record()
      else if (clockMs % LAMPS_RECORDED_EVERY_MS === 0) {
        this.recorder.seeLamps(clockMs, deskIndications(this.engine.control))
      }
    }
    this.flush()
  }

  indications(): Indications {
    const scene = this.scene()
    const { advice, exercise } = this.adviceIn(scene)
    const { command, ...hint } = advice
    const { offers } = scene.shown.telephone
    // What the hint points at must be there to press.
    if (command?.type === 'say' && !offers.some((offer) => isSameSaying(offer, command)))
      offers.unshift({ phrase: command.phrase, subject: command.subject })
    return { ...scene.shown, hint, exercise }
  }

  scene(): Scene {
    const { control, simulation, layout } = this.engine
    const { operator, yard, kind } = this.plan
    const { alarms, telephone, sorting } = this.workings
    const { id, startedAtMs } = this.shift
    const shown = {
      ...deskIndications(control),
      ...lookOut(simulation, layout),
      yard,
      shift: { id, kind, startedAtMs, operator, simulated: true, weather: simulation.weather },
      clock: { clockMs: this.clockMs - (this.clockMs % 1000), rate: this.rate },
      train: this.workings.trains.sheet?.indication(control) ?? null,
      notices: this.journal.notices,
      alarms: alarms.indication(telephone.outside),
      telephone: telephone.indication(this.startMs),
      sorting: sorting.indication(),
      ...(control.hasLevers && { conductor: { asked: this.workings.conductor.asked } }),
    }
    return { shown, engine: this.engine, outside: telephone.outside, sorting }
  }

  /** What really became of each cut of the latest train. */
  outcomes(): CutOutcome[] {
    return (
      this.workings.trains.sheet?.cuts.flatMap(({ id }) => this.engine.observer.outcomeOf(id) ?? []) ?? []
    )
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

  /** Stops the pusher, for a cause outside the yard. */
  halt(alarm: Message): void {
    this.workings.stopPusher()
    this.tell('alarm', alarm)
  }

  /** Nobody is watching, so the pusher must not go on. Rolling cuts keep their routes. */
  displayLost(): void {
    this.engine.control.overrideUntilMs = 0
    this.workings.sorting.handBack()
    this.workings.conductor.forget()
    if (this.engine.control.signal === 'stop') this.tell('info', say('displayLost'))
    else this.halt(say('displayLost'))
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
    this.workings.stopPusher()
    this.recorder.cause = this.journal.latestRecord + 1
    // The desk is kept first, since the next shift may go on following the cuts that this one gives up.
    this.endReel(true)
    if (byHand && this.journal.failure) return this.journal.failure
    if (!byHand) this.hearAll(this.engine.stop())
    const counter = this.engine.control.overrideCounter
    this.journal.flush([{ kind: 'shiftEnd', counter, byHand, outOfOrder: outOfOrder(this.indications()) }])
    return this.journal.failure
  }

  save(): SavedDesk {
    const { clockMs, journal } = this
    const yard = yardHandedOver(this.indications())
    return { shift: this.shift.id, clockMs, notices: journal.notices, yard, snapshot: this.snapshots.take() }
  }

  private adviceIn(scene: Scene): { advice: Advice; exercise: Indications['exercise'] } {
    const advice = nextStep(scene)
    return this.supervisor?.overlay(scene, advice) ?? { advice, exercise: null }
  }

  private decide(command: Command, byPlan: boolean): Decided {
    // The log of a duty shift has no voices but the yard's own.
    if (command.type === 'ringAs' && this.plan.kind === 'duty') return refuse('onlyInTraining')
    const refusal = this.supervisor?.obstacleTo(command)
    return refusal ? { refusal } : this.workings.decide(command, byPlan)
  }

  private step(): void {
    const { engine, workings } = this
    const events = engine.step()
    workings.telephone.step(events)
    this.hearAll(events)
    workings.conductor.step(engine.nowMs)
    const crewInTheWay = engine.control.isPushing && workings.trains.crewInTheWay
    if (crewInTheWay) this.report({ severity: 'alarm', message: crewInTheWay })
    for (const outcome of engine.observer.takeChanged()) {
      const inShift = (ms: number | null): number | null => (ms === null ? null : ms - this.startMs)
      const times = { crestAtMs: inShift(outcome.crestAtMs), endedAtMs: inShift(outcome.endedAtMs) }
      this.journal.note({ kind: 'outcome', outcome: { ...outcome, ...times } })
    }
  }

  private hearAll(events: readonly EngineEvent[]): void {
    for (const event of events) this.hear(event)
    // After control's own word of it.
    if (events.some(({ kind }) => kind === 'pusherBack')) this.workings.sorting.hearPusherBack()
    const { unlogged } = this.workings.telephone.board
    if (unlogged.length > 0)
      for (const utterance of unlogged.splice(0)) this.journal.note({ kind: 'call', utterance })
    const results = this.workings.overrides.takeResults(this.engine.control, events)
    for (const message of results) this.journal.note({ kind: 'event', severity: 'info', message })
  }

  private hear(event: EngineEvent): void {
    const {
      trains: { sheet },
      sorting,
    } = this.workings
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
    } else if (event.kind === 'coupledOn') {
      const train = sorting.hearCoupled()
      if (train) this.journal.note({ kind: 'bill', train })
    } else if (event.kind !== 'braked') {
      const news = newsOf(event)
      if (news) this.report(news)
    }
  }

  private report({ severity, message }: { severity: Severity; message: Message }): void {
    if (severity === 'alarm') this.workings.stopPusher()
    this.journal.tell(severity, message)
  }

  private flush(): void {
    this.journal.flush()
    if (this.journal.failure) this.workings.stopPusher()
  }

  private refused(reason: Message): Answer {
    this.journal.show('refusal', reason)
    this.record()
    return { accepted: false, reason, text: inEnglish(reason) }
  }
}
