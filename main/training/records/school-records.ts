import { isSamePerson } from '../../../shared/office.ts'
import type { SchoolDebrief } from '../../../shared/training/results.ts'
import type { Assessment, Syllabus } from '../../../shared/training/syllabus.ts'
import { localTime, parsedOr } from '../../audit/moments.ts'
import type { Queries } from '../../log/queries.ts'
import type { BroughtRecord } from '../../log/school-rows.ts'
import { ownResults, spellingsOf } from './progress.ts'

// What a log knows of its trainees: its own records, and those that have been brought in from others.

interface Choice {
  /** Left out, it is everyone. */
  trainee?: string
  /** Only what has been logged after this record. */
  after?: number
}

function brought<Content extends object>(
  queries: Queries,
  kind: BroughtRecord['kind'],
  { trainee, after = 0 }: Choice,
): { content: Content; file: string; seat: string | null }[] {
  const names = queries
    .all<{ name: string }>('SELECT DISTINCT trainee AS name FROM brought_records WHERE kind = ?', kind)
    .map(({ name }) => name)
  return queries
    .all<{ json: string; file: string; seat: string | null }>(
      `SELECT json, file, seat FROM brought_records CROSS JOIN brought_logs USING (seq)
       WHERE kind = ? AND trainee IN (SELECT value FROM json_each(?)) AND seq > ? ORDER BY seq, place`,
      kind,
      trainee === undefined ? JSON.stringify(names) : spellingsOf(trainee, names),
      after,
    )
    .flatMap(({ json, ...from }) => {
      const content = parsedOr<Content | null>(json, null)
      return content ? { content, ...from } : []
    })
}

/** Of two from the same second, the one that was logged later comes first. */
function newestFirst<Each extends { time: string }>(oldestFirst: Each[]): Each[] {
  return oldestFirst.reverse().sort((a, b) => Date.parse(b.time) - Date.parse(a.time))
}

export function resultsIn(queries: Queries, choice: Choice = {}): SchoolDebrief[] {
  const others = brought<SchoolDebrief>(queries, 'result', choice).map(({ content, file, seat }) => ({
    ...content,
    ...(seat === null ? { source: file } : { seat }),
  }))
  return newestFirst([...others, ...ownResults(queries, choice.trainee, choice.after)])
}

export function assessmentsIn(queries: Queries, choice: Choice = {}): Assessment[] {
  type Row = Omit<Assessment, 'results' | 'time' | 'seal'> & { seq: number; wallMs: number; results: string }
  const own = queries
    .all<Row>(
      `SELECT seq, wall_ms AS wallMs, trainee, syllabus, assessor, known_by AS knownBy, lapses, results
       FROM assessments CROSS JOIN records USING (seq) WHERE seq > ? ORDER BY seq`,
      choice.after ?? 0,
    )
    .filter(({ trainee }) => choice.trainee === undefined || isSamePerson(trainee, choice.trainee))
    .map(({ seq, wallMs, results, ...row }) => ({
      ...row,
      results: parsedOr<Assessment['results']>(results, []),
      time: localTime(wallMs),
      seal: queries.sealOf(seq),
    }))
  const others = brought<Assessment>(queries, 'assessment', choice).map(({ content }) => content)
  return newestFirst([...others, ...own])
}

/** The latest stands. Null if there is none, or it has been withdrawn. */
export function assessmentAmong(
  all: readonly Assessment[],
  trainee: string,
  syllabus: string,
): Assessment | null {
  const latest = all.find(
    (each) => isSamePerson(each.trainee, trainee) && isSameName(each.syllabus, syllabus),
  )
  return latest?.lapses ? latest : null
}

export function isSameName(a: string, b: string): boolean {
  return isSamePerson(a, b)
}

export function syllabusesIn(queries: Queries): Syllabus[] {
  return queries
    .all<{ json: string }>(
      'SELECT json FROM syllabuses WHERE seq IN (SELECT max(seq) FROM syllabuses GROUP BY name) AND json NOT NULL',
    )
    .flatMap(({ json }) => parsedOr<Syllabus | null>(json, null) ?? [])
    .sort((a, b) => a.name.localeCompare(b.name, 'sv'))
}

/** The seeds that a trainee has had, by exercise. An attempt that was cut off has no result, but its faults were met. */
export function seedsOf(queries: Queries, trainee: string): Record<string, number[]> {
  const begun = queries
    .all<{ exercise: string; seed: number; operator: string }>(
      'SELECT exercise, seed, operator FROM exercise_starts CROSS JOIN records USING (seq) CROSS JOIN shifts ON id = shift',
    )
    .filter(({ operator }) => isSamePerson(operator, trainee))
  const elsewhere = brought<SchoolDebrief>(queries, 'result', { trainee }).map(({ content }) => content)
  const seeds = new Map<string, number[]>()
  for (const { exercise, seed } of [...begun, ...elsewhere])
    seeds.set(exercise, [...(seeds.get(exercise) ?? []), seed])
  return Object.fromEntries(seeds)
}
