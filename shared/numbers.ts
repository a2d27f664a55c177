export function clamp(value: number, least: number, most: number): number {
  return Math.min(most, Math.max(least, value))
}

export function round(value: number, decimals: number): number {
  const factor = 10 ** decimals
  return Math.round(value * factor) / factor
}

export function roundOrNull(value: number | null, decimals: number): number | null {
  return value === null ? null : round(value, decimals)
}

export function sum<T>(items: readonly T[], valueOf: (item: T) => number): number {
  let total = 0
  for (const item of items) total += valueOf(item)
  return total
}

/** The value at `x` on a line through `knots`, which are in rising x. Level beyond the ends. */
export function interpolate(knots: readonly (readonly [number, number])[], x: number): number {
  let before: readonly [number, number] | undefined
  for (const knot of knots) {
    if (x <= knot[0]) {
      return before ? before[1] + ((knot[1] - before[1]) * (x - before[0])) / (knot[0] - before[0]) : knot[1]
    }
    before = knot
  }
  return before?.[1] ?? 0
}

export function spreadOf(values: readonly number[]): { mean: number; sd: number } {
  const mean = sum(values, (value) => value) / values.length
  return { mean, sd: Math.sqrt(sum(values, (value) => (value - mean) ** 2) / values.length) }
}
