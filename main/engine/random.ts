import { randomNormal } from 'd3-random'
import { uniformFloat64 } from 'pure-rand/distribution/uniformFloat64'
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus'

/** Each use has its own stream, so that a change in one (more radar readings) leaves the others as they were. */
const STREAMS = [
  'fill',
  'wagons',
  'passages',
  'radar',
  'skates',
  'trains',
  'exercise',
  'timetable',
  'numbers',
] as const

export interface Random {
  /** From 0 up to, but not including, 1. */
  uniform(): number
  normal(mean: number, sd: number): number
  /** All that the next draw depends on, in the open, so that a snapshot has it. */
  readonly state: { generator: object; spareNormal: number | null }
}

export function seededRandom(seed: number, stream: (typeof STREAMS)[number]): Random {
  const generator = xoroshiro128plus(seed)
  for (let jump = 0; jump <= STREAMS.indexOf(stream); jump++) generator.jump()
  const uniform = (): number => uniformFloat64(generator)
  const standard = randomNormal.source(uniform)(0, 1)
  const state: Random['state'] = { generator, spareNormal: null }
  // The library makes normal values in pairs, and would keep the second one to itself.
  const normal = (mean: number, sd: number): number => {
    const drawn = state.spareNormal ?? standard()
    state.spareNormal = state.spareNormal === null ? standard() : null
    return mean + sd * drawn
  }
  return { uniform, normal, state }
}
