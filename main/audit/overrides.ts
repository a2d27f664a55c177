import { FLAGS, type AuditedOverride, type Flag } from '../../shared/audit/report.ts'
import { hasHump } from '../../shared/site.ts'
import { layOut } from '../../shared/yard/layout.ts'
import type { Queries } from '../log/queries.ts'
import { aftermathOf, withSequel, type Throw } from './aftermath.ts'
import { callsAround, callsIn, confirmationOf, hadTelephone } from './calls.ts'
import { within, type Happened } from './happenings.ts'
import { momentOf, parsedOr, STAMP, type Stamped } from './moments.ts'
import { permissionAt } from './permissions.ts'
import { papersOnOverride } from './reviews/papers.ts'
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
  const yard = yardOf(queries, shift)
  const points = hasHump(yard) ? layOut(yard).points : []
  const happened = withSequel(queries, shift, span, own)
  const calls = hadTelephone(queries, shift) ? callsIn(queries, span) : null
  return rows.map((row) => {
    const { record, number, operator, point, lie, distanceM } = row
    const circuits = parsedOr<AuditedOverride['circuits']>(row.circuits, [])
    const nearestCut = distanceM === null ? null : { train: row.train, number: row.cutNumber, distanceM }
    const permitted = permissionAt(queries, record, momentOf(row).seconds, happened)
    const { raised: doubts, ...aftermath } = permitted ?? {
      raised: null,
      ...aftermathOf(
        row,
        points.find(({ id }) => id === point),
        happened,
      ),
    }
    const { reasons, reviews } = papersOnOverride(queries, record)
    const confirmation = calls && !permitted ? confirmationOf(queries, calls, record, point) : null
    const raised: Partial<Record<Flag, boolean>> = doubts ?? {
      noFault: circuits[0]?.showed !== 'suspect',
      cutApproaching: nearestCut !== null,
      mishap: aftermath.mishaps.length > 0,
      notConfirmed: calls !== null && !confirmation,
    }
    const flags = FLAGS.filter((flag) => (flag === 'noReason' ? reasons.length === 0 : raised[flag]))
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
