import { addDays } from 'date-fns/addDays'
import { getISODay } from 'date-fns/getISODay'
import { lightFormat } from 'date-fns/lightFormat'
import { parseISO } from 'date-fns/parseISO'
import { z } from 'zod'
import { destinationKey } from '../bills/plan.ts'
import { MOST_CELL_CHARS } from '../bills/schemas.ts'
import { tidyText } from '../bills/text.ts'
import { say, type Message } from '../message.ts'
import { destinationSchema, trainNameSchema } from '../register/commands.ts'

// A timetable is stored in the log, so fields are only ever added.

export const MOST_ROWS = 500
export const MOST_STATIONS = 40
export const USUAL_CONNECTION_MINUTES = 120
export const LIMITS = {
  maxLengthM: { least: 6, most: 5000 },
  maxWeightT: { least: 4, most: 30_000 },
  leastBrakePercent: { least: 1, most: 200 },
} as const
export const MINUTE_MS = 60_000
export const DAY_MS = 24 * 60 * MINUTE_MS

const limit = (name: keyof typeof LIMITS): z.ZodOptional<z.ZodNumber> =>
  z.number().min(LIMITS[name].least).max(LIMITS[name].most).optional()
const common = {
  train: trainNameSchema,
  /** In the computer's time zone. With `weekdays`, the first day on which it may run. */
  date: z.iso.date(),
  time: z.iso.time({ precision: -1 }),
  /** Monday is 1. Left out, it runs once. */
  weekdays: z.array(z.int().min(1).max(7)).min(1).max(7).optional(),
}

export const rowSchema = z.discriminatedUnion('kind', [
  z.strictObject({ kind: z.literal('arrival'), ...common, bill: z.string().max(MOST_CELL_CHARS).optional() }),
  z.strictObject({
    kind: z.literal('departure'),
    ...common,
    /** In the order in which they are reached. */
    stations: z.array(destinationSchema).min(1).max(MOST_STATIONS),
    maxLengthM: limit('maxLengthM'),
    maxWeightT: limit('maxWeightT'),
    leastBrakePercent: limit('leastBrakePercent'),
  }),
])

export const timetableSchema = z.strictObject({
  rows: z.array(rowSchema).max(MOST_ROWS),
  connectionMinutes: z
    .int()
    .min(0)
    .max(24 * 60),
})

export type Timetable = z.infer<typeof timetableSchema>
export type Row = z.infer<typeof rowSchema>
export type DepartureRow = Extract<Row, { kind: 'departure' }>
export type Limits = Pick<DepartureRow, keyof typeof LIMITS>

/** One train on one day. Its id stays the same when its time is changed. */
export type Run<Of extends Row = Row> = Of & { run: string; atMs: number }

export function msOf({ date, time }: Pick<Row, 'date' | 'time'>): number {
  return parseISO(`${date}T${time}`).getTime()
}

export function dateOf(atMs: number): string {
  return lightFormat(atMs, 'yyyy-MM-dd')
}

export function timeOf(atMs: number): string {
  return lightFormat(atMs, 'HH:mm')
}

export function daysAfter(date: string, days: number): string {
  return dateOf(addDays(parseISO(date), days).getTime())
}

export function weekdayOf(date: string): number {
  return getISODay(parseISO(date))
}

export function runsOn({ date: first, weekdays }: Row, date: string): boolean {
  return weekdays ? date >= first && weekdays.includes(weekdayOf(date)) : date === first
}

/** In the order of their times. The two dates, both included, bound only the rows that repeat. */
export function runsOf({ rows }: Timetable, from: string, to: string): Run[] {
  const days: string[] = []
  for (let day = from; day <= to; day = daysAfter(day, 1)) days.push(day)
  return rows
    .flatMap((row) =>
      (row.weekdays ? days.filter((day) => runsOn(row, day)) : [row.date]).map((date) => ({
        ...row,
        date,
        run: `${row.kind} ${row.train} ${date}`,
        atMs: msOf({ date, time: row.time }),
      })),
    )
    .sort((a, b) => a.atMs - b.atMs)
}

/** The places of the first two rows that would be the same train on the same day. */
export function clashIn(rows: readonly Row[]): [number, number] | null {
  const shareDay = (a: Row, b: Row): boolean =>
    a.weekdays && b.weekdays
      ? a.weekdays.some((day) => b.weekdays?.includes(day))
      : runsOn(a, b.date) && !b.weekdays
        ? true
        : runsOn(b, a.date) && !a.weekdays
  for (const [place, row] of rows.entries()) {
    const first = rows.findIndex(
      (other) => other.train === row.train && other.kind === row.kind && shareDay(other, row),
    )
    if (first >= 0 && first < place) return [first, place]
  }
  return null
}

export function stationTwiceIn(stations: readonly string[]): string | undefined {
  const keys = stations.map(destinationKey)
  return stations.find((_, place) => keys.indexOf(keys[place] ?? '') < place)
}

/** Why a timetable that fits its schema cannot be worked. */
export function faultInTimetable({ rows }: Timetable): Message | null {
  for (const row of rows) {
    const station = row.kind === 'departure' && stationTwiceIn(row.stations)
    if (station) return say('timetableStationTwice', { train: row.train, station })
  }
  const [first, second] = clashIn(rows) ?? []
  return first === undefined || second === undefined
    ? null
    : say('timetableRowsClash', { first: first + 1, second: second + 1, train: rows[first]?.train ?? '' })
}

/** A comma parts them only where nothing else does, since it also stands in names such as "Washington, PA". */
export function stationsIn(text: string): string[] {
  const parting = /\s*(?:-*>|→|[;|\n])\s*|\s+[\p{Pd}/]\s+/u
  return text
    .split(parting.test(text) ? parting : ',')
    .map(tidyText)
    .filter(Boolean)
}
