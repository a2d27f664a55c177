import type { LoggedSetting, SettingChange } from '../../shared/audit/towers.ts'
import type { Queries } from '../log/queries.ts'
import { localTime, parsedOr } from './moments.ts'

const MOST_LISTED = 1000

const valueIn = (json: string): unknown => parsedOr<unknown[]>(`[${json}]`, [null])[0]

/** Newest first. A yard's table for dangerous goods, and the trust in an office, have records of their own, and are listed with them. */
export function settingChanges(queries: Queries): SettingChange[] {
  return queries
    .all<
      Pick<SettingChange, 'record' | 'setting' | 'by'> & { wallMs: number; before: string; after: string }
    >(
      `SELECT seq AS record, wall_ms AS wallMs, setting, before, after, changed_by AS "by" FROM (
         SELECT seq, setting, before, after, changed_by FROM setting_changes
         UNION ALL SELECT seq, 'goodsRules', 'null',
           json_object('yard', yard, 'count', iif(json_valid(json), json_array_length(json), 0)), changed_by FROM goods_rules
         UNION ALL SELECT seq, 'trust', 'null', json_object('office', office, 'isTrusted', is_trusted), changed_by FROM trusted_offices
       ) CROSS JOIN records USING (seq) ORDER BY seq DESC LIMIT ${MOST_LISTED}`,
    )
    .map(({ wallMs, before, after, ...change }) => ({
      ...change,
      time: localTime(wallMs),
      before: valueIn(before),
      after: valueIn(after),
    }))
}

/** Undefined if it has never been changed. */
export function loggedSetting(queries: Queries, setting: LoggedSetting): unknown {
  const json = queries.value<string>(
    'SELECT after FROM setting_changes WHERE setting = ? ORDER BY seq DESC LIMIT 1',
    setting,
  )
  return json === null ? undefined : valueIn(json)
}
