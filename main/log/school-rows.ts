import type { Command } from '../../shared/commands.ts'
import type { Result, Situation, Text } from '../../shared/training/course.ts'
import type { SchoolDebrief } from '../../shared/training/results.ts'
import type { Assessment, Syllabus } from '../../shared/training/syllabus.ts'
import { packed } from './register-rows.ts'
import type { Row } from './rows.ts'

/** How far another log had come when it was last read. `log` is the seal of its first record. */
export interface LogMark {
  log: string
  record: number
  seal: string
}

export type BroughtRecord =
  | { kind: 'result'; content: SchoolDebrief }
  | { kind: 'assessment'; content: Assessment }

/** What is new in another log. */
export interface NewRecords {
  mark: LogMark
  records: BroughtRecord[]
}

export type ExerciseHappening =
  | { kind: 'exerciseStart'; exercise: string; seed: number; file: string }
  | {
      kind: 'exerciseResult'
      exercise: string
      title: Text
      seed: number
      seconds: number
      result: Result
      /** Only for an exam. */
      faults?: Command[]
    }

export type SchoolPaper =
  | ({ kind: 'situation'; content: object | null } & Situation)
  | { kind: 'syllabus'; name: string; by: string | null; syllabus: Syllabus | null }
  | ({ kind: 'assessment' } & Omit<Assessment, 'time' | 'seal'>)
  | ({ kind: 'broughtResults'; file: string; seat: string | null } & NewRecords)

const jsonOrNull = (value: object | null): string | null => value && JSON.stringify(value)

export function schoolRows(entry: ExerciseHappening | SchoolPaper, seq: number): Row[] {
  switch (entry.kind) {
    case 'exerciseStart':
      return [['exercise_starts', { seq, exercise: entry.exercise, seed: entry.seed, file: entry.file }]]
    case 'exerciseResult': {
      const { exercise, title, seed, seconds, result, faults } = entry
      const { items, ...verdict } = result
      const texts = { title: JSON.stringify(title), items: JSON.stringify(items) }
      return [
        ['exercise_results', { seq, exercise, seed, seconds, ...verdict, ...texts }],
        ...(faults ? [['exams', { seq, faults: JSON.stringify(faults) }] satisfies Row] : []),
      ]
    }
    case 'situation': {
      const { id, name, operator, title, content } = entry
      return [
        [
          'situations',
          { seq, id, name, operator, title: jsonOrNull(title), content: content && packed(content) },
        ],
      ]
    }
    case 'syllabus':
      return [
        ['syllabuses', { seq, name: entry.name, changed_by: entry.by, json: jsonOrNull(entry.syllabus) }],
      ]
    case 'assessment': {
      const { trainee, syllabus, assessor, knownBy, lapses, results } = entry
      const columns = { trainee, syllabus, assessor, known_by: knownBy, lapses }
      return [['assessments', { seq, ...columns, results: JSON.stringify(results) }]]
    }
    case 'broughtResults':
      return [
        ['brought_logs', { seq, file: entry.file, seat: entry.seat, ...entry.mark }],
        ...entry.records.map(({ kind, content }, place): Row => [
          'brought_records',
          { seq, place, kind, trainee: content.trainee, seal: content.seal, json: JSON.stringify(content) },
        ]),
      ]
  }
}
