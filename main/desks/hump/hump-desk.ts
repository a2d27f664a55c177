import type { Command, CommandOf } from '../../../shared/commands.ts'
import { hasControlFor, hasLevers } from '../../../shared/hump/desks.ts'
import type { DeskIndications } from '../../../shared/indications.ts'
import { say, type Message } from '../../../shared/message.ts'
import { homeFinder } from '../../../shared/register/belonging.ts'
import { isForRegister } from '../../../shared/register/commands.ts'
import type { Register, Registered } from '../../../shared/register/register.ts'
import type { EngineEvent } from '../../engine/assemblies/engine.ts'
import type { Control } from '../../engine/control/control.ts'
import { decideAtControl } from '../../engine/control/decide.ts'
import { deskIndications } from '../../engine/control/indications.ts'
import { FollowedCut } from '../../engine/control/routing/followed-cut.ts'
import { Route } from '../../engine/control/routing/route.ts'
import { Estimate } from '../../engine/control/speed/estimate.ts'
import { Run } from '../../engine/control/speed/run.ts'
import { allow, andThen, refuse, type Decision } from '../../engine/decision.ts'
import { STEP_MS } from '../../engine/field.ts'
import { leaving } from '../../register/stock.ts'
import type { Panel } from '../../telephone/panel.ts'
import type { Alarms } from '../alarms.ts'
import {
  logCalls,
  type Allowed,
  type Decided,
  type Inheritance,
  type OpenedRegister,
  type ShiftPort,
} from '../desk.ts'
import type { Arrivals } from './arrivals.ts'
import { OverrideWatch } from './override-watch.ts'
import { TrainSheet } from './train-sheet.ts'
import { Corrections, named } from './wagons/corrections.ts'
import type { RegisterBook } from './wagons/register-book.ts'
import { unlocateUnseen } from './wagons/unseen.ts'
import type { WagonYard } from './wagons/wagon-yard.ts'

/** The classes that a snapshot of control and its train may hold instances of. */
export const MADE_AT_WORK = { Estimate, FollowedCut, Route, Run, TrainSheet }

/** What a simulated hump's desk and a linked one have in common: control, the bill, and how they are logged. */
export abstract class HumpDesk {
  readonly stepMs = STEP_MS
  readonly overrides = new OverrideWatch()
  abstract readonly engine: { readonly control: Control; react(): EngineEvent[] }
  abstract readonly trains: Arrivals
  abstract readonly book: RegisterBook
  protected abstract readonly wagons: WagonYard
  abstract readonly alarms: Alarms
  abstract readonly telephone: Panel
  protected readonly shift: ShiftPort
  /** A desk that is new, or has been rebuilt from the log, has yet to be held against its register. */
  private isRegisterOpen = false

  constructor(shift: ShiftPort) {
    this.shift = shift
  }

  get nowMs(): number {
    return this.engine.control.nowMs
  }

  get counter(): number {
    return this.engine.control.overrideCounter
  }

  set counter(reading: number) {
    this.engine.control.overrideCounter = reading
  }

  lamps(): DeskIndications {
    return deskIndications(this.engine.control)
  }

  halt(): void {
    this.engine.control.pusherSignal.give('stop')
  }

  begin(nextCutId = this.trains.nextCutId): void {
    const { layout, field } = this.engine.control
    layout.useHump(field.orders.hump)
    this.trains.nextCutId = nextCutId
  }

  openRegister({ left, stocks = [] }: Inheritance, atMs: number): OpenedRegister {
    const { book } = this
    const news: Message[] = []
    if (left && !this.isRegisterOpen) book.takeUp(left)
    const opened = book.open(atMs, () => {
      if (!this.isRegisterOpen) this.wagons.begin()
      for (const stock of stocks) news.push(this.corrections.takeUpStock(stock))
    })
    this.isRegisterOpen = true
    return { ...opened, news }
  }

  /** A desk that only stands in for a shift, to be rebuilt, must leave its register to the next real one. */
  protected takeUpRegister(register: Register): void {
    this.book.takeUp(register)
    this.isRegisterOpen = false
  }

  private get corrections(): Corrections {
    const { book, wagons: yard, shift, trains } = this
    return new Corrections({
      book,
      yard,
      shift,
      layout: this.engine.control.layout,
      rules: () => trains.rules,
    })
  }

  /** The refusal for a command that this desk has no control for. */
  protected lackOfControl(command: Command): Decided | null {
    const { yard } = this.engine.control.layout
    if (hasControlFor(yard, command)) return null
    return refuse(command.type === 'signal' && hasLevers(yard) ? 'conductorWorksSignal' : 'notOnThisDesk')
  }

