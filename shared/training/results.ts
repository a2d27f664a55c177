import type { Message } from '../message.ts'
import type { Attempt, CourseTitles, Debrief, ExerciseSummary, Text } from './course.ts'
import type { Assessment, AssessmentState, Syllabus } from './syllabus.ts'

/** An attempt in this log, or one that has been brought in from another. */
export interface SchoolAttempt extends Attempt {
  /** Of its result's record, which tells it from all others in any log. */
  seal: string
  /** The class's seat that has its recording. Null: this log has it. Left out, it is on another computer. */
  seat?: string | null
  /** The file that it was brought in from. */
  source?: string
}

export type SchoolDebrief = SchoolAttempt & Pick<Debrief, 'items'>

export interface ResultsRow {
  trainee: string
  /** Newest first. */
  attempts: SchoolAttempt[]
  /** Only for a syllabus. `lacks` has the ids of what must still be passed. */
  standing?: { assessment: Assessment | null; state: AssessmentState; lacks: string[] }
}

export interface CommonMistake {
  title: Text
  advice: Text
  /** In which points were lost for it. */
  attempts: number
  trainees: number
}

export interface ResultsTable {
  exercises: CourseTitles
  rows: ResultsRow[]
  /** The most widespread first. */
  mistakes: CommonMistake[]
}

/** What came of one log that results were to be brought in from. */
export interface Bringing {
  file: string
  results: number
  assessments: number
  problem: Message | null
}

/** The newest pass that an assessment can rest on: with no help, and for an exam, under an exam's rules. */
export function countingPass<Each extends Attempt>(
  attempts: readonly Each[],
  { id, isExam }: { id: string; isExam?: boolean },
): Each | undefined {
  return attempts.find(
    (each) => each.exercise === id && each.passed && !each.assisted && (!isExam || each.isExam),
  )
}

/** A syllabus's exercises, in its order. One that is gone from the course goes by its id. */
export function columnsFor({ exercises }: Syllabus, course: readonly ExerciseSummary[]): CourseTitles {
  return exercises.map((id) => {
    const { title = { en: id, sv: id }, isExam } = course.find((each) => each.id === id) ?? {}
    return { id, title, isExam }
  })
}
