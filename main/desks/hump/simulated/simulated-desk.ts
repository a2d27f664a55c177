import { traitOf } from '../../../../shared/command-table.ts'
import { isForTelephone, type Command, type Rate } from '../../../../shared/commands.ts'
import { signalling } from '../../../../shared/hump/desks.ts'
import type { Indications } from '../../../../shared/indications.ts'
import { say, type Message } from '../../../../shared/message.ts'
import { isForPlant } from '../../../../shared/plant/commands.ts'
import type { Registered } from '../../../../shared/register/register.ts'
import { hasHump, type Site } from '../../../../shared/site.ts'
import { Engine, type EngineEvent } from '../../../engine/assemblies/engine.ts'
import { Snapshots } from '../../../engine/assemblies/snapshot.ts'
import { deskIndications } from '../../../engine/control/indications.ts'
import { andThen, refuse, type Decision } from '../../../engine/decision.ts'
import { Body } from '../../../engine/simulation/body.ts'
import type { CutOutcome } from '../../../engine/simulation/observer.ts'
import { lookOut } from '../../../engine/simulation/window.ts'
import type { LastingYard } from '../../../lasting/format.ts'
import type { ShiftPlan } from '../../../log/entries.ts'
import type { LeftYard } from '../../../register/left-by-shift.ts'
import type { Outside } from '../../../telephone/outside.ts'
import { Switchboard } from '../../../telephone/switchboard.ts'
import { Telephone } from '../../../telephone/telephone.ts'
import { Alarms } from '../../alarms.ts'
import type { Allowed, BeforeHint, Decided, Desk, ShiftPort, ShiftShown } from '../../desk.ts'
import { plantAlarm } from '../../interlocking/plant-alarms.ts'
import type { PlantNews } from '../../interlocking/staffed-plant.ts'
import { asItStands, humpAlarm } from '../hump-alarms.ts'
import { HumpDesk, MADE_AT_WORK } from '../hump-desk.ts'
import { RegisterBook } from '../wagons/register-book.ts'
import { Conductor } from './conductor.ts'
import { Connections } from './connections/connections.ts'
import { SignalBox } from './connections/signal-box.ts'
import { DrawingOut } from './drawing-out.ts'
import { goodsNewsOf } from './goods-news.ts'
import { Junction } from './junction.ts'
import { lastingOfHump, takeUpHump } from './lasting-hump.ts'
import { decideInSimulation, giveSignal } from './simulated-commands.ts'
import { Trains } from './simulated-trains.ts'
import { SimulatedWagons } from './simulated-wagons.ts'
import { Sorting } from './sorting.ts'
import { WagonReports } from './wagon-reports.ts'
import { newsOf, stopsPusher, type News } from './yard-news.ts'

type Seen = 'kind' | 'engine' | 'sorting' | 'connections' | 'junction'

/** What hints are made from, at a simulated hump. */
export interface HumpScene extends Pick<SimulatedDesk, Seen> {
  shown: BeforeHint<Indications>
  outside: Outside
}

/** The desk of a simulated hump, with its yard, its train and the people around it. */
export class SimulatedDesk extends HumpDesk implements Desk {
  readonly kind = 'simulated'
  rate: Rate = 1
  isKeptForTimetable = false
  readonly engine: Engine
  readonly book: RegisterBook
  readonly trains: Trains
  readonly sorting: Sorting
  readonly alarms: Alarms
  readonly telephone: Telephone
  readonly conductor: Conductor
  readonly connections: Connections
  readonly box: SignalBox
  readonly junction: Junction | null
  protected readonly wagons: SimulatedWagons
  readonly reports: WagonReports
  private readonly drawingOut: DrawingOut
  private readonly isWorkedByPerson: () => boolean

  constructor({ yard, conditions, knownBy }: ShiftPlan, shift: ShiftPort) {
    super(shift)
    const { tell } = shift
    this.engine = new Engine(yard, conditions)
    this.book = new RegisterBook(this.engine.layout, shift)
    this.reports = new WagonReports(this.engine, this.book)
    this.trains = new Trains(this.engine, conditions.seed, shift, this.book, this.reports)
    this.drawingOut = new DrawingOut(this.engine, this.trains, (wagons) => this.wagons.homesOf(wagons))
    this.sorting = new Sorting(this.engine, this.trains, this.drawingOut, tell)
    this.wagons = new SimulatedWagons(this.engine, this.book, this.reports, {
      seed: () => conditions.seed,
      plan: shift.sortingPlan,
      claim: () => this.sorting.claim,
      visited: () => this.connections.errand?.track,
    })
    const board = new Switchboard(() => this.nowMs)
    const junction = (this.junction = yard.plant
      ? new Junction(yard.plant, conditions.seed, board, shift)
      : null)
    this.alarms = new Alarms(
      (code) =>
        (junction && plantAlarm(junction.plant, code)) ??
        humpAlarm(this.engine.control, code, this.engine.simulation),
    )
    this.connections = new Connections(this.engine)
    this.box = new SignalBox(
      this.engine,
      this.connections,
      (post, message) => this.telephone.outside.people.learn(post, { message }),
      tell,
    )
    this.telephone = new Telephone(
      {
        engine: this.engine,
        box: this.box,
        cutNumbered: (number) => this.trains.sheet?.cuts[number - 1],
        rows: () => this.trains.sheet?.indication(this.engine.control).cuts ?? [],
        decide: (command) =>
          this.decide(command.type === 'signal' ? signalling(yard, command.signal) : command),
      },
      board,
      junction ? [junction.people] : [],
    )
    this.conductor = new Conductor((signal) => giveSignal(this, signal), tell)
    this.isWorkedByPerson = () => knownBy !== 'program' && !shift.isExercise()
  }

