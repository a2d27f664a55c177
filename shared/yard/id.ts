import { z } from 'zod'

export const yardIdSchema = z
  .string()
  .regex(/^[a-z0-9-]{1,40}$/, 'expected small letters, digits and hyphens')
