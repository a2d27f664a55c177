import { INPUT_LIMITS, isWithinLimits } from '../../checked-input.ts'

/** What a frame holds, still unchecked. A request's `id` is sent back with its reply. */
export type Frame = { command: unknown } | { id: unknown; ask: unknown }

/** What cannot be read as JSON goes to the tower as it is, to be refused and logged like any malformed command. */
export function readFrame(text: string): Frame {
  const value = hasTooManyValues(text) ? text : parsed(text)
  if (typeof value !== 'object' || value === null || !('ask' in value)) return { command: value }
  const id = 'id' in value ? value.id : undefined
  // An id that cannot be written back spoils the whole request, since its sender could not tell what came of it.
  return isWithinLimits(id) ? { id, ask: value.ask } : { id: null, ask: id }
}

function parsed(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    return text
  }
}

/** Parsing millions of brackets would hold the tower's thread for seconds, so they are counted first. */
function hasTooManyValues(text: string): boolean {
  if (text.length <= INPUT_LIMITS.values) return false
  const marks = /["[{,]/g
  let count = 0
  // A value has at most three marks: its comma, its name, and its own bracket or quote.
  while (marks.test(text)) {
    if (++count > 3 * INPUT_LIMITS.values) return true
    if (text[marks.lastIndex - 1] === '"') marks.lastIndex = endOfString(text, marks.lastIndex)
  }
  return false
}

/** Just past the closing quote, which is the first with an even number of backslashes before it. */
function endOfString(text: string, from: number): number {
  for (let quote = text.indexOf('"', from); quote >= 0; quote = text.indexOf('"', quote + 1)) {
    let backslashes = 0
    while (text[quote - 1 - backslashes] === '\\') backslashes++
    if (backslashes % 2 === 0) return quote + 1
  }
  return text.length
}
