import type { BillWagon } from '../../shared/bill.ts'
import { linesOf, markedCutsOf, type MarkedCuts } from '../../shared/bills/lines.ts'
import type { Saved } from '../../shared/bills/office.ts'
import { statedCuts } from '../../shared/goods/ruling.ts'
import type { ShiftKind } from '../../shared/office.ts'
import { billedCuts, contentOf, wagonsOfCut } from '../log/bill-queries.ts'
import type { Queries } from '../log/queries.ts'
import { numberOf, type Train } from './same-train.ts'

// The trains that have gone to the hump, so that a file which comes after its train is known for what it is.

export interface BroughtTrain extends Train {
  record: number
  /** Null if it did not come by way of the queue. */
  source: Saved | null
}

const MOST_LOOKED_AT = 20

function broughtTrain(queries: Queries, record: number): BroughtTrain {
  const train = queries.value<string>('SELECT train FROM bills WHERE seq = ?', record) ?? '?'
  const source = queries.one<Saved>('SELECT bill, version FROM bill_sources WHERE seq = ?', record) ?? null
  const cuts = statedCuts(billedCuts(queries, record, train))
  return { record, train, cuts, source }
}

export function trainWithCut(queries: Queries, cut: number): BroughtTrain | null {
  const record = queries.value<number>('SELECT bill FROM cuts WHERE id = ?', cut)
  return record === null ? null : broughtTrain(queries, record)
}

/** The latest trains of that name, newest first. Those that went back to the queue whole are left out. */
export function broughtSince(
  queries: Queries,
  asked: { yard: string; kind: ShiftKind; train: string; sinceMs: number },
): BroughtTrain[] {
  return queries
    .all<{ record: number }>(
      `SELECT seq AS record FROM (SELECT seq, train FROM bills ORDER BY seq DESC LIMIT ${MOST_LOOKED_AT * 10}) AS brought
       CROSS JOIN records USING (seq) CROSS JOIN shifts ON shifts.id = shift
       WHERE train = :train AND yard = :yard AND shifts.kind = :kind AND wall_ms >= :sinceMs
         AND (EXISTS (SELECT 1 FROM cuts JOIN passages ON cut = cuts.id WHERE bill = brought.seq)
           OR NOT EXISTS (SELECT 1 FROM bill_versions AS back WHERE back.seq > brought.seq AND origin = 'returned' AND back.train = :train))
       ORDER BY seq DESC LIMIT ${MOST_LOOKED_AT}`,
      asked,
    )
    .map(({ record }) => broughtTrain(queries, record))
}

/** The bills that came as corrections while that train was at the hump. */
export function correctionsOf(queries: Queries, record: number): number[] {
  return queries
    .all<Saved>(
      `SELECT bill, seq AS version FROM bill_files CROSS JOIN bill_versions USING (seq) WHERE seq > ?`,
      record,
    )
    .flatMap(({ bill, version }) => (contentOf(queries, version)?.content.corrects === record ? bill : []))
}

/** The bill's wagons that have gone over the hump, in the times that it was brought before a record. */
export function humpedWagons(queries: Queries, bill: number, before = Number.MAX_SAFE_INTEGER): BillWagon[] {
  return queries
    .all<{ record: number; cut: number }>(
      `SELECT DISTINCT brought.seq AS record, cut FROM bill_sources AS brought JOIN cuts ON cuts.bill = brought.seq
       JOIN passages ON cut = cuts.id WHERE brought.bill = ? AND brought.seq < ? ORDER BY cut`,
      bill,
      before,
    )
    .flatMap(({ record, cut }) => wagonsOfCut(queries, record, cut))
}

/** A wagon that has no number is known by its place in the train. */
export function withoutWagons({ cuts, byPlan }: MarkedCuts, gone: readonly BillWagon[]): MarkedCuts {
  const numbers = gone.map(numberOf)
  return markedCutsOf(
    linesOf(cuts, byPlan).filter(({ wagon }, place) =>
      wagon.id === null ? numbers[place] !== null : !numbers.includes(numberOf(wagon)),
    ),
  )
}
