import { formatISO } from 'date-fns/formatISO'
import { isValid } from 'date-fns/isValid'
import type { Moment } from '../../shared/audit/report.ts'

/** A row that was selected with `STAMP`. */
export interface Stamped {
  record: number
  wallMs: number
  clockMs: number
}

export const STAMP = 'records.seq AS record, records.wall_ms AS wallMs, records.clock_ms AS clockMs'

/** With its offset, so that the hour which comes twice in autumn can be told apart. */
export function localTime(wallMs: number): string {
  return isValid(wallMs) ? formatISO(wallMs) : ''
}

export function momentOf({ record, wallMs, clockMs }: Stamped): Moment {
  return { record, time: localTime(wallMs), seconds: clockMs / 1000 }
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
