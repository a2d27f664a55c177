import { at } from '../../shared/at.ts'
import type { Stand } from '../../shared/planner/check.ts'
import { startingOn, type Task, type Trip } from '../../shared/planner/task.ts'

// The planning's own account of where cars stand, so that the checker's stays a second opinion.

export function startOf(task: Task): Stand {
  return { held: [], tracks: task.tracks.map(({ number }) => startingOn(task, number)), apart: [] }
}

/** For trips that are known to be possible. */
export function standAfter(task: Task, from: Stand, trips: readonly Trip[]): Stand {
  const [held, tracks] = [[...from.held], from.tracks.map((cars) => [...cars])]
  for (const { track, couples, cars } of trips) {
    const standing = at(
      tracks,
      task.tracks.findIndex(({ number }) => number === track),
    )
    if (couples) held.unshift(...standing.splice(-cars))
    else standing.push(...held.splice(0, cars))
  }
  return { held, tracks, apart: [] }
}
