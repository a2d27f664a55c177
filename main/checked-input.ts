import type { ZodType } from 'zod'
import { describeIssues } from '../shared/describe-issues.ts'

/** Several times what the longest bill or sorting plan needs. */
export const INPUT_LIMITS = { values: 100_000, listItems: 10_000, depth: 32 } as const
export const MOST_MALFORMED_CHARS = 500

export type Checked<Data> = { data: Data; cause?: undefined } | { data?: undefined; cause: string }

/** Checks what a display or a program has sent. It is quick, and never throws, whatever that is. */
export function checkInput<Data>(schema: ZodType<Data>, input: unknown): Checked<Data> {
  if (!isWithinLimits(input)) return { cause: 'it is too large, or nested too deeply' }
  const parsed = schema.safeParse(input)
  return parsed.success
    ? { data: parsed.data }
    : { cause: describeIssues(parsed.error).join('; ').slice(0, MOST_MALFORMED_CHARS) }
}

/** Electron's IPC can carry what JSON cannot: a value that holds itself, or a list of a billion holes. */
export function isWithinLimits(input: unknown): boolean {
  let values = 0
  const fits = (value: unknown, depth: number): boolean => {
    if (++values > INPUT_LIMITS.values || depth > INPUT_LIMITS.depth) return false
    if (typeof value !== 'object' || value === null) return true
    if (ArrayBuffer.isView(value) || value instanceof String) return false
    if (Array.isArray(value) && value.length > INPUT_LIMITS.listItems) return false
    return Object.values(value).every((part) => fits(part, depth + 1))
  }
  return fits(input, 0)
}
