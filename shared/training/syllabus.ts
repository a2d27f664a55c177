import { z } from 'zod'
import type { KnownBy } from '../office.ts'
import type { Text } from './course.ts'

// Syllabuses and assessments are stored in the log, so fields are only ever added.

export const MOST_SYLLABUS_NAME_CHARS = 60
export const VALID_MONTHS = { least: 1, usual: 36, most: 120 } as const

export const syllabusNameSchema = z.string().trim().min(1).max(MOST_SYLLABUS_NAME_CHARS)

/** The part of the course that a class is to take. */
export const syllabusSchema = z.strictObject({
  name: syllabusNameSchema,
  exercises: z.array(z.string().max(120)).min(1).max(300),
  /** How long an assessment lasts, unless the assessor gives another day. */
  validMonths: z.int().min(VALID_MONTHS.least).max(VALID_MONTHS.most),
  /** The ids of the yards that ask for an assessment of whoever signs on for duty. */
  requiredAt: z.array(z.string().max(100)).max(100),
})

export type Syllabus = z.infer<typeof syllabusSchema>

/** A pass that an assessment rests on. */
export interface AssessedResult {
  exercise: string
  title: Text
  isExam: boolean
  score: number
  tries: number
  /** In ISO 8601. */
  time: string
  /** Of the result's record, in the log that it was first written to. */
  seal: string
}

export interface Assessment {
  trainee: string
  syllabus: string
  assessor: string
  knownBy: KnownBy
  /** The first day on which it no longer holds. Null withdraws the assessment before it. */
  lapses: string | null
  results: AssessedResult[]
  time: string
  seal: string
}

export type AssessmentState = 'valid' | 'lapsed' | 'missing'

export function stateOf(assessment: Pick<Assessment, 'lapses'> | null, today: string): AssessmentState {
  return !assessment?.lapses ? 'missing' : today < assessment.lapses ? 'valid' : 'lapsed'
}
