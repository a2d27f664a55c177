import { at, last } from '../at.ts'
import type { Words } from '../audit/words.ts'
import { handlingOf, mustStayTogether, type BillWagon } from '../bill.ts'
import { nameAt } from '../goods/describe.ts'
import { distanceFindings, undecidedIn } from '../goods/findings.ts'
import { notesOn } from '../goods/notes.ts'
import { check } from './check.ts'
import { formedIn } from './describe.ts'
import type { Car, Task, Trip } from './task.ts'

// What a plan must keep to, and say, when its cars are real wagons. The wagons are in the order of the task's cars.

export function withTies(cars: readonly Car[], wagons: readonly BillWagon[]): Car[] {
  return cars.map((car, place) =>
    car.track === cars[place + 1]?.track && mustStayTogether(wagons[place], wagons[place + 1])
      ? { ...car, staysWithNext: true }
      : car,
  )
}

/** A line for each wagon that is not plain. */
export function wagonNotes(wagons: readonly BillWagon[], words: Words): string[] {
  return wagons.flatMap((wagon, place) => {
    const notes = notesOn([wagon], words)
    return notes === '' ? [] : words('wagonNotes', { wagon: nameAt(wagon, place), notes })
  })
}

/** For each trip that can be made: what must not roll in it, and the goods that it leaves. Empty for most. */
export function tripNotes(
  task: Task,
  trips: readonly Trip[],
  wagons: readonly BillWagon[],
  words: Words,
): string[] {
  if (wagons.length === 0) return []
  const { stands } = check(task, trips)
  return trips.slice(0, stands.length - 1).map(({ couples, track, cars }, index) => {
    if (couples) return ''
    const { held, tracks } = at(stands, index)
    const left = held
      .slice(0, cars)
      .map((car) => ({ wagon: at(wagons, car), name: nameAt(at(wagons, car), car) }))
    const nearest = tracks[task.tracks.findIndex(({ number }) => number === track)]?.at(-1)
    const way =
      handlingOf(left.map(({ wagon }) => wagon)) === 'no-hump'
        ? words('tripSetsIn')
        : nearest !== undefined &&
          at(wagons, nearest).handling === 'no-hump' &&
          words('tripCovers', { track })
    const special = left.map(({ wagon, name }) => {
      const notes = notesOn([{ ...wagon, ruling: undefined, together: undefined }], words)
      const alone = wagon.ruling?.isAlone && cars > 1 && !way ? ` ${words('tripRollsAlone')}` : ''
      return notes && words('wagonNotes', { wagon: name, notes: notes + alone })
    })
    return [way, ...special].filter(Boolean).join(' ')
  })
}

/** Restrictions that are undecided, and where a train that the trips make breaks the protective distance. */
export function planWarnings(
  task: Task,
  trips: readonly Trip[],
  wagons: readonly BillWagon[],
  words: Words,
): string[] {
  if (wagons.length === 0) return []
  const { ok, stands } = check(task, trips)
  const end = last(stands)
  const orders = task.trains ? formedIn(task, end).map(({ cars }) => cars) : [end.held]
  const breaches = (ok ? orders : []).flatMap((order) =>
    distanceFindings(
      order.map((car) => at(wagons, car)),
      order.map((car) => nameAt(at(wagons, car), car)),
    ),
  )
  return [
    ...breaches.map(({ message: { code, params } }) =>
      words('sortedTrainBreaks', { finding: words(code, params) }),
    ),
    ...undecidedIn(wagons).map(({ message: { code, params } }) => words(code, params)),
  ]
}
