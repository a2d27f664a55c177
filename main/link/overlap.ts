import {
  hasOffsets,
  INPUT_TABLES,
  OUTPUT_TABLES,
  type InputTable,
  type Offsets,
  type Table,
  type WritableTable,
} from '../../shared/link/device-tables.ts'
import { say, type Message } from '../../shared/message.ts'
import { Refusal } from '../user-error.ts'
import type { DeviceClient } from './device-client.ts'
import { ADDRESSES, holdsBits } from './protocol.ts'

// Modbus lets a device keep several tables in one memory, where an order could land on an input. That is found by
// reading alone: such a device shows its inputs to the functions that read outputs too.

const WORD_BITS = 16
/** Inputs change between two readings, so one in this many of the set ones may differ. */
const SET_FOR_EACH_DIFFERING = 4
/** Fewer set bits than this could be alike by chance. */
const FEWEST_SET_BITS = 8

/** Values at consecutive addresses. Null is one that cannot be compared. */
interface Stretch {
  from: number
  values: readonly (number | null)[]
}

/** One way in which an output table could show the memory of another table. */
type Overlay = (other: Stretch) => Stretch

const asItIs: Overlay = (other) => other

const registersAsOneBit: Overlay = ({ from, values }) => ({
  from,
  values: values.map((value) => (value === null ? null : Number(value > 0))),
})

const registersAsSixteenBits: Overlay = ({ from, values }) => ({
  from: from * WORD_BITS,
  values: values.flatMap((value) =>
    Array.from({ length: WORD_BITS }, (_, bit) => (value === null ? null : (value >> bit) & 1)),
  ),
})

const bitsPackedInRegisters: Overlay = ({ from, values }) => {
  const first = Math.floor(from / WORD_BITS)
  const words = Array.from({ length: Math.ceil((from + values.length) / WORD_BITS) - first }, (_, word) =>
    Array.from({ length: WORD_BITS }, (_, bit) => values[(first + word) * WORD_BITS + bit - from] ?? 0),
  )
  return {
    from: first,
    values: words.map((bits) => bits.reduce((word, bit, place) => word | (bit << place), 0)),
  }
}

function overlaysOf(output: WritableTable, other: Table): Overlay[] {
  if (holdsBits(output) === holdsBits(other)) return [asItIs]
  return holdsBits(output) ? [registersAsOneBit, registersAsSixteenBits] : [asItIs, bitsPackedInRegisters]
}

const endOf = ({ from, values }: Stretch): number => from + values.length
const meet = (a: Stretch, b: Stretch): boolean => a.from < endOf(b) && b.from < endOf(a)

/** Of the addresses that both have: how many are set in `expected`, and whether `found` has about the same. */
function compare(expected: Stretch, found: Stretch): { set: number; isAlike: boolean } {
  let [set, differing] = [0, 0]
  for (const [index, value] of expected.values.entries()) {
    const other = found.values[expected.from + index - found.from] ?? null
    if (value === null || other === null) continue
    if (value > 0) set++
    if (value !== other) differing++
  }
  return { set, isAlike: differing === 0 || differing * SET_FOR_EACH_DIFFERING < set }
}

/**
 * The refusal for two tables that lie on each other in the device's memory, or null. `read` are all four, as they have
 * just been read. A device with no offsets is asked for no address outside its map, unless its outputs look like its inputs.
 */
export async function findOverlap(
  client: DeviceClient,
  offsets: Offsets,
  read: Record<Table, readonly number[]>,
): Promise<Message | null> {
  const stretchOf = (table: Table): Stretch => ({
    from: offsets[table],
    // The heartbeat is never the same twice.
    values: table === 'inputRegisters' ? [null, ...read[table].slice(1)] : read[table],
  })
  const overlap = (output: WritableTable, other: Table): Message =>
    say('linkOverlap', {
      table: output,
      addresses: addressesOf(stretchOf(output)),
      other,
      otherAddresses: addressesOf(stretchOf(other)),
    })

  /** Whether the output table has the whole input table. Null if the device lacks some of those addresses. */
  async function shows(output: WritableTable, input: InputTable, overlay: Overlay): Promise<boolean | null> {
    const expected = overlay(stretchOf(input))
    if (endOf(expected) > ADDRESSES) return null
    const values = await client
      .read(output, expected.values.length, expected.from)
      .catch((error: unknown) => {
        if (error instanceof Refusal && error.reason.code === 'linkException') return null
        throw error
      })
    const likeness = values && compare(expected, { from: expected.from, values })
    return likeness && likeness.isAlike && likeness.set > 0
  }

  for (const output of [...OUTPUT_TABLES].reverse()) {
    for (const input of [...INPUT_TABLES].reverse()) {
      for (const overlay of overlaysOf(output, input)) {
        const expected = overlay(stretchOf(input))
        const { set, isAlike } = compare(expected, stretchOf(output))
        if (!meet(expected, stretchOf(output)) || !(isAlike || hasOffsets(offsets))) continue
        const isLikely = isAlike && set >= (holdsBits(output) ? FEWEST_SET_BITS : 2)
        if ((await shows(output, input, overlay)) ?? isLikely) return overlap(output, input)
      }
    }
  }

  // A device may also show its input registers at other addresses, where the map number gives them away.
  const [, high, low] = read.inputRegisters
  if (read.holdingRegisters.some((value, index, all) => value === high && all[index + 1] === low))
    return overlap('holdingRegisters', 'inputRegisters')

  // Two output tables have no values to be known by. They share memory if both show the input registers.
  if (!hasOffsets(offsets)) return null
  for (const overlay of overlaysOf('coils', 'holdingRegisters')) {
    const isOneMemory =
      meet(overlay(stretchOf('holdingRegisters')), stretchOf('coils')) &&
      (await shows('holdingRegisters', 'inputRegisters', asItIs)) &&
      (await shows('coils', 'inputRegisters', overlay))
    if (isOneMemory) return overlap('coils', 'holdingRegisters')
  }
  return null
}

function addressesOf(stretch: Stretch): string {
  return `${stretch.from}–${endOf(stretch) - 1}`
}
