// Facts of the Modbus application protocol, version 1.1b3.

export const TABLES = ['discreteInputs', 'inputRegisters', 'coils', 'holdingRegisters'] as const
export type Table = (typeof TABLES)[number]
export type WritableTable = Extract<Table, 'coils' | 'holdingRegisters'>

/** How many items one request may name. */
export const MOST_READ: Record<Table, number> = {
  discreteInputs: 2000,
  inputRegisters: 125,
  coils: 2000,
  holdingRegisters: 125,
}
export const MOST_WRITTEN: Record<WritableTable, number> = { coils: 1968, holdingRegisters: 123 }

/** What equipment manuals call address 0 of each table. */
export const FIRST_REFERENCE: Record<Table, number> = {
  coils: 1,
  discreteInputs: 10001,
  inputRegisters: 30001,
  holdingRegisters: 40001,
}

export const EXCEPTION = { illegalFunction: 1, illegalAddress: 2, illegalValue: 3, busy: 6 } as const

export function holdsBits(table: Table): boolean {
  return table === 'coils' || table === 'discreteInputs'
}