  /** The commands that are the same in any yard. */
  protected decideAtHump(command: Command): Decided {
    const { trains } = this
    if (isForRegister(command))
      return andThen(this.corrections.decide(command), () => {
        if (command.type === 'markDefective' && command.on) this.sortDefective(command.wagons)
      })
    switch (command.type) {
      case 'setOut': {
        const wagon = this.book.named(command.wagon)
        if ('code' in wagon) return { refusal: wagon }
        const track = command.track ?? homeFinder(this.shift.sortingPlan())(wagon)
        const params = { wagon: wagon.wagon.id ?? '?' }
        if (wagon.place === 'unlocated') return refuse('wagonIsUnlocated', params)
        if (track === null || track === (wagon.place === 'hump' ? wagon.cut?.track : wagon.place))
          return refuse('setOutWhere', params)
        return wagon.place === 'hump'
          ? this.sortAgain([wagon], track)
          : this.setOut(wagon, wagon.place, track)
      }
      case 'dispatchTrain':
        return this.dispatch(command)
      case 'acknowledge':
        return allow(() => this.alarms.acknowledge(command.alarm))
      case 'loadBill':
        return trains.load(command.fileName, Buffer.from(command.base64, 'base64'))
      case 'bringBill':
        return trains.fromQueue(command.version, this.shift.queued(command.version), command.tracks)
      case 'withdrawTrain':
        return trains.withdraw()
      case 'storeFromBill':
      case 'pressKey':
      case 'pressTrack':
      case 'plug':
        return trains.decideRoute(command)
      case 'reroute':
        return andThen(decideAtControl(this.engine.control, command), () => {
          for (const cut of command.cuts) trains.sheet?.rerouted.set(cut, command.track)
        })
      default:
        return decideAtControl(this.engine.control, command)
    }
  }

  private dispatch({ train, track, wagons: keys }: CommandOf<'dispatchTrain'>): Decision {
    const wagons = this.book.withKeys(keys).filter(({ place }) => place === track)
    if (wagons.length !== keys.length) return refuse('trainIsNotReady', { train })
    const obstacle = this.wagons.obstacleToLeaving(track)
    if (obstacle) return { refusal: obstacle }
    return allow(() => {
      const changes = leaving(wagons, 'stepLeft', { by: 'train', train })
      this.book.change(...changes)
      for (const change of changes) this.wagons.follow(change)
    })
  }

  /** Has the pusher fetch a wagon from the track that it stands in, and hump it to another. */
  protected abstract setOut(wagon: Registered, from: number, to: number): Decision

  protected sortAgain(wagons: readonly Registered[], track: number): Decision {
    return this.trains.sortAgain(wagons, track)
  }

  /** A defective wagon that has yet to be humped goes to the repair track, if its train can still be billed anew. */
  private sortDefective(names: readonly string[]): void {
    const { repair } = this.shift.sortingPlan()
    const wagons = names
      .map((name) => this.book.named(name))
      .filter((each) => 'key' in each)
      .filter(({ place, cut }) => place === 'hump' && cut?.track !== repair)
    if (repair === undefined || wagons.length === 0) return
    const decision = this.sortAgain(wagons, repair)
    if ('carryOut' in decision) decision.carryOut()
    else this.shift.tell('warning', say('defectiveKeepsTrack', { ...named(wagons), track: repair }))
  }

  carryOut({ carryOut, override }: Allowed, byPlan: boolean): void {
    const { engine, overrides, shift } = this
    const signalBefore = engine.control.signal
    carryOut()
    const isStoppedByHand = !byPlan && signalBefore !== 'stop' && engine.control.signal === 'stop'
    if (isStoppedByHand) shift.note({ kind: 'event', severity: 'info', message: say('stoppedByHand') })
    if (override) {
      const { point, lie, counter } = override
      shift.tell('warning', say(lie === 'plus' ? 'overrideToPlus' : 'overrideToMinus', { point, counter }))
      overrides.add(override)
    }
    this.hearAll(engine.react())
    this.settleRegister()
  }

  protected settleRegister(): void {
    unlocateUnseen(this.book, this.engine.control)
    const dropped = this.book.mergeDoubles()
    if (dropped.length > 0) this.wagons.dropDoubles(dropped)
  }

  protected hearAll(events: readonly EngineEvent[]): void {
    const { engine, overrides } = this
    for (const event of events) this.hear(event)
    this.afterHearing?.(events)
    if (events.length > 0) this.settleRegister()
    logCalls(this.telephone, this.shift)
    for (const message of overrides.takeResults(engine.control, events))
      this.shift.note({ kind: 'event', severity: 'info', message })
  }

  protected afterHearing?(events: readonly EngineEvent[]): void

  protected hear(event: EngineEvent): void {
    const { sheet } = this.trains
    sheet?.hear(event)
    if (event.kind === 'passage') {
      const { startedAtMs, endedAtMs } = event.passage
      const times = {
        startedAtMs: startedAtMs - this.shift.startMs(),
        endedAtMs: endedAtMs - this.shift.startMs(),
      }
      const changes = this.book.hearPassage(event.passage)
      this.shift.note({ kind: 'passage', passage: { ...event.passage, ...times }, changes })
      const misroute = sheet?.misrouteOf(event.passage)
      if (misroute) this.shift.tell('alarm', misroute)
    } else if (event.kind === 'report') {
      const { severity, message } = event
      // A wreck's stall must not take the place of the alarm for its derailment.
      const isOldNews = message.code === 'stall' && sheet?.isDerailed(message.params.cut)
      this.shift.tell(isOldNews ? 'info' : severity, message)
    }
  }
}
