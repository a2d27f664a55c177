import { z } from 'zod'

// The four tables of a Modbus device, and where the register map stands in each.

export const INPUT_TABLES = ['discreteInputs', 'inputRegisters'] as const
export const OUTPUT_TABLES = ['coils', 'holdingRegisters'] as const
export const TABLES = [...INPUT_TABLES, ...OUTPUT_TABLES] as const
export type Table = (typeof TABLES)[number]
export type InputTable = (typeof INPUT_TABLES)[number]
export type WritableTable = (typeof OUTPUT_TABLES)[number]

export const MOST_OFFSET = 0xffff
const offset = z.int().min(0).max(MOST_OFFSET)
export const offsetsSchema = z.strictObject({
  discreteInputs: offset,
  inputRegisters: offset,
  coils: offset,
  holdingRegisters: offset,
})

/** For each table, the device's address of the map's first wire. */
export type Offsets = z.infer<typeof offsetsSchema>
export const NO_OFFSETS: Offsets = { discreteInputs: 0, inputRegisters: 0, coils: 0, holdingRegisters: 0 }

const SHORT_NAMES: Record<Table, string> = {
  discreteInputs: 'di',
  inputRegisters: 'ir',
  coils: 'co',
  holdingRegisters: 'hr',
}
export const OFFSETS_FORM = `a list such as di=1000,ir=1000, which names each of di, ir, co and hr at most once, with a number from 0 to ${MOST_OFFSET}`

export function hasOffsets(offsets: Offsets | undefined): offsets is Offsets {
  return offsets !== undefined && TABLES.some((table) => offsets[table] > 0)
}

/** Null if the text is not of the form. PowerShell hands a list with commas over with spaces. */
export function readOffsets(text: string): Offsets | null {
  const named = new Map<Table, number>()
  for (const part of text.trim().split(/[\s,]+/)) {
    const [, name = '', number] = /^([a-z]+)=(\d{1,5})$/.exec(part.toLowerCase()) ?? []
    const table = TABLES.find((each) => [SHORT_NAMES[each], each.toLowerCase()].includes(name))
    if (!table || named.has(table) || Number(number) > MOST_OFFSET) return null
    named.set(table, Number(number))
  }
  return { ...NO_OFFSETS, ...Object.fromEntries(named) }
}

export function writeOffsets(offsets: Offsets): string {
  return TABLES.flatMap((table) =>
    offsets[table] > 0 ? `${SHORT_NAMES[table]}=${offsets[table]}` : [],
  ).join(',')
}
