import type { Indications, Severity } from '../../shared/indications.ts'
import { say, type Message } from '../../shared/message.ts'
import { deskIndications } from '../engine/control/indications.ts'
import type { Engine, EngineEvent } from '../engine/assemblies/engine.ts'
import type { CutOutcome } from '../engine/simulation/observer.ts'
import { lookOut } from '../engine/simulation/window.ts'
import type { ShiftLog, ShiftPlan } from '../log/entries.ts'
import type { Scene } from '../guidance/advice.ts'
import { nextStep } from '../guidance/hump-hints.ts'
import { asItStands } from '../desks/hump/hump-alarms.ts'
import { HumpDesk } from './hump-shift.ts'
import { Workings } from '../desks/hump/simulated/simulated-desk.ts'
import type { Succession } from './shift.ts'
import type { Allowed } from '../desks/desk.ts'
import { newsOf } from '../desks/hump/simulated/yard-news.ts'

/** One shift at the desk of a simulated hump. */
export class Tower extends HumpDesk<Workings> {
  constructor(log: ShiftLog, plan: ShiftPlan, wallMs: () => number = Date.now, succession: Succession = {}) {
    super(
      log,
      plan,
      wallMs,
      succession,
      (tell) => new Workings(plan, tell, (version) => log.queued(version, plan)),
    )
  }

  get engine(): Engine {
    return this.workings.engine
  }

  indications(): Indications {
    const scene = this.scene()
    return { ...scene.shown, ...this.advised(scene, nextStep(scene)) }
  }

  scene(): Scene {
    const { control, simulation, layout } = this.engine
    const { alarms, telephone, sorting, connections, junction } = this.workings
    const view = lookOut(simulation, layout)
    // The hump's own simulation keeps the train where it was.
    const isAway = Boolean(junction?.pulled?.rails.length)
    const shown = {
      ...deskIndications(control),
      ...view,
      ...(isAway && { pusher: null, standing: view.standing.filter(({ frontM }) => frontM > 0) }),
      ...this.shiftIndications(simulation.weather),
      yard: this.plan.yard,
      train: this.workings.trains.sheet?.indication(control) ?? null,
      alarms: alarms.indication((alarm) => asItStands(alarm, telephone.outside)),
      sorting: sorting.indication(),
      ...(control.hasLevers
        ? { conductor: { asked: this.workings.conductor.asked } }
        : { connections: connections.indication() }),
      ...junction?.indications(),
    }
    return { shown, engine: this.engine, outside: telephone.outside, sorting, connections, junction }
  }

  /** What really became of each cut of the latest train. */
  outcomes(): CutOutcome[] {
    return (
      this.workings.trains.sheet?.cuts.flatMap(({ id }) => this.engine.observer.outcomeOf(id) ?? []) ?? []
    )
  }

  /** Nobody is watching, so the pusher must not go on. Rolling cuts keep their routes. */
  override displayLost(): void {
    this.engine.control.overrideUntilMs = 0
    this.workings.sorting.handBack()
    this.workings.conductor.forget()
    if (this.engine.control.signal === 'stop' && !this.workings.junction?.pulled) super.displayLost()
    else this.halt(say('displayLost'))
  }

  /** A person is at the desk, with no train, plan or exercise in hand. */
  private get isAtLeisure(): boolean {
    const { trains, sorting, engine } = this.workings
    return (
      !trains.isAtHump &&
      !engine.control.hasLevers &&
      !this.supervisor &&
      this.plan.knownBy !== 'program' &&
      !sorting.claim
    )
  }

  protected override abandon(): void {
    // An exercise is meant to be ended at any moment.
    const cuts = this.supervisor
      ? []
      : (this.workings.trains.sheet?.indication(this.engine.control).cuts ?? [])
    for (const { number: cut, state } of cuts)
      if (state === 'rolling')
        this.journal.note({ kind: 'event', severity: 'warning', message: say('closedUnderCut', { cut }) })
    this.hearAll(this.engine.stop())
  }

  protected override hearAlarm(message: Message): void {
    super.hearAlarm(message)
    this.workings.sorting.handBack()
    this.workings.conductor.forget()
  }

  protected override carryOut(decision: Allowed, byPlan: boolean): void {
    super.carryOut(decision, byPlan)
    this.workings.telephone.outside.forgetClearPoints()
  }

  protected step(): void {
    const { engine, workings } = this
    const events = engine.step()
    workings.box.step(() => this.isAtLeisure)
    workings.telephone.step(events)
    this.hearAll(events)
    workings.conductor.step(engine.nowMs)
    const news = workings.stepJunction()
    if (news) this.hearPlant(news, workings.junction?.plant.isAutomatic === true)
    const crewInTheWay = engine.control.isPushing && workings.trains.crewInTheWay
    if (crewInTheWay) this.report({ severity: 'alarm', message: crewInTheWay })
    for (const outcome of engine.observer.takeChanged()) {
      const inShift = (ms: number | null): number | null => (ms === null ? null : ms - this.startMs)
      const times = { crestAtMs: inShift(outcome.crestAtMs), endedAtMs: inShift(outcome.endedAtMs) }
      this.journal.note({ kind: 'outcome', outcome: { ...outcome, ...times } })
    }
  }

  protected override afterHearing(events: readonly EngineEvent[]): void {
    // After control's own word of it.
    if (events.some(({ kind }) => kind === 'pusherBack')) this.workings.sorting.hearPusherBack()
  }

  protected override hear(event: EngineEvent): void {
    super.hear(event)
    if (event.kind === 'coupledOn') {
      const train = this.workings.sorting.hearCoupled()
      if (train) this.journal.note({ kind: 'bill', train })
    } else if (event.kind !== 'passage' && event.kind !== 'report' && event.kind !== 'braked') {
      const news = newsOf(event)
      if (news) this.report(news)
    }
  }

  private report({ severity, message }: { severity: Severity; message: Message }): void {
    if (severity === 'alarm') this.workings.halt()
    this.journal.tell(severity, message)
  }
}
