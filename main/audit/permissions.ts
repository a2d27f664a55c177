import type { AuditedOverride, Flag } from '../../shared/audit/report.ts'
import type { MessageCode } from '../../shared/message.ts'
import type { Queries } from '../log/queries.ts'
import type { Happened } from './happenings.ts'
import { parsedOr } from './moments.ts'

export const TRAIN_MISHAPS: MessageCode[] = [
  'passedAtStop',
  'trainDerailed',
  'trainOverran',
  'trainsCollided',
]
const JOURNEY_ENDS: MessageCode[] = ['trainLeaves', 'trainHauledAway']

type Findings = Pick<AuditedOverride, 'permission' | 'result' | 'nextCut' | 'mishaps'> & {
  raised: Partial<Record<Flag, boolean>>
}

/** Null if the override is a throw. What the train met with before it left counts against the permission. */
export function permissionAt(
  queries: Queries,
  record: number,
  seconds: number,
  { events }: Happened,
): Findings | null {
  const row = queries.one<{ train: string; past: string; route: string | null; failures: string }>(
    'SELECT train, past, route, failures FROM permissions WHERE seq = ?',
    record,
  )
  if (!row) return null
  const permission = {
    ...row,
    failures: parsedOr<NonNullable<Findings['permission']>['failures']>(row.failures, []),
  }
  const later = events.filter(
    ({ record: at, message: { params } }) => at > record && [params.train, params.other].includes(row.train),
  )
  const leaving = later.find(({ message }) => JOURNEY_ENDS.includes(message.code))
  const mishaps = later
    .filter(
      (event) => TRAIN_MISHAPS.includes(event.message.code) && event.record < (leaving?.record ?? Infinity),
    )
    .map((event) => ({ ...event.message, record: event.record, secondsAfter: event.seconds - seconds }))
  const raised = {
    noFailure: permission.failures.length === 0,
    notLocked: row.route === null,
    mishap: mishaps.length > 0,
  }
  return { permission, result: null, nextCut: null, mishaps, raised }
}
