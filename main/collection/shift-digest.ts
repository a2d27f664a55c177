import { stateOfCase, type Case } from '../../shared/audit/cases.ts'
import { overrideMessage } from '../../shared/audit/describe-cases.ts'
import type { ShiftReport, ShiftSummary } from '../../shared/audit/report.ts'
import type { Phrase } from '../../shared/audit/words.ts'
import { hasHump } from '../../shared/site.ts'
import { layOut } from '../../shared/yard/layout.ts'
import { AFTERMATH_S } from '../audit/aftermath.ts'
import { happenedIn, troublesIn, type Happened } from '../audit/happenings.ts'
import { mishapsIn } from '../audit/mishaps.ts'
import { localTime } from '../audit/moments.ts'
import { overridesIn } from '../audit/overrides.ts'
import { counterOf } from '../audit/shift-report.ts'
import { spanOf, stampOf, summaryOf, yardOf, type Span } from '../audit/shifts.ts'
import { clockSetBackIn } from '../audit/timeline.ts'
import { FAULTS } from '../audit/trends.ts'
import type { Queries } from '../log/queries.ts'

/** All that the work list and the period report need of one shift. */
export interface ShiftDigest {
  shift: ShiftSummary
  span: Span
  /** Of its latest record, and of the last that was written while it was worked. */
  seal: string
  workSeal: string
  /** The time of its latest record. */
  latestMs: number
  isByAccount: boolean
  counter: ShiftReport['counter']
  cases: Case[]
  /** By the point's number. */
  cutsOver: Record<number, number>
  faults: { circuit: string; time: string }[]
  clockJumps: Phrase[]
  /** Only if an override's aftermath may reach into the next shift: that one's seal. */
  sequel?: string
}

export function digestOf(log: Queries, id: number, sequelSeal: () => string): ShiftDigest {
  const [span, shift, yard] = [spanOf(log, id), summaryOf(log, id), yardOf(log, id)]
  const points = hasHump(yard) ? layOut(yard).points : []
  const nothing: Happened = { events: [], cuts: [], sights: [] }
  const overrides = overridesIn(log, id, span, shift.overrides > 0 ? happenedIn(log, span) : nothing)
  const cases: Case[] = [
    ...overrides.map((each): Case => {
      const { record, time, deskTime, seconds, flags, point } = each
      return {
        record,
        time,
        deskTime,
        seconds,
        kind: 'override',
        message: overrideMessage(each),
        flags,
        point: point || null,
        ...stateOfCase(each),
      }
    }),
    ...mishapsIn(log, span).map(({ reasons, reviews, ...mishap }): Case => {
      const point = Number(mishap.message.params.point) || null
      return { ...mishap, kind: 'mishap', flags: [], point, ...stateOfCase({ reasons, reviews }) }
    }),
  ]
  const reached = log.all<{ track: number; cuts: number }>(
    'SELECT reached AS track, count(DISTINCT coalesce(cut, -seq)) AS cuts FROM passages WHERE seq BETWEEN :first AND :last GROUP BY 1',
    { ...span },
  )
  const faults = log.all<{ point: number | null; circuit: string | null; wallMs: number }>(
    `SELECT point, circuit, wall_ms AS wallMs FROM ${FAULTS} CROSS JOIN records USING (seq) WHERE seq BETWEEN :first AND :last`,
    { ...span },
  )
  const isLate = overrides.some(({ seconds }) => shift.seconds - seconds <= AFTERMATH_S)
  return {
    shift,
    span,
    cases,
    seal: log.sealOf(log.latestRecordOf(id)),
    workSeal: log.sealOf(span.last),
    isByAccount: log.value('SELECT known_by FROM sign_ons WHERE seq = ?', span.first) === 'account',
    latestMs: stampOf(log, log.latestRecordOf(id)).wallMs,
    counter: counterOf(log, shift, overrides),
    cutsOver: Object.fromEntries(
      points.map(({ id: point, lieToward }) => [
        point,
        reached.reduce((all, { track, cuts }) => all + (lieToward.has(track) ? cuts : 0), 0),
      ]),
    ),
    faults: faults.map(({ point, circuit, wallMs }) => ({
      circuit: circuit ?? points.find((each) => each.id === point)?.circuit.id ?? '?',
      time: localTime(wallMs),
    })),
    clockJumps: [...clockSetBackIn(log, span), ...troublesIn(log, span, ['clockJumped']).events].map(
      ({ message }) => message,
    ),
    ...(isLate && { sequel: sequelSeal() }),
  }
}
