import { LINK_FAULTS, writeDeviceAddress, type DeviceAddress } from '../../shared/field-link.ts'
import type { Indications } from '../../shared/indications.ts'
import { say, type Message } from '../../shared/message.ts'
import { LinkedWorkings } from '../desks/hump/linked/linked-desk.ts'
import { deskIndications } from '../engine/control/indications.ts'
import type { FieldOrders } from '../engine/field.ts'
import { nextStepOnLink } from '../guidance/link-hints.ts'
import type { LinkedDesk } from '../link/field-link.ts'
import type { Image } from '../link/wire.ts'
import type { ShiftLog, ShiftPlan } from '../log/entries.ts'
import { HumpDesk } from './hump-shift.ts'
import type { Succession } from './shift.ts'

/** One shift at a hump whose yard is a device. A `FieldLink` gives it its inputs and its time. */
export class LinkedTower extends HumpDesk<LinkedWorkings> implements LinkedDesk {
  declare readonly plan: ShiftPlan & { device: DeviceAddress }

  constructor(log: ShiftLog, plan: LinkedTower['plan'], wallMs: () => number, succession: Succession = {}) {
    super(
      log,
      plan,
      wallMs,
      succession,
      (tell) => new LinkedWorkings(plan, tell, (version) => log.queued(version, plan)),
    )
  }

  get token(): number {
    return this.workings.token
  }

  get orders(): FieldOrders {
    return this.workings.engine.field.orders
  }

  get isSettingIn(): boolean {
    return this.workings.engine.control.router.trip !== null
  }

  indications(): Indications {
    const { engine, trains, alarms, faults, isSimulator } = this.workings
    const { control, state } = engine
    const tracks = trains.freeLengths().map((track) => ({ ...track, wagons: 0, gapsM: 0 }))
    const shown = {
      ...deskIndications(control),
      ...this.shiftIndications(this.plan.conditions.weather),
      ...{ standing: [], moving: [], pusher: null, skateMen: [] },
      yardState: { tracks, mishaps: [], jobs: [], faults: [] },
      yard: this.plan.yard,
      train: trains.sheet?.indication(control) ?? null,
      alarms: alarms.indication((alarm) =>
        state !== 'down' && LINK_FAULTS.includes(alarm.message.code)
          ? { ...alarm, rank: 3, advice: say('adviceLinkBack') }
          : alarm,
      ),
      link: {
        address: writeDeviceAddress(this.plan.device),
        state,
        cause: faults.at(-1) ?? null,
        isSimulator,
      },
      ...(control.hasLevers && { conductor: { asked: null } }),
    }
    const { message, control: hinted } = nextStepOnLink(shown, this.workings)
    return { ...shown, hint: { message, control: hinted } }
  }

  see({ inputs, device }: Image): boolean {
    const { engine } = this.workings
    if (!engine.followsOn(inputs)) return false
    engine.see(inputs, device)
    return true
  }

  regain({ inputs, orders, device }: Image, hasKeptCount: boolean): void {
    const { workings } = this
    const { engine, trains } = workings
    const isCounted = hasKeptCount && engine.followsOn(inputs)
    const hadTrain = trains.isAtHump
    Object.assign(workings, { faults: [], isSimulator: device.isSimulator })
    const address = writeDeviceAddress(this.plan.device)
    this.tell('info', say(device.isSimulator ? 'linkedToSimulator' : 'linked', { address }))
    engine.see(inputs, device)
    const cuts = engine.regain(orders, isCounted)
    this.hearAll(engine.react())
    if (isCounted || !hadTrain) return
    this.tell('alarm', say('countLost', { train: trains.sheet?.name ?? '?', cuts }))
    trains.sheet = null
  }

  /** A break is logged once, however often the link is tried. That the yard is the wrong one is news all the same. */
  lose(cause: Message): void {
    const { workings } = this
    const others = workings.faults.filter(({ code }) => code !== cause.code)
    const isRepeated = others.length < workings.faults.length
    const isNews = !isRepeated && (others.length === 0 || cause.code === 'linkWrongYard')
    workings.faults = [...others, cause]
    workings.engine.lose()
    if (isNews) this.tell('alarm', cause)
    this.hearAll(workings.engine.react())
  }

  override displayLost(): void {
    const { control } = this.workings.engine
    control.overrideUntilMs = 0
    if (control.signal === 'stop') super.displayLost()
    else this.halt(say('displayLost'))
  }

  protected override abandon(): void {
    const { engine } = this.workings
    engine.lose()
    this.hearAll(engine.react())
  }

  protected step(): void {
    const { workings } = this
    const { engine } = workings
    const wasSettling = engine.state === 'settling'
    this.hearAll(engine.step())
    if (wasSettling && engine.state === 'up') this.journal.tell('info', say('linkSettled'))
    const obstacle = workings.crewInTheWay(engine.control.signal)
    if (!obstacle) return
    workings.halt()
    this.journal.tell('alarm', obstacle)
  }
}
