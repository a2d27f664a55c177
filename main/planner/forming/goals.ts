import { at } from '../../../shared/at.ts'
import type { Stand } from '../../../shared/planner/check.ts'
import { ranksOf, STAYS, type Task } from '../../../shared/planner/task.ts'

/** In place of a track: the car is to end on the locomotive. */
export const LOCOMOTIVE = -1

/** Where one car is to end. */
export interface Goal {
  /** A place among the task's tracks, or `LOCOMOTIVE`. */
  row: number
  /** Lower ranks end further from the locomotive, and equal ones in any order. */
  rank: number
}

/** For each car. `formingTracks` has a track for each train. */
export function goalsOf(task: Task, formingTracks: readonly number[]): Goal[] {
  const rowOf = (track: number): number => task.tracks.findIndex(({ number }) => number === track)
  const ranks = ranksOf(task)
  return task.cars.map(({ station, track = task.home, train }, car) =>
    station === STAYS
      ? { row: rowOf(track), rank: car }
      : {
          row: train === undefined ? LOCOMOTIVE : rowOf(at(formingTracks, train)),
          rank: task.cars.length + at(ranks, car),
        },
  )
}

/** For each track: the ranks that it is to end with, far end first. */
export function ranksWanted(goals: readonly Goal[], rows: number): number[][] {
  const wanted = Array.from({ length: rows }, (): number[] => [])
  for (const { row, rank } of goals) wanted[row]?.push(rank)
  return wanted.map((ranks) => ranks.sort((a, b) => a - b))
}

/** For each track: how many cars at its far end stand where they are to end. */
export function settledIn({ tracks }: Stand, goals: readonly Goal[]): number[] {
  const wanted = ranksWanted(goals, tracks.length)
  return tracks.map((cars, row) => {
    const end = cars.findIndex(
      (car, place) => at(goals, car).row !== row || at(goals, car).rank !== at(wanted, row)[place],
    )
    return end < 0 ? cars.length : end
  })
}
