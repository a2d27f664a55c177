import { once } from 'node:events'
import { connect, createServer } from 'node:net'
import { setImmediate as turn } from 'node:timers/promises'
import { onTestFinished } from 'vitest'
import { SimulatedDevice } from '../../main/automation/simulated-device.ts'
import { readTextBill } from '../../main/bills/read-bill.ts'
import { STEP_MS } from '../../main/engine/field.ts'
import { serveDevice } from '../../main/link/device-server.ts'
import { WEATHERS } from '../../shared/physics.ts'
import { billOf, gavle } from './rig.ts'
import { TowerRig } from './tower.ts'

const LOOPBACK = '127.0.0.1'

/** A simulated yard on a real port, which stands still unless a test steps it. */
export async function openDevice({ yard = gavle(), cuts = null, seed = 1 } = {}) {
  const content = cuts && readTextBill('test.csv', Buffer.from(billOf(cuts).base64, 'base64')).bill
  const plan = { yard, conditions: { seed, weather: WEATHERS.summer, fill: 0 } }
  const told = []
  const device = new SimulatedDevice(plan, content && { file: 'test.csv', content }, ({ code }) =>
    told.push(code),
  )
  const { port, close } = await serveDevice(device, LOOPBACK, 0)
  onTestFinished(close)
  return { device, port, close, told }
}

/** What lies between the desk and the device. While it is cut, bytes are lost and no socket is closed. */
async function layCable(toPort) {
  const cable = { toPort, isCut: false, sockets: new Set() }
  const server = createServer({ noDelay: true }, (near) => {
    const far = connect({ port: cable.toPort, host: LOOPBACK, noDelay: true })
    for (const [from, to] of [
      [near, far],
      [far, near],
    ]) {
      cable.sockets.add(from)
      from.on('data', (bytes) => cable.isCut || to.write(bytes))
      from.on('error', () => undefined).on('close', () => to.destroy())
    }
  })
  await once(server.listen(0, LOOPBACK), 'listening')
  cable.port = server.address().port
  cable.reset = () => cable.sockets.forEach((socket) => socket.destroy())
  onTestFinished(() => void server.close(cable.reset()))
  return cable
}

/** A desk that is linked to a simulated yard over real sockets. Both go by the test's clock. */
export async function openLinked({ yard = gavle(), deviceYard = yard, address, ...options } = {}) {
  const far = await openDevice({ yard: deviceYard, ...options })
  const cable = await layCable(far.port)
  const link = { yard: yard.id, device: { host: LOOPBACK, port: cable.port, unit: 1, ...address } }
  const rig = Object.assign(new LinkedRig({ yard, link }), { far, cable, cuts: options.cuts })
  // The link's own timer goes by the real clock.
  clearTimeout(rig.tower.seat.link?.timer)
  onTestFinished(() => {
    rig.tower.seat.close()
    rig.close()
  })
  return rig
}

class LinkedRig extends TowerRig {
  /** A device that is halted still answers. */
  isDeviceHalted = false
  /** As with a slow PLC. At the link's own pace the tests would take five times as long. */
  scanMs = 100
  /** For something that stands between the desk and the device. */
  beforeScan = null

  get yard() {
    return this.far.device.simulation
  }

  /** Lets both ends' time pass, or less of it if `isDone`. */
  async pass(seconds, isDone = () => false) {
    const { scanMs } = this
    for (let scans = 0; scans < (seconds * 1000) / scanMs && !isDone(); scans++) {
      this.steadyMs += scanMs
      for (let ms = 0; ms < scanMs && !this.isDeviceHalted; ms += STEP_MS) this.far.device.step()
      clearTimeout(this.tower.seat.link?.timer)
      if (this.beforeScan) await this.beforeScan()
      const scan = this.tower.seat.link?.beat()
      await (this.cable.isCut ? turn() : scan)
    }
    return this
  }

  /** Fails unless it comes to that. */
  async waitFor(isDone, seconds = 300) {
    await this.pass(seconds, isDone)
    if (!isDone()) throw new Error(`It did not come to ${isDone} in ${seconds} s`)
    return this
  }

  /** The program dies, and its socket with it. */
  kill() {
    const { link } = this.tower.seat
    link.connection.client.close()
    clearTimeout(link.timer)
    return this.crash()
  }

  untilUp(seconds) {
    return this.waitFor(() => this.shift.desk.engine.state === 'up', seconds)
  }

  untilPassages(count) {
    const { tracker } = this.shift.desk.engine.control
    return this.waitFor(() => !tracker.cuts.length && this.fates.length >= count)
  }

  get fates() {
    return this.query(
      'SELECT number, ordered, reached FROM passages JOIN cuts ON cuts.id = cut ORDER BY number',
    )
  }

  /** The track that each cut really stands in. */
  get whereabouts() {
    const found = this.yard.stock.bodies.flatMap(({ wagons, leg }) =>
      wagons.flatMap(({ cut }) => (cut ? [[cut.number, leg.track?.number]] : [])),
    )
    return Object.fromEntries(found)
  }

  async replaceDevice(options) {
    await this.far.close()
    this.far = await openDevice(options)
    this.cable.toPort = this.far.port
  }
}
