import type { Arrival, Step, WorkloadTrack } from '../../../shared/marshalling/plan.ts'
import type { Block, Outbound } from './blocks.ts'

export interface TrackState extends Omit<WorkloadTrack, 'wagons'> {
  /** Far end first. */
  blocks: readonly Block[]
  /** Until then, a train that is complete stands there. It is not among the blocks. */
  freeAtMs: number
}

/** The yard as a plan has it between two waves. It is never changed, so that a try can be thrown away. */
export interface YardState {
  /** When the hump is free. */
  nowMs: number
  tracks: readonly TrackState[]
  arrivals: readonly (Arrival & { blocks: readonly Block[] })[]
  /** The trains that are yet to be formed, in the order of their times. */
  trains: readonly Outbound[]
}

/** What stays the same through a plan. */
export interface Setting {
  slowness: number
  repair: number | undefined
  /** The last plan's tracks: each departure's, and those that it pulled out, in turn. */
  earlier: { tracks: ReadonlyMap<string, number>; pulls: readonly number[] }
}

export interface Outcome {
  steps: Step[]
  after: YardState
  lateMs: number
}
