import { z } from 'zod'
import {
  axlesFit,
  HANDLINGS,
  MOST_BILL_BYTES,
  MOST_WAGONS,
  RANGES,
  wagonsOf,
  type BillWagon,
} from '../bill.ts'
import { hasMarks, joinedGoods } from '../goods/marks.ts'
import { rulingSchema } from '../goods/schemas.ts'
import { round } from '../numbers.ts'
import { markIn, tidyText } from './text.ts'

export const ENCODINGS = [
  'utf-8',
  'windows-1252',
  'cp850',
  'macintosh',
  'windows-1250',
  'windows-1251',
  'windows-1257',
] as const
export const MOST_COLUMNS = 100
const MOST_DESTINATIONS = 5000
/** Of a name or a number in a bill. */
export const MOST_CELL_CHARS = 300
export const MOST_REMARK_CHARS = 1000
/** Restrictions of one wagon that wait for a decision. */
export const MOST_UNDECIDED = 20

/** One byte too many is let through, so that the reader can say what is wrong. */
export const fileFields = {
  fileName: z.string().min(1).max(255),
  base64: z.base64().max(Math.ceil((MOST_BILL_BYTES + 1) / 3) * 4),
}

/** The user's word on what a file leaves open. */
export const readOptionsSchema = z.strictObject({
  /** A heading for each column, in place of the file's own. An empty one leaves the column out. */
  columns: z.array(z.string().max(100)).max(MOST_COLUMNS).optional(),
  encoding: z.string().max(40).optional(),
  /** A workbook's sheet or a message's journey section, counted from 1. */
  part: z.int().min(1).optional(),
})
export type ReadOptions = z.infer<typeof readOptionsSchema>

const text = z.string().max(MOST_CELL_CHARS).transform(tidyText)
const name = text.pipe(z.string().min(1))
const textOrNull = text.nullable().transform((value) => value || null)
const figure = (of: keyof typeof RANGES): z.ZodNumber => {
  const { least, most, whole } = RANGES[of]
  return (whole ? z.int() : z.number()).min(least).max(most)
}

const marks = (pattern: RegExp): z.ZodDefault<z.ZodArray<z.ZodString>> =>
  z.array(z.string().regex(pattern)).max(1000).default([])
const goodsSchema = z.object({
  unNumbers: marks(/^\d{4}$/),
  classes: marks(/^[1-9](\.[1-6])?$/),
  labels: marks(/^1[35]$/),
  hazardZone: z.enum(['A', 'B', 'C', 'D']).optional(),
})

export const wagonSchema = z
  .object({
    id: textOrNull,
    destination: textOrNull,
    lengthM: figure('lengthM'),
    weightT: figure('weightT'),
    axles: figure('axles'),
    loaded: z.boolean(),
    handling: z.enum(HANDLINGS),
    ruling: rulingSchema.optional(),
    isPartedByRule: z.literal(true).optional(),
    wheelbaseM: figure('wheelbaseM').optional(),
    danger: text.optional(),
    together: text.optional(),
    brakedWeightT: figure('brakedWeightT').optional(),
    topSpeedKmh: figure('topSpeedKmh').optional(),
    outboundTrain: text.optional(),
    held: text.optional(),
    defect: text.optional(),
    remark: z.string().max(MOST_REMARK_CHARS).transform(tidyText).optional(),
    goods: goodsSchema.optional(),
    undecided: z.array(name).max(MOST_UNDECIDED).optional(),
  })
  .transform(({ wheelbaseM, danger, together, held, defect, ...wagon }): BillWagon => ({
    ...wagon,
    lengthM: round(wagon.lengthM, 6),
    weightT: round(wagon.weightT, 6),
    ...(wheelbaseM !== undefined && { wheelbaseM: round(wheelbaseM, 6) }),
    ...(markIn(danger) && { danger }),
    ...(markIn(together) && { together }),
    ...(held && { held }),
    ...(defect && { defect }),
  }))
  .transform(
    ({ brakedWeightT, topSpeedKmh, outboundTrain, remark, goods, undecided, ...wagon }): BillWagon => ({
      ...wagon,
      ...(brakedWeightT !== undefined && { brakedWeightT: round(brakedWeightT, 6) }),
      ...(topSpeedKmh !== undefined && { topSpeedKmh: round(topSpeedKmh, 6) }),
      ...(markIn(outboundTrain) && { outboundTrain }),
      ...(markIn(remark) && { remark }),
      ...(goods && hasMarks(goods) && { goods: joinedGoods([goods]) }),
      ...(undecided?.[0] && { undecided }),
    }),
  )
  .refine(axlesFit, 'the axles do not fit under the wagon')

/** A bill as the editor saves it, and as `rangertorn bill --json` prints it. */
export const billSchema = z
  .object({
    train: name,
    cuts: z
      .array(
        z.object({ track: figure('track').nullable(), wagons: z.array(wagonSchema).min(1).max(MOST_WAGONS) }),
      )
      .max(MOST_WAGONS),
  })
  .refine((bill) => wagonsOf(bill).length <= MOST_WAGONS, `a bill has at most ${MOST_WAGONS} wagons`)

export const planSchema = z.strictObject({
  destinations: z.array(z.strictObject({ name, track: figure('track') })).max(MOST_DESTINATIONS),
  outOfUse: z.array(figure('track')).max(100),
  /** The tracks that lead to the reloading shed. */
  shed: z.array(figure('track')).max(100),
  /** The track that defective wagons are sorted to. */
  repair: figure('track').optional(),
})
export type SortingPlan = z.infer<typeof planSchema>
