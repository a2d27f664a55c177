import { z } from 'zod'
import type { Message } from '../message.ts'
import type { Language } from '../office.ts'
import type { Syllabus } from './syllabus.ts'

/** Enough for a full yard's stock, and the yard itself. */
export const MOST_EXERCISE_BYTES = 500_000
export const MOST_SEED = 2 ** 31 - 1

/** What an exercise file says, or a debrief, in every language. */
export type Text = Record<Language, string>
export type ExerciseKind = 'lesson' | 'exercise'

/** What the course is grouped by within a yard, in the order in which it is taken. */
export const SUBJECTS = ['basics', 'faults', 'braking', 'wagons', 'timetable', 'other', 'exam'] as const
export type Subject = (typeof SUBJECTS)[number]

export interface ExerciseSummary {
  id: string
  kind: ExerciseKind
  title: Text
  brief: Text
  yard: string
  yardName: string
  subject: Subject
  isExam: boolean
  /** The exercise is from the data folder, and is not a shipped one. */
  isOwn: boolean
}

export interface Course {
  exercises: ExerciseSummary[]
  /** Of the files in the folder that cannot be used. */
  problems: Message[]
  folder: string
}

export interface ExerciseIndication extends Pick<ExerciseSummary, 'id' | 'kind' | 'title' | 'brief'> {
  /** Only a lesson shows its steps. */
  step: { number: number; of: number; text: Text } | null
  /** The yard's time stands still until the trainee has done what the lesson asks. */
  isWaiting: boolean
  isHumped: boolean
  /** By the shift's clock. Null for a lesson. */
  endsAtMs: number | null
  isExam?: true
  /** Only where there are several. */
  train?: { number: number; of: number }
}

export interface Instant {
  shift: number
  seconds: number
  /** The latest there was. While a lesson waits, many things happen in one second. */
  record: number
}

export const SCORE_GROUPS = ['safety', 'work', 'routine', 'speed'] as const

/** Results are stored with these fields, and `exercise run` prints them, so none is ever changed. */
export interface ScoreItem extends Instant {
  id: string
  group: (typeof SCORE_GROUPS)[number]
  title: Text
  points: number
  most: number
  /** Only on a goal without which there is no pass. */
  required?: true
  /** What should have been done. Null if no points were lost. */
  advice: Text | null
  /** An excused one could not have been prevented, and costs nothing. */
  findings: (Instant & { text: Text; excused: boolean })[]
}

export interface Result {
  passed: boolean
  /** From 0 to 100. */
  score: number
  ending: 'finished' | 'timeUp' | 'unfinished'
  /** The instructor changed something, or went back to a saved situation. */
  assisted: boolean
  items: ScoreItem[]
}

export interface Attempt extends Omit<Result, 'items'> {
  /** The record of its result. */
  attempt: number
  exercise: string
  title: Text
  trainee: string
  seed: number
  shift: number
  /** In ISO 8601. */
  time: string
  seconds: number
  /** It was taken with no pause or help, and with faults that were new to the trainee. */
  isExam?: true
}

export interface Debrief extends Attempt {
  items: ScoreItem[]
}

export interface Progress {
  trainees: string[]
  /** Of the trainee that was asked for, newest first. */
  attempts: Attempt[]
  /** Those made at another desk, whose debriefs are in the school's results. */
  elsewhere: Attempt[]
}

/** How someone stands with one exercise. A pass is better than any failure, and one's own than an assisted one. */
export function standingOf<Each extends Attempt>(
  attempts: readonly Each[],
  exercise: string,
): { tries: number; best?: Each; latest?: Each } {
  const own = attempts.filter((attempt) => attempt.exercise === exercise)
  const merit = ({ passed, assisted, score }: Attempt): number =>
    score + (passed ? (assisted ? 200 : 400) : 0)
  return { tries: own.length, best: [...own].sort((a, b) => merit(b) - merit(a))[0], latest: own[0] }
}

export interface Situation {
  id: number
  name: string
  /** The exercise that it was saved in. */
  title: Text | null
  /** Who was at the desk then. */
  operator: string
}

export interface TrainingDesk {
  /** The attempt that has just ended, until another shift begins. */
  justEnded: number | null
  situations: Situation[]
  syllabuses: Syllabus[]
  /** Goes up whenever the course or the school's records change, besides by an attempt here. */
  revision: number
}

export const textSchema = z.strictObject({ en: z.string().max(600), sv: z.string().max(600) })

/** The columns of a table of results, or the lines of a printed progress. */
export const courseTitles = z
  .array(z.strictObject({ id: z.string().max(120), title: textSchema, isExam: z.boolean().optional() }))
  .max(1000)
export type CourseTitles = z.infer<typeof courseTitles>

export interface CourseGroup {
  yard: string
  yardName: string
  subject: Subject
  exercises: ExerciseSummary[]
}

/** By yard, as the course first names them, and then by subject. */
export function grouped(exercises: readonly ExerciseSummary[]): CourseGroup[] {
  return [...new Map(exercises.map(({ yard, yardName }) => [yard, yardName]))].flatMap(([yard, yardName]) =>
    SUBJECTS.flatMap((subject) => {
      const own = exercises.filter((each) => each.yard === yard && each.subject === subject)
      return own.length > 0 ? { yard, yardName, subject, exercises: own } : []
    }),
  )
}