  snapshots(): Snapshots {
    const constants = [this.engine.layout, this.connections.plant.layout, this.junction?.plant.layout]
    return new Snapshots(this, constants, { Body, ...MADE_AT_WORK })
  }

  lasting(): LastingYard {
    return lastingOfHump(this)
  }

  takeUp({ yard, register }: LeftYard, before: Site, tell: (message: Message) => void): void {
    this.takeUpRegister(register)
    this.wagons.isRebuilt = true
    takeUpHump(this, yard, hasHump(before) ? before : this.engine.layout.yard, tell)
  }

  override halt(): void {
    this.junction?.showRepeater('stop')
    super.halt()
    this.hearAlarm()
  }

  /** Rolling cuts keep their routes, and a junction is left to its own operator. */
  makeSafe(): void {
    this.halt()
    if (this.junction) this.junction.plant.isAutomatic = true
    this.engine.control.setAutomatic(false)
    this.engine.control.speed.push.byRadio = false
    this.engine.control.overrideUntilMs = 0
    this.engine.rest.end()
    this.rate = 1
  }

  /** A cut that comes back from the junction goes on up the hump, if it was being pushed. */
  private stepJunction(): PlantNews | null | undefined {
    return this.junction?.step(this.nowMs, (repeater) => {
      const decision =
        repeater === 'slow' || repeater === 'quick' ? this.conductor.ask(repeater, this.nowMs) : null
      if (decision && 'refusal' in decision) this.shift.tell('warning', decision.refusal)
      else decision?.carryOut()
    })
  }

  /** A person who moves the train or changes its way takes over from a plan that works by itself. */
  decide(command: Command, byPlan = false): Decided {
    const decision = this.decideAlone(command)
    const takesOver = !byPlan && !isForPlant(command) && traitOf(command, 'takesOver')
    if (!takesOver || !this.sorting.isAutomatic) return decision
    return andThen(decision, () => {
      this.sorting.handBack()
      this.shift.tell('warning', say('planHandedBack'))
    })
  }

  private decideAlone(command: Command): Decided {
    if (isForTelephone(command)) return this.telephone.decide(command)
    const lack = this.lackOfControl(command)
    if (lack) return lack
    return decideInSimulation(this, command, this.shift) ?? this.decideAtHump(command)
  }

  protected setOut({ key }: Registered, from: number, to: number): Decision {
    if (this.junction?.pulled) return refuse('engineAtJunction')
    const obstacle =
      this.sorting.claim ?? (this.telephone.outside.isClearingPoint ? say('crewInThePoints') : null)
    return obstacle ? { refusal: obstacle } : this.drawingOut.setOut(key, from, to)
  }

  protected override sortAgain(wagons: readonly Registered[], track: number): Decision {
    const obstacle = this.sorting.claim ?? (this.junction?.pulled ? say('engineAtJunction') : null)
    return obstacle ? { refusal: obstacle } : super.sortAgain(wagons, track)
  }

  scene(ofShift: ShiftShown): HumpScene {
    const { control, simulation, layout } = this.engine
    const { kind, engine, alarms, telephone, sorting, connections, junction } = this
    const view = lookOut(simulation, layout)
    // The hump's own simulation keeps the train where it was.
    const isAway = Boolean(junction?.pulled?.rails.length)
    if (isAway)
      Object.assign(view, { pusher: null, standing: view.standing.filter(({ frontM }) => frontM > 0) })
    // Spreads would copy every lamp once more, and by V8's slowest way.
    const shown: HumpScene['shown'] = Object.assign(
      deskIndications(control),
      view,
      ofShift(simulation.weather),
      {
        yard: layout.yard,
        train: this.trains.sheet?.indication(control) ?? null,
        register: this.book.indication(),
        alarms: alarms.indication((alarm) => asItStands(alarm, telephone.outside)),
        sorting: sorting.indication(),
      },
    )
    if (control.hasLevers) shown.conductor = { asked: this.conductor.asked }
    else shown.connections = connections.indication()
    if (junction) Object.assign(shown, junction.indications())
    return { kind, shown, engine, outside: telephone.outside, sorting, connections, junction }
  }

