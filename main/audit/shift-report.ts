import { hardestImpactIn, HUMPING_TROUBLES } from '../../shared/audit/humping.ts'
import {
  departuresIn,
  entriesWith,
  harmfulImpactsIn,
  INCIDENT_KINDS,
  type ShiftReport,
  type ShiftSummary,
} from '../../shared/audit/report.ts'
import { GOODS_INCIDENTS } from '../../shared/goods/codes.ts'
import type { Message } from '../../shared/message.ts'
import { sum } from '../../shared/numbers.ts'
import type { KnownBy } from '../../shared/office.ts'
import { hasHump } from '../../shared/site.ts'
import type { Queries } from '../log/queries.ts'
import { dangerousWagonsIn } from './dangerous-wagons.ts'
import { happenedIn, trainsIn } from './happenings.ts'
import { mishapsIn } from './mishaps.ts'
import { parsedOr } from './moments.ts'
import { outboundIn } from './outbound.ts'
import { overridesIn } from './overrides.ts'
import { handoverIn } from './register-entries.ts'
import { spanOf, summaryOf, yardOf, type Span } from './shifts.ts'
import { timelineOf } from './timeline.ts'

export function shiftReport(queries: Queries, id: number): ShiftReport {
  const span = spanOf(queries, id)
  const shift = { ...summaryOf(queries, id), ...particularsOf(queries, id, span) }
  const happened = happenedIn(queries, span)
  const overrides = overridesIn(queries, id, span, happened)
  const trains = trainsIn(queries, span)
  const timeline = timelineOf(queries, span, happened, { overrides, trains })
  const humped = new Map(happened.cuts.map((each) => [each.id ?? -each.cut.record, each.cut]))
  const incidents = INCIDENT_KINDS.map((kind) => [
    kind,
    timeline.filter((entry) => entry.kind === kind).length,
  ])
  const sealedRecord = queries.latestRecordOf(id)
  const yard = yardOf(queries, id)
  const atStation = !hasHump(yard)
  const departures = departuresIn(timeline).length
  const cuts = happened.cuts.map(({ cut }) => cut)
  return {
    ...(atStation && { atStation }),
    shift,
    ...outboundIn(queries, id),
    handover: handoverIn(queries, id),
    goodsIncidents: entriesWith(timeline, GOODS_INCIDENTS),
    counter: counterOf(queries, shift, overrides),
    totals: {
      trains: atStation
        ? departures
        : new Set([...trains.map(({ record }) => record), ...happened.cuts.flatMap(({ bill }) => bill ?? [])])
            .size,
      cuts: humped.size,
      wagons: sum([...humped.values()], ({ wagons }) => wagons.length),
      ...(Object.fromEntries(incidents) as Record<(typeof INCIDENT_KINDS)[number], number>),
      harmfulImpacts: harmfulImpactsIn(timeline).length,
      overruns: HUMPING_TROUBLES.overruns(timeline).length,
      stalls: HUMPING_TROUBLES.stalls(timeline).length,
      ledAway: HUMPING_TROUBLES.ledAway(timeline).length,
      ...(!atStation && yard.plant && { junctionTrains: departures }),
    },
    hardestImpact: hardestImpactIn({ cuts, timeline }),
    overrides,
    mishaps: mishapsIn(queries, span),
    trains,
    cuts,
    dangerousWagons: dangerousWagonsIn(queries, span),
    timeline,
    seal: queries.sealOf(sealedRecord),
    sealedRecord,
  }
}

/** The one before it on the same counter. */
export function previousOnCounter(queries: Queries, shift: number): number | null {
  return queries.value<number>(
    'SELECT max(other.id) FROM shifts AS own JOIN shifts AS other USING (yard, kind) WHERE own.id = ? AND other.id < own.id',
    shift,
  )
}

function particularsOf(
  queries: Queries,
  id: number,
  span: Span,
): Omit<ShiftReport['shift'], keyof ReturnType<typeof summaryOf>> {
  const row = queries.one<{
    knownBy: KnownBy | null
    tookOver: number | null
    version: string
    atStart: string | null
    atEnd: string | null
  }>(
    `SELECT known_by AS knownBy, took_over AS tookOver, program_version AS version,
       sign_ons.out_of_order AS atStart, sign_offs.out_of_order AS atEnd
     FROM shifts LEFT JOIN sign_ons ON sign_ons.seq = :first LEFT JOIN sign_offs ON sign_offs.seq = :last WHERE id = :id`,
    { id, ...span },
  )
  const recordedMs = recordedUntilMs(queries, id)
  const listIn = (json: string | null = null): Message[] | null => (json === null ? null : parsedOr(json, []))
  return {
    knownBy: row?.knownBy ?? null,
    tookOver: row?.tookOver ?? null,
    programVersion: row?.version ?? '',
    outOfOrderAtStart: listIn(row?.atStart),
    outOfOrderAtEnd: listIn(row?.atEnd),
    playbackSeconds: recordedMs === null ? null : recordedMs / 1000,
  }
}

export function recordedUntilMs(queries: Queries, shift: number): number | null {
  return queries.value<number>(
    'SELECT to_ms FROM records CROSS JOIN playback USING (seq) WHERE shift = ? ORDER BY records.seq DESC LIMIT 1',
    shift,
  )
}

export function counterOf(
  queries: Queries,
  shift: ShiftSummary,
  overrides: ShiftReport['overrides'],
): ShiftReport['counter'] {
  const { counterAtStart: atStart, counterAtEnd: atEnd } = shift
  const before = previousOnCounter(queries, shift.id)
  const previous = before === null ? null : { shift: before, atEnd: summaryOf(queries, before).counterAtEnd }
  const reconciled =
    atStart === (previous?.atEnd ?? 0) &&
    shift.addsUp &&
    overrides.every(({ number }, index) => number === atStart + index + 1)
  return { previous, atStart, overrides: overrides.length, atEnd, reconciled }
}
