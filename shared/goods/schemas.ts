import { z } from 'zod'
import { HANDLINGS } from '../bill.ts'
import { LIMITS } from './hump-limits.ts'
import { HAZARD_ZONES, MARK_KINDS } from './rules.ts'
import type { Ruling } from './ruling.ts'

const outcome = {
  stated: z.enum(HANDLINGS),
  handling: z.enum(HANDLINGS),
  isAlone: z.literal(true).optional(),
}

export const rulingSchema: z.ZodType<Ruling> = z.union([
  z.object({
    ...outcome,
    cause: z.enum(MARK_KINDS),
    mark: z.string().max(4),
    zone: z.enum(HAZARD_ZONES).optional(),
  }),
  z.object({ ...outcome, cause: z.enum(LIMITS), figure: z.number(), most: z.number() }),
])
