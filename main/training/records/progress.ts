import { isSamePerson } from '../../../shared/office.ts'
import type { Attempt, Debrief, Progress } from '../../../shared/training/course.ts'
import { localTime, parsedOr } from '../../audit/moments.ts'
import type { Queries } from '../../log/queries.ts'
import { Refusal } from '../../user-error.ts'

const RESULTS =
  'exercise_results CROSS JOIN records USING (seq) CROSS JOIN shifts ON shifts.id = records.shift'
const COLUMNS =
  'seq AS attempt, exercise, title, operator AS trainee, seed, shift, wall_ms AS wallMs, seconds, passed, score, ending, assisted'

type Row = Omit<Attempt, 'title' | 'time' | 'passed' | 'assisted'> &
  Record<'wallMs' | 'passed' | 'assisted', number> & { title: string }

function attemptOf({ wallMs, title, passed, assisted, ...row }: Row): Attempt {
  return {
    ...row,
    title: parsedOr(title, { en: '?', sv: '?' }),
    time: localTime(wallMs),
    passed: passed === 1,
    assisted: assisted === 1,
  }
}

export function progressOf(queries: Queries, trainee: string): Progress {
  const names = queries
    .all<{ name: string }>(`SELECT DISTINCT operator AS name FROM ${RESULTS} ORDER BY name`)
    .map(({ name }) => name)
  const own = JSON.stringify(names.filter((name) => isSamePerson(name, trainee)))
  const rows = queries.all<Row>(
    `SELECT ${COLUMNS} FROM ${RESULTS} WHERE operator IN (SELECT value FROM json_each(?)) ORDER BY seq DESC`,
    own,
  )
  return {
    trainees: names.filter((name, index) => names.findIndex((other) => isSamePerson(other, name)) === index),
    attempts: rows.map(attemptOf),
  }
}

export function debriefOf(queries: Queries, attempt: number): Debrief {
  const found = queries.one<Row & { items: string }>(
    `SELECT ${COLUMNS}, items FROM ${RESULTS} WHERE seq = ?`,
    attempt,
  )
  if (!found) throw new Refusal('noSuchAttempt', { record: attempt })
  const { items, ...row } = found
  return { ...attemptOf(row), items: parsedOr(items, []) }
}
