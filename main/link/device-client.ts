import { ModbusTCPClient, UserRequestError } from 'jsmodbus'
import { Socket } from 'node:net'
import type { Table, WritableTable } from '../../shared/link/device-tables.ts'
import type { DeviceAddress } from '../../shared/link/field-link.ts'
import { codeOf, Refusal } from '../user-error.ts'
import { MOST_READ, MOST_WRITTEN } from './protocol.ts'

/** The link's own watchdog is quicker. This only frees a request that it has not. */
const REQUEST_TIMEOUT_MS = 5000
/** The library gives a longer write of registers the wrong length. */
const MOST_AT_ONCE = { ...MOST_WRITTEN, holdingRegisters: 120 }

const READS = {
  discreteInputs: 'readDiscreteInputs',
  inputRegisters: 'readInputRegisters',
  coils: 'readCoils',
  holdingRegisters: 'readHoldingRegisters',
} as const

/** One connection to a Modbus TCP device. It reads and writes whole tables, from their offsets, and rejects with a `Refusal`. */
export class DeviceClient {
  private readonly socket = new Socket().setNoDelay()
  private readonly client: ModbusTCPClient
  private readonly device: DeviceAddress

  constructor(device: DeviceAddress) {
    this.device = device
    this.client = new ModbusTCPClient(this.socket, device.unit, REQUEST_TIMEOUT_MS)
  }

  connect(): Promise<void> {
    return new Promise((resolve, reject) => {
      // The listener stays on, since an error with none would end the program. A request fails by itself.
      this.socket.on('error', (error) => {
        const cause = codeOf(error)
        reject(
          cause === 'ECONNREFUSED' ? new Refusal('linkRefused') : new Refusal('linkUnreachable', { cause }),
        )
      })
      this.socket.once('close', () => reject(new Refusal('linkClosed')))
      this.socket.connect(this.device.port, this.device.host, resolve)
    })
  }

  async read(table: Table, count: number, from = this.offsetOf(table)): Promise<number[]> {
    const values: number[] = []
    while (values.length < count) {
      const asked = Math.min(count - values.length, MOST_READ[table])
      const { response } = await this.client[READS[table]](from + values.length, asked).catch(refuseFor)
      const got = Array.from<number | boolean, number>(response.body.valuesAsArray, Number)
      if (got.length < asked) throw new Refusal('linkGarbled')
      // Bits come in whole bytes.
      values.push(...got.slice(0, asked))
    }
    return values
  }

  async write(table: WritableTable, values: readonly number[]): Promise<void> {
    for (let from = 0; from < values.length; from += MOST_AT_ONCE[table]) {
      const part = values.slice(from, from + MOST_AT_ONCE[table])
      const address = this.offsetOf(table) + from
      const request =
        table === 'coils'
          ? this.client.writeMultipleCoils(address, part.map(Boolean))
          : this.client.writeMultipleRegisters(address, part)
      await request.catch(refuseFor)
    }
  }

  close(): void {
    this.socket.destroy()
  }

  private offsetOf(table: Table): number {
    return this.device.offsets?.[table] ?? 0
  }
}

function refuseFor(error: unknown): never {
  if (!(error instanceof UserRequestError)) throw new Refusal('linkGarbled')
  const { err, response } = error as { err: string; response?: { body: { code?: number } } }
  if (err === 'ModbusException') throw new Refusal('linkException', { exception: response?.body.code ?? '?' })
  throw new Refusal(err === 'Timeout' ? 'linkSilent' : err === 'Offline' ? 'linkClosed' : 'linkGarbled')
}
