import { randomInt } from 'node:crypto'
import { at } from '../../../../shared/at.ts'
import type { BilledCut } from '../../../../shared/bill.ts'
import { traitOf } from '../../../../shared/command-table.ts'
import type { Command, Signal } from '../../../../shared/commands.ts'
import {
  LINK_FAULTS,
  writeDeviceAddress,
  type DeviceAddress,
  type TestedOutput,
} from '../../../../shared/link/field-link.ts'
import type { DeskIndications, Indications, Severity } from '../../../../shared/indications.ts'
import { say, type Message } from '../../../../shared/message.ts'
import type { EngineEvent } from '../../../engine/assemblies/engine.ts'
import { LinkedEngine } from '../../../engine/assemblies/linked-engine.ts'
import { Snapshots } from '../../../engine/assemblies/snapshot.ts'
import { decideAtControl } from '../../../engine/control/decide.ts'
import { planSetIn } from '../../../engine/control/routing/trips.ts'
import { allow, andThen, refuse, type Decision } from '../../../engine/decision.ts'
import type { FieldOrders } from '../../../engine/field.ts'
import type { FieldWorker } from '../../../link/field-link.ts'
import type { Image } from '../../../link/wire.ts'
import type { ShiftPlan } from '../../../log/entries.ts'
import { Panel } from '../../../telephone/panel.ts'
import { Switchboard } from '../../../telephone/switchboard.ts'
import { Alarms } from '../../alarms.ts'
import type { BeforeHint, Decided, Desk, ShiftPort, ShiftShown } from '../../desk.ts'
import { goodsAlarm } from '../goods-alarms.ts'
import { humpAlarm } from '../hump-alarms.ts'
import { HumpDesk, MADE_AT_WORK } from '../hump-desk.ts'
import { RegisterBook } from '../wagons/register-book.ts'
import { CoverBook } from './cover-book.ts'
import { detectionAlarm } from './detection-alarms.ts'
import { LinkHealth } from './link-health.ts'
import { LinkedTrains } from './linked-trains.ts'
import { LinkedWagons } from './linked-wagons.ts'
import { OutputTester } from './output-tester.ts'

export interface LinkedScene {
  kind: 'linked'
  shown: BeforeHint<Indications>
  desk: LinkedDesk
}

/** The desk of a hump whose yard is a device. A `FieldLink` gives it its inputs and its time. */
export class LinkedDesk extends HumpDesk implements Desk, FieldWorker {
  readonly kind = 'linked'
  readonly rate = 1
  readonly engine: LinkedEngine
  readonly book: RegisterBook
  readonly trains: LinkedTrains
  readonly alarms: Alarms
  /** A telephone panel with nobody at the far end, which only takes the operator's notes. */
  readonly telephone: Panel
  readonly token = randomInt(1, 0x10000)
  isSimulator = false
  /** The waiting cuts of a bill that went with the device's count. The tower takes them, and queues them again. */
  readonly givenUp: BilledCut[] = []
  readonly tester: OutputTester
  protected readonly wagons: LinkedWagons
  private readonly covers: CoverBook
  private readonly health = new LinkHealth()
  private readonly address: string

  constructor({ yard }: ShiftPlan, device: DeviceAddress, shift: ShiftPort) {
    super(shift)
    this.engine = new LinkedEngine(yard)
    this.book = new RegisterBook(this.engine.layout, shift)
    this.trains = new LinkedTrains(this.engine, shift, this.book)
    this.covers = new CoverBook(this.engine.control, shift.tell)
    this.tester = new OutputTester(this.engine, shift.tell)
    this.wagons = new LinkedWagons(this.book, this.engine.layout, this.covers)
    this.alarms = new Alarms(
      (code) =>
        this.health.alarmKind(code, () => this.engine.state === 'down') ??
        detectionAlarm(this.engine.control, code) ??
        humpAlarm(this.engine.control, code),
    )
    this.telephone = new Panel(yard, new Switchboard(() => this.nowMs), [])
    this.address = writeDeviceAddress(device)
  }

  snapshots(): Snapshots {
    return new Snapshots(this, [this.engine.layout], MADE_AT_WORK)
  }

