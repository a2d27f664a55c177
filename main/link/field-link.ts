import {
  NO_OFFSETS,
  OUTPUT_TABLES,
  type Offsets,
  type Table,
  type WritableTable,
} from '../../shared/link/device-tables.ts'
import {
  LINK_SILENCE_MS,
  type DeviceAddress,
  type LiveWire,
  type TestedOutput,
} from '../../shared/link/field-link.ts'
import type { Severity } from '../../shared/indications.ts'
import { say, type Message } from '../../shared/message.ts'
import type { Layout } from '../../shared/yard/layout.ts'
import { STEP_MS, type FieldOrders } from '../engine/field.ts'
import { Refusal } from '../user-error.ts'
import { checkOutputTables, checkYard } from './device-checks.ts'
import { DeviceClient } from './device-client.ts'
import { PointAdoption } from './point-adoption.ts'
import { checkRoom, registerMapOf, type RegisterMap } from './register-map.ts'
import { ScanTimer } from './scan-timer.ts'
import { decode, encode, putToRest, restingImage, type Image } from './wire.ts'
import { WireWatch } from './wire-watch.ts'

const RETRY_AFTER_MS = 1000
/** To connect, and for both ends to hear each other. */
const GREETING_MS = 3000

/** What a link needs of the desk that it serves. */
export interface FieldWorker {
  /** The desk's mark, never 0. A device that still holds it has had no restart, and no other desk. */
  readonly token: number
  readonly orders: Readonly<FieldOrders>
  readonly isSettingIn: boolean
  /** Is written in place of that output's order. */
  readonly tested: TestedOutput | null
  /** The image's orders are those that leave everything as it stands. */
  regain(image: Image, hasKeptCount: boolean): void
  /** Returns false, and takes nothing from it, if its axle counts cannot be right. */
  see(image: Image): boolean
  hearScanTime(scanMs: number): void
  /** News of the link that does not change its state. */
  hearNews(severity: Severity, news: Message): void
  /** Tells the desk that the link is lost, and again for each try that fails. */
  lose(cause: Message): void
}

interface Connection {
  client: DeviceClient
  /** All that was last read, or written. */
  image: Image
  scans: ScanTimer
  isGreeted: boolean
  /** No output table lies on another table. */
  hasOwnTables: boolean
  /** Null until one has been read. */
  deviceBeat: number | null
  isAlive: boolean
  hasWritten: boolean
  isUp: boolean
  heardAtMs: number
}

/**
 * Works a desk against a Modbus device as a PLC works: it reads the inputs, steps control and writes the orders,
 * once for each of control's steps. So control never steps on old inputs, and a tower that hangs sends no heartbeat.
 */
export class FieldLink {
  private readonly device: DeviceAddress
  private readonly offsets: Offsets
  private readonly layout: Layout
  private readonly map: RegisterMap
  private readonly desk: FieldWorker
  private readonly watch = new WireWatch()
  private readonly adoption: PointAdoption
  readonly advance: (forMs: number) => void
  readonly nowMs: () => number
  private connection: Connection | null = null
  private scanning: Promise<void> | null = null
  private retryAtMs = 0
  private steppedToMs: number
  private deskBeat = 0
  /** Kept from one connection to the next, since a connection may write the token and then fail. */
  private hasLostCount = false
  private timer: NodeJS.Timeout | undefined

  constructor(
    device: DeviceAddress,
    layout: Layout,
    desk: FieldWorker,
    clock: Pick<FieldLink, 'advance' | 'nowMs'>,
  ) {
    this.device = device
    this.offsets = device.offsets ?? NO_OFFSETS
    this.layout = layout
    this.map = registerMapOf(layout)
    this.desk = desk
    this.adoption = new PointAdoption(layout)
    this.advance = clock.advance
    this.nowMs = clock.nowMs
    this.steppedToMs = clock.nowMs()
  }

