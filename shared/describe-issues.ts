import type { ZodError } from 'zod'

const MOST_ISSUES = 10

/** One line for each thing that a schema found wrong, with its place. */
export function describeIssues(error: ZodError, most = MOST_ISSUES): string[] {
  return error.issues.slice(0, most).map(({ path, message }) => {
    const place = path.map((key) => (typeof key === 'number' ? `[${key}]` : `.${String(key)}`)).join('')
    return place ? `${place.replace(/^\./, '')}: ${message}` : message
  })
}
