import { spawn, spawnSync } from 'node:child_process'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { onTestFinished } from 'vitest'
import { NO_OFFSETS, TABLES } from '../../shared/link/device-tables.ts'
import { openLinked } from './link.ts'

const HAS_VERSION_3_0 =
  'import serial_asyncio, pymodbus.server.async_io; from pymodbus.datastore import ModbusSlaveContext'
/** Debian's package is for the system's Python, which need not be first on the path. */
const PYTHON = ['/usr/bin/python3', 'python3', 'python'].find(
  (python) => spawnSync(python, ['-c', HAS_VERSION_3_0]).status === 0,
)

export const whyNoPymodbus = () =>
  PYTHON ? null : 'pymodbus 3.0 is not installed (Debian 12 has python3-pymodbus and python3-serial-asyncio)'

/** Which block of the PLC's memory each table is. */
export const MEMORIES = {
  'bits and words': {
    discreteInputs: 'bits',
    coils: 'bits',
    inputRegisters: 'words',
    holdingRegisters: 'words',
  },
  'one block': { discreteInputs: 'all', coils: 'all', inputRegisters: 'all', holdingRegisters: 'all' },
  'four blocks': Object.fromEntries(TABLES.map((table) => [table, table])),
}

/**
 * A desk that is linked to a PLC of pymodbus, which is wired to a simulated yard. `offsets` are the PLC's, and the desk's too
 * unless `desk` says otherwise. The rig's `writes` are those that the PLC has had.
 */
export async function openThroughPymodbus({
  memory,
  offsets: given = {},
  unit = 7,
  desk = {},
  passesOrders = true,
  ...options
}) {
  const offsets = { ...NO_OFFSETS, ...given }
  const rig = await openLinked({ ...options, address: { unit, offsets, ...desk } })
  const lengths = Object.fromEntries(TABLES.map((table) => [table, rig.far.device.read(table).length]))
  const plan = { simulatorPort: rig.far.port, unit, offsets, lengths, blocks: MEMORIES[memory], passesOrders }
  const plc = spawn(PYTHON, [join(import.meta.dirname, 'pymodbus-plc.py'), JSON.stringify(plan)], {
    stdio: ['pipe', 'pipe', 'inherit'],
  })
  onTestFinished(() => void plc.kill())
  const lines = createInterface(plc.stdout)[Symbol.asyncIterator]()
  const nextNumber = async () => {
    const { value, done } = await lines.next()
    if (done) throw new Error('The PLC has ended.')
    return Number(value)
  }
  rig.cable.toPort = await nextNumber()
  rig.beforeScan = async () => {
    plc.stdin.write('\n')
    rig.writes = await nextNumber()
  }
  return rig
}
