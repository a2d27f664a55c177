import { z } from 'zod'
import { MOST_WAGONS, RANGES } from '../bill.ts'
import { MOST_CELL_CHARS, wagonSchema } from '../bills/schemas.ts'
import { tidyText } from '../bills/text.ts'
import type { Command } from '../commands.ts'

export const MOST_WHY_CHARS = 200
export const MOST_TRAIN_NAME_CHARS = 40

const words = (most: number): z.ZodType<string, string> =>
  z.string().max(most).transform(tidyText).pipe(z.string().min(1))
export const whySchema = words(MOST_WHY_CHARS)
export const trainNameSchema = words(MOST_TRAIN_NAME_CHARS)
export const destinationSchema = words(MOST_CELL_CHARS)
const track = z.int().min(1).max(RANGES.track.most)
/** A wagon's number, or its key in the register. */
const wagon = z.string().min(1).max(MOST_CELL_CHARS)
const corrected = { wagons: z.array(wagon).min(1).max(MOST_WAGONS), why: whySchema }
/** The count of wagons that stand beyond it. Left out, it stands nearest the hump. */
const index = z.int().min(0).optional()

export const stockSchema = z
  .array(z.strictObject({ track: track.nullable(), wagons: z.array(wagonSchema).max(MOST_WAGONS) }))
  .max(100)

/** The commands that correct the register. Each is logged with the operator's name and reason. */
export const registerCommands = [
  z.strictObject({ type: z.literal('takeStock'), tracks: stockSchema, why: whySchema }),
  /** With no track, the wagons become unlocated. */
  z.strictObject({ type: z.literal('moveWagons'), ...corrected, track: track.nullable(), index }),
  z.strictObject({ type: z.literal('readdressWagons'), ...corrected, destination: destinationSchema }),
  z.strictObject({ type: z.literal('holdWagons'), ...corrected, on: z.boolean() }),
  z.strictObject({ type: z.literal('markDefective'), ...corrected, on: z.boolean() }),
  /** The operator's word that the wagons have left the yard. */
  z.strictObject({ type: z.literal('signOutWagons'), ...corrected, train: trainNameSchema.optional() }),
  z.strictObject({ type: z.literal('enterWagon'), facts: wagonSchema, track, index, why: whySchema }),
  z.strictObject({ type: z.literal('describeWagon'), wagon, facts: wagonSchema, why: whySchema }),
] as const

/** Has one wagon humped to `track`, which is the sorting plan's repair track unless it is given. */
export const setOutCommand = z.strictObject({ type: z.literal('setOut'), wagon, track: track.optional() })

export type RegisterCommand = z.infer<(typeof registerCommands)[number]>

export function isForRegister(command: Command): command is RegisterCommand {
  return registerCommands.some(({ shape }) => shape.type.value === command.type)
}
