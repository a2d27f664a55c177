import { at } from '../../../shared/at.ts'
import type { Stand } from '../../../shared/planner/check.ts'
import { runsOf, STAYS, type Car, type SortingTrack, type Task } from '../../../shared/planner/task.ts'
import { LOCOMOTIVE, type Goal } from './goals.ts'
import type { Shunting } from './shunting.ts'

/** The task's tracks, less the room that the `fixed` furthest cars of each take. */
export function roomBeyond(yard: Shunting, fixed: readonly number[]): SortingTrack[] {
  return yard.task.tracks.map(({ number, cars, lengthM }, row) => {
    const standing = at(yard.tracks, row).slice(0, fixed[row])
    return {
      number,
      cars: cars === undefined ? cars : cars - standing.length,
      lengthM: lengthM === undefined ? lengthM : lengthM - yard.lengthOf(standing),
    }
  })
}

/**
 * The cars that are not `fixed`, as one train that the search can sort. Once that is on the locomotive in order, an
 * uncoupling on each of the `rows` in turn leaves every car where it is to end.
 */
export function asOneTrain(
  yard: Shunting,
  goals: readonly Goal[],
  fixed: readonly number[],
  rows: readonly number[],
): { task: Task; stand: Stand } {
  const { task } = yard
  const strings = [yard.held, ...yard.tracks.map((cars, row) => cars.slice(fixed[row]))]
  const moving = strings.flat()
  // Cars of one station may change places, so neighbours that stay can count as one station only if they are tied.
  const mostTied = Math.ceil((task.pullLimit ?? Infinity) / 2)
  const ties = new Set(moving.filter((car) => at(task.cars, car).staysWithNext))
  const followsAhead = (ahead: number, next: number): boolean =>
    next === ahead + 1 &&
    at(goals, ahead).row === at(goals, next).row &&
    [ahead, next].every((car) => at(task.cars, car).station === STAYS)
  for (const run of strings.flatMap((cars) => runsOf(cars, (ahead, next) => !followsAhead(ahead, next))))
    for (const [place, car] of run.slice(0, -1).entries()) if ((place + 1) % mostTied !== 0) ties.add(car)

  const turnOf = (car: number): number =>
    at(goals, car).row === LOCOMOTIVE ? rows.length : rows.indexOf(at(goals, car).row)
  const compare = (a: number, b: number): number =>
    turnOf(a) - turnOf(b) || at(goals, a).rank - at(goals, b).rank
  const stations = runsOf(
    [...moving].sort(compare),
    (ahead, next) => compare(ahead, next) !== 0 && !ties.has(ahead),
  )
  const cars = moving.map((car): Car => ({
    station: stations.findIndex((own) => own.includes(car)) + 1,
    lengthM: at(task.cars, car).lengthM,
    ...(ties.has(car) && { staysWithNext: true }),
  }))
  const [held = [], ...tracks] = strings.map((string) => string.map((car) => moving.indexOf(car)))
  const { home, pullLimit, costs } = task
  return {
    task: { cars, tracks: roomBeyond(yard, fixed), home, pullLimit, costs },
    stand: { held, tracks, apart: [] },
  }
}
