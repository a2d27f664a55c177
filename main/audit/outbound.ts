import type { OutboundReport } from '../../shared/audit/report.ts'
import type { DepartureList } from '../../shared/marshalling/departure-list.ts'
import { minutesLate } from '../../shared/marshalling/plan.ts'
import { MINUTE_MS } from '../../shared/marshalling/timetable.ts'
import { sum } from '../../shared/numbers.ts'
import type { Queries } from '../log/queries.ts'
import { unpacked } from '../log/register-rows.ts'
import { localTime } from './moments.ts'

/** In the order in which they left. A list that has been tampered with is for the seal to show, and is left out. */
export function departuresOf(queries: Queries, shift: number): (DepartureList & { record: number })[] {
  const rows = queries.all<{ record: number; list: Buffer }>(
    `SELECT seq AS record, list FROM departures CROSS JOIN records USING (seq) WHERE shift = :shift
       AND seq BETWEEN (SELECT min(seq) FROM records WHERE shift = :shift) AND (SELECT max(seq) FROM records WHERE shift = :shift) ORDER BY seq`,
    { shift },
  )
  return rows.flatMap(({ record, list }) => {
    try {
      return { ...unpacked<DepartureList>(list), record }
    } catch {
      return []
    }
  })
}

export function outboundIn(queries: Queries, shift: number): { outbound?: OutboundReport } {
  const lists = departuresOf(queries, shift)
  if (lists.length === 0) return {}
  const departures = lists.map(
    ({ record, train, track, dueMs, leavesAtMs, wagons, breaches, decision, missed }) => ({
      record,
      train,
      track,
      breaches,
      decision,
      missed,
      wagons: wagons.length,
      due: localTime(dueMs),
      left: localTime(leavesAtMs),
      lateMinutes: minutesLate(leavesAtMs, dueMs),
    }),
  )
  const dwells = lists.flatMap(({ wagons, leavesAtMs }) =>
    wagons.flatMap(({ arrivesAtMs }) => (arrivesAtMs === null ? [] : (leavesAtMs - arrivesAtMs) / MINUTE_MS)),
  )
  const dwell = {
    wagons: dwells.length,
    meanMinutes: Math.round(sum(dwells, (minutes) => minutes) / dwells.length),
    mostMinutes: Math.round(Math.max(...dwells)),
  }
  const outbound = {
    departures,
    onTime: departures.filter(({ lateMinutes }) => lateMinutes === 0).length,
    wagons: sum(departures, ({ wagons }) => wagons),
    dwell: dwells.length > 0 ? dwell : null,
    missedConnections: sum(departures, ({ missed }) => missed.length),
    humpedTwice: sum(lists, ({ wagons }) => wagons.filter(({ timesHumped }) => timesHumped > 1).length),
  }
  return { outbound }
}
