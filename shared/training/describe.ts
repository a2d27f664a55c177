import type { Words } from '../audit/words.ts'
import type { Attempt } from './course.ts'
import type { ResultsRow } from './results.ts'

export function verdictText(
  { passed, assisted }: Pick<Attempt, 'passed' | 'assisted'>,
  words: Words,
): string {
  return words(`${passed ? 'passed' : 'notPassed'}${assisted ? 'Assisted' : ''}`)
}

export function standingText(
  { assessment, state, lacks }: NonNullable<ResultsRow['standing']>,
  words: Words,
): string {
  if (assessment?.lapses)
    return words(`standing_${state}`, { day: assessment.lapses, name: assessment.assessor })
  return lacks.length > 0 ? words('standingLacks', { count: lacks.length }) : words('standing_missing')
}
