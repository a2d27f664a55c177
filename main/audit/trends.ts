import { addWeeks } from 'date-fns/addWeeks'
import { format } from 'date-fns/format'
import { startOfISOWeek } from 'date-fns/startOfISOWeek'
import type { Trends } from '../../shared/audit/report.ts'
import { sum } from '../../shared/numbers.ts'
import type { ShiftFilter } from '../../shared/office.ts'
import { hasHump, type Site } from '../../shared/site.ts'
import { layOut, type Point } from '../../shared/yard/layout.ts'
import type { Queries } from '../log/queries.ts'
import { filterParams, MATCHING_SHIFTS, yardOf } from './shifts.ts'

/** To select from: each time that a circuit, point, signal, crossing or lever was found to have failed. */
export const FAULTS = `(SELECT seq, params ->> 'point' AS point,
  coalesce(params ->> 'circuit', params ->> 'signal', params ->> 'crossing', params ->> 'lever') AS circuit FROM events
  WHERE code IN ('circuitSuspect', 'pointCircuitSuspect', 'pointFailed', 'trackSuspect', 'signalFailed', 'gatesFailed', 'leverFailed'))`

const WEEKS = { least: 8, most: 53 }

interface Mark {
  what: 'overrides' | 'faults'
  wallMs: number
  shift: number
  yardSha: string
  point: number | null
  circuit: string | null
}

const weekOf = (time: number | Date): string => format(time, "RRRR-'W'II")

const withPoints = (yard: Site): { yard: Site; points: Point[] } => ({
  yard,
  points: hasHump(yard) ? layOut(yard).points : [],
})

/** Overrides and faults, for each point, circuit, signal or crossing and each week. */
export function trends(queries: Queries, filter: ShiftFilter): Trends {
  const params = filterParams(filter)
  const marks = queries.all<Mark>(
    `SELECT what, wall_ms AS wallMs, shift, yard_sha256 AS yardSha, point, circuit FROM (
       SELECT seq, 'overrides' AS what, nullif(point, 0) AS point, past AS circuit
       FROM overrides LEFT JOIN permissions USING (seq)
       UNION ALL SELECT seq, 'faults', point, circuit FROM ${FAULTS}
     ) CROSS JOIN records USING (seq) CROSS JOIN shifts ON id = shift
     WHERE shift IN (${MATCHING_SHIFTS}) AND wall_ms >= :fromMs AND wall_ms < :toMs ORDER BY wall_ms`,
    params,
  )
  const weeks = weeksFor(marks)
  const sites = new Map<string, { yard: Site; points: Point[] }>()
  const rows = new Map<string, Trends['rows'][number]>()
  let earlier = 0
  for (const { what, wallMs, shift, yardSha, point, ...mark } of marks) {
    const week = weeks.indexOf(weekOf(wallMs))
    if (week < 0) {
      earlier++
      continue
    }
    const layout = sites.get(yardSha) ?? withPoints(yardOf(queries, shift))
    sites.set(yardSha, layout)
    const circuit = mark.circuit ?? layout.points.find(({ id }) => id === point)?.circuit.id ?? '?'
    const key = `${layout.yard.id} ${circuit}`
    const none = (): number[] => weeks.map(() => 0)
    const row = rows.get(key) ?? {
      yardName: layout.yard.name,
      circuit,
      point,
      overrides: none(),
      faults: none(),
    }
    rows.set(key, row)
    row[what][week] = (row[what][week] ?? 0) + 1
  }
  const total = ({ overrides, faults }: Trends['rows'][number]): number =>
    sum([...overrides, ...faults], Number)
  const shifts = queries.one<Trends['shifts']>(
    `SELECT total(simulated) AS simulated, count(*) AS "all" FROM shifts WHERE id IN (${MATCHING_SHIFTS})`,
    params,
  )
  return {
    weeks,
    rows: [...rows.values()].sort((a, b) => total(b) - total(a)),
    earlier,
    shifts: shifts ?? { simulated: 0, all: 0 },
  }
}

/** Every week up to the last mark, quiet ones too. */
function weeksFor(marks: readonly Mark[]): string[] {
  const [first, last] = [marks[0], marks.at(-1)]
  const weeks: string[] = []
  if (!first || !last) return weeks
  const firstMonday = startOfISOWeek(first.wallMs)
  for (
    let monday = startOfISOWeek(last.wallMs);
    weeks.length < (monday >= firstMonday ? WEEKS.most : WEEKS.least);
    monday = addWeeks(monday, -1)
  ) {
    weeks.unshift(weekOf(monday))
  }
  return weeks
}