  /** What really became of each cut of the latest train. */
  outcomes(): CutOutcome[] {
    return this.trains.sheet?.cuts.flatMap(({ id }) => this.engine.observer.outcomeOf(id) ?? []) ?? []
  }

  loseDisplay(): boolean {
    this.engine.control.overrideUntilMs = 0
    this.hearAlarm()
    return this.engine.control.signal !== 'stop' || Boolean(this.junction?.pulled)
  }

  /** A person is at the desk, with no train, plan or exercise in hand. */
  private get isAtLeisure(): boolean {
    const { trains, sorting, engine } = this
    return (
      !trains.isAtHump &&
      !engine.control.hasLevers &&
      !sorting.claim &&
      !this.isKeptForTimetable &&
      this.isWorkedByPerson()
    )
  }

  /** Whether anyone is at work who may change the yard between two commands. */
  private get isAnyoneAtWork(): boolean {
    return (
      Boolean(this.connections.errand?.engine) ||
      this.conductor.asked !== null ||
      Boolean(this.junction?.pulled) ||
      this.telephone.outside.people.all.some(({ errands }) => errands.length > 0)
    )
  }

  get isAtRest(): boolean {
    const { engine, junction, telephone } = this
    return engine.rest.hasBegun && !junction && telephone.isSilent && !engine.control.isOverrideDown
  }

  abandon(): void {
    // An exercise is meant to be ended at any moment.
    const cuts = this.shift.isExercise()
      ? []
      : (this.trains.sheet?.indication(this.engine.control).cuts ?? [])
    for (const { number: cut, state } of cuts)
      if (state === 'rolling')
        this.shift.note({ kind: 'event', severity: 'warning', message: say('closedUnderCut', { cut }) })
    this.hearAll(this.engine.stop())
  }

  /** After an alarm, nothing starts again by itself. */
  hearAlarm(): void {
    this.sorting.handBack()
    this.conductor.forget()
  }

  override carryOut(decision: Allowed, byPlan: boolean): void {
    super.carryOut(decision, byPlan)
    this.telephone.outside.forgetClearPoints()
  }

  step(): void {
    const { engine } = this
    if (this.isAnyoneAtWork) engine.rest.end()
    const wasApproaching = !engine.control.crest.isOnWeighRail
    const events = engine.step()
    if (wasApproaching && engine.control.crest.isOnWeighRail) this.slowDownForLevers()
    this.box.step(() => this.isAtLeisure)
    this.telephone.step(events)
    this.hearAll(events)
    this.sorting.step()
    this.conductor.step(engine.nowMs)
    const news = this.stepJunction()
    if (news) this.junction?.passOn(news, this.junction.plant.isAutomatic)
    const crewInTheWay = engine.control.isPushing && this.trains.crewInTheWay
    if (crewInTheWay) this.report({ severity: 'alarm', message: crewInTheWay })
    for (const outcome of engine.observer.takeChanged()) {
      const inShift = (ms: number | null): number | null => (ms === null ? null : ms - this.shift.startMs())
      const times = { crestAtMs: inShift(outcome.crestAtMs), endedAtMs: inShift(outcome.endedAtMs) }
      this.shift.note({ kind: 'outcome', outcome: { ...outcome, ...times } })
    }
  }

  /** The way up the hump invites a speed-up, and then the levers would come too fast for any hand. */
  private slowDownForLevers(): void {
    const { control } = this.engine
    if (!control.hasLevers || this.rate <= 1 || this.sorting.isAutomatic || control.router.trip) return
    this.rate = 1
    this.shift.tell('info', say('slowedForLevers'))
  }

  protected override afterHearing(events: readonly EngineEvent[]): void {
    // The sorting hears that the pusher is back only after control has reported it.
    if (events.some(({ kind }) => kind === 'pusherBack')) this.sorting.hearPusherBack()
  }

  protected override hear(event: EngineEvent): void {
    super.hear(event)
    if (event.kind === 'jobDone') this.reports.hearJob(event)
    if (event.kind === 'coupledOn') this.sorting.hearCoupled()
    else if (event.kind !== 'passage' && event.kind !== 'report' && event.kind !== 'braked') {
      const news = newsOf(event)
      if (news) this.report(news)
    }
    const danger = goodsNewsOf(event, this.engine.simulation)
    if (danger) this.shift.tell('alarm', danger)
  }

  private report(news: News): void {
    if (stopsPusher(news)) this.halt()
    this.shift.tell(news.severity, news.message)
  }
}