  override begin(nextCutId?: number): void {
    super.begin(nextCutId)
    this.covers.takeUp(this.shift.uncoveredOnLink?.() ?? [])
  }

  /** Each shift opens the link anew. */
  makeSafe(): void {
    this.engine.lose()
    this.health.forget()
  }

  override halt(): void {
    super.halt()
    this.tester.end()
  }

  decide(command: Command): Decided {
    const lack = this.lackOfControl(command)
    const [needs, { state }] = [traitOf(command, 'onLink'), this.engine]
    if (lack || needs === 'never') return lack ?? refuse('notOnLink')
    if (state === 'down' && needs !== 'always') return refuse('linkIsDown')
    if (state === 'settling' && needs === 'up') return refuse('linkIsSettling')
    if (command.type === 'testOutput') return this.tester.decide(command)
    const { tested } = this
    if (tested && traitOf(command, 'isStop'))
      return andThen(this.decideAtHump(command), () => this.tester.end())
    if (tested && needs !== 'always') return refuse('outputIsTested', { tag: tested.tag })
    if (command.type === 'note') return this.telephone.decide(command)
    if (command.type === 'setRate') return allow(() => undefined)
    if (command.type === 'setIn') return this.setIn()
    if (command.type === 'confirmPullOut') return this.trains.confirmPullOut(command)
    if (command.type === 'releaseTrack') return this.covers.release(command.track)
    const isSignal = command.type === 'signal' || command.type === 'askConductor'
    return isSignal ? this.giveSignal(command.signal) : this.decideAtHump(command)
  }

  /** With no bill the train can still be pulled back, which is how it gets behind the weigh rail again. */
  private giveSignal(signal: Signal): Decided {
    const { control } = this.engine
    const isPush = signal === 'slow' || signal === 'quick'
    if (isPush && !this.trains.isAtHump && !control.router.trip) return refuse('noBillForTrain')
    const obstacle = this.crewInTheWay(signal)
    return obstacle ? { refusal: obstacle } : decideAtControl(control, { type: 'signal', signal })
  }

  /** By the keys that the crew turns in the yard. */
  crewInTheWay(signal: Signal): Message | null {
    const { control, field, layout } = this.engine
    if (signal === 'stop') return null
    if (field.inputs.crewInPoints) return say('crewInThePoints')
    const track =
      control.router.trip?.track ?? control.points.trackAhead(control.router.nextRoute, layout.hump)
    const cut = control.router.trip?.kind === 'setIn' ? control.router.trip.cut : control.crest.next?.cut
    const isRouted =
      control.hasLevers || control.router.trip !== null || control.router.nextRoute.track !== null
    return signal !== 'pull' && isRouted && cut && track && field.inputs.crewInTrack[track.index]
      ? say('crewInTrack', { track: track.number, cut: cut.number })
      : null
  }

  /** No wire sends the pusher into a track for wagons. */
  protected setOut(): Decision {
    return refuse('notOnLink')
  }

  private setIn(): Decision {
    const { control, keys } = this.engine
    const trip = planSetIn(control)
    if ('code' in trip) return { refusal: trip }
    if (control.crest.trainSpeedMps !== 0) return refuse('stopFirst')
    if (keys.isSetDown || keys.isPusherBack) return refuse('shunterKeysOn')
    const obstacle = this.crewInTheWay('quick')
    if (obstacle) return { refusal: obstacle }
    return allow(() => {
      this.covers.begin(trip, this.trains.sheet?.cutWith(trip.cut.id)?.wagons.at(-1)?.handling === 'no-hump')
      control.startTrip(trip)
    })
  }

  protected override hear(event: EngineEvent): void {
    super.hear(event)
    if (event.kind === 'passage' && event.passage.cut === null) this.wagons.hearUnbilled(event.passage)
    if (event.kind !== 'report') return
    const { code, params } = event.message
    if (code === 'setDown' || code === 'pusherBack') this.covers.hearShunter(code)
    if (code !== 'farEndFouled') return
    // The wires do not tell which wagon has run too far, so all that the register has there are named.
    const standing = this.book.at(Number(params.track)).map(({ wagon, cut }) => ({ billed: wagon, cut }))
    const alarm = goodsAlarm('goodsOverrun', params, standing)
    if (alarm) this.shift.tell('alarm', alarm)
  }

