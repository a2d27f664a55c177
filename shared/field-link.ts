export const MODBUS_PORT = 502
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
