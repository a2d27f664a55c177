import type { BillSummary } from '../../shared/bills/office.ts'
import { bytesOf, contentOf } from '../log/bill-queries.ts'
import type { BillVersion } from '../log/entries.ts'
import type { Queries } from '../log/queries.ts'

// What the inbox has given before, so that a file which comes again is known for what it is.

export interface EarlierFile {
  bill: number
  bytes: Buffer
}

/** A waiting bill, with the file that was last read for it, as that was read. */
export interface InboxBill extends BillSummary {
  fileName: string
  asRead: BillVersion['content']
}

/** What the inbox last saw under that name, at whatever yard, and whether or not it became a bill. */
export function lastSeen(queries: Queries, name: string): { bytes: Buffer; modifiedMs: number } | null {
  const row = queries.one<{ seq: number; modifiedMs: number }>(
    `SELECT seq, modified_ms AS modifiedMs FROM bill_files CROSS JOIN bill_versions USING (seq)
     WHERE name = ? AND origin IN ('inbox', 'passedOver') ORDER BY seq DESC LIMIT 1`,
    name,
  )
  return row ? { bytes: bytesOf(queries, row.seq), modifiedMs: row.modifiedMs } : null
}

/** The latest that the yard's inbox has taken under that name. */
export function earlierFile(queries: Queries, yard: string, name: string): EarlierFile | null {
  const row = queries.one<{ seq: number; bill: number }>(
    `SELECT seq, bill FROM bill_files CROSS JOIN bill_versions USING (seq)
     WHERE name = ? AND origin = 'inbox' AND yard = ? ORDER BY seq DESC LIMIT 1`,
    name,
    yard,
  )
  return row ? { ...row, bytes: bytesOf(queries, row.seq) } : null
}

/** The waiting bills that were read from a file with that file name or train name, newest first. */
export function namesakesIn(
  queries: Queries,
  queue: readonly BillSummary[],
  fileName: string,
  train: string,
): InboxBill[] {
  return [...queue].reverse().flatMap((waiting) => {
    const file = queries.one<{ seq: number; name: string; train: string }>(
      `SELECT seq, name, train FROM bill_versions CROSS JOIN bill_files USING (seq)
       WHERE bill = ? ORDER BY seq DESC LIMIT 1`,
      waiting.bill,
    )
    const found = file && (file.name === fileName || file.train === train) && contentOf(queries, file.seq)
    return found ? { ...waiting, fileName: file.name, asRead: found.content } : []
  })
}
