import { MOST_BILL_BYTES } from '../../../shared/bill.ts'
import { describeIssues } from '../../../shared/describe-issues.ts'
import {
  clashIn,
  dateOf,
  daysAfter,
  LIMITS,
  MOST_ROWS,
  msOf,
  rowSchema,
  stationsIn,
  stationTwiceIn,
  USUAL_CONNECTION_MINUTES,
  type Limits,
  type Row,
  type Timetable,
} from '../../../shared/marshalling/timetable.ts'
import { say, type Message } from '../../../shared/message.ts'
import { round } from '../../../shared/numbers.ts'
import { unescaped } from '../../bills/cell-text.ts'
import { isArchive, newJob, textIn } from '../../bills/read-bill.ts'
import { BillProblem, shortened } from '../../bills/reading/problem.ts'
import type { Grid } from '../../bills/reading/table.ts'
import { linesIn, roughly, separated, SEPARATORS } from '../../bills/reading/text-table.ts'
import { Refusal } from '../../user-error.ts'
import { dateIn, figureIn, momentIn, trainNumberIn, weekdaysIn, type Moment } from './cells.ts'
import { columnNamed, isHeading, type Column, type Field } from './columns.ts'

export interface TimetableReading {
  timetable: Timetable
  warnings: Message[]
}

const MOST_LINES_ABOVE_HEADING = 30
/** A timetable with no dates is today's, unless its first train was due longer ago than this. */
const STILL_TODAY_MS = 6 * 3_600_000

/** Throws a `Refusal` with the line and the cause. A timetable with no dates is laid on the days about `nowMs`. */
export async function readTimetable(
  file: string,
  bytes: Uint8Array,
  nowMs = Date.now(),
): Promise<TimetableReading> {
  if (!isArchive(bytes) || bytes.length > MOST_BILL_BYTES) return readTextTimetable(file, bytes, nowMs)
  const warnings: Message[] = []
  const { workbookGrids } = await import('../../bills/reading/workbook.ts')
  const grids = await workbookGrids(bytes, warnings).catch((error) => refuseAs(file, error))
  return readFrom(
    file,
    warnings,
    nowMs,
    () => grids.find((grid) => grid.some(({ cells }) => isHeading(cells))) ?? [],
  )
}

export function readTextTimetable(file: string, bytes: Uint8Array, nowMs = Date.now()): TimetableReading {
  const inHand = newJob({})
  return readFrom(file, inHand.warnings, nowMs, () => {
    const lines = linesIn(textIn(bytes, inHand))
    for (const { line, text } of lines.slice(0, MOST_LINES_ABOVE_HEADING)) {
      const separator = SEPARATORS.find((each) => isHeading(roughly(text, each)))
      if (separator) return separated(lines.slice(line - 1), separator)
    }
    return []
  })
}

function refuseAs(file: string, error: unknown): never {
  throw error instanceof BillProblem
    ? new Refusal(error.problem.code, { file, ...error.problem.params })
    : error
}

function readFrom(file: string, warnings: Message[], nowMs: number, gridOf: () => Grid): TimetableReading {
  try {
    const rows = dated(linesOf(gridOf(), warnings), nowMs, warnings)
    return {
      timetable: { rows, connectionMinutes: USUAL_CONNECTION_MINUTES },
      warnings: warnings.map(({ code, params }) => say(code, { file, ...params })),
    }
  } catch (error) {
    return refuseAs(file, error)
  }
}

/** A row that may still lack its date. */
interface Line extends Moment {
  line: number
  row: Record<string, unknown> & { train: string }
}

function linesOf(grid: Grid, warnings: Message[]): Line[] {
  const top = grid.findIndex(({ cells }) => isHeading(cells))
  const heading = grid[top]
  if (!heading) throw new BillProblem('timetableNoHeading')
  const columns = heading.cells.map(columnNamed)
  for (const [place, column] of columns.entries()) {
    const name = shortened(heading.cells[place] ?? '')
    if (!column && name) warnings.push(say('timetableColumnUnread', { column: name }))
    if (column && columns.findIndex((each) => each?.field === column.field) < place)
      throw new BillProblem('timetableColumnTwice', { line: heading.line, column: name })
  }
  const lines = grid.slice(top + 1).flatMap(({ line, cells }) => {
    const filled = cells.filter(Boolean)
    if (isHeading(cells)) return []
    // Words on a line of their own are a title or a remark. A lone number or time is a train that lacks the rest.
    const [only = ''] = filled
    if (filled.length === 1 && !/^[\p{L}-]{0,4} ?\d+$/u.test(only) && !momentIn(only)) {
      warnings.push(say('timetableLineUnread', { line, value: shortened(only) }))
      return []
    }
    if (cells.slice(columns.length).some(Boolean)) throw new BillProblem('timetableCellCount', { line })
    return linesFor(line, cells, columns)
  })
  if (lines.length === 0) throw new BillProblem('timetableNoTrains')
  if (lines.length > MOST_ROWS)
    throw new BillProblem('timetableTooLong', { line: lines[MOST_ROWS]?.line ?? 0, most: MOST_ROWS })
  return lines
}

