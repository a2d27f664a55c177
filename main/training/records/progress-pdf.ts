import { inGroups } from '../../../shared/audit/describe.ts'
import { wordsIn } from '../../../shared/audit/words.ts'
import type { RequestOf } from '../../../shared/office.ts'
import { standingOf, type Attempt } from '../../../shared/training/course.ts'
import { verdictText } from '../../../shared/training/describe.ts'
import type { Queries } from '../../log/queries.ts'
import { GREY, Paper } from '../../paper.ts'
import { Refusal } from '../../user-error.ts'
import { debriefOf, progressOf } from './progress.ts'
import { finishRecord, minuteOf } from './results-papers.ts'

/** `course` is what there is to pass. What else has been tried is listed after it, unless it is a `syllabus`. */
export async function progressReport(
  queries: Queries,
  { trainee, language, course, syllabus }: RequestOf<'progressReport'>,
): Promise<Uint8Array> {
  const words = wordsIn(language)
  const attempts = progressOf(queries, trainee).attempts.filter(
    ({ exercise }) => syllabus === undefined || course.some(({ id }) => id === exercise),
  )
  if (attempts.length === 0) throw new Refusal('noAttempts', { name: trainee })
  const titles = new Map(course.map(({ id, title }) => [id, title]))
  for (const { exercise, title } of attempts) titles.set(exercise, titles.get(exercise) ?? title)
  const standings = [...titles].map(([id, title]) => ({ title, ...standingOf(attempts, id) }))
  const when = ({ time }: Attempt): string => minuteOf(time)
  const verdict = (attempt: Attempt): string => verdictText(attempt, words)

  const title = words('progressTitle', { name: trainee })
  const paper = await Paper.open(title, language)
  paper.row([title], [{ bold: true, size: 16 }])
  paper.row([
    words('progressSummary', {
      passed: standings.filter(({ best }) => best?.passed).length,
      all: standings.length,
    }),
  ])
  paper.heading(syllabus ?? words('theCourse'))
  const figure = { width: 52, align: 'right' } as const
  paper.table(
    [
      words('exerciseColumn'),
      words('attemptsColumn'),
      words('bestColumn'),
      words('resultColumn'),
      words('time'),
    ],
    standings.map(({ title: name, tries, best }) => [
      name[language],
      String(tries),
      best ? String(best.score) : '',
      best ? verdict(best) : words('notTried'),
      best ? when(best) : '',
    ]),
    [{}, figure, figure, { width: 100 }, { width: 80 }],
    true,
  )
  const toPractise = standings.flatMap(({ title: name, latest }) =>
    (latest ? debriefOf(queries, latest.attempt).items : []).flatMap(({ advice }) =>
      advice ? [[name[language], advice[language]]] : [],
    ),
  )
  if (toPractise.length > 0) {
    paper.heading(words('toPractise'))
    for (const row of toPractise) paper.row(row, [{ width: 160, color: GREY }, {}])
  }
  paper.heading(words('allAttempts'))
  paper.table(
    [
      words('time'),
      words('exerciseColumn'),
      words('shiftColumn'),
      words('scoreColumn'),
      words('resultColumn'),
    ],
    attempts.map((attempt) => [
      when(attempt),
      attempt.title[language],
      String(attempt.shift),
      String(attempt.score),
      verdict(attempt),
    ]),
    [{ width: 80 }, {}, figure, figure, { width: 100 }],
  )
  const seal = queries.sealOf(queries.count('SELECT max(seq) FROM records'))
  return finishRecord(paper, words, [[words('sealNow', { seal: inGroups(seal) })]])
}
