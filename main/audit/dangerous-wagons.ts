import type { DangerousWagon } from '../../shared/audit/report.ts'
import type { BillWagon } from '../../shared/bill.ts'
import { goodsText } from '../../shared/goods/describe.ts'
import type { Queries } from '../log/queries.ts'
import { parsedOr } from './moments.ts'
import type { Span } from './shifts.ts'

/** Joins a query's `wagons`, of the bill whose record is `bill`, to what `goodsIn` reads. */
export const WITH_GOODS = `LEFT JOIN wagon_marks AS marks ON (marks.seq, marks.cut, marks.place) = (bill, wagons.cut, wagons.place)
  LEFT JOIN wagon_facts AS facts ON (facts.seq, facts.cut, facts.place) = (bill, wagons.cut, wagons.place)`

export interface GoodsColumns {
  danger: string | null
  facts: string | null
}

/** Empty for a wagon with no dangerous goods. A record that has been tampered with must still get its report. */
export function goodsIn({ danger, facts }: GoodsColumns): string {
  try {
    return goodsText({ danger: danger ?? undefined, goods: parsedOr<Partial<BillWagon>>(facts, {}).goods })
  } catch {
    return danger ?? '?'
  }
}

/** The wagons with dangerous goods in the trains that were brought or humped in a span. */
export function dangerousWagonsIn(queries: Queries, span: Span): DangerousWagon[] {
  const rows = queries.all<Omit<DangerousWagon, 'goods'> & GoodsColumns>(
    `SELECT train, cuts.number AS cut, wagons.number AS wagon, handling, track, danger, facts.json AS facts,
       (SELECT reached FROM passages WHERE cut = cuts.id AND seq <= :last ORDER BY seq DESC LIMIT 1) AS reached
     FROM (
       SELECT seq FROM bills WHERE seq BETWEEN :first AND :last
       UNION SELECT bill FROM passages JOIN cuts ON cuts.id = cut WHERE seq BETWEEN :first AND :last
     ) AS worked CROSS JOIN bills USING (seq) CROSS JOIN cuts ON bill = bills.seq
     CROSS JOIN wagons ON wagons.cut = cuts.id ${WITH_GOODS}
     WHERE danger NOT NULL OR facts.json NOT NULL ORDER BY cuts.id, wagons.place`,
    { ...span },
  )
  return rows.flatMap(({ danger, facts, ...plain }) => {
    const goods = goodsIn({ danger, facts })
    return goods === '' ? [] : { ...plain, goods }
  })
}
