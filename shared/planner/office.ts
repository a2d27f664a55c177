import { z } from 'zod'
import { SEARCH_SECONDS, taskSchema, tripsSchema, type Plan, type Tally } from './task.ts'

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
    locomotiveAtLeft: z.boolean().optional(),
    language: z.enum(['en', 'sv']),
  }),
] as const

export type PlannerQuestion = z.infer<(typeof plannerReadings)[number]>

export interface BestPlan extends Plan, Tally {
  /** It has been proved that no plan costs less. */
  optimal: boolean
  /** No plan costs less than this. */
  lowerBound: number
}
