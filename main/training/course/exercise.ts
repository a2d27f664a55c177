import { z } from 'zod'
import type { Command } from '../../../shared/commands.ts'
import type { Weather } from '../../../shared/physics.ts'
import {
  MOST_SEED,
  SUBJECTS,
  type ExerciseKind,
  type Subject,
  type Text,
} from '../../../shared/training/course.ts'
import type { Site } from '../../../shared/site.ts'
import { MOST_TRAINS } from '../../../shared/training/draft.ts'
import { DESK_KINDS } from '../../../shared/yard/schema.ts'
import type { Night } from '../../marshalling/practice-night.ts'
import type { Action } from './actions.ts'
import type { Condition } from './conditions.ts'

const words = z.string().trim().min(1).max(600)
/** A plain text stands for every language. */
const text = z.preprocess(
  (value) => (typeof value === 'string' ? { en: value, sv: value } : value),
  z.strictObject({ en: words, sv: words }),
)
const lines = z.preprocess(
  (value) => (typeof value === 'string' ? [value] : (value ?? [])),
  z.array(z.string().max(200)).max(100),
)

const bill = z.union([z.string(), z.number()]).transform(String)
/** Left out, it is for every desk. */
const desks = z.array(z.enum(DESK_KINDS)).optional()

/** Format 1. Instructors keep such files, so a field is only ever added. */
export const exerciseFileSchema = z.strictObject({
  format: z.literal(1),
  id: z.string().regex(/^[a-z0-9-]{1,60}$/, 'expected small letters, digits and hyphens'),
  kind: z.enum(['lesson', 'exercise']),
  title: text,
  brief: text,
  subject: z.enum(SUBJECTS).optional(),
  exam: z.boolean().default(false),
  names: z.record(z.string(), z.union([z.string().max(40), z.number()])).default({}),
  yard: z.string().default('gavle'),
  yardFile: z.string().optional(),
  magazines: z.int().min(2).max(40).optional(),
  seed: z.int().min(0).max(MOST_SEED).optional(),
  weather: z.union([z.string(), z.number()]).transform(String).default('summer'),
  fill: z.number().min(0).max(1).default(0.3),
  train: bill.optional(),
  laterTrains: z
    .array(bill)
    .max(MOST_TRAINS - 1)
    .default([]),
  stock: z.string().optional(),
  timetable: z.string().optional(),
  bills: z.record(z.string(), z.string()).default({}),
  minutes: z.number().min(1).max(240).default(40),
  par: z.number().min(0.5).max(240).optional(),
  setup: lines,
  events: z
    .array(z.strictObject({ when: lines, do: lines, oneOf: lines, desks }))
    .max(50)
    .default([]),
  steps: z
    .array(
      z.strictObject({
        say: text.optional(),
        do: lines,
        until: lines,
        hints: z.boolean().default(false),
        desks,
      }),
    )
    .min(1)
    .max(100),
  goals: z
    .array(
      z.strictObject({
        say: text,
        should: text,
        when: lines,
        before: lines,
        never: lines,
        points: z.int().min(1).max(50).default(10),
        required: z.boolean().default(false),
      }),
    )
    .max(20)
    .default([]),
})

export type ExerciseFile = z.infer<typeof exerciseFileSchema>

export interface Step {
  say: Text | null
  actions: Action[]
  until: Condition[]
  /** The desk's own hints lead the way until it is over. */
  hints: boolean
}

export interface Goal {
  say: Text
  should: Text
  when: Condition[]
  before: Condition[]
  never: Condition[]
  points: number
  required: boolean
}

export interface Exercise {
  /** The file's name, and what it holds. */
  file: string
  source: string
  id: string
  kind: ExerciseKind
  title: Text
  brief: Text
  subject: Subject
  isExam: boolean
  yard: Site
  /** Null for a new one at each start. */
  seed: number | null
  weather: Weather
  fill: number
  minutes: number
  parMinutes: number | null
  night: Night | null
  /** At a hump, taking stock and bringing the train come first. */
  setup: ({ line: number; text?: string } & ({ command: Command } | { waitMs: number }))[]
  /** Each comes when the one before it has been humped. */
  laterTrains: { command: Command; cuts: number; line: number }[]
  /** The seed picks one of `choices`. */
  events: { when: Condition[]; choices: Command[][] }[]
  steps: Step[]
  goals: Goal[]
}
