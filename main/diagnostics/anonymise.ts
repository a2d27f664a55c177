const STRUCK_OUT = '[name]'
/** Shorter parts of a name are initials and particles. */
const LEAST_PART_CHARS = 3

/** A copy with those names, and their parts, struck out of every text. Folders are often named after people. */
export function anonymised<Value>(value: Value, names: readonly string[]): Value {
  const parts = names.flatMap((name) =>
    name.split(/[^\p{L}]+/u).filter((part) => part.length >= LEAST_PART_CHARS),
  )
  const patterns = [...new Set([...names, ...parts])]
    .filter(Boolean)
    .sort((a, b) => b.length - a.length)
    .map((name) => name.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'))
  if (patterns.length === 0) return value
  const anyName = new RegExp(`(?<![\\p{L}\\p{N}])(?:${patterns.join('|')})(?!\\p{L})`, 'giu')
  return JSON.parse(JSON.stringify(value), (_, each: unknown) =>
    typeof each === 'string' ? each.normalize('NFC').replace(anyName, STRUCK_OUT) : each,
  ) as Value
}
