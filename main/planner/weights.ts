import type { Task } from '../../shared/planner/task.ts'
import tuned from './weights.json' with { type: 'json' }

/** What each figure of a `Summary` is taken to cost. */
export interface StackWeights {
  any: number
  broken: number
  descent: number
  inverted: number
  invertedRoot: number
  /** For each unbroken range of stations. */
  stretch: number
  unsorted: number
  unfinished: number
  anchored: number
  /** Anchored, with nothing broken. */
  settled: number
}

export interface Weights {
  held: StackWeights
  track: StackWeights
  /** For each further stack that a station's cars are on. */
  spread: number
  /** For each doubling of the inverted stations, which is about one more pass over the train. */
  rows: number
}

/** `test/bench/tune-planner.ts` fits each to random trains of its kind. They change how soon a plan is found, and no more. */
const WEIGHTS: Record<keyof typeof tuned, Weights> = tuned

export const LONG_FROM_GROUPS = 25

/** All of them, the likeliest for a task first. */
export function weightsFor({ tracks, pullLimit = Infinity, cars }: Task, groups: number): Weights[] {
  const { twoTracks, threeTracks, moreTracks } = WEIGHTS
  const likeliest = [
    ...(pullLimit < cars.length ? [WEIGHTS.pullLimit] : []),
    ...(groups >= LONG_FROM_GROUPS ? [WEIGHTS.longTrains] : []),
    tracks.length === 2 ? twoTracks : tracks.length === 3 ? threeTracks : moreTracks,
  ]
  return [...new Set([...likeliest, threeTracks, ...Object.values(WEIGHTS)])]
}

export function blend(one: Weights, other: Weights, share: number): Weights {
  const mixed = (a: number, b: number): number => a + share * (b - a)
  const stack = (a: StackWeights, b: StackWeights): StackWeights => {
    const both = { ...a }
    for (const name of Object.keys(a) as (keyof StackWeights)[]) both[name] = mixed(a[name], b[name])
    return both
  }
  return {
    held: stack(one.held, other.held),
    track: stack(one.track, other.track),
    spread: mixed(one.spread, other.spread),
    rows: mixed(one.rows, other.rows),
  }
}
