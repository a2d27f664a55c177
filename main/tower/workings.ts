import { isForTelephone, type Command, type Rate, type Signal } from '../../shared/commands.ts'
import { hasControlFor, hasLevers, signalling } from '../../shared/desks.ts'
import { say } from '../../shared/message.ts'
import type { Override } from '../engine/control/automatic-panel.ts'
import { decide as decideAtDesk } from '../engine/control/desk.ts'
import { FollowedCut } from '../engine/control/followed-cut.ts'
import { Route } from '../engine/control/route.ts'
import { storeRoutes } from '../engine/control/setup-panel.ts'
import { Estimate } from '../engine/control/speed/estimate.ts'
import { Run } from '../engine/control/speed/run.ts'
import { allow, andThen, refuse, type Decision } from '../engine/decision.ts'
import { Engine } from '../engine/engine.ts'
import { Body } from '../engine/simulation/body.ts'
import { Snapshots } from '../engine/snapshot.ts'
import type { ArrivingTrain, QueuedBill, ShiftPlan } from '../log/entries.ts'
import { Telephone } from '../telephone/telephone.ts'
import { Alarms } from './alarms.ts'
import { Conductor } from './conductor.ts'
import { obstacleToJob, setIn } from './no-hump.ts'
import { OverrideWatch } from './override-watch.ts'
import { Sorting } from './sorting.ts'
import { TrainSheet } from './train-sheet.ts'
import { Trains, type Tell } from './trains.ts'

/** What a command puts on disk besides itself. */
export type Decided = Decision<{ override?: Override; train?: ArrivingTrain }>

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

/** All that lasts from one shift to the next: the yard, the desk and the train. A snapshot holds the whole of it. */
export class Workings {
  /** How fast a host should let time pass. */
  rate: Rate = 1
  readonly engine: Engine
  readonly trains: Trains
  readonly sorting: Sorting
  readonly overrides = new OverrideWatch()
  readonly alarms: Alarms
  readonly telephone: Telephone
  readonly conductor: Conductor
  private readonly tell: Tell
  private readonly queued: (version: number) => QueuedBill | null

  constructor({ yard, conditions }: ShiftPlan, tell: Tell, queued: Workings['queued']) {
    this.engine = new Engine(yard, conditions, 0)
    this.trains = new Trains(this.engine, conditions.seed, tell)
    this.sorting = new Sorting(this.engine, this.trains, tell)
    this.alarms = new Alarms(this.engine)
    this.telephone = new Telephone({
      engine: this.engine,
      cutNumbered: (number) => this.trains.sheet?.cuts[number - 1],
      rows: () => this.trains.sheet?.indication(this.engine.control).cuts ?? [],
      decide: (command) =>
        this.decide(command.type === 'signal' ? signalling(yard, command.signal) : command),
    })
    this.conductor = new Conductor((signal) => this.giveSignal(signal), tell)
    this.tell = tell
    this.queued = queued
  }

  /** To be called before anything has happened. */
  snapshots(): Snapshots {
    return new Snapshots(this, this.engine.layout, { Body, Estimate, FollowedCut, Route, Run, TrainSheet })
  }

  stopPusher(): void {
    this.engine.control.field.orders.signal = 'stop'
    this.conductor.forget()
    this.sorting.handBack()
  }

  /** Nothing may go on by itself for someone who has not asked for it. Rolling cuts keep their routes. */
  makeSafe(): void {
    this.stopPusher()
    this.engine.control.setAutomatic(false)
    this.engine.control.speed.push.byRadio = false
    this.engine.control.overrideUntilMs = 0
    this.rate = 1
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
      case 'storeFromBill':
        return storeRoutes(control, (id) => trains.sheet?.cutWith(id)?.track ?? 0)
      case 'setIn':
        return this.telephone.outside.isClearingPoint ? refuse('crewInThePoints') : setIn(this.engine)
      case 'setRate':
        return allow(() => (this.rate = command.rate))
      case 'setFault':
        return simulation.faults.decide(command.fault, command.present)
      case 'orderJob': {
        if ('cut' in command.job && control.signal !== 'stop') return refuse('stopFirst')
        const obstacle = obstacleToJob(this.engine, command.job)
        return obstacle ? { refusal: obstacle } : simulation.crew.decide(command.job)
      }
      case 'signal':
        return andThen(this.giveSignal(command.signal), () => this.conductor.forget())
      case 'askConductor':
        return this.conductor.ask(command.signal, control.nowMs)
      case 'pressKey':
      case 'pressTrack':
      case 'plug': {
        const difference = trains.sheet?.differenceFrom(control, command)
        return andThen(decideAtDesk(control, command), () => difference && this.tell('warning', difference))
      }
      case 'setOverride':
        // Sped up, the button would be up again before the hand had reached the point's switch.
        return andThen(decideAtDesk(control, command), () => command.down && this.rate > 1 && (this.rate = 1))
      default:
        return decideAtDesk(control, command)
    }
  }

  private giveSignal(signal: Signal): Decision {
    const { control, simulation } = this.engine
    const { trains } = this
    if (signal !== 'stop' && !trains.isAtHump && !control.trip) return refuse('noTrain')
    const decision = decideAtDesk(control, { type: 'signal', signal })
    if (signal === 'stop' || 'refusal' in decision) return decision
    if (simulation.crew.inThePoints || this.telephone.outside.isClearingPoint)
      return refuse('crewInThePoints')
    const isPush = signal !== 'pull'
    const obstacle = trains.derailment(isPush) ?? (isPush ? trains.crewInTheWay : null)
    return obstacle ? { refusal: obstacle } : decision
  }
}
