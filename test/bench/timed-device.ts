import { readFileSync } from 'node:fs'
import { readTextBill } from '../../main/bills/read-bill.ts'
import { serveDevice } from '../../main/link/device-server.ts'
import { SimulatedDevice } from '../../main/automation/simulated-device.ts'
import { WEATHERS } from '../../shared/physics.ts'
import { readYard } from '../../shared/yard/read.ts'
import { SHIPPED_YARDS } from '../../shared/yards/index.ts'

// The simulator as a process of its own, which tells its parent what really happens and when.

const [file] = process.argv.slice(2)
const plan = {
  yard: readYard(SHIPPED_YARDS.get('gavle')).yard,
  conditions: { seed: 8002, weather: WEATHERS.summer, fill: 0.6 },
}
const device = new SimulatedDevice(
  plan,
  { file, content: readTextBill(file, readFileSync(file)).bill },
  () => undefined,
)
const { simulation } = device
const step = simulation.step.bind(simulation)
simulation.step = () => {
  const before = [...simulation.inputs.circuitOccupied]
  step()
  const atMs = Number(process.hrtime.bigint()) / 1e6
  for (const [circuit, isOccupied] of simulation.inputs.circuitOccupied.entries())
    if (isOccupied && !before[circuit]) process.send({ kind: 'occupied', circuit, atMs })
  for (const { kind, speedMps, inTrack } of simulation.events) process.send({ kind, speedMps, inTrack })
}
const { port } = await serveDevice(device, '127.0.0.1', 0)
device.run(() => performance.now())
process.on('disconnect', () => process.exit()).send({ port })
