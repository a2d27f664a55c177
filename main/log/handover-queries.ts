import type { HandoverList } from '../../shared/handover.ts'
import { SHIFT_MARKS, type Queries } from './queries.ts'

/** What a shift was told as it began, or has left as it ended. Null for a shift of a release that kept neither. */
export function handoverOf(
  queries: Queries,
  shift: number,
  at: 'shiftStart' | 'shiftEnd',
): HandoverList | null {
  const json = queries.value<string>(
    `SELECT json FROM records CROSS JOIN handovers USING (seq) WHERE shift = ? AND ${SHIFT_MARKS} AND kind = ?`,
    shift,
    at,
  )
  try {
    const { items, notes } = JSON.parse(json ?? '') as HandoverList
    return { items: [...items], notes: [...notes] }
  } catch {
    // A log that has been tampered with must still get its report.
    return null
  }
}

/** The record by which a shift's operator has acknowledged the handover, if there is one. */
export function acknowledgementIn(queries: Queries, shift: number): number | null {
  return queries.value<number>(
    `SELECT seq FROM records CROSS JOIN commands USING (seq)
     WHERE shift = ? AND type = 'acknowledgeHandover' AND refusal IS NULL ORDER BY seq LIMIT 1`,
    shift,
  )
}
