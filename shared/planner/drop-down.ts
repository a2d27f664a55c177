import { at } from '../at.ts'
import { runsOf } from './task.ts'

/** A car on the planner's sheet. */
export interface Ranked {
  station: number
  rank: number
  staysWithNext?: true
}

/**
 * The rows of the drop-down table, for cars in the order in which they leave the locomotive. A row takes station
 * after station for as long as their cars lie further on, so the rows, one after another, are the finished train.
 */
export function dropDown(cars: readonly Ranked[]): Ranked[][] {
  const rows: Ranked[][] = []
  let reached = cars.length
  for (const rank of [...new Set(cars.map((car) => car.rank))].sort((a, b) => a - b)) {
    const places = cars.flatMap((car, place) => (car.rank === rank ? place : []))
    const [further, passed] = [
      places.filter((place) => place > reached),
      places.filter((place) => place < reached),
    ]
    rows.at(-1)?.push(...further.map((place) => at(cars, place)))
    if (passed.length > 0) rows.push(passed.map((place) => at(cars, place)))
    reached = passed.at(-1) ?? further.at(-1) ?? reached
  }
  return rows
}

/** As many whole groups at a time as may be pulled, from the locomotive's end. Only too large a group is parted. */
export function sectionsOf(cars: readonly Ranked[], pullLimit: number): Ranked[][] {
  const sections: Ranked[][] = [[]]
  for (const group of runsOf(cars, (ahead, next) => ahead.rank !== next.rank).reverse()) {
    while (group.length > 0) {
      const room = pullLimit - at(sections, sections.length - 1).length
      // Cars that must stay together and are too many for any section make one that is too long, which the check finds.
      const taken = mostToTake(group, room) || (room === pullLimit ? group.length : 0)
      if (taken === 0 || (group.length > room && group.length <= pullLimit)) sections.push([])
      else sections.at(-1)?.unshift(...group.splice(-taken))
    }
  }
  return sections
}

/** How many of a group's nearest cars fit in `room`, with none parted that must stay together. */
function mostToTake(group: readonly Ranked[], room: number): number {
  let cars = Math.max(0, Math.min(room, group.length))
  while (cars > 0 && group[group.length - cars - 1]?.staysWithNext) cars--
  return cars
}

/** A, B, … Z, AA, AB. */
export function rowName(row: number): string {
  return (row >= 26 ? rowName(Math.floor(row / 26) - 1) : '') + String.fromCharCode(65 + (row % 26))
}
