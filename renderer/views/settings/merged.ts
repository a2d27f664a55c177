/** A draft, where each value that has not been changed since `before` is now that of `after`. */
export function merged<Value>(draft: Value, before: Value, after: Value): Value {
  if (typeof draft !== 'object' || draft === null) return draft === before ? after : draft
  const keys = Object.keys(draft) as (keyof Value)[]
  return Object.fromEntries(keys.map((key) => [key, merged(draft[key], before[key], after[key])])) as Value
}
