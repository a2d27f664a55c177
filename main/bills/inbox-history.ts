import { wagonsOf, type Bill } from '../../shared/bill.ts'
import type { BillSummary } from '../../shared/bills/office.ts'
import { plainWords } from '../../shared/bills/text.ts'
import { bytesOf, contentOf } from '../log/bill-queries.ts'
import type { BillVersion } from '../log/entries.ts'
import type { Queries } from '../log/queries.ts'

// What the inbox has given before, so that a file which comes again is known for what it is.

export interface EarlierFile {
  bill: number
  modifiedMs: number
  bytes: Buffer
}

/** A waiting bill, with the file that the inbox last gave for it, as that was read. */
export interface InboxBill extends BillSummary {
  fileName: string
  asRead: BillVersion['content']
}

/** The latest that the yard's inbox has taken under that name. */
export function earlierFile(queries: Queries, yard: string, name: string): EarlierFile | null {
  const row = queries.one<{ seq: number; bill: number; modifiedMs: number }>(
    `SELECT seq, bill, modified_ms AS modifiedMs FROM bill_files CROSS JOIN bill_versions USING (seq)
     WHERE name = ? AND origin = 'inbox' AND yard = ? ORDER BY seq DESC LIMIT 1`,
    name,
    yard,
  )
  return row ? { ...row, bytes: bytesOf(queries, row.seq) } : null
}

/** The waiting bills that came through the inbox with that file name or train name, newest first. */
export function namesakesIn(
  queries: Queries,
  queue: readonly BillSummary[],
  fileName: string,
  train: string,
): InboxBill[] {
  return [...queue].reverse().flatMap((waiting) => {
    const file = queries.one<{ seq: number; name: string; train: string }>(
      `SELECT seq, name, train FROM bill_versions CROSS JOIN bill_files USING (seq)
       WHERE bill = ? AND origin = 'inbox' ORDER BY seq DESC LIMIT 1`,
      waiting.bill,
    )
    const found = file && (file.name === fileName || file.train === train) && contentOf(queries, file.seq)
    return found ? { ...waiting, fileName: file.name, asRead: found.content } : []
  })
}

/** One name may be used for train after train, so the wagons' numbers decide where both bills have any. */
export function isSameTrain(a: Bill, b: Bill): boolean {
  const numbersIn = (bill: Bill): Set<string> =>
    new Set(wagonsOf(bill).flatMap(({ id }) => (id === null ? [] : plainWords(id).replaceAll(' ', ''))))
  const [own, other] = [numbersIn(a), numbersIn(b)]
  const fewest = Math.min(own.size, other.size)
  if (fewest === 0) return a.train === b.train
  const share = [...own].filter((number) => other.has(number)).length / fewest
  return a.train === b.train ? share > 0 : share > 1 / 2
}

/** Since the inbox last gave the bill a version. */
export function wasChangedByHand(queries: Queries, bill: number): boolean {
  const origin = queries.value<string>(
    `SELECT origin FROM bill_versions WHERE bill = ? AND origin NOT IN ('plan', 'returned') ORDER BY seq DESC LIMIT 1`,
    bill,
  )
  return origin !== 'inbox'
}

/** Whether any of the bill's cuts has gone over the hump, so that the rest is no longer the file's train. */
export function isPartlyHumped(queries: Queries, bill: number): boolean {
  return (
    queries.count(
      'SELECT count(*) FROM bill_sources AS brought JOIN cuts ON cuts.bill = brought.seq JOIN passages ON cut = cuts.id WHERE brought.bill = ?',
      bill,
    ) > 0
  )
}
