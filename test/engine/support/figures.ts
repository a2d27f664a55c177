import { expect } from 'vitest'

export function expectWithin(percent, actual, expected) {
  expect(Math.abs(actual / expected - 1) * 100, `${actual} against ${expected}`).toBeLessThan(percent)
}

export function meanAndSd(values) {
  const mean = values.reduce((sum, value) => sum + value, 0) / values.length
  const squares = values.reduce((sum, value) => sum + (value - mean) ** 2, 0)
  return { mean, sd: Math.sqrt(squares / (values.length - 1)) }
}
