import { z } from 'zod'
import { wagonSchema } from '../bills/schemas.ts'
import { MOST_CARS, SEARCH_SECONDS, taskSchema, tripsSchema, type Plan, type Tally } from './task.ts'

// The planner's paperwork, which goes by the office's channel and is not logged.

export const plannerReadings = [
  z.strictObject({
    type: z.literal('planTrips'),
    task: taskSchema,
    seconds: z.number().min(SEARCH_SECONDS.least).max(SEARCH_SECONDS.most),
  }),
  z.strictObject({
    type: z.literal('printTrips'),
    task: taskSchema,
    train: z.string().max(300),
    /** Left out, the table method's plan is printed, with its tables. */
    trips: tripsSchema.optional(),
    /** For real wagons, in the order of the task's cars: their numbers, the names of their stations, and all else. */
    wagons: z
      .array(
        z.strictObject({
          id: z.string().max(300),
          place: z.string().max(300),
          wagon: wagonSchema.optional(),
        }),
      )
      .max(MOST_CARS)
      .optional(),
    locomotiveAtLeft: z.boolean().optional(),
    language: z.enum(['en', 'sv']),
  }),
] as const

export type PlannerQuestion = z.infer<(typeof plannerReadings)[number]>

export interface BestPlan extends Plan, Tally {
  /** The search has proved that no plan costs less. */
  optimal: boolean
  /** No plan costs less than this. */
  lowerBound: number
  /** An estimate of the time that it takes. */
  minutes: number
}
