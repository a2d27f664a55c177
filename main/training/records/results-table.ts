import { dayOf } from '../../../shared/audit/times.ts'
import { phrase } from '../../../shared/audit/words.ts'
import { isSamePerson, type RequestOf } from '../../../shared/office.ts'
import type { ScoreItem } from '../../../shared/training/course.ts'
import {
  countingPass,
  type CommonMistake,
  type ResultsRow,
  type ResultsTable,
  type SchoolAttempt,
  type SchoolDebrief,
} from '../../../shared/training/results.ts'
import { stateOf } from '../../../shared/training/syllabus.ts'
import { localTime } from '../../audit/moments.ts'
import type { Queries } from '../../log/queries.ts'
import { textOf } from '../attempt/score.ts'
import { distinctNames } from './progress.ts'
import { assessmentAmong, assessmentsIn, resultsIn } from './school-records.ts'

const MOST_MISTAKES = 10

export type ResultsChoice = Omit<RequestOf<'results'>, 'type'>

export function resultsTable(queries: Queries, choice: ResultsChoice, nowMs = Date.now()): ResultsTable {
  const { syllabus, trainees, from = '' } = choice
  const relevant = resultsIn(queries).filter(
    ({ exercise, trainee }) =>
      (choice.exercises?.some(({ id }) => id === exercise) ?? true) &&
      (trainees?.some((name) => isSamePerson(name, trainee)) ?? true),
  )
  const shown = relevant.filter(({ time }) => dayOf(time) >= from)
  const tried = new Map([...shown].reverse().map(({ exercise: id, title }) => [id, { id, title }]))
  const exercises = choice.exercises ?? [...tried.values()]
  const assessments = assessmentsIn(queries)
  const rows = distinctNames([
    ...(trainees ?? choice.expected ?? []),
    ...shown.map(({ trainee }) => trainee).reverse(),
  ])
    .sort((a, b) => a.localeCompare(b, 'sv'))
    .map((trainee): ResultsRow => {
      const ownAmong = (all: SchoolDebrief[]): SchoolDebrief[] =>
        all.filter((each) => isSamePerson(each.trainee, trainee))
      const attempts = ownAmong(shown).map(withoutItems)
      if (syllabus === undefined) return { trainee, attempts }
      const assessment = assessmentAmong(assessments, trainee, syllabus)
      const everything = ownAmong(relevant)
      const lacks = exercises.filter((exercise) => !countingPass(everything, exercise)).map(({ id }) => id)
      return {
        trainee,
        attempts,
        standing: { assessment, state: stateOf(assessment, dayOf(localTime(nowMs))), lacks },
      }
    })
  return { exercises, rows, mistakes: commonMistakes(shown) }
}

function withoutItems(debrief: SchoolDebrief): SchoolAttempt {
  const attempt: SchoolAttempt & Partial<SchoolDebrief> = { ...debrief }
  delete attempt.items
  return attempt
}

/** The goals of an attempt that was given up were not missed by a mistake, so only its being unfinished counts. */
function commonMistakes(results: readonly SchoolDebrief[]): CommonMistake[] {
  const found = new Map<string, Pick<CommonMistake, 'title' | 'advice'> & { by: string[] }>()
  for (const { trainee, items, ending } of results) {
    for (const item of items) {
      if (!item.advice || (ending !== 'finished' && item.id.startsWith('goal'))) continue
      const title = titleOf(item)
      const mistake = found.get(title.en) ?? {
        title,
        advice: item.id === 'done' ? textOf(phrase('should_finish')) : item.advice,
        by: [],
      }
      found.set(title.en, mistake).get(title.en)?.by.push(trainee)
    }
  }
  return [...found.values()]
    .map(({ by, ...mistake }) => ({ ...mistake, attempts: by.length, trainees: distinctNames(by).length }))
    .sort((a, b) => b.trainees - a.trainees || b.attempts - a.attempts)
    .slice(0, MOST_MISTAKES)
}

/** An item's own title says what was asked for, and a mistake's says what went wrong. */
function titleOf({ id, title }: ScoreItem): ScoreItem['title'] {
  if (!id.startsWith('goal')) return textOf(phrase(`mistake_${id as 'done'}`))
  const missed = textOf(phrase('mistake_goal'))
  return { en: `${missed.en} ${title.en}`, sv: `${missed.sv} ${title.sv}` }
}
