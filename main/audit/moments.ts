import { formatISO } from 'date-fns/formatISO'
import { isValid } from 'date-fns/isValid'
import type { DeskMoment } from '../../shared/audit/report.ts'

/** A row that was selected with `STAMP`. */
export interface Stamped {
  record: number
  wallMs: number
  clockMs: number
  /** What the desk's clock showed. Null for a record that belongs to no shift. */
  deskMs: number | null
}

export const STAMP = `records.seq AS record, records.wall_ms AS wallMs, records.clock_ms AS clockMs,
  records.clock_ms + (SELECT wall_ms FROM records AS start WHERE start.shift = records.shift ORDER BY seq LIMIT 1) AS deskMs`

/** With its offset, so that the hour which comes twice in autumn can be told apart. */
export function localTime(wallMs: number): string {
  return isValid(wallMs) ? formatISO(wallMs) : ''
}

export function momentOf({ record, wallMs, clockMs, deskMs }: Stamped): DeskMoment {
  return { record, time: localTime(wallMs), deskTime: localTime(deskMs ?? wallMs), seconds: clockMs / 1000 }
}

/** A log that has been tampered with may hold anything, and must still get a report that says so. */
export function parsedOr<Value>(json: string | null, otherwise: Value): Value {
  try {
    const value: unknown = JSON.parse(json ?? '')
    const isAlike =
      typeof value === 'object' &&
      value !== null &&
      (otherwise === null || Array.isArray(value) === Array.isArray(otherwise))
    return isAlike ? (value as Value) : otherwise
  } catch {
    return otherwise
  }
}