  get wires(): LiveWire[] {
    return this.watch.list(this.map, this.offsets, this.nowMs())
  }

  get longestScanMs(): number | null {
    return this.connection?.scans.longestMs ?? null
  }

  /** Beats by the real clock, until it is closed. */
  run(): void {
    // Aimed just past the next step, since a beat that comes early has no step to make.
    const waitMs = STEP_MS - ((this.nowMs() - this.steppedToMs) % STEP_MS) + 1
    this.timer = setTimeout(() => {
      this.run()
      // A fault of the program's must end it, as it would in any other step.
      this.beat().catch((error: unknown) =>
        setImmediate(() => {
          throw error
        }),
      )
    }, waitMs)
  }

  /** Resolves when the scan that is under way has ended. */
  beat(): Promise<void> {
    const { connection } = this
    const silentMs = this.nowMs() - (connection?.heardAtMs ?? 0)
    if (connection && silentMs >= (connection.isUp ? LINK_SILENCE_MS : GREETING_MS))
      this.drop(say(connection.isUp || !connection.isAlive ? 'linkSilent' : 'linkNotObeyed'))
    if (!this.connection?.isUp) this.catchUp()
    if (!this.connection && this.nowMs() < this.retryAtMs) return Promise.resolve()
    return (this.scanning ??= this.scanOrDrop().finally(() => (this.scanning = null)))
  }

  /** The last orders are sent if the line is free. Otherwise the device's watchdog sees to the stop. */
  close(): void {
    clearTimeout(this.timer)
    const { connection } = this
    this.connection = null
    this.retryAtMs = Infinity
    if (connection?.isUp && !this.scanning) {
      const values = encode(this.map.holdingRegisters, this.withOrders(connection.image))
      connection.client.write('holdingRegisters', values).catch(() => undefined)
    }
    connection?.client.close()
  }

  private async scanOrDrop(): Promise<void> {
    const connection = (this.connection ??= {
      client: new DeviceClient(this.device),
      image: restingImage(this.layout),
      scans: new ScanTimer(),
      isGreeted: false,
      hasOwnTables: false,
      deviceBeat: null,
      isAlive: false,
      hasWritten: false,
      isUp: false,
      heardAtMs: this.nowMs(),
    })
    try {
      await this.scan(connection)
    } catch (error) {
      if (!(error instanceof Refusal)) throw error
      if (connection === this.connection) this.drop(error.reason)
    }
  }

  private async scan(connection: Connection): Promise<void> {
    const { client, image } = connection
    if (!connection.isGreeted) await this.greet(connection)
    const discreteInputs = await this.read(connection, 'discreteInputs')
    const inputRegisters = await this.read(connection, 'inputRegisters')
    if (connection !== this.connection) return
    checkYard(this.layout, this.map, image.device.mapId)
    const hasBeaten = (connection.deviceBeat ?? image.device.beat) !== image.device.beat
    connection.deviceBeat = image.device.beat
    connection.isAlive ||= hasBeaten
    if (hasBeaten) connection.scans.hearBeat(this.nowMs())
    if (!connection.hasOwnTables)
      await checkOutputTables(client, this.map, this.offsets, { discreteInputs, inputRegisters })
    // Inputs that are all 0 look like any other memory, so the tables are then checked again.
    connection.hasOwnTables ||= discreteInputs.includes(1)
    if (connection !== this.connection) return
    if (this.adoption.fault) throw this.adoption.fault
    // A device whose inputs may be stale gets no heartbeat and no new orders.
    if (!connection.isAlive) return this.withdrawOrders(connection)

    if (connection.isUp) this.work(connection, hasBeaten)
    else this.takeOver(connection)
    image.desk.beat = ++this.deskBeat
    const { token, isSettingIn } = this.desk
    Object.assign(image.desk, { token, isSettingIn })
    const sent = connection.isUp ? this.withOrders(image) : image
    // The points go first, since it is the heartbeat that makes a device act on them.
    const [coils, registers] = [this.outputs('coils', sent), this.outputs('holdingRegisters', sent)]
    await client.write('coils', coils)
    await client.write('holdingRegisters', registers)
    this.watch.note('coils', coils, this.nowMs())
    this.watch.note('holdingRegisters', registers, this.nowMs())
    connection.hasWritten = true
  }

