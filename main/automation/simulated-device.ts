import { at } from '../../shared/at.ts'
import type { Bill } from '../../shared/bill.ts'
import type { Table, WritableTable } from '../../shared/link/device-tables.ts'
import { LINK_SILENCE_MS } from '../../shared/link/field-link.ts'
import type { GoodsRule } from '../../shared/goods/rules.ts'
import { ruledCuts, rulesAt } from '../../shared/goods/ruling.ts'
import { say, type Message } from '../../shared/message.ts'
import { sum } from '../../shared/numbers.ts'
import { layOut, type Layout } from '../../shared/yard/layout.ts'
import { STEP_MS } from '../engine/field.ts'
import { Simulation } from '../engine/simulation/simulation.ts'
import type { Device } from '../link/device-server.ts'
import { registerMapOf, type RegisterMap } from '../link/register-map.ts'
import { decode, encode, putToRest, restingImage, type Image } from '../link/wire.ts'
import type { ShiftPlan } from '../log/entries.ts'
import { Refusal } from '../user-error.ts'
import { billed } from '../desks/hump/arrivals.ts'
import { obstacleToHumping } from '../desks/hump/humpable.ts'
import { newsOf } from '../desks/hump/simulated/yard-news.ts'

/** The crew waits this long with the signal at stop and the points empty of moving wagons. */
const CREW_COMES_AFTER_MS = 15_000
const SPARE_M = 30

/** The simulated yard behind a register map: what a PLC must do, and a crew that keeps the yard going. */
export class SimulatedDevice implements Device {
  readonly simulation: Simulation
  private readonly layout: Layout
  private readonly map: RegisterMap
  /** The image's inputs and orders are the simulation's own objects, not copies. */
  private readonly image: Image
  private readonly ordered: Image
  private readonly written: Record<WritableTable, number[]>
  private readonly bill: Bill | null
  private readonly tell: (message: Message) => void
  private silentMs = Infinity
  private stillMs = 0
  private nextCutId = 1
  /** The pusher has been signalled since the desk began to set a cut in. */
  private hasSetOff = false

  constructor(
    { yard, conditions }: Pick<ShiftPlan, 'yard' | 'conditions'>,
    bill: { file: string; content: Bill; table?: GoodsRule[] | null } | null,
    tell: (message: Message) => void,
  ) {
    const layout = (this.layout = layOut(yard))
    // The uncoupler parts the train as the desk will have it.
    this.bill = bill && { ...bill.content, cuts: ruledCuts(bill.content.cuts, rulesAt(layout, bill.table)) }
    const problem = this.bill && obstacleToHumping(layout, this.bill)
    if (problem) throw new Refusal(problem.code, { file: bill?.file ?? '', ...problem.params })
    const { inputs, orders } = (this.simulation = new Simulation(layout, conditions))
    const { coils, holdingRegisters, id } = (this.map = registerMapOf(layout))
    this.image = { ...restingImage(layout), inputs, orders }
    Object.assign(this.image.device, { mapId: id, isSimulator: true })
    this.ordered = restingImage(layout)
    this.written = { coils: coils.map(() => 0), holdingRegisters: holdingRegisters.map(() => 0) }
    this.tell = tell
    this.bringTrain()
  }

  get hasDesk(): boolean {
    return this.silentMs < LINK_SILENCE_MS
  }

  read(table: Table): readonly number[] {
    return table === 'coils' || table === 'holdingRegisters'
      ? this.written[table]
      : encode(this.map[table], this.image)
  }

  write(table: WritableTable, address: number, values: readonly number[]): boolean {
    if (values.some((value, index) => value > at(this.map[table], address + index).most)) return false
    this.written[table].splice(address, values.length, ...values)
    return true
  }

  /** Steps by the real clock until what is returned is called. After a stall it does not race to catch up. */
  run(nowMs: () => number): () => void {
    let dueMs = nowMs()
    let timer: NodeJS.Timeout
    const tick = (): void => {
      for (dueMs = Math.max(dueMs, nowMs() - LINK_SILENCE_MS); dueMs <= nowMs(); dueMs += STEP_MS) this.step()
      timer = setTimeout(tick, Math.max(0, dueMs - nowMs()))
    }
    tick()
    return () => clearTimeout(timer)
  }

