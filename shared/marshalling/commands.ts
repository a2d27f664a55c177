import { z } from 'zod'
import { MOST_WAGONS_AT_HUMP, RANGES } from '../bill.ts'
import type { Command } from '../commands.ts'
import { trainNameSchema, whySchema } from '../register/commands.ts'
import { METHODS } from './plan.ts'

const run = z.string().max(100)
const track = z.int().min(1).max(RANGES.track.most)
const wagon = z.string().max(120)
/** For each wagon of a train, in the order in which they go over the hump. */
export const tracksSchema = z.array(track).min(1).max(MOST_WAGONS_AT_HUMP)

/** The yardmaster's word on the timetable and the plan. They change nothing at the desk. */
export const yardmasterCommands = [
  /** How late an arrival is expected. */
  z.strictObject({
    type: z.literal('delayArrival'),
    run,
    minutes: z
      .int()
      .min(0)
      .max(48 * 60),
  }),
  z.strictObject({ type: z.literal('cancelRun'), run, on: z.boolean() }),
  /** Has an arrival humped before all that are not so pinned. */
  z.strictObject({ type: z.literal('pinOrder'), run, on: z.boolean() }),
  z.strictObject({ type: z.literal('pinTrack'), run, track: track.nullable() }),
  z.strictObject({ type: z.literal('pinBooking'), wagon, run: run.nullable() }),
  z.strictObject({ type: z.literal('closeTrack'), track, on: z.boolean() }),
  z.strictObject({ type: z.literal('chooseMethod'), method: z.enum(METHODS) }),
  z.strictObject({ type: z.literal('planAnew') }),
  /** `decision` is needed for a train that breaks a limit or a rule. */
  z.strictObject({ type: z.literal('reportReady'), run, decision: whySchema.optional() }),
  z.strictObject({ type: z.literal('withdrawReady'), run }),
  /** In a simulated yard: moves the timetable's clock on to the next thing that is due. */
  z.strictObject({ type: z.literal('skipAhead') }),
  z.strictObject({ type: z.literal('workTimetable'), on: z.boolean() }),
] as const

/** What a timetable needs of the desk itself. */
export const outboundCommands = [
  /** The signal box has consented, and the train leaves. On a linked field it is the operator's word that it has. */
  z.strictObject({
    type: z.literal('dispatchTrain'),
    train: trainNameSchema,
    track,
    wagons: z.array(wagon).min(1).max(500),
  }),
  /** On a linked field: the operator's word that the track's nearest wagons have been drawn back behind the crest. */
  z.strictObject({ type: z.literal('confirmPullOut'), track, tracks: tracksSchema }),
  /** While it is on, the signal box does not fetch the wagons of full tracks by itself. */
  z.strictObject({ type: z.literal('keepForTimetable'), on: z.boolean() }),
] as const

export type YardmasterCommand = z.infer<(typeof yardmasterCommands)[number]>

export function isForYardmaster(command: Pick<Command, 'type'>): command is YardmasterCommand {
  return yardmasterCommands.some(({ shape }) => shape.type.value === command.type)
}
