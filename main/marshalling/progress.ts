import type { DepartureList } from '../../shared/marshalling/departure-list.ts'
import type { Span } from '../../shared/marshalling/office.ts'
import type { MarshallingPlan, Method, Step } from '../../shared/marshalling/plan.ts'
import {
  DAY_MS,
  dateOf,
  daysAfter,
  MINUTE_MS,
  runsOf,
  USUAL_CONNECTION_MINUTES,
  type Run,
  type Timetable,
} from '../../shared/marshalling/timetable.ts'
import type { Message } from '../../shared/message.ts'

// How far a timetable has been worked. It is stored in the log, so fields are only ever added.

/** A train that repeats is planned so many days ahead, and is forgotten so many days after it was due. */
const DAYS = { ahead: 2, behind: 2 }

export interface RunProgress {
  isCancelled?: true
  delayMinutes?: number
  /** An arrival's wagons by their keys in the register, and when it came to the hump. */
  keys?: string[]
  humpedAtMs?: number
  wagons?: number
  pinnedTrack?: number
  ready?: Pick<DepartureList, 'track' | 'leavesAtMs' | 'breaches' | 'missed' | 'decision'> & {
    keys: string[]
  }
  /** A departure's wagons that were booked on it, and have since been held, lost or the like. */
  lost?: Record<string, DepartureList['missed'][number]>
  left?: { track: number; atMs: number; wagons: number; missed: number }
}

export interface Progress {
  /** Counts the savings of the timetable. */
  edition: number
  method: Method
  /** A train that repeats is not waited for if it was due before this. */
  sinceMs: number
  runs: Record<string, RunProgress>
  /** The arrivals that are to be humped first, in this order. */
  pinnedOrder: string[]
  /** From a wagon's name to a departure. */
  pinnedWagons: Record<string, string>
  closedTracks: number[]
  past: Span[]
  changes: { atMs: number; messages: Message[] } | null
}

/** All that lasts from shift to shift. `nowMs` is the timetable's clock. */
export interface Kept {
  timetable: Timetable
  progress: Progress
  plan: MarshallingPlan | null
  nowMs: number
}

export const NO_TIMETABLE: Timetable = { rows: [], connectionMinutes: USUAL_CONNECTION_MINUTES }

export function noProgress(sinceMs: number): Progress {
  return {
    edition: 0,
    method: 'shared',
    sinceMs,
    runs: {},
    pinnedOrder: [],
    pinnedWagons: {},
    closedTracks: [],
    past: [],
    changes: null,
  }
}

export function runsInHand(timetable: Timetable, { sinceMs }: Progress, nowMs: number): Run[] {
  const fromMs = Math.max(sinceMs, nowMs - DAYS.behind * DAY_MS)
  return runsOf(timetable, dateOf(fromMs), dateOf(Math.max(sinceMs, nowMs) + DAYS.ahead * DAY_MS)).filter(
    ({ weekdays, atMs }) => !weekdays || atMs >= sinceMs,
  )
}

/** Without what no train in hand, and no wagon in the yard, needs any more. Each record has the whole, so it must stay small. */
export function pruned(
  progress: Progress,
  runs: readonly Run[],
  keysInYard: ReadonlySet<string>,
  nowMs: number,
): Progress {
  const inHand = new Set(runs.map(({ run }) => run))
  const entries = Object.entries(progress.runs).flatMap(([run, own]) => {
    const keys =
      own.keys?.some((key) => keysInYard.has(key)) || own.humpedAtMs === undefined ? own.keys : undefined
    return inHand.has(run) ? [[run, { ...own, keys }] as const] : []
  })
  return {
    ...progress,
    runs: Object.fromEntries(entries),
    pinnedOrder: progress.pinnedOrder.filter(
      (run) => inHand.has(run) && progress.runs[run]?.humpedAtMs === undefined,
    ),
    pinnedWagons: Object.fromEntries(
      Object.entries(progress.pinnedWagons).filter(([, run]) => inHand.has(run) && !progress.runs[run]?.left),
    ),
    past: progress.past.filter(({ toMs }) => toMs > nowMs - DAY_MS),
  }
}

/** Where a simulated yard's clock begins: at the first arrival, and at least the connection time before the first departure. */
export function startOf(timetable: Timetable): number | null {
  const [from] = timetable.rows.map(({ date }) => date).sort()
  const runs = from ? runsOf(timetable, from, daysAfter(from, 7)) : []
  const leadMs = Math.max(timetable.connectionMinutes, USUAL_CONNECTION_MINUTES) * MINUTE_MS
  return runs[0] ? runs[0].atMs - (runs[0].kind === 'departure' ? leadMs : 0) : null
}

export function spanOf(step: Step): Span {
  const { kind, fromMs, toMs } = step
  return {
    kind,
    fromMs,
    toMs,
    ...('track' in step && { track: step.track }),
    ...('train' in step && { train: step.train }),
  }
}
