import { at } from '../at.ts'
import { sum } from '../numbers.ts'
import { check } from './check.ts'
import { SPARE_M } from './room.ts'
import type { Task, Trip } from './task.ts'

/** What the time of a plan is taken to depend on. */
export interface Effort {
  couplings: number
  /** How far into their tracks the couplings go, in all. */
  kmIn: number
  uncouplings: number
  /** The wagons that the uncouplings leave, each of which goes over the hump. */
  humped: number
}

/** For each. `test/bench/planner-minutes.ts` fits them to plans that work by themselves in the simulated Gävle yard. */
export const MINUTES: Effort = { couplings: 11.2, kmIn: 2.78, uncouplings: 0.42, humped: 0.17 }

/** For a track whose length the task does not give: Gävle's. */
const USUAL_TRACK_M = 500

/** Of the trips that can be made. Wagons are taken to stand closed up at the far end of their tracks. */
export function effortOf(task: Task, trips: readonly Trip[]): Effort {
  const { stands } = check(task, trips)
  const made = trips.slice(0, stands.length - 1)
  const leaving = made.filter(({ couples }) => !couples)
  const waysInM = made.flatMap(({ track, couples }, index) => {
    if (!couples) return []
    const row = task.tracks.findIndex(({ number }) => number === track)
    const { lengthM } = at(task.tracks, row)
    const standingM = sum(at(at(stands, index).tracks, row), (car) => at(task.cars, car).lengthM)
    return Math.max(0, (lengthM === undefined ? USUAL_TRACK_M : lengthM + SPARE_M) - standingM)
  })
  return {
    couplings: waysInM.length,
    kmIn: sum(waysInM, (wayM) => wayM) / 1000,
    uncouplings: leaving.length,
    humped: sum(leaving, ({ cars }) => cars),
  }
}

export function minutesFor(task: Task, trips: readonly Trip[]): number {
  const effort = effortOf(task, trips)
  return Math.round(sum(Object.keys(MINUTES) as (keyof Effort)[], (name) => effort[name] * MINUTES[name]))
}
