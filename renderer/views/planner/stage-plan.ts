import { at } from '../../../shared/at.ts'
import type { Stand } from '../../../shared/planner/check.ts'

/** Rows count from the lead, which is 0, and slots from the far end of the tracks. A car takes one slot. */
export interface Spot {
  row: number
  slot: number
}

export interface Staging {
  /** By their places in the task. */
  cars: Spot[]
  locomotive: Spot
}

/** The tracks, and then the cars that wait apart. */
export function rowsOf({ tracks, apart }: Stand): number[][] {
  return [...tracks, apart]
}

/** The slots that the longest track and the locomotive's cars take together, at the most. */
export function slotsFor(stands: readonly Stand[]): number {
  const longest = (stand: Stand): number => Math.max(...rowsOf(stand).map(({ length }) => length))
  return Math.max(...stands.map((stand) => longest(stand) + stand.held.length))
}

/** The locomotive waits on the lead with what it holds, or stands up against the cars of the row `inRow`. */
export function staged(stand: Stand, slots: number, inRow = 0): Staging {
  const rows = rowsOf(stand)
  const cars: Spot[] = []
  for (const [index, standing] of rows.entries())
    for (const [slot, car] of standing.entries()) cars[car] = { row: index + 1, slot }
  const first = inRow > 0 ? at(rows, inRow - 1).length : slots - stand.held.length + 1
  for (const [index, car] of stand.held.entries()) cars[car] = { row: inRow, slot: first + index }
  return { cars, locomotive: { row: inRow, slot: first + stand.held.length } }
}

/** The row that a trip between these two goes to, or 0 if none does. */
export function rowBetween(before: Stand, after: Stand): number {
  const rows = rowsOf(after)
  return rowsOf(before).findIndex((cars, row) => cars.length !== rows[row]?.length) + 1
}
