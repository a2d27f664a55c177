import { z } from 'zod'

export const MOST_NAME_CHARS = 60

export const nameSchema = z.string().max(MOST_NAME_CHARS)
export const pinSchema = z.string().max(100)

/** Who someone says they are. */
export const personSchema = z.strictObject({ name: nameSchema, pin: pinSchema.optional() })
