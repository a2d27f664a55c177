import type { AuditedHandover, TimelineEntry } from '../../shared/audit/report.ts'
import { phrase } from '../../shared/audit/words.ts'
import { hasNews } from '../../shared/handover.ts'
import type { Change } from '../../shared/register/changes.ts'
import { acknowledgementIn, handoverOf } from '../log/handover-queries.ts'
import type { Queries } from '../log/queries.ts'
import { unpacked } from '../log/register-rows.ts'
import { within } from './happenings.ts'
import { momentOf, STAMP, type Stamped } from './moments.ts'
import type { Span } from './shifts.ts'

// What a shift's report says of the register and the handover.

/** Bills and passages have entries of their own, and the wagons of a simulated yard that is made anew are no news. */
export function registerEntriesIn(queries: Queries, span: Span): TimelineEntry[] {
  const rows = queries.all<Stamped & { changes: Buffer }>(
    `SELECT ${STAMP}, changes FROM ${within('register_changes')} AND records.kind NOT IN ('bill', 'passage')`,
    { ...span },
  )
  return rows.flatMap(({ changes, ...stamp }) =>
    changesIn(changes).flatMap((change): TimelineEntry[] => {
      if (change.kind === 'bill' || ['stepNewYard', 'stepYardReplaced'].includes(change.message.code))
        return []
      const { message, signed } = change
      const entry = { ...momentOf(stamp), kind: 'register' as const, ...(signed && { signed }) }
      if (change.kind === 'stock')
        return [
          {
            ...entry,
            message: phrase('stockTaken', { count: change.tracks.flatMap(({ wagons }) => wagons).length }),
          },
        ]
      const numbers = 'numbers' in change ? change.numbers : change.wagons.map(({ wagon }) => wagon.id)
      return [{ ...entry, message, numbers: change.kind === 'merge' ? numbers.slice(1) : numbers }]
    }),
  )
}

/** A log that has been tampered with must still get its report. */
function changesIn(stored: Buffer): Change[] {
  try {
    return unpacked<Change[]>(stored).filter((change) => change.kind === 'bill' || change.message.code)
  } catch {
    return []
  }
}

export function handoverIn(queries: Queries, shift: number): AuditedHandover {
  const [found, left] = [handoverOf(queries, shift, 'shiftStart'), handoverOf(queries, shift, 'shiftEnd')]
  const record = acknowledgementIn(queries, shift)
  const stamp =
    record === null ? undefined : queries.one<Stamped>(`SELECT ${STAMP} FROM records WHERE seq = ?`, record)
  return { found: found && hasNews(found) ? found : null, acknowledged: stamp ? momentOf(stamp) : null, left }
}
