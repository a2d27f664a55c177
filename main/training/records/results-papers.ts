import { inGroups } from '../../../shared/audit/describe.ts'
import { dayAndHour, elapsed } from '../../../shared/audit/times.ts'
import { wordsIn, type Words } from '../../../shared/audit/words.ts'
import { sum } from '../../../shared/numbers.ts'
import type { Language } from '../../../shared/office.ts'
import { standingOf, type Attempt } from '../../../shared/training/course.ts'
import { standingText, verdictText } from '../../../shared/training/describe.ts'
import type { ResultsTable } from '../../../shared/training/results.ts'
import type { Assessment } from '../../../shared/training/syllabus.ts'
import { localTime } from '../../audit/moments.ts'
import { escaped } from '../../bills/cell-text.ts'
import { csvOf } from '../../csv.ts'
import { GREY, Paper, RED, type Column } from '../../paper.ts'

/** More do not fit across a page. */
const EXERCISES_ACROSS = 5
const NAME_PT = 100
const WIDEST_CELL_PT = 190
const CSV_COLUMNS = [
  ...[
    'kind',
    'trainee',
    'exercise',
    'title',
    'attempts',
    'seconds',
    'best_score',
    'passed',
    'assisted',
    'best_made_at',
  ],
  ...['assessor', 'lapses', 'trainees', 'advice'],
]

const spentS = (attempts: readonly Attempt[], id: string): number =>
  Math.floor(sum(attempts, ({ exercise, seconds }) => (exercise === id ? seconds : 0)))

export const minuteOf = (time: string): string => dayAndHour(time).slice(0, -3)

export function finishRecord(paper: Paper, words: Words, more: string[][] = []): Promise<Uint8Array> {
  const made = dayAndHour(localTime(Date.now()))
  return paper.finish((page, pages) => [
    [words('progressFooter', { time: made }), words('pageOf', { page, pages })],
    ...more,
  ])
}

/** A line for each trainee and exercise, for each assessment, and for each common mistake. */
export function resultsCsv({ exercises, rows, mistakes }: ResultsTable, language: Language): string {
  const yesOrNo = (isSo: boolean): string => (isSo ? 'yes' : 'no')
  const lines = rows.flatMap(({ trainee, attempts, standing }) => [
    ...exercises.map(({ id, title }) => {
      const { tries, best } = standingOf(attempts, id)
      return {
        kind: 'result',
        trainee,
        exercise: id,
        title: title[language],
        attempts: tries,
        seconds: spentS(attempts, id),
        best_score: best?.score,
        best_made_at: best?.time,
        ...(best && { passed: yesOrNo(best.passed), assisted: yesOrNo(best.assisted) }),
      }
    }),
    ...[standing?.assessment ?? []].flat().map(({ syllabus, assessor, lapses }) => ({
      kind: 'assessment',
      trainee,
      title: syllabus,
      assessor,
      lapses,
    })),
  ])
  const common = mistakes.map(({ title, advice, attempts, trainees }) => ({
    kind: 'mistake',
    title: title[language],
    advice: advice[language],
    attempts,
    trainees,
  }))
  return csvOf([...lines, ...common], CSV_COLUMNS, language, escaped)
}

export async function resultsPdf(
  table: ResultsTable,
  syllabus: string | undefined,
  language: Language,
): Promise<Uint8Array> {
  const { exercises, rows, mistakes } = table
  const words = wordsIn(language)
  const title = syllabus === undefined ? words('resultsTitle') : words('resultsOfSyllabus', { syllabus })
  const paper = await Paper.open(title, language)
  paper.row([title], [{ bold: true, size: 16 }])
  paper.row([words('resultsExplained')], [{ color: GREY }])
  for (let first = 0; first < exercises.length; first += EXERCISES_ACROSS) {
    const across = exercises.slice(first, first + EXERCISES_ACROSS)
    paper.gap(12)
    paper.needs(90)
    paper.table(
      [words('traineeColumn'), ...across.map((each) => each.title[language])],
      rows.map(({ trainee, attempts }) => [
        trainee,
        ...across.map(({ id }) => {
          const { tries, best } = standingOf(attempts, id)
          return best
            ? words('resultCell', {
                verdict: verdictText(best, words),
                score: best.score,
                tries,
                time: elapsed(spentS(attempts, id)),
              })
            : '–'
        }),
      ]),
      [
        { width: NAME_PT },
        ...across.map((): Column => ({
          width: Math.min(WIDEST_CELL_PT, (paper.width - NAME_PT) / across.length),
          size: 7.5,
        })),
      ],
      true,
    )
  }
  if (syllabus !== undefined && rows.length > 0) {
    paper.heading(words('assessmentsHeading'))
    for (const { trainee, standing } of rows)
      if (standing) paper.row([trainee, standingText(standing, words)], [{ width: 160 }, {}])
  }
  paper.heading(words('commonMistakes'))
  const figure: Column = { width: 56, align: 'right' }
  if (mistakes.length === 0) paper.row([words('noMistakes')])
  else
    paper.table(
      [words('mistakeColumn'), words('adviceColumn'), words('traineesColumn'), words('attemptsColumn')],
      mistakes.map((each) => [
        each.title[language],
        each.advice[language],
        String(each.trainees),
        String(each.attempts),
      ]),
      [{ width: 160 }, {}, figure, figure],
      true,
    )
  return finishRecord(paper, words)
}

/** It lists what the syllabus required when it was signed, and nothing else that the trainee has done. */
export async function assessmentPdf(
  assessment: Assessment,
  hasLapsed: boolean,
  language: Language,
): Promise<Uint8Array> {
  const { trainee, syllabus, assessor, knownBy, lapses, results, time, seal } = assessment
  const words = wordsIn(language)
  const title = words('assessmentTitle', { name: trainee })
  const paper = await Paper.open(title, language)
  paper.row([title], [{ bold: true, size: 16 }])
  if (hasLapsed) paper.row([words('assessmentHasLapsed')], [{ bold: true, color: RED }])
  paper.gap(6)
  const facts = [
    [words('syllabusLabel'), syllabus],
    [words('assessorLabel'), `${assessor} (${words(`knownBy_${knownBy}`)})`],
    [words('assessedLabel'), minuteOf(time)],
    [words('lapsesLabel'), lapses ?? ''],
    [words('seal'), inGroups(seal)],
  ]
  for (const fact of facts) paper.row(fact, [{ width: 90, color: GREY }, {}])
  paper.heading(words('assessmentRestsOn'))
  const figure: Column = { width: 52, align: 'right' }
  paper.table(
    [words('exerciseColumn'), words('attemptsColumn'), words('scoreColumn'), words('passed')],
    results.map((each) => [
      each.isExam ? words('underExamRules', { title: each.title[language] }) : each.title[language],
      String(each.tries),
      String(each.score),
      minuteOf(each.time),
    ]),
    [{}, figure, figure, { width: 80 }],
    true,
  )
  paper.gap(40)
  paper.needs(30)
  paper.rule()
  paper.row([words('assessorSignature', { name: assessor })], [{ color: GREY }])
  return finishRecord(paper, words)
}
