import { phrase } from '../../../shared/audit/words.ts'
import { tablesIn } from '../../log/chain.ts'
import type { CheckedPart, Flaw } from '../../log/checked-part.ts'
import { isDamage } from '../../log/database.ts'
import type { Queries } from '../../log/queries.ts'
import { causeOf } from '../../user-error.ts'
import { counterProblems, strayRows, tableProblems } from './soundness.ts'
import { Walk, type Range } from './walk.ts'

// The check of a whole log, in parts that two threads can take by turns.

export const RECORDS_IN_PART = 50_000

export interface Sharing {
  /** The log's latest record when the check began. The last part has whatever has come since. */
  latest: number
  seal: string | null
  /** Shared by the threads: the number of the next part that nobody has taken. */
  next: Int32Array
}

/** Takes parts until none is left. `progress` may throw, to cancel. */
export function verifyParts(
  queries: Queries,
  { latest, seal, next }: Sharing,
  { progress }: { progress(share: number): void },
): CheckedPart[] {
  // The tables come first, since one of them may take as long as many stretches.
  const checks = [
    () => [...strayRows(queries), ...counterProblems(queries)],
    ...['chain', ...tablesIn(queries.database)].map((table) => () => tableProblems(queries, table)),
  ]
  const stretches = Math.max(1, Math.ceil(latest / RECORDS_IN_PART))
  const rangeOf = (stretch: number): Range => [
    stretch === 0 ? Number.MIN_SAFE_INTEGER : stretch * RECORDS_IN_PART + 1,
    stretch === stretches - 1 ? Number.MAX_SAFE_INTEGER : (stretch + 1) * RECORDS_IN_PART,
  ]
  const parts = checks.length + stretches
  const done: CheckedPart[] = []
  for (let part = Atomics.add(next, 0, 1); part < parts; part = Atomics.add(next, 0, 1)) {
    progress(part / parts)
    const walk = part < checks.length ? undefined : new Walk(queries, seal)
    let others: Flaw[]
    try {
      walk?.along(rangeOf(part - checks.length))
      others = checks[part]?.() ?? []
    } catch (error) {
      if (!isDamage(error)) throw error
      others = [{ record: null, problem: phrase('fileDamaged', { cause: causeOf(error) }) }]
    }
    done.push({ part, others, walked: walk?.walked })
  }
  return done
}
