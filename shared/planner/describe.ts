import type { Words } from '../audit/words.ts'
import { rowName } from './drop-down.ts'
import { groupText, tracksText, trainText } from './notation.ts'
import type { BestPlan } from './office.ts'
import type { Part, Table } from './sheet.ts'
import { tally, type Car, type Task, type Trip } from './task.ts'

// The sentences that the Planner view, the printed list and the command line have in common.

/** Cars are kept far end first, and shown as they stand. */
export function asSeen<Item>(items: readonly Item[], locomotiveAtLeft = false): Item[] {
  return locomotiveAtLeft ? [...items].reverse() : [...items]
}

export function trainAsSeen(cars: readonly Pick<Car, 'station'>[], locomotiveAtLeft?: boolean): string {
  return trainText(asSeen(cars, locomotiveAtLeft))
}

export function taskInWords(task: Task, words: Words, locomotiveAtLeft = false): string[] {
  const { cars, tracks, home, pullLimit, costs, lowestNext } = task
  return [
    words(locomotiveAtLeft ? 'taskTrainLeft' : 'taskTrainRight', {
      train: trainAsSeen(cars, locomotiveAtLeft),
      cars: cars.length,
    }),
    [
      words('taskTracks', { tracks: tracksText(tracks), home }),
      pullLimit === undefined ? words('taskNoLimit') : words('taskLimit', { pullLimit }),
      words(lowestNext ? 'taskLowestNext' : 'taskHighestNext'),
      words('taskCosts', costs),
    ].join(' '),
  ]
}

export function tallyInWords(trips: readonly Trip[], { costs }: Task, words: Words): string {
  return words('tripTally', { ...tally(trips, costs), trips: trips.length })
}

export function boundInWords({ optimal, lowerBound }: BestPlan, words: Words): string {
  return optimal ? words('provedOptimal') : words('notProvedOptimal', { lowerBound })
}

export function tripInWords({ track, couples, cars }: Trip, words: Words): string {
  return words(couples ? 'tripCouples' : 'tripUncouples', { track, cars })
}

export function partName({ kind, number }: Part, words: Words): string {
  return words(`part_${kind}`, { number })
}

export function positionInWords(
  position: number,
  task: Task,
  words: Words,
  locomotiveAtLeft = false,
): string {
  const sides = [task.cars.slice(0, position), task.cars.slice(position)].map((cars) =>
    trainAsSeen(cars, locomotiveAtLeft),
  )
  return position === 0
    ? words('pulledWhole')
    : words('positionToPull', { train: asSeen(sides, locomotiveAtLeft).join(' | ') })
}

/** Each row with its name, its track, and a cell for each group. The sections stand in the order in which they are pulled. */
export function tableRows(
  { rows, sections }: Table,
  locomotiveAtLeft = false,
): { name: string; track: string; sections: string[][] }[] {
  return rows.map(({ track, then }, row) => ({
    name: rowName(row),
    track: then === undefined ? String(track) : `${track}→${then}`,
    sections: asSeen(sections, locomotiveAtLeft).map((groups) =>
      asSeen(groups, locomotiveAtLeft).map((group) => (group.row === row ? groupText(group) : '')),
    ),
  }))
}
