import { randomNormal } from 'd3-random'
import { uniformFloat64 } from 'pure-rand/distribution/uniformFloat64'
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus'

/** Each use has its own stream, so that a change in one (more radar readings) leaves the others as they were. */
const STREAMS = ['fill', 'wagons', 'passages', 'radar', 'skates', 'trains'] as const

export interface Random {
  /** From 0 up to, but not including, 1. */
  uniform(): number
  normal(mean: number, sd: number): number
}

export function seededRandom(seed: number, stream: (typeof STREAMS)[number]): Random {
  const generator = xoroshiro128plus(seed)
  for (let jump = 0; jump <= STREAMS.indexOf(stream); jump++) generator.jump()
  const uniform = (): number => uniformFloat64(generator)
  const standard = randomNormal.source(uniform)(0, 1)
  return { uniform, normal: (mean, sd) => mean + sd * standard() }
}