  step(): void {
    const { simulation, image } = this
    this.watchDesk()
    if (image.device.obeysDesk) this.obey()
    else putToRest(image.orders)
    simulation.step()
    image.device.beat++
    for (const event of simulation.events.splice(0)) {
      if (event.kind === 'setDown') image.device.isSetDown = true
      if (event.kind === 'pusherBack') image.device.isPusherBack = true
      const news = newsOf(event)
      if (news) this.tell(news.message)
    }
    const isStill =
      image.orders.signal === 'stop' &&
      simulation.crew.work.length === 0 &&
      simulation.sensed.every(({ speedMps, inTrack }) => inTrack || speedMps === 0)
    this.stillMs = isStill ? this.stillMs + STEP_MS : 0
    if (this.stillMs >= CREW_COMES_AFTER_MS) this.tidyUp()
  }

  /** Once the watchdog has run out, only a desk that orders stop is obeyed again. */
  private watchDesk(): void {
    const { ordered, image } = this
    const { beat } = ordered.desk
    decode(this.map.holdingRegisters, this.written.holdingRegisters, ordered)
    this.silentMs = ordered.desk.beat === beat ? this.silentMs + STEP_MS : 0
    const obeys = this.hasDesk && (image.device.obeysDesk || ordered.orders.signal === 'stop')
    if (obeys !== image.device.obeysDesk) this.tell(say(obeys ? 'deviceHasDesk' : 'deviceLostDesk'))
    image.device.obeysDesk = obeys
  }

  private obey(): void {
    const { image, simulation } = this
    const { hump } = image.orders
    const wasSettingIn = image.desk.isSettingIn
    decode(this.map.coils, this.written.coils, image)
    decode(this.map.holdingRegisters, this.written.holdingRegisters, image)
    if (image.orders.hump !== hump) this.layout.useHump(image.orders.hump)
    // The shunter gets off again if the train never left, as after a test of that output.
    if (wasSettingIn && !image.desk.isSettingIn && !this.hasSetOff) simulation.shunter.ride = null
    this.hasSetOff = image.desk.isSettingIn && (this.hasSetOff || image.orders.signal !== 'stop')
    if (!image.desk.isSettingIn) Object.assign(image.device, { isSetDown: false, isPusherBack: false })
    else if (!wasSettingIn && !simulation.shunter.ride)
      simulation.shunter.boardToSetIn(simulation.train.wagons[0]?.cut?.id ?? 0)
  }

  private tidyUp(): void {
    const { crew, train, shunter } = this.simulation
    this.stillMs = 0
    const mishap = crew.mishaps().find(({ kind }) => kind !== 'misrouted')
    if (!mishap) return train.cuts.length === 0 && !shunter.ride ? this.bringTrain() : undefined
    const decision = crew.decide(
      mishap.kind === 'derailed'
        ? { kind: 'rerail', cut: mishap.cut }
        : crew.hasRoomFor(mishap)
          ? { kind: 'fetch', cut: mishap.cut }
          : { kind: 'pull', track: mishap.billTrack },
    )
    if ('carryOut' in decision) decision.carryOut()
  }

  /** The tracks that lack room for it are emptied first. */
  private bringTrain(): void {
    const { bill, simulation } = this
    if (!bill) return
    for (const track of this.layout.tracks) {
      const wagons = bill.cuts.flatMap((cut) => (cut.track === track.number ? cut.wagons : []))
      const neededM = SPARE_M + sum(wagons, ({ lengthM }) => lengthM)
      if (wagons.length > 0 && neededM > at(simulation.inputs.freeM, track.index))
        simulation.crew.takeAway(track)
    }
    const cuts = billed(bill.train, bill.cuts, this.nextCutId)
    this.nextCutId += cuts.length
    simulation.bringTrain(cuts)
    this.tell(
      say('trainReady', { train: bill.train, wagons: simulation.train.wagons.length, cuts: cuts.length }),
    )
  }
}
