import { z } from 'zod'

export const MOST_ID_CHARS = 40

export const yardIdSchema = z
  .string()
  .regex(new RegExp(`^[a-z0-9-]{1,${MOST_ID_CHARS}}$`), 'expected small letters, digits and hyphens')
