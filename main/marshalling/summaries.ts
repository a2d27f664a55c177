import {
  departuresIn,
  minutesLate,
  type MarshallingPlan,
  type Workload,
} from '../../shared/marshalling/plan.ts'
import type { MarshallingIndication } from '../../shared/marshalling/office.ts'
import { timeOf, type Run } from '../../shared/marshalling/timetable.ts'
import { say, type Message } from '../../shared/message.ts'
import { runsInHand, type Kept, type Progress } from './progress.ts'

const NEXT_TRAINS = 5

/** For the handover. */
export function nextDepartures(kept: Kept | null | undefined): Message[] {
  if (!kept) return []
  const { timetable, progress, nowMs } = kept
  return runsInHand(timetable, progress, nowMs)
    .filter(
      ({ kind, run }) =>
        kind === 'departure' && !progress.runs[run]?.left && !progress.runs[run]?.isCancelled,
    )
    .slice(0, NEXT_TRAINS)
    .map(({ run, train, atMs }) =>
      say('handDeparture', { train, time: timeOf(atMs), track: progress.runs[run]?.ready?.track ?? 'none' }),
    )
}

export function departuresSoFar(
  runs: readonly Run[],
  progress: Progress,
): MarshallingIndication['departures'] {
  const all = runs.filter(({ kind, run }) => kind === 'departure' && !progress.runs[run]?.isCancelled)
  const left = all.flatMap(({ run, atMs: dueMs }) => {
    const own = progress.runs[run]?.left
    return own ? { ...own, dueMs } : []
  })
  return {
    all: all.length,
    left: left.length,
    late: left.filter(({ atMs, dueMs }) => minutesLate(atMs, dueMs) > 0).length,
    short: left.filter(({ missed }) => missed > 0).length,
  }
}

/** The trains that a plan lets leave after their time. */
export function lateTrains(plan: MarshallingPlan, workload?: Workload): { train: string; minutes: number }[] {
  return departuresIn(plan).flatMap(({ run, train, toMs }) => {
    const minutes = minutesLate(toMs, workload?.departures.find((each) => each.run === run)?.atMs ?? toMs)
    return minutes > 0 ? { train, minutes } : []
  })
}
