import type { Message, MessageCode } from './message.ts'

const MODBUS_PORT = 502
/** Either end takes the other to be gone after this long without a change in its heartbeat. */
export const LINK_SILENCE_MS = 500
const USUAL_UNIT = 1

/** Where a Modbus TCP device answers. */
export interface DeviceAddress {
  host: string
  port: number
  unit: number
}

/** The duty shifts of this yard are worked on that device, and not on the simulated yard. */
export interface LinkPlan {
  /** A yard's id. */
  yard: string
  device: DeviceAddress
}

/** While it is settling, the device is heard again, but wagons that nobody has followed may still roll. */
export type LinkState = 'down' | 'settling' | 'up'

export const LINK_FAULTS: MessageCode[] = [
  'linkUnreachable',
  'linkRefused',
  'linkSilent',
  'linkClosed',
  'linkNotObeyed',
  'linkException',
  'linkGarbled',
  'linkWrongYard',
  'linkCountJumped',
]

export interface LinkIndication {
  address: string
  state: LinkState
  /** Why it is down. Null until the first try has failed. */
  cause: Message | null
  /** The device says that it is one. */
  isSimulator: boolean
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
export function isOutdatedBy({ state }: LinkIndication, code: MessageCode): boolean {
  if (code === 'linkIsSettling') return state !== 'settling'
  return state !== 'down' && (code === 'linkIsDown' || LINK_FAULTS.includes(code))
}
