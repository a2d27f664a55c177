import { randomInt } from 'node:crypto'
import type { Command, Signal } from '../../../../shared/commands.ts'
import { hasControlFor, hasLevers } from '../../../../shared/desks.ts'
import { LINK_FAULTS } from '../../../../shared/field-link.ts'
import { say, type Message, type MessageCode } from '../../../../shared/message.ts'
import { LinkedEngine } from '../../../engine/assemblies/linked-engine.ts'
import { Snapshots } from '../../../engine/assemblies/snapshot.ts'
import { decide as decideAtDesk } from '../../../engine/control/decide.ts'
import { planSetIn } from '../../../engine/control/routing/trips.ts'
import { allow, refuse, type Decision } from '../../../engine/decision.ts'
import { STEP_MS } from '../../../engine/field.ts'
import type { QueuedBill, ShiftPlan } from '../../../log/entries.ts'
import { Panel } from '../../../telephone/panel.ts'
import { Switchboard } from '../../../telephone/switchboard.ts'
import { Alarms, type AlarmKind } from '../../alarms.ts'
import type { Decided, Tell, Works } from '../../desk.ts'
import { humpAlarm } from '../hump-alarms.ts'
import { HumpWorks, MADE_AT_WORK } from '../hump-desk.ts'
import { OverrideWatch } from '../override-watch.ts'
import { LinkedTrains } from './linked-trains.ts'

/** All that lasts from one shift to the next at a desk that is linked to a device. */
export class LinkedWorkings extends HumpWorks implements Works {
  readonly rate = 1
  readonly stepMs = STEP_MS
  readonly engine: LinkedEngine
  readonly trains: LinkedTrains
  readonly overrides = new OverrideWatch()
  readonly alarms: Alarms
  /** Nobody is at its far end. It takes the operator's notes. */
  readonly telephone: Panel
  readonly token = randomInt(1, 0x10000)
  /** What has been logged of the present break, the latest last. */
  faults: Message[] = []
  isSimulator = false
  private readonly queued: (version: number) => QueuedBill | null

  constructor({ yard }: ShiftPlan, tell: Tell, queued: LinkedWorkings['queued']) {
    super()
    this.engine = new LinkedEngine(yard)
    this.trains = new LinkedTrains(this.engine, tell)
    this.alarms = new Alarms((code) => this.alarmKind(code))
    this.telephone = new Panel(yard, new Switchboard(() => this.nowMs), [])
    this.queued = queued
  }

  snapshots(): Snapshots {
    return new Snapshots(this, [this.engine.layout], MADE_AT_WORK)
  }

  halt(): void {
    this.engine.control.pusherSignal.give('stop')
  }

  /** Each shift opens the link anew. */
  makeSafe(): void {
    this.engine.lose()
    this.faults = []
  }

  decide(command: Command): Decided {
    const { trains, engine } = this
    const { control } = engine
    const { yard } = engine.layout
    if (!hasControlFor(yard, command))
      return refuse(command.type === 'signal' && hasLevers(yard) ? 'conductorWorksSignal' : 'notOnThisDesk')
    switch (command.type) {
      case 'note':
        return this.telephone.decide(command)
      case 'acknowledge':
        return allow(() => this.alarms.acknowledge(command.alarm))
      case 'setRate':
        return command.rate === 1 ? allow(() => undefined) : refuse('notOnLink')
      case 'loadBill':
        return this.whenUp(() => trains.load(command.fileName, Buffer.from(command.base64, 'base64')))
      case 'bringBill':
        return this.whenUp(() => trains.fromQueue(command.version, this.queued(command.version)))
      case 'withdrawTrain':
        return this.whenUp(() => trains.withdraw())
      case 'setIn':
        return this.whenUp(() => this.setIn())
      case 'signal':
      case 'askConductor':
        return this.giveSignal(command.signal)
      case 'storeFromBill':
      case 'pressKey':
      case 'pressTrack':
      case 'plug':
        return this.whenUp(() => trains.decideRoute(command))
      case 'setRetarder':
        // A cut that rolls unfollowed can still be braked by hand.
        return engine.state === 'down' ? refuse('linkIsDown') : decideAtDesk(control, command)
      case 'setGroup':
        return command.position === 'shunt'
          ? refuse('notOnLink')
          : this.whenUp(() => decideAtDesk(control, command))
      case 'setMode':
      case 'cancelOne':
      case 'cancelAll':
      case 'stepSelector':
      case 'chooseHump':
      case 'setLocal':
      case 'setAutomatic':
      case 'setExitSpeed':
      case 'setPrediction':
      case 'setRadio':
      case 'throwPoint':
      case 'setOverride':
      case 'setSupply':
      case 'setHeating':
        return this.whenUp(() => decideAtDesk(control, command))
      default:
        return refuse('notOnLink')
    }
  }

  private whenUp(decide: () => Decided): Decided {
    const { state } = this.engine
    return state === 'up' ? decide() : refuse(state === 'down' ? 'linkIsDown' : 'linkIsSettling')
  }

  /** With no bill the train can still be pulled back, which is how it gets behind the weigh rail again. */
  private giveSignal(signal: Signal): Decided {
    const { control } = this.engine
    const give = (): Decision => decideAtDesk(control, { type: 'signal', signal })
    if (signal === 'stop') return give()
    return this.whenUp(() => {
      if (signal !== 'pull' && !this.trains.isAtHump && !control.router.trip) return refuse('noBillForTrain')
      const obstacle = this.crewInTheWay(signal)
      return obstacle ? { refusal: obstacle } : give()
    })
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

  private setIn(): Decision {
    const { control, keys } = this.engine
    const trip = planSetIn(control)
    if ('code' in trip) return { refusal: trip }
    if (control.crest.trainSpeedMps !== 0) return refuse('stopFirst')
    if (keys.isSetDown || keys.isPusherBack) return refuse('shunterKeysOn')
    const obstacle = this.crewInTheWay('quick')
    return obstacle ? { refusal: obstacle } : allow(() => control.startTrip(trip))
  }

  private alarmKind(code: MessageCode): AlarmKind {
    if (code === 'countLost') return { rank: 2, advice: 'adviceCountLost' }
    if (!LINK_FAULTS.includes(code)) return humpAlarm(this.engine.control, code)
    const advice = code === 'linkWrongYard' ? 'adviceWrongYard' : 'adviceLink'
    return { rank: 2, advice, cause: () => 'link', stands: () => this.engine.state === 'down' }
  }
}
