import type { Phrase } from '../audit/words.ts'
import type { Offsets, Table } from './device-tables.ts'
import type { Message, MessageCode } from '../message.ts'

const MODBUS_PORT = 502
/** Either end takes the other to be gone after this long without a change in its heartbeat. */
export const LINK_SILENCE_MS = 500
/** Control allows this long for the way to the device and back. */
export const SAFE_SCAN_MS = 100
/** A tested output goes back by itself after this long, so that nothing is left on. */
export const OUTPUT_TEST_MS = 5000
const USUAL_UNIT = 1

/** Where a Modbus TCP device answers. */
export interface DeviceAddress {
  host: string
  port: number
  unit: number
  /** Left out where every table begins at address 0. */
  offsets?: Offsets
}

/** The duty shifts of this yard are worked on that device, and not on the simulated yard. */
export interface LinkPlan {
  /** A yard's id. */
  yard: string
  device: DeviceAddress
}

/** While it is settling, the device is heard again, but wagons that nobody has followed may still roll. */
export type LinkState = 'down' | 'settling' | 'up'

/** Faults that somebody must put right, since waiting does not. */
export const SETUP_FAULTS: MessageCode[] = [
  'linkWrongYard',
  'linkOverlap',
  'linkPastEnd',
  'linkForeignValue',
  'linkMovesPoints',
  'linkWaitsForCrew',
]

export const LINK_FAULTS: MessageCode[] = [
  'linkUnreachable',
  'linkRefused',
  'linkSilent',
  'linkClosed',
  'linkNotObeyed',
  'linkException',
  'linkGarbled',
  'linkCountJumped',
  ...SETUP_FAULTS,
]

/** An output that is held at a value of the tester's choosing. */
export interface TestedOutput {
  tag: string
  value: number
}

export interface LinkIndication {
  address: string
  state: LinkState
  /** Why it is down. Null until the first try has failed. */
  cause: Message | null
  /** The device says that it is one. */
  isSimulator: boolean
  /** The usual time between fresh readings of the device, to the nearest 10 ms. Left out until it has been measured. */
  scanMs?: number
  /** Only while the scan time is, or has only just been, above the safe one. */
  isSlow?: true
  /** Only during a test. */
  tested?: TestedOutput
}

/** One bit or register on the commissioning page. */
export interface LiveWire {
  table: Table
  address: number
  /** As in the wiring list. */
  reference: string
  tag: string
  meaning: Phrase
  /** As the device last gave an input, or was last given an output. Null if that was too long ago. */
  value: number | null
  /** How often the value has changed during this shift. */
  changes: number
  /** Null if it has not. */
  changedMsAgo: number | null
  /** Only for an output that can be tested: the values that it is offered with. */
  testValues?: number[]
}

export interface LiveWires {
  wires: LiveWire[]
  /** The longest time between fresh readings in the last few seconds. */
  longestScanMs: number | null
  /** Why no output can be tested now. */
  obstacle: Message | null
}

export const DEVICE_ADDRESS_FORM = 'HOST, HOST:PORT or HOST:PORT/UNIT, such as 127.0.0.1:1502'

/** Null if the text is not of that form. An IPv6 host stands in square brackets. */
export function readDeviceAddress(text: string): DeviceAddress | null {
  const parts = /^(?:([\w-]+(?:\.[\w-]+)*)|\[([\da-f:.]+)\])(?::(\d{1,5}))?(?:\/(\d{1,3}))?$/i.exec(
    text.trim(),
  )
  if (!parts) return null
  const [, name, ipv6, port = MODBUS_PORT, unit = USUAL_UNIT] = parts
  const address = { host: name ?? ipv6 ?? '', port: Number(port), unit: Number(unit) }
  return address.port >= 1 && address.port <= 65535 && address.unit <= 255 ? address : null
}

export function writeDeviceAddress({ host, port, unit }: DeviceAddress): string {
  return `${host.includes(':') ? `[${host}]` : host}:${port}${unit === USUAL_UNIT ? '' : `/${unit}`}`
}

/** Whether a message is about a state that the link has left. */
export function isOutdatedBy({ state, isSlow }: LinkIndication, code: MessageCode): boolean {
  if (code === 'linkSlow') return !isSlow
  if (code === 'linkIsSettling') return state !== 'settling'
  return state !== 'down' && (code === 'linkIsDown' || LINK_FAULTS.includes(code))
}
