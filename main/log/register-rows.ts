import { gunzipSync, gzipSync } from 'node:zlib'
import type { HandoverList } from '../../shared/handover.ts'
import type { Change, ChangeOf } from '../../shared/register/changes.ts'
import { numberOf } from '../../shared/register/numbers.ts'
import type { Happening } from './entries.ts'
import type { Row } from './rows.ts'

// How the register and the handover are stored.

export function packed(value: unknown): Uint8Array {
  return gzipSync(JSON.stringify(value))
}

export function unpacked<Value>(bytes: Uint8Array): Value {
  return JSON.parse(gunzipSync(bytes).toString()) as Value
}

export function backwards(text: string): string {
  return [...text].reverse().join('')
}

export function stateRow(
  seq: number,
  { shift, yard, shiftKind, state }: Omit<Extract<Happening, { kind: 'registerState' }>, 'kind'>,
): Row {
  return ['register_states', { seq, shift, yard, shift_kind: shiftKind, content: packed(state) }]
}

/** The wagons that leave by a record's changes. The table `departed_wagons` goes by their places in this list. */
export function departuresBy(changes: readonly Change[]): { change: ChangeOf<'leave'>; index: number }[] {
  return changes.flatMap((change) =>
    change.kind === 'leave' ? change.keys.map((_, index) => ({ change, index })) : [],
  )
}

export function changeRows(seq: number, changes: readonly Change[] | undefined): Row[] {
  if (!changes) return []
  const departed = departuresBy(changes).flatMap(({ change, index }, place): Row[] => {
    const number = numberOf({ id: change.numbers[index] ?? null })
    return number === null ? [] : [['departed_wagons', { seq, place, backwards: backwards(number) }]]
  })
  return [['register_changes', { seq, changes: packed(changes) }], ...departed]
}

export function handoverRows(seq: number, handover: HandoverList | undefined): Row[] {
  return handover ? [['handovers', { seq, json: JSON.stringify(handover) }]] : []
}
