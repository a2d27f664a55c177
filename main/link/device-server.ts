import { responses } from 'jsmodbus'
import { once } from 'node:events'
import { createServer, type AddressInfo, type Socket } from 'node:net'
import type { Table, WritableTable } from '../../shared/link/device-tables.ts'
import { EXCEPTION, holdsBits, MOST_READ, MOST_WRITTEN } from './protocol.ts'

// The library's own server leaves some bad requests unanswered, and answers others with too few values. So each request
// is checked here, in the order that the protocol gives, and the library only puts the answer together.

const HEADER_BYTES = 7
const MOST_LENGTH = 254
const MOST_CONNECTIONS = 16
const COIL_ON = 0xff00

const READS: Record<number, Table> = {
  1: 'coils',
  2: 'discreteInputs',
  3: 'holdingRegisters',
  4: 'inputRegisters',
}
const WRITES: Record<number, { table: WritableTable; isSingle: boolean }> = {
  5: { table: 'coils', isSingle: true },
  6: { table: 'holdingRegisters', isSingle: true },
  15: { table: 'coils', isSingle: false },
  16: { table: 'holdingRegisters', isSingle: false },
}

export interface Device {
  /** A desk's heartbeat is being heard. */
  readonly hasDesk: boolean
  read(table: Table): readonly number[]
  /** Returns false, and changes nothing, if one of the values is out of range. */
  write(table: WritableTable, address: number, values: readonly number[]): boolean
}

export interface DeviceServer {
  port: number
  close(): Promise<void>
}

/** Serves a device over Modbus TCP, as any unit. While one connection is the desk, others can only read. */
export async function serveDevice(device: Device, host: string, port: number): Promise<DeviceServer> {
  const sockets = new Set<Socket>()
  let writer: Socket | null = null

  function answer(socket: Socket, pdu: Buffer): Buffer | number {
    const code = pdu.readUInt8(0)
    const [readTable, write] = [READS[code], WRITES[code]]
    if (!readTable && !write) return EXCEPTION.illegalFunction
    if (pdu.length < 5) return EXCEPTION.illegalValue
    const [address, second] = [pdu.readUInt16BE(1), pdu.readUInt16BE(3)]
    if (readTable) {
      if (pdu.length > 5 || second < 1 || second > MOST_READ[readTable]) return EXCEPTION.illegalValue
      const values = device.read(readTable).slice(address, address + second)
      return values.length < second ? EXCEPTION.illegalAddress : readBody(readTable, values).createPayload()
    }
    const values = write && (write.isSingle ? singleValue(write.table, pdu) : manyValues(write.table, pdu))
    if (!values) return EXCEPTION.illegalValue
    if (address + values.length > device.read(write.table).length) return EXCEPTION.illegalAddress
    if (writer !== socket && writer && sockets.has(writer) && device.hasDesk) return EXCEPTION.busy
    if (!device.write(write.table, address, values)) return EXCEPTION.illegalValue
    writer = socket
    // A write is answered with its own first five bytes.
    return pdu.subarray(0, 5)
  }

  const server = createServer({ noDelay: true }, (socket) => {
    sockets.add(socket)
    let pending = Buffer.alloc(0)
    socket.on('close', () => sockets.delete(socket)).on('error', () => socket.destroy())
    socket.on('drain', () => socket.resume())
    socket.on('data', (bytes: Buffer) => {
      pending = Buffer.concat([pending, bytes])
      while (pending.length >= HEADER_BYTES) {
        const [protocol, length] = [pending.readUInt16BE(2), pending.readUInt16BE(4)]
        // There is no telling where the next request begins.
        if (protocol !== 0 || length < 2 || length > MOST_LENGTH) return void socket.destroy()
        if (pending.length < HEADER_BYTES - 1 + length) return
        const frame = pending.subarray(0, HEADER_BYTES - 1 + length)
        pending = pending.subarray(frame.length)
        if (!socket.write(reply(frame, answer(socket, frame.subarray(HEADER_BYTES))))) socket.pause()
      }
    })
  })
  server.maxConnections = MOST_CONNECTIONS
  await once(server.listen(port, host), 'listening')
  return {
    port: (server.address() as AddressInfo).port,
    close: async () => {
      for (const socket of sockets) socket.destroy()
      await new Promise((resolve) => server.close(resolve))
    },
  }
}

function singleValue(table: WritableTable, pdu: Buffer): number[] | null {
  const value = pdu.readUInt16BE(3)
  if (pdu.length > 5) return null
  if (table === 'holdingRegisters') return [value]
  return value === 0 || value === COIL_ON ? [Number(value === COIL_ON)] : null
}

function manyValues(table: WritableTable, pdu: Buffer): number[] | null {
  const [count, data] = [pdu.readUInt16BE(3), pdu.subarray(6)]
  const bytes = holdsBits(table) ? Math.ceil(count / 8) : count * 2
  if (count < 1 || count > MOST_WRITTEN[table] || pdu[5] !== bytes || data.length !== bytes) return null
  return Array.from({ length: count }, (_, index) =>
    holdsBits(table) ? (data.readUInt8(index >> 3) >> (index & 7)) & 1 : data.readUInt16BE(index * 2),
  )
}

function readBody(table: Table, values: number[]): { createPayload(): Buffer } {
  const [bits, bytes] = [values.map((value) => (value ? 1 : 0)), Math.ceil(values.length / 8)]
  switch (table) {
    case 'coils':
      return new responses.ReadCoilsResponseBody(bits, bytes)
    case 'discreteInputs':
      return new responses.ReadDiscreteInputsResponseBody(bits, bytes)
    case 'holdingRegisters':
      return new responses.ReadHoldingRegistersResponseBody(values.length * 2, values)
    case 'inputRegisters':
      return new responses.ReadInputRegistersResponseBody(values.length * 2, values)
  }
}

function reply(frame: Buffer, answer: Buffer | number): Buffer {
  const pdu = typeof answer === 'number' ? Buffer.of(frame.readUInt8(HEADER_BYTES) | 0x80, answer) : answer
  const header = Buffer.from(frame.subarray(0, HEADER_BYTES))
  header.writeUInt16BE(pdu.length + 1, 4)
  return Buffer.concat([header, pdu])
}
