import { at } from '../../../shared/at.ts'
import type { Trip } from '../../../shared/planner/task.ts'
import { plod } from '../plodding.ts'
import { LOCOMOTIVE, settledIn, type Goal } from './goals.ts'
import { roomBeyond } from './one-train.ts'
import { Shunting } from './shunting.ts'

/** Brings all cars but the `fixed` furthest of each track to one row. Null if it lacks the room. */
function gatherOn(from: Shunting, fixed: readonly number[], home: number): Shunting | null {
  const yard = from.copy()
  const unload = (): boolean => {
    if (!yard.hasRoom(home, yard.held)) return false
    yard.uncouple(home, yard.held.length)
    return true
  }
  for (const row of yard.rows)
    while (row !== home && at(yard.tracks, row).length > at(fixed, row)) {
      const { length } = yard.nearestOn(row)
      if (!yard.mayTake(length) && !(unload() && yard.mayTake(length))) return null
      yard.couple(row, length)
    }
  return unload() ? yard : null
}

/** Brings all cars that must move to one track: of those that have the room, the one that has most of them already. */
export function gather(start: Shunting, goals: readonly Goal[]): { yard: Shunting; home: number } | null {
  const fixed = settledIn(start, goals)
  const toMove = (row: number): number => at(start.tracks, row).length - at(fixed, row)
  for (const home of start.rows.sort((a, b) => toMove(b) - toMove(a))) {
    const yard = gatherOn(start, fixed, home)
    if (yard) return { yard, home }
  }
  return null
}

/**
 * A long plan for a small pull limit on few tracks. The cars are gathered, and put in the order that gathering the
 * finished trains would give. That second gathering is then made backwards.
 */
export function byExchanges(start: Shunting, goals: readonly Goal[]): Trip[] | null {
  const gathered = gather(start, goals)
  if (!gathered) return null
  const { task } = start
  const { yard, home } = gathered
  const fixed = settledIn(start, goals)
  const standing = at(yard.tracks, home).slice(at(fixed, home))
  const boundFor = (row: number): number[] =>
    standing.filter((car) => at(goals, car).row === row).sort((a, b) => at(goals, a).rank - at(goals, b).rank)
  const train = boundFor(LOCOMOTIVE)
  const tracks = start.tracks.map((cars, row) => [
    ...cars.slice(0, fixed[row]),
    ...boundFor(row),
    ...(row === home ? train : []),
  ])
  const ending = gatherOn(new Shunting(task, { held: [], tracks, apart: [] }), fixed, home)
  if (!ending) return null
  const { number } = at(task.tracks, home)
  const exchanges = plod({
    cars: standing.map((car) => ({
      station: at(ending.tracks, home).indexOf(car) + 1,
      lengthM: at(task.cars, car).lengthM,
    })),
    tracks: roomBeyond(start, fixed),
    home: number,
    pullLimit: task.pullLimit,
    costs: task.costs,
  })
  return (
    exchanges && [
      ...yard.trips,
      ...exchanges,
      { track: number, couples: false, cars: standing.length },
      ...ending.trips.map((trip) => ({ ...trip, couples: !trip.couples })).reverse(),
      { track: number, couples: true, cars: train.length },
    ]
  )
}
