import { at } from '../at.ts'
import type { YardState } from '../indications.ts'
import { sum } from '../numbers.ts'
import type { Stand } from './check.ts'
import type { Task } from './task.ts'

/** Control knows a track's free length only to a section, and holds a cut for one that seems full. */
export const SPARE_M = 40

/** How much a plan may add to a track with this free length. The desk shows it rounded. */
export function spareIn(freeM: number): number {
  return Math.max(0, Math.floor(freeM - SPARE_M) - 1)
}

/** The free length that each track must have before a plan is begun. A train that is standing has taken its own. */
export function roomNeeded(
  task: Task,
  stands: readonly Stand[],
  isStanding: boolean,
): { track: number; neededM: number }[] {
  const lengthOf = (cars: number[]): number => sum(cars, (car) => at(task.cars, car).lengthM)
  return task.tracks.flatMap(({ number: track }, index) => {
    const lengthsM = stands.map(({ tracks }) => lengthOf(at(tracks, index)))
    const grownM = lengthsM.filter((lengthM, step) => lengthM > (lengthsM[step - 1] ?? Infinity))
    const startM = at(lengthsM, 0)
    const neededM =
      Math.max(startM, ...grownM.map((lengthM) => lengthM + SPARE_M)) - (isStanding ? startM : 0)
    return neededM > 0 ? { track, neededM: Math.ceil(neededM) } : []
  })
}

export function lackingRoom(
  needs: ReturnType<typeof roomNeeded>,
  { tracks }: YardState,
): { track: number; neededM: number; freeM: number }[] {
  return needs
    .map((need) => ({ ...need, freeM: tracks.find(({ number }) => number === need.track)?.freeM ?? 0 }))
    .filter(({ neededM, freeM }) => neededM > freeM)
}