  private async greet(connection: Connection): Promise<void> {
    checkRoom(this.map, this.offsets)
    await connection.client.connect()
    // Asked first and alone, since another yard's device may lack the other addresses.
    const first = await connection.client.read('inputRegisters', 3)
    this.watch.note('inputRegisters', first, this.nowMs())
    checkYard(this.layout, this.map, first.slice(1))
    await this.read(connection, 'coils')
    await this.read(connection, 'holdingRegisters')
    connection.isGreeted = true
    if (connection.image.desk.token !== this.desk.token) this.hasLostCount = true
  }

  private work(connection: Connection, hasBeaten: boolean): void {
    if (this.nowMs() - connection.heardAtMs >= LINK_SILENCE_MS) throw new Refusal('linkSilent')
    if (hasBeaten) connection.heardAtMs = this.nowMs()
    if (!connection.image.device.obeysDesk) throw new Refusal('linkNotObeyed')
    const scanMs = hasBeaten ? connection.scans.usualMs : null
    if (scanMs !== null) this.desk.hearScanTime(scanMs)
    const moved = this.adoption.takeMoved(connection.image.inputs, this.desk.orders)
    if (moved) this.desk.hearNews('alarm', say('pointsMovedOnContact', moved))
    if (this.desk.see(connection.image)) return this.catchUp()
    this.hasLostCount = true
    throw new Refusal('linkCountJumped')
  }

  /** Until the device obeys, it is ordered to stop, and to leave each point where it is. */
  private takeOver(connection: Connection): void {
    const { orders, device } = connection.image
    const isObeyed = device.obeysDesk && connection.hasWritten
    const adopted = isObeyed ? null : this.adoption.adopt(connection.image, this.nowMs())
    if (adopted) this.desk.hearNews('info', adopted)
    putToRest(orders)
    if (!isObeyed) return
    connection.isUp = true
    connection.heardAtMs = this.nowMs()
    this.desk.regain(connection.image, !this.hasLostCount)
    this.hasLostCount = false
  }

  /** A program that has hung cannot run its watchdog, so what this desk has set going is taken back. */
  private async withdrawOrders({ client, image }: Connection): Promise<void> {
    if (image.desk.token !== this.desk.token) return
    const tables = (): number[][] => OUTPUT_TABLES.map((table) => encode(this.map[table], image))
    const before = tables().join()
    putToRest(image.orders)
    if (tables().join() === before) return
    for (const table of OUTPUT_TABLES) await client.write(table, encode(this.map[table], image))
  }

  private async read({ client, image }: Connection, table: Table): Promise<number[]> {
    const values = await client.read(table, this.map[table].length)
    this.watch.note(table, values, this.nowMs())
    decode(this.map[table], values, image)
    return values
  }

  private outputs(table: WritableTable, image: Image): number[] {
    const { tested } = this.desk
    return this.map[table].map((wire) => (wire.tag === tested?.tag ? tested.value : wire.get(image)))
  }

  private withOrders(image: Image): Image {
    return { ...image, orders: this.desk.orders }
  }

  private catchUp(): void {
    const forMs = Math.floor((this.nowMs() - this.steppedToMs) / STEP_MS) * STEP_MS
    this.steppedToMs += forMs
    this.advance(forMs)
  }

  private drop(cause: Message): void {
    this.connection?.client.close()
    if (this.connection?.isUp) this.watch.forgetValues()
    this.retryAtMs = this.nowMs() + (this.connection?.isUp ? 0 : RETRY_AFTER_MS)
    this.connection = null
    this.desk.lose(cause)
  }
}
