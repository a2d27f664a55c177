import { z } from 'zod'
import { wagonSchema } from '../bills/schemas.ts'
import {
  carFields,
  MOST_CARS,
  MOST_TRAIN_CHARS,
  trackNumberSchema,
  trainsSchema,
  tripsSchema,
} from './task.ts'

const wagons = z.int().min(1).max(MOST_CARS)

/** The commands by which the pusher fetches wagons, and a plan is carried out in the yard. */
export const sortingCommands = [
  z.strictObject({
    type: z.literal('drawOut'),
    track: trackNumberSchema,
    wagons,
    /**
     * The bill for all that the pusher then holds, foremost first. What it leaves over stays coupled.
     * Left out, each wagon is for the track that it belongs on: the repair track, its last bill's or the sorting plan's.
     */
    cuts: z
      .array(z.strictObject({ track: trackNumberSchema, wagons }))
      .max(MOST_CARS)
      .optional(),
  }),
  z.strictObject({
    type: z.literal('workPlan'),
    train: z.string().trim().min(1).max(MOST_TRAIN_CHARS),
    /** Track by track, and far end first. */
    cars: z
      .array(z.strictObject({ ...carFields, wagon: wagonSchema }))
      .min(1)
      .max(MOST_CARS),
    home: trackNumberSchema,
    trains: trainsSchema.optional(),
    /** The cars are the nearest ones on their tracks. Otherwise the train is first put on the home track. */
    isStanding: z.boolean(),
    lowestNext: z.boolean().optional(),
    trips: tripsSchema,
    automatic: z.boolean(),
  }),
  z.strictObject({ type: z.literal('setPlanAutomatic'), on: z.boolean() }),
  z.strictObject({ type: z.literal('endPlan') }),
] as const

type SortingCommand = z.infer<(typeof sortingCommands)[number]>
export type DrawOutCommand = Extract<SortingCommand, { type: 'drawOut' }>
export type WorkPlanCommand = Extract<SortingCommand, { type: 'workPlan' }>

/** A plan that is being carried out, or has just been. */
export interface SortingIndication {
  train: string
  /** `astray`: the wagons do not stand as the plan has them. */
  state: 'working' | 'sorted' | 'astray'
  isAutomatic: boolean
  /** As they are written, and how many of them have been made. */
  trips: string[]
  made: number
  /** The stations of the wagons that the pusher really holds, far end first. */
  held: string
}
