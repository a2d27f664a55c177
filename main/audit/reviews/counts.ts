import {
  standingOfCase,
  type AuditedMishap,
  type Review,
  type Standing,
} from '../../../shared/audit/cases.ts'
import type { ShiftSummary } from '../../../shared/audit/report.ts'
import type { Queries } from '../../log/queries.ts'
import { mishapsIn } from '../mishaps.ts'
import type { Span } from '../shifts.ts'
import { papersOnOverride } from './papers.ts'

type Papered = Pick<AuditedMishap, 'record' | 'reasons' | 'reviews'>

/** An office's reviews that the tower's log does not yet have, by the record that they are about. */
export type Unsent = ReadonlyMap<number, Review[]>

export function withUnsent<Each extends Papered>(each: Each, unsent?: Unsent): Each {
  return { ...each, reviews: [...each.reviews, ...(unsent?.get(each.record) ?? [])] }
}

export function caseCounts(
  queries: Queries,
  span: Span,
  unsent?: Unsent,
): Pick<ShiftSummary, 'overrides' | 'unreviewed' | 'queried' | 'answered' | 'mishaps'> {
  const counted = (cases: Papered[]): ShiftSummary['mishaps'] => {
    const standings = cases.map((each) => standingOfCase(withUnsent(each, unsent)))
    const count = (...wanted: Standing[]): number => standings.filter((each) => wanted.includes(each)).length
    return {
      all: cases.length,
      unreviewed: count('unreviewed'),
      queried: count('queried', 'answered'),
      answered: count('answered'),
    }
  }
  const { all: overrides, ...standings } = counted(
    queries
      .all<{ record: number }>('SELECT seq AS record FROM overrides WHERE seq BETWEEN :first AND :last', {
        ...span,
      })
      .map(({ record }) => ({ record, ...papersOnOverride(queries, record) })),
  )
  return { overrides, ...standings, mishaps: counted(mishapsIn(queries, span)) }
}