/** A train that both arrives and departs gives two. */
function linesFor(line: number, cells: readonly string[], columns: readonly (Column | null)[]): Line[] {
  const columnOf = (field: Field): number => columns.findIndex((column) => column?.field === field)
  const textOf = (field: Field): string => unescaped(cells[columnOf(field)] ?? '').replace(/^\p{Pd}$/u, '')
  const read = <Value>(
    field: Field,
    reader: (text: string) => Value | null,
    code: Message['code'],
    more = {},
  ): Value | undefined => {
    const value = textOf(field) === '' ? undefined : reader(textOf(field))
    if (value === null) throw new BillProblem(code, { line, value: shortened(textOf(field)), ...more })
    return value
  }
  const limit = (field: Field, name: keyof Limits): Limits => {
    const { factor = 1, heading = '' } = columns[columnOf(field)] ?? {}
    const within = (text: string): number | null => {
      const figure = round((figureIn(text) ?? NaN) * factor, 1)
      return figure >= LIMITS[name].least && figure <= LIMITS[name].most ? figure : null
    }
    const figure = read(field, within, 'timetableBadFigure', { column: shortened(heading), ...LIMITS[name] })
    return figure === undefined ? {} : { [name]: figure }
  }
  const train = trainNumberIn(textOf('train'))
  if (train === '') throw new BillProblem('timetableNoTrain', { line })
  const [arrives, departs] = (['arrives', 'departs'] as const).map((field) =>
    read(field, momentIn, 'timetableBadTime'),
  )
  const [date, weekdays] = [
    read('date', dateIn, 'timetableBadDate'),
    read('days', weekdaysIn, 'timetableBadDays'),
  ]
  const common = { train, ...(weekdays && { weekdays }) }
  if (!arrives && !departs) throw new BillProblem('timetableNoTime', { line, train: shortened(train) })
  const lines: Line[] = []
  if (arrives)
    lines.push({
      line,
      date,
      ...arrives,
      row: { kind: 'arrival', ...common, ...(textOf('bill') && { bill: textOf('bill') }) },
    })
  if (!departs) return lines
  const stations = stationsIn(textOf('stations'))
  if (stations.length === 0) throw new BillProblem('timetableNoStations', { line, train: shortened(train) })
  const station = stationTwiceIn(stations)
  if (station) throw new BillProblem('timetableLineStationTwice', { line, station: shortened(station) })
  const limits = {
    ...limit('max_length_m', 'maxLengthM'),
    ...limit('max_weight_t', 'maxWeightT'),
    ...limit('least_brake_percent', 'leastBrakePercent'),
  }
  const isOvernight = arrives && date && !departs.date && departs.daysOn === 0 && departs.time < arrives.time
  return [
    ...lines,
    {
      line,
      date,
      ...departs,
      ...(isOvernight && { daysOn: 1 }),
      row: { kind: 'departure', ...common, stations, ...limits },
    },
  ]
}

function dated(lines: readonly Line[], nowMs: number, warnings: Message[]): Row[] {
  const firstTime = lines[0]?.time ?? ''
  const hasDates = lines.some(({ date }) => date)
  const since = nowMs - STILL_TODAY_MS
  const firstDay = daysAfter(
    dateOf(since),
    new Date(`${dateOf(since)}T${firstTime}`).getTime() < since ? 1 : 0,
  )
  const rows = lines.map(({ line, date, time, daysOn, row }) => {
    if (hasDates && !date && !row.weekdays) throw new BillProblem('timetableSomeDates', { line })
    const day = daysAfter(date ?? firstDay, daysOn || Number(!date && time < firstTime))
    const parsed = rowSchema.safeParse({ ...row, date: day, time })
    if (!parsed.success)
      throw new BillProblem('timetableBadRow', { line, cause: describeIssues(parsed.error)[0] ?? '' })
    return parsed.data
  })
  // Rows that are out of order put a train on the wrong day, which shows as an arrival after the last departure.
  const lastMs = Math.max(...rows.filter(({ kind }) => kind === 'departure').map(msOf))
  for (const [place, row] of rows.entries())
    if (!hasDates && row.kind === 'arrival' && row.time < firstTime && msOf(row) > lastMs)
      warnings.push(say('timetableNextDay', { line: lines[place]?.line ?? 0, train: row.train }))
  const [first, second] = (clashIn(rows) ?? []).map((place) => lines[place])
  if (first && second)
    throw new BillProblem('timetableLinesClash', {
      line: second.line,
      first: first.line,
      train: second.row.train,
    })
  return rows
}
