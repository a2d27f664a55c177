import { isForTelephone, type Command, type Rate, type Signal } from '../../../../shared/commands.ts'
import { isForConnections } from '../../../../shared/connections.ts'
import { hasControlFor, hasLevers, signalling } from '../../../../shared/desks.ts'
import { say } from '../../../../shared/message.ts'
import { isForPlant } from '../../../../shared/plant/commands.ts'
import { isInPlant } from '../../../../shared/plant/faults.ts'
import { Engine } from '../../../engine/assemblies/engine.ts'
import { Snapshots } from '../../../engine/assemblies/snapshot.ts'
import { decide as decideAtDesk } from '../../../engine/control/decide.ts'
import { allow, andThen, refuse, type Decision } from '../../../engine/decision.ts'
import { STEP_MS } from '../../../engine/field.ts'
import { Body } from '../../../engine/simulation/body.ts'
import { lengthOfM } from '../../../engine/simulation/stock.ts'
import type { QueuedBill, ShiftPlan } from '../../../log/entries.ts'
import { Switchboard } from '../../../telephone/switchboard.ts'
import { Telephone } from '../../../telephone/telephone.ts'
import { Alarms } from '../../alarms.ts'
import type { Decided, Tell, Works } from '../../desk.ts'
import { plantAlarm } from '../../interlocking/plant-alarms.ts'
import type { PlantNews } from '../../interlocking/staffed-plant.ts'
import { humpAlarm } from '../hump-alarms.ts'
import { HumpWorks, MADE_AT_WORK } from '../hump-desk.ts'
import { OverrideWatch } from '../override-watch.ts'
import { Conductor } from './conductor.ts'
import { Connections } from './connections/connections.ts'
import { SignalBox } from './connections/signal-box.ts'
import { Junction } from './junction.ts'
import { obstacleToJob, setIn } from './no-hump.ts'
import { Trains } from './simulated-trains.ts'
import { Sorting } from './sorting.ts'

export const ABOUT_TRAINS: readonly Command['type'][] = [
  'loadBill',
  'bringBill',
  'loadPracticeTrain',
  'withdrawTrain',
  'workPlan',
]
const TAKES_OVER: readonly Command['type'][] = [
  'signal',
  'setAutomatic',
  'setGroup',
  'setRadio',
  'pressKey',
  'plug',
  'stepSelector',
  'pressTrack',
  'askConductor',
  'cancelOne',
  'cancelAll',
  'throwPoint',
  'setOverride',
  'setIn',
  'drawOut',
]

/** All that lasts from one shift to the next at a hump: the yard, the desk and the train. */
export class Workings extends HumpWorks implements Works {
  rate: Rate = 1
  readonly stepMs = STEP_MS
  readonly engine: Engine
  readonly trains: Trains
  readonly sorting: Sorting
  readonly overrides = new OverrideWatch()
  readonly alarms: Alarms
  readonly telephone: Telephone
  readonly conductor: Conductor
  readonly connections: Connections
  readonly box: SignalBox
  readonly junction: Junction | null
  private readonly tell: Tell
  private readonly queued: (version: number) => QueuedBill | null

