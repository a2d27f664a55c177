import { z } from 'zod'
import type { Command } from '../../../shared/commands.ts'
import type { Weather } from '../../../shared/physics.ts'
import { MOST_SEED, type ExerciseKind, type Text } from '../../../shared/training/course.ts'
import type { Site } from '../../../shared/site.ts'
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

/** Format 1. Instructors keep such files, so a field is only ever added. */
export const exerciseFileSchema = z.strictObject({
  format: z.literal(1),
  id: z.string().regex(/^[a-z0-9-]{1,60}$/, 'expected small letters, digits and hyphens'),
  kind: z.enum(['lesson', 'exercise']),
  title: text,
  brief: text,
  yard: z.string().default('gavle'),
  magazines: z.int().min(2).max(40).optional(),
  seed: z.int().min(0).max(MOST_SEED).optional(),
  weather: z.union([z.string(), z.number()]).transform(String).default('summer'),
  fill: z.number().min(0).max(1).default(0.3),
  train: z.union([z.string(), z.number()]).transform(String).optional(),
  stock: z.string().optional(),
  timetable: z.string().optional(),
  bills: z.record(z.string(), z.string()).default({}),
  minutes: z.number().min(1).max(240).default(40),
  par: z.number().min(0.5).max(240).optional(),
  setup: lines,
  events: z
    .array(z.strictObject({ when: lines, do: lines, oneOf: lines }))
    .max(50)
    .default([]),
  steps: z
    .array(
      z.strictObject({ say: text.optional(), do: lines, until: lines, hints: z.boolean().default(false) }),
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
  yard: Site
  /** Null for a new one at each start. */
  seed: number | null
  weather: Weather
  fill: number
  minutes: number
  parMinutes: number | null
  night: Night | null
  /** At a hump, taking stock and bringing the train come first. */
  setup: { command: Command; line: number }[]
  /** The seed picks one of `choices`. */
  events: { when: Condition[]; choices: Command[][] }[]
  steps: Step[]
  goals: Goal[]
}
