import { TABLES, type Offsets, type Table } from '../../shared/link/device-tables.ts'
import type { LiveWire } from '../../shared/link/field-link.ts'
import { referenceOf, signed } from './protocol.ts'
import type { RegisterMap } from './register-map.ts'

/** Longer than the pause between two tries, so that the inputs of a device that is refused can be watched too. */
const STALE_AFTER_MS = 1500

interface Seen {
  value: number
  atMs: number
  changes: number
  changedAtMs: number | null
}

/** Keeps the raw value of every wire. It counts changes, since a contact may close for less time than a page takes to look. */
export class WireWatch {
  private readonly seen: Record<Table, Seen[]> = {
    discreteInputs: [],
    inputRegisters: [],
    coils: [],
    holdingRegisters: [],
  }

  note(table: Table, values: readonly number[], atMs: number): void {
    for (const [place, value] of values.entries()) {
      const seen = (this.seen[table][place] ??= { value, atMs, changes: 0, changedAtMs: null })
      if (seen.value !== value) Object.assign(seen, { value, changes: seen.changes + 1, changedAtMs: atMs })
      seen.atMs = atMs
    }
  }

  forgetValues(): void {
    for (const seen of Object.values(this.seen).flat()) seen.atMs = -Infinity
  }

  list(map: RegisterMap, offsets: Offsets, nowMs: number): LiveWire[] {
    return TABLES.flatMap((table) =>
      map[table].map(({ kind, tag, meaning }, place) => {
        const {
          value = null,
          atMs = -Infinity,
          changes = 0,
          changedAtMs = null,
        } = this.seen[table][place] ?? {}
        return {
          table,
          address: offsets[table] + place,
          reference: referenceOf(table, offsets[table] + place, offsets[table] + map[table].length),
          tag,
          meaning,
          value:
            value === null || nowMs - atMs >= STALE_AFTER_MS
              ? null
              : kind === 'radar'
                ? signed(value)
                : value,
          changes,
          changedMsAgo: changedAtMs === null ? null : Math.round(nowMs - changedAtMs),
        }
      }),
    )
  }
}