  constructor({ yard, conditions }: ShiftPlan, tell: Tell, queued: Workings['queued']) {
    super()
    this.engine = new Engine(yard, conditions, 0)
    this.trains = new Trains(this.engine, conditions.seed, tell)
    this.sorting = new Sorting(this.engine, this.trains, tell)
    const board = new Switchboard(() => this.nowMs)
    const junction = (this.junction = yard.plant
      ? new Junction(yard.plant, conditions.seed, board, tell)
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
    this.conductor = new Conductor((signal) => this.giveSignal(signal), tell)
    this.tell = tell
    this.queued = queued
  }

  snapshots(): Snapshots {
    const constants = [this.engine.layout, this.connections.plant.layout, this.junction?.plant.layout]
    return new Snapshots(this, constants, { Body, ...MADE_AT_WORK })
  }

  halt(): void {
    this.junction?.showRepeater('stop')
    this.engine.control.pusherSignal.give('stop')
    this.conductor.forget()
    this.sorting.handBack()
  }

  /** Rolling cuts keep their routes, and a junction is left to its own operator. */
  makeSafe(): void {
    this.halt()
    if (this.junction) this.junction.plant.isAutomatic = true
    this.engine.control.setAutomatic(false)
    this.engine.control.speed.push.byRadio = false
    this.engine.control.overrideUntilMs = 0
    this.rate = 1
  }

  /** A cut that comes back from the junction goes on up the hump, if it was being pushed. */
  stepJunction(): PlantNews | null | undefined {
    return this.junction?.step(this.nowMs, (repeater) => {
      const decision =
        repeater === 'slow' || repeater === 'quick' ? this.conductor.ask(repeater, this.nowMs) : null
      if (decision && 'refusal' in decision) this.tell('warning', decision.refusal)
      else decision?.carryOut()
    })
  }

  /** A person who moves the train or changes its way takes over from a plan that works by itself. */
  decide(command: Command, byPlan = false): Decided {
    const decision = this.decideAlone(command)
    if (byPlan || !this.sorting.isAutomatic || !TAKES_OVER.includes(command.type)) return decision
    return andThen(decision, () => {
      this.sorting.handBack()
      this.tell('warning', say('planHandedBack'))
    })
  }

  private decideAlone(command: Command): Decided {
    const { control, simulation } = this.engine
    const { trains, sorting } = this
    const { yard } = control.layout
    if (isForTelephone(command)) return this.telephone.decide(command)
    if (!hasControlFor(yard, command))
      return refuse(command.type === 'signal' && hasLevers(yard) ? 'conductorWorksSignal' : 'notOnThisDesk')
    const { junction, connections } = this
    if (isForPlant(command)) return junction?.decide(command) ?? refuse('notOnThisDesk')
    if (isForConnections(command))
      return command.type === 'callForWagons'
        ? this.box.callFor(command.track, command.connection)
        : connections.decide(command)
    if (junction?.pulled && [...ABOUT_TRAINS, 'setIn', 'drawOut'].includes(command.type))
      return refuse('engineAtJunction')
    const isSettingInRest = command.type === 'setIn' && control.crest.next?.cut?.staysCoupled
    const claim = (ABOUT_TRAINS.includes(command.type) || isSettingInRest) && sorting.claim
    if (claim) return { refusal: claim }
    switch (command.type) {
      case 'workPlan':
        return sorting.start(command)
      case 'setPlanAutomatic':
        return sorting.setAutomatic(command.on)
      case 'endPlan':
        return sorting.end()
      case 'drawOut':
        return this.telephone.outside.isClearingPoint ? refuse('crewInThePoints') : sorting.drawOut(command)
      case 'acknowledge':
        return allow(() => this.alarms.acknowledge(command.alarm))
      case 'setWeather':
        return allow(() => simulation.changeWeather(command.weather))
      case 'loadBill':
        return trains.load(command.fileName, Buffer.from(command.base64, 'base64'))
      case 'bringBill':
        return trains.fromQueue(command.version, this.queued(command.version))
      case 'loadPracticeTrain':
        return trains.practise()
      case 'withdrawTrain':
        return trains.withdraw()
      case 'setIn':
        return this.telephone.outside.isClearingPoint ? refuse('crewInThePoints') : setIn(this.engine)
      case 'setRate':
        return allow(() => (this.rate = command.rate))
      case 'setFault': {
        const { fault, present } = command
        if (!isInPlant(fault)) return simulation.faults.decide(fault, present)
        return junction?.plant.traffic.apparatus.decide(fault, present) ?? refuse('notOnThisDesk')
      }
      case 'pullBack':
        return junction?.pulled ? junction.ask('pull') : this.pullBack()
      case 'setGroup':
        return connections.turnGroup(command)
      case 'orderJob': {
        if ('cut' in command.job && control.signal !== 'stop') return refuse('stopFirst')
        const obstacle = obstacleToJob(this.engine, command.job) ?? connections.obstacleTo(command.job)
        return obstacle ? { refusal: obstacle } : simulation.crew.decide(command.job)
      }
      case 'signal':
        return andThen(this.giveSignal(command.signal), () => {
          this.conductor.forget()
          junction?.showRepeater('stop')
        })
      case 'askConductor':
        if (junction?.pulled) return junction.ask(command.signal)
        return this.conductor.ask(command.signal, control.nowMs)
      case 'storeFromBill':
      case 'pressKey':
      case 'pressTrack':
      case 'plug':
        return trains.decideRoute(command)
      case 'setOverride':
        // Sped up, the button would be up again before the hand had reached the point's switch.
        return andThen(decideAtDesk(control, command), () => command.down && this.rate > 1 && (this.rate = 1))
      default:
        return decideAtDesk(control, command)
    }
  }

  private pullBack(): Decision {
    const { control, simulation } = this.engine
    const { sheet } = this.trains
    if (!this.junction || !sheet || !this.trains.isAtHump) return refuse('noTrain')
    if (control.signal !== 'stop' || this.conductor.asked || simulation.train.speedMps !== 0)
      return refuse('stopFirst')
    const obstacle = this.trains.derailment(false)
    if (obstacle) return { refusal: obstacle }
    if (control.router.trip || sheet.indication(control).cuts.some(({ state }) => state !== 'waiting'))
      return refuse('humpingHasBegun', { train: sheet.name })
    return this.junction.pullBack(sheet.name, lengthOfM(simulation.train.wagons))
  }

  private giveSignal(signal: Signal): Decision {
    const { control, simulation } = this.engine
    const { trains } = this
    if (signal !== 'stop' && this.junction?.pulled) return refuse('engineAtJunction')
    if (signal !== 'stop' && !trains.isAtHump && !control.router.trip) return refuse('noTrain')
    const decision = decideAtDesk(control, { type: 'signal', signal })
    if (signal === 'stop' || 'refusal' in decision) return decision
    if (simulation.crew.inThePoints || this.telephone.outside.isClearingPoint)
      return refuse('crewInThePoints')
    const isPush = signal !== 'pull'
    const obstacle = trains.derailment(isPush) ?? (isPush ? trains.crewInTheWay : null)
    return obstacle ? { refusal: obstacle } : decision
  }
}
