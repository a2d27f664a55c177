import type { Table, WritableTable } from '../../shared/link/device-tables.ts'

// Facts of the Modbus application protocol, version 1.1b3.

/** How many addresses a table can have. */
export const ADDRESSES = 0x10000

/** How many items one request may name. */
export const MOST_READ: Record<Table, number> = {
  discreteInputs: 2000,
  inputRegisters: 125,
  coils: 2000,
  holdingRegisters: 125,
}
export const MOST_WRITTEN: Record<WritableTable, number> = { coils: 1968, holdingRegisters: 123 }

const REFERENCE_PREFIX: Record<Table, number> = {
  coils: 0,
  discreteInputs: 1,
  inputRegisters: 3,
  holdingRegisters: 4,
}
const MOST_IN_FOUR_DIGITS = 9999

/** What equipment manuals call an address. A table that ends past 9999 has six digits throughout. */
export function referenceOf(table: Table, address: number, endOfTable: number): string {
  return REFERENCE_PREFIX[table] + String(address + 1).padStart(endOfTable > MOST_IN_FOUR_DIGITS ? 5 : 4, '0')
}

export const EXCEPTION = { illegalFunction: 1, illegalAddress: 2, illegalValue: 3, busy: 6 } as const

export function holdsBits(table: Table): boolean {
  return table === 'coils' || table === 'discreteInputs'
}

/** A register that is read as two's complement. */
export function signed(register: number): number {
  return (register << 16) >> 16
}
