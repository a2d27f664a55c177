import { at, last } from '../at.ts'
import type { Words } from '../audit/words.ts'
import { check, type Stand } from './check.ts'
import { rowName } from './drop-down.ts'
import { minutesFor } from './minutes.ts'
import { groupText, tracksText, trainLetter, trainText, type Bound } from './notation.ts'
import type { BestPlan } from './office.ts'
import type { Part, Table } from './sheet.ts'
import { isPlain, startingOn, STAYS, tally, type Task, type Trip } from './task.ts'

// The sentences that the Planner view, the printed list and the command line have in common.

/** Cars are kept far end first, and shown as they stand. */
export function asSeen<Item>(items: readonly Item[], locomotiveAtLeft = false): Item[] {
  return locomotiveAtLeft ? [...items].reverse() : [...items]
}

export function trainAsSeen(cars: readonly Bound[], locomotiveAtLeft?: boolean): string {
  return trainText(asSeen(cars, locomotiveAtLeft))
}

export function taskInWords(task: Task, words: Words, locomotiveAtLeft = false): string[] {
  const { cars, tracks, home, pullLimit, costs, lowestNext } = task
  const train = { train: trainAsSeen(cars, locomotiveAtLeft), cars: cars.length }
  return [
    ...(isPlain(task)
      ? [words(locomotiveAtLeft ? 'taskTrainLeft' : 'taskTrainRight', train)]
      : startInWords(task, words, locomotiveAtLeft)),
    [
      words(isPlain(task) ? 'taskTracks' : 'taskTracksAlone', { tracks: tracksText(tracks), home }),
      pullLimit === undefined ? words('taskNoLimit') : words('taskLimit', { pullLimit }),
      words(lowestNext ? 'taskLowestNext' : 'taskHighestNext'),
      words('taskCosts', costs),
    ].join(' '),
  ]
}

function startInWords(task: Task, words: Words, locomotiveAtLeft: boolean): string[] {
  const onTracks = task.tracks.flatMap(({ number: track }) => {
    const cars = startingOn(task, track).map((car) => at(task.cars, car))
    return cars.length > 0 ? words('taskOnTrack', { track, cars: trainAsSeen(cars, locomotiveAtLeft) }) : []
  })
  return [
    words(locomotiveAtLeft ? 'taskStandingLeft' : 'taskStandingRight', { cars: task.cars.length }),
    ...onTracks,
    ...(task.cars.some(({ station }) => station === STAYS) ? [words('taskOthersStay')] : []),
  ]
}

export interface Formed {
  /** With its letter, unless that is its name. */
  train: string
  track: number
  /** By their places in the task, far end first. */
  cars: number[]
}

/** The trains that stand on tracks at the end of a plan that works. */
export function formedIn({ trains = [], cars, tracks }: Task, end: Stand): Formed[] {
  return trains.flatMap(({ name }, index) =>
    end.tracks.flatMap((standing, row) => {
      const own = standing.filter((car) => at(cars, car).train === index)
      const train = name === trainLetter(index) ? name : `${name} (${trainLetter(index)})`
      return own.length > 0 ? { train, track: at(tracks, row).number, cars: own } : []
    }),
  )
}

export function formedBy(task: Task, trips: readonly Trip[]): Formed[] {
  const { ok, stands } = check(task, trips)
  return ok ? formedIn(task, last(stands)) : []
}

export function formedInWords(task: Task, trips: readonly Trip[], words: Words): string[] {
  return formedBy(task, trips).map(({ train, track }) => words('trainFormedOn', { train, track }))
}

export function tallyInWords(trips: readonly Trip[], task: Task, words: Words): string {
  const counted = words('tripTally', { ...tally(trips, task.costs), trips: trips.length })
  return words('tallyWithMinutes', { tally: counted, minutes: minutesFor(task, trips) })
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
