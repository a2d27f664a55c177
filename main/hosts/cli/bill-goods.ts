import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { wagonsOf, type Bill, type BillWagon, type Handling } from '../../../shared/bill.ts'
import { decided } from '../../../shared/goods/decisions.ts'
import { isDangerous, nameAt, reasonFor, treatmentParam } from '../../../shared/goods/describe.ts'
import { goodsOf } from '../../../shared/goods/marks.ts'
import type { GoodsRule } from '../../../shared/goods/rules.ts'
import { inEnglish, say } from '../../../shared/message.ts'
import type { Yard } from '../../../shared/yard/schema.ts'
import { LOG_FILE } from '../../log/database.ts'
import { goodsRulesOf } from '../../log/goods-queries.ts'
import { readLog } from '../../log/reading.ts'
import { accountName } from '../account.ts'

// What the commands that read a bill do about its dangerous goods and restrictions.

/** The yard's own table, or null for the default. The log is not opened for wagons that no table is about. */
export async function storedTable(
  dataFolder: string,
  { id }: Yard,
  wagons: readonly BillWagon[],
): Promise<GoodsRule[] | null> {
  const file = join(dataFolder, LOG_FILE)
  if (!wagons.some(isDangerous) || !existsSync(file)) return null
  return readLog(file, (queries) => goodsRulesOf(queries, id))
}

/** Each decision becomes a warning, and so goes into the log with its bill. */
export function withAllDecided(bill: Bill, handling: Handling): Bill {
  const settle = (wagon: BillWagon): BillWagon =>
    (wagon.undecided ?? []).reduce((soFar, restriction) => decided(soFar, restriction, handling), wagon)
  const decisions = wagonsOf(bill).flatMap((wagon, place) =>
    (wagon.undecided ?? []).map((restriction) =>
      say('restrictionDecidedByFlag', {
        restriction,
        wagon: nameAt(wagon, place),
        by: accountName(),
        treatment: treatmentParam(settle(wagon).handling),
      }),
    ),
  )
  const cuts = bill.cuts.map(({ track, wagons }) => ({ track, wagons: wagons.map(settle) }))
  const standing = bill.warnings.filter(
    ({ code }) => code !== 'billUndecided' && code !== 'billWagonUndecided',
  )
  return { ...bill, cuts, warnings: [...standing, ...decisions] }
}

/** Why wagons are handled more strictly than their bill says. */
export function rulingLines(wagons: readonly BillWagon[]): string[] {
  const reasons = wagons.flatMap((wagon, place) =>
    wagon.ruling
      ? say('wagonNotes', { wagon: nameAt(wagon, place), notes: inEnglish(reasonFor(wagon.ruling)) })
      : [],
  )
  return [...reasons, ...(wagons.some(isDangerous) ? [say('goodsRulesAreDefaults')] : [])].map(inEnglish)
}

/** A wagon for other programs, with all its marks in one place and its ruling in words. */
export function wagonAsJson(wagon: BillWagon): object {
  return {
    ...wagon,
    ...(isDangerous(wagon) && { marks: goodsOf(wagon) }),
    ...(wagon.ruling && { reason: inEnglish(reasonFor(wagon.ruling)) }),
  }
}
