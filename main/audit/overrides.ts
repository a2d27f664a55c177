import { FLAGS, type AuditedOverride, type Flag } from '../../shared/audit/report.ts'
import { layOut } from '../../shared/yard/layout.ts'
import type { Queries } from '../log/queries.ts'
import { aftermathOf, withSequel, type Throw } from './aftermath.ts'
import { callsAround, callsIn, confirmationOf, hadTelephone } from './calls.ts'
import { within, type Happened } from './happenings.ts'
import { localTime, momentOf, parsedOr, STAMP, type Stamped } from './moments.ts'
import { yardOf, type Span } from './shifts.ts'

type Row = Stamped &
  Throw & { operator: string; circuits: string; distanceM: number | null; train: string | null }

export function overridesIn(queries: Queries, shift: number, span: Span, own: Happened): AuditedOverride[] {
  const rows = queries.all<Row>(
    `SELECT ${STAMP}, counter AS number, operator, point, lie, circuits,
       nearest_cut AS nearestId, nearest_cut_m AS distanceM, train, cuts.number AS cutNumber
     FROM ${within('overrides', 'JOIN shifts ON shifts.id = shift LEFT JOIN cuts ON cuts.id = nearest_cut LEFT JOIN bills ON bills.seq = cuts.bill')}`,
    { ...span },
  )
  if (rows.length === 0) return []
  const { points } = layOut(yardOf(queries, shift))
  const happened = withSequel(queries, shift, span, own)
  const calls = hadTelephone(queries, shift) ? callsIn(queries, span) : null
  return rows.map((row) => {
    const { record, number, operator, point, lie, distanceM } = row
    const circuits = parsedOr<AuditedOverride['circuits']>(row.circuits, [])
    const nearestCut = distanceM === null ? null : { train: row.train, number: row.cutNumber, distanceM }
    const aftermath = aftermathOf(
      row,
      points.find(({ id }) => id === point),
      happened,
    )
    const reasons = papersOn<'reasons'>(queries, record, 'cause, text FROM reasons')
    const reviews = papersOn<'reviews'>(
      queries,
      record,
      'auditor, known_by AS knownBy, verdict, note FROM reviews',
    )
    const confirmation = calls && confirmationOf(queries, calls, record, point)
    const raised: Record<Flag, boolean> = {
      noReason: reasons.length === 0,
      noFault: circuits[0]?.showed !== 'suspect',
      cutApproaching: nearestCut !== null,
      mishap: aftermath.mishaps.length > 0,
      notConfirmed: calls !== null && !confirmation,
    }
    const flags = FLAGS.filter((flag) => raised[flag])
    return {
      ...momentOf(row),
      number,
      operator,
      point,
      lie,
      circuits,
      nearestCut,
      ...aftermath,
      confirmation,
      calls: calls && callsAround(calls, momentOf(row), confirmation),
      flags,
      reasons,
      reviews,
    }
  })
}

function papersOn<Kind extends 'reasons' | 'reviews'>(
  queries: Queries,
  override: number,
  columnsFrom: string,
): AuditedOverride[Kind] {
  const rows = queries.all<{ wallMs: number }>(
    `SELECT seq AS record, wall_ms AS wallMs, ${columnsFrom} JOIN records USING (seq) WHERE override = ? ORDER BY seq`,
    override,
  )
  return rows.map(({ wallMs, ...paper }) => ({ ...paper, time: localTime(wallMs) })) as AuditedOverride[Kind]
}
