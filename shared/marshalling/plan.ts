import type { BillWagon } from '../bill.ts'
import type { Message } from '../message.ts'
import { MINUTE_MS, type Limits } from './timetable.ts'

// What a marshalling plan is made from, and what it says. Times are the timetable's clock. A plan is stored in the log.

export const METHODS = ['shared', 'simultaneous'] as const
export type Method = (typeof METHODS)[number]

/** For coupling and the brake test. */
export const READY_BEFORE_MS = 20 * MINUTE_MS
export const MOST_PLANNED_WAGONS = 10_000

export interface WorkloadWagon {
  /** With the yard's rules laid over it. */
  wagon: BillWagon
  /** Null for one that has not come by the timetable. */
  arrivesAtMs: number | null
  /** Where the sorting plan has it, should no train take it. */
  home?: number
  /** The departure that the yardmaster has booked it on. */
  pinnedTo?: string
}

export interface WorkloadTrack {
  number: number
  /** The most that a plan may put there. */
  roomM: number
  /** By their names, far end first. */
  wagons: string[]
  /** It takes no more wagons. Those that stand there can still be drawn out, or leave. */
  isClosed?: boolean
  /** The track that shares its last point, and so cannot be barred at the same time. */
  beside?: number
}

export interface Arrival {
  run: string
  train: string
  atMs: number
  /** In the order in which they go over the hump. */
  wagons: string[]
}

export interface Departure extends Limits {
  run: string
  train: string
  atMs: number
  stations: string[]
  pinnedTrack?: number
  /** It has been reported ready, and its track is not to be touched. */
  ready?: { track: number; leavesAtMs: number; wagons: string[] }
}

export interface Workload {
  /** When the hump is free. */
  nowMs: number
  method: Method
  connectionMinutes: number
  /** Times at the hump, as a multiple of those at a desk that drives its pusher by radio. */
  slowness: number
  tracks: WorkloadTrack[]
  repair?: number
  /** By a name that lasts from a wagon's bill to its departure. One that is on no track and in no arrival is unlocated. */
  wagons: Record<string, WorkloadWagon>
  /** In the order in which they are to be humped. */
  arrivals: Arrival[]
  /** In the order of their times. */
  departures: Departure[]
}

export interface Move {
  wagon: string
  track: number
}

interface AtHump {
  fromMs: number
  toMs: number
  /** In the order in which they go over the hump. */
  moves: Move[]
}

export type HumpStep = AtHump &
  ({ kind: 'hump'; run: string; train: string } | { kind: 'pullOut'; track: number })

export interface DepartStep {
  kind: 'depart'
  run: string
  train: string
  track: number
  /** When its last wagon is in, and when it leaves. */
  fromMs: number
  toMs: number
  /** From the engine back. */
  wagons: string[]
}

export type Step = HumpStep | DepartStep

/** A wagon that leaves in no train, or in a later one than the first that serves it. */
export interface LeftBehind {
  wagon: string
  cause: Message
  /** The departure that it misses. */
  misses?: string
  /** Set if a later train takes it. */
  run?: string
}

export interface MarshallingPlan {
  method: Method
  steps: Step[]
  leftBehind: LeftBehind[]
  /** The arrivals that the yard has no room for. */
  unhumped: string[]
  /** No plan that humps the arrivals in this order, and is on time, has fewer pull-outs. */
  lowerBound: number
}

export function isAtHump(step: Step): step is HumpStep {
  return step.kind !== 'depart'
}

export function departuresIn({ steps }: Pick<MarshallingPlan, 'steps'>): DepartStep[] {
  return steps.filter((step) => step.kind === 'depart')
}

export interface PlanTally {
  pullOuts: number
  /** Each time that a wagon goes over the hump. */
  rollIns: number
  humpMinutes: number
}

export function tallyOf({ steps }: Pick<MarshallingPlan, 'steps'>): PlanTally {
  const atHump = steps.filter(isAtHump)
  return {
    pullOuts: atHump.filter(({ kind }) => kind === 'pullOut').length,
    rollIns: atHump.reduce((all, { moves }) => all + moves.length, 0),
    humpMinutes: Math.round(atHump.reduce((all, { fromMs, toMs }) => all + toMs - fromMs, 0) / MINUTE_MS),
  }
}

/** Whole minutes, as a timetable counts them. */
export function minutesLate(leavesAtMs: number, dueMs: number): number {
  return Math.max(0, Math.floor((leavesAtMs - dueMs) / MINUTE_MS))
}

export interface Replanning {
  workload: Workload
  /** What is left of the last plan. */
  earlier: MarshallingPlan | null
  /** A new plan is looked for also if the last one is still on time. */
  isAskedFor: boolean
}

export interface Replanned {
  plan: MarshallingPlan
  /** The steps are the last plan's. */
  isKept: boolean
}