  get orders(): FieldOrders {
    return this.engine.field.orders
  }

  get isSettingIn(): boolean {
    return this.engine.control.router.trip !== null
  }

  get tested(): TestedOutput | null {
    return this.tester.tested
  }

  override lamps(): DeskIndications {
    return this.tester.shownOver(super.lamps())
  }

  scene(ofShift: ShiftShown): LinkedScene {
    const { engine, trains, alarms, isSimulator, tested } = this
    const { control, state } = engine
    const register = this.book.indication()
    const tracks = trains
      .freeLengths()
      .map((track, index) => ({ ...track, wagons: at(register.tracks, index).wagons, gapsM: 0 }))
    const shown = {
      ...this.lamps(),
      ...ofShift(),
      standing: [],
      moving: [],
      pusher: null,
      skateMen: [],
      yardState: { tracks, mishaps: [], jobs: [], faults: [] },
      yard: control.layout.yard,
      train: trains.sheet?.indication(control) ?? null,
      register,
      alarms: alarms.indication((alarm) =>
        state !== 'down' && LINK_FAULTS.includes(alarm.message.code)
          ? { ...alarm, rank: 3, advice: say('adviceLinkBack') }
          : alarm,
      ),
      link: {
        address: this.address,
        state,
        isSimulator,
        ...this.health.indication,
        ...(tested && { tested }),
      },
      ...(control.hasLevers && { conductor: { asked: null } }),
    }
    return { kind: this.kind, shown, desk: this }
  }

  see({ inputs, device }: Image): boolean {
    const { engine } = this
    if (!engine.followsOn(inputs)) return false
    engine.see(inputs, device)
    return true
  }

  /** The pusher is stopped once. The operator may go on, and control then allows for the longer way. */
  hearScanTime(scanMs: number): void {
    this.engine.allowForScan(scanMs)
    const news = this.health.hearScanTime(scanMs, this.nowMs)
    if (news) this.hearNews(news.code === 'linkSlow' ? 'alarm' : 'info', news)
  }

  hearNews(severity: Severity, news: Message): void {
    if (severity === 'alarm') this.halt()
    this.shift.announce(severity, news)
  }

  regain({ inputs, orders, device }: Image, hasKeptCount: boolean): void {
    const { engine, trains } = this
    const isCounted = hasKeptCount && engine.followsOn(inputs)
    const hadTrain = trains.isAtHump
    const gone = engine.control.crest.gone.map(({ cut }) => cut?.id)
    const waiting = trains.unhumped.filter(({ id }) => !gone.includes(id))
    this.health.forget()
    this.isSimulator = device.isSimulator
    this.shift.announce(
      'info',
      say(device.isSimulator ? 'linkedToSimulator' : 'linked', { address: this.address }),
    )
    engine.see(inputs, device)
    const cuts = engine.regain(orders, isCounted)
    if (!isCounted) trains.giveUp(waiting)
    this.hearAll(engine.react())
    this.settleRegister()
    if (isCounted || !hadTrain) return
    this.shift.announce('alarm', say('countLost', { train: trains.sheet?.name ?? '?', cuts }))
    trains.sheet = null
    this.givenUp.push(...waiting)
  }

  lose(cause: Message): void {
    const isNews = this.health.hearFault(cause)
    this.tester.end(say('linkIsDown'))
    this.engine.lose()
    if (isNews) this.shift.announce('alarm', cause)
    this.hearAll(this.engine.react())
  }

  loseDisplay(): boolean {
    const { control } = this.engine
    control.overrideUntilMs = 0
    return control.signal !== 'stop' || this.tested !== null
  }

  abandon(): void {
    const { engine } = this
    engine.lose()
    this.hearAll(engine.react())
  }

  step(): void {
    const { engine } = this
    const wasSettling = engine.state === 'settling'
    this.hearAll(engine.step())
    this.tester.step()
    if (wasSettling && engine.state === 'up') this.shift.tell('info', say('linkSettled'))
    const obstacle = this.crewInTheWay(engine.control.signal)
    if (!obstacle) return
    this.halt()
    this.shift.tell('alarm', obstacle)
  }
}
