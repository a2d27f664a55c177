import { isSamePerson } from '../../../shared/office.ts'
import type { Attempt, Debrief, Progress } from '../../../shared/training/course.ts'
import type { SchoolDebrief } from '../../../shared/training/results.ts'
import { localTime, parsedOr } from '../../audit/moments.ts'
import type { Queries } from '../../log/queries.ts'
import { Refusal } from '../../user-error.ts'

// The results of the attempts that were made in this log.

const RESULTS = `exercise_results CROSS JOIN records USING (seq) CROSS JOIN shifts ON shifts.id = records.shift
  LEFT JOIN exams USING (seq)`
const COLUMNS = `seq AS attempt, exercise, title, operator AS trainee, seed, shift, wall_ms AS wallMs, seconds, passed,
  score, ending, assisted, faults NOT NULL AS isExam`

type Row = Omit<Attempt, 'title' | 'time' | 'passed' | 'assisted' | 'isExam'> &
  Record<'wallMs' | 'passed' | 'assisted' | 'isExam', number> & { title: string }

function attemptOf({ wallMs, title, passed, assisted, isExam, ...row }: Row): Attempt {
  return {
    ...row,
    title: parsedOr(title, { en: '?', sv: '?' }),
    time: localTime(wallMs),
    passed: passed === 1,
    assisted: assisted === 1,
    ...(isExam === 1 && { isExam: true }),
  }
}

/** Each person once, as the name was first written. */
export function distinctNames(names: readonly string[]): string[] {
  return [...new Set(names)].filter(
    (name, index, all) => all.findIndex((other) => isSamePerson(other, name)) === index,
  )
}

function traineesIn(queries: Queries): string[] {
  return queries
    .all<{ name: string }>(`SELECT DISTINCT operator AS name FROM ${RESULTS} ORDER BY name`)
    .map(({ name }) => name)
}

/** For `json_each`. */
export function spellingsOf(trainee: string, names: readonly string[]): string {
  return JSON.stringify(names.filter((name) => isSamePerson(name, trainee)))
}

export function progressOf(queries: Queries, trainee: string): Omit<Progress, 'elsewhere'> {
  const names = traineesIn(queries)
  const rows = queries.all<Row>(
    `SELECT ${COLUMNS} FROM ${RESULTS} WHERE operator IN (SELECT value FROM json_each(?)) ORDER BY seq DESC`,
    spellingsOf(trainee, names),
  )
  return { trainees: distinctNames(names), attempts: rows.map(attemptOf) }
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

/** Of one trainee or of all, and only those after a record. */
export function ownResults(queries: Queries, trainee?: string, after = 0): SchoolDebrief[] {
  return queries
    .all<Row & { items: string }>(
      `SELECT ${COLUMNS}, items FROM ${RESULTS}
       WHERE seq > :after AND (:names IS NULL OR operator IN (SELECT value FROM json_each(:names))) ORDER BY seq`,
      { after, names: trainee === undefined ? null : spellingsOf(trainee, traineesIn(queries)) },
    )
    .map(({ items, ...row }) => ({
      ...attemptOf(row),
      items: parsedOr(items, []),
      seal: queries.sealOf(row.attempt),
      seat: null,
    }))
}

/** The exercise of the log's last shift, if that attempt has no result. */
export function latestCutOff(queries: Queries): string | null {
  const inLastShift = 'CROSS JOIN records USING (seq) WHERE shift = (SELECT max(id) FROM shifts)'
  return queries.value<string>(
    `SELECT exercise FROM exercise_starts ${inLastShift} AND NOT EXISTS (SELECT 1 FROM exercise_results ${inLastShift})`,
  )
}
