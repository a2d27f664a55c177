import { z } from 'zod'
import type { Row } from '../marshalling/timetable.ts'
import type { Message } from '../message.ts'
import { hasHump, type Site } from '../site.ts'
import { MOST_EXERCISE_BYTES, SUBJECTS, textSchema, type Result } from './course.ts'

// An exercise in the making. The form has what an author changes, and the file has all the rest.

export const MOST_TRAINS = 10

const lines = z.array(z.string().max(200)).max(100)

/** Conditions and actions are written as in an exercise file. */
export const exerciseFormSchema = z.strictObject({
  title: textSchema,
  brief: textSchema,
  subject: z.enum(SUBJECTS),
  exam: z.boolean(),
  minutes: z.number(),
  par: z.number().nullable(),
  weather: z.string().max(100),
  /** At a hump, each is a bill as text. At a station, each is a train of its timetable. */
  trains: z.array(z.string().max(MOST_EXERCISE_BYTES)).max(50),
  /** Those that the desk is set up with. One can be taken away, and a new one is an event. */
  faults: lines,
  events: z.array(z.strictObject({ when: lines, do: lines, oneOf: lines })).max(50),
  goals: z
    .array(
      z.strictObject({
        say: textSchema,
        should: textSchema,
        when: lines,
        before: lines,
        never: lines,
        points: z.number(),
        required: z.boolean(),
      }),
    )
    .max(20),
})

export type ExerciseForm = z.infer<typeof exerciseFormSchema>

export const draftSchema = z.strictObject({
  base: z.string().max(MOST_EXERCISE_BYTES),
  form: exerciseFormSchema,
  /** The own exercise that is being changed. */
  replaces: z.string().max(120).optional(),
})

export type Draft = z.infer<typeof draftSchema>

export const draftSourceSchema = z.union([
  z.strictObject({ desk: z.literal(true) }),
  z.strictObject({ situation: z.int().min(1) }),
  z.strictObject({ shift: z.int().min(1), clockMs: z.number().min(0), record: z.int().min(1).optional() }),
  z.strictObject({ exercise: z.string().max(120), isCopy: z.boolean() }),
  /** A yard with made-up wagons, and a made-up train or a short night. */
  z.strictObject({ yard: z.string().max(100), isNight: z.boolean() }),
])

export type DraftSource = z.infer<typeof draftSourceSchema>

export interface OpenedDraft {
  draft: Draft
  site: Site
  hasTimetable: boolean
  timetable: Pick<Row, 'train' | 'kind' | 'time'>[]
  /** The author wrote the steps, so the form leaves them as they are. */
  hasOwnSteps: boolean
  /** What the exercise begins with, and what could not be taken over. */
  remarks: Message[]
}

/** How an exercise fares with its model solution, and with nobody at the desk. */
export interface Trial {
  /** The file that was tried. */
  source: string
  /** The worst of a few runs with different faults, and the longest working time among them. */
  model: Result & { seconds: number; runs: number }
  idle: Result
  /** The places, from 0, of the events that never came in the model's runs. */
  unmet: number[]
}

/** The conditions that hold when an exercise's work is over. `trains` are the form's. */
export function endingOf(
  { site, hasTimetable }: Pick<OpenedDraft, 'site' | 'hasTimetable'>,
  trains: readonly string[],
): string[] {
  return hasTimetable
    ? ['all left']
    : hasHump(site)
      ? ['humped']
      : trains.map((train) => `train ${train} gone`)
}
