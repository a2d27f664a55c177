import type { GoodsRule } from '../../shared/goods/rules.ts'
import type { Queries } from './queries.ts'

/** As it stood at a record, or else as it stands now. Null while the yard has the default table. */
export function goodsRulesOf(
  queries: Queries,
  yard: string,
  record = Number.MAX_SAFE_INTEGER,
): GoodsRule[] | null {
  const json = queries.value<string>(
    'SELECT json FROM goods_rules WHERE yard = ? AND seq <= ? ORDER BY seq DESC LIMIT 1',
    yard,
    record,
  )
  return json === null ? null : (JSON.parse(json) as GoodsRule[])
}

/** The tracks of a linked field where, by the latest word, a no-hump wagon stands nearest the hump. */
export function uncoveredOnLink(queries: Queries, yard: string): number[] {
  return queries
    .all<{ track: number; code: string }>(
      `SELECT params ->> 'track' AS track, code, max(seq) FROM events INDEXED BY cover_events
       CROSS JOIN records USING (seq) CROSS JOIN shifts ON shifts.id = shift
       WHERE code IN ('trackUncovered', 'trackCovered') AND yard = ? AND NOT simulated GROUP BY track`,
      yard,
    )
    .flatMap(({ track, code }) => (code === 'trackUncovered' ? track : []))
}
