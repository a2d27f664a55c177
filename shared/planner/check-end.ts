import { at } from '../at.ts'
import { say, type Message } from '../message.ts'
import type { Stand } from './check.ts'
import { trainText } from './notation.ts'
import { STAYS, type Task, type Train } from './task.ts'

// The checker's judgement of where the cars stand after the last trip. It shares no logic with the planning.

export function mustPrecede({ cars, lowestNext }: Task, car: number, other: number): boolean {
  const step = at(cars, other).station - at(cars, car).station
  return lowestNext ? step < 0 : step > 0
}

export function whyUnfinished(task: Task, stand: Stand): Message | null {
  const { trains } = task
  return whyOthersAstray(task, stand) ?? (trains ? whyUnformed(task, trains, stand) : whyNotHeld(task, stand))
}

function whyOthersAstray({ cars, tracks, home }: Task, stand: Stand): Message | null {
  const wrong = tracks.find(({ number }, index) =>
    cars
      .flatMap(({ station, track = home }, car) => (station === STAYS && track === number ? car : []))
      .some((car, place) => at(stand.tracks, index)[place] !== car),
  )
  return wrong ? say('planOthersAstray', { track: wrong.number }) : null
}

/** The first two neighbours that are in the wrong order. */
function disorderIn(task: Task, cars: readonly number[]): { station: number; other: number } | null {
  const wrong = cars.findIndex((car, place) => place > 0 && mustPrecede(task, car, at(cars, place - 1)))
  const stationAt = (place: number): number => at(task.cars, at(cars, place)).station
  return wrong < 0 ? null : { station: stationAt(wrong), other: stationAt(wrong - 1) }
}

function whyNotHeld(task: Task, { held, tracks, apart }: Stand): Message | null {
  const counts = tracks.map((cars) => cars.filter((car) => at(task.cars, car).station !== STAYS).length)
  const left = counts.findIndex((count) => count > 0)
  if (left >= 0) return say('planLeavesCars', { track: at(task.tracks, left).number, cars: at(counts, left) })
  if (apart.length > 0) return say('planLeavesRest', { cars: apart.length })
  const disorder = disorderIn(task, held)
  return (
    disorder &&
    say('planWrongOrder', { train: trainText(held.map((car) => at(task.cars, car))), ...disorder })
  )
}

function whyUnformed(task: Task, trains: readonly Train[], { held, tracks }: Stand): Message | null {
  if (held.length > 0) return say('planStillHolds', { cars: held.length })
  const owners = new Map<number, string>()
  for (const [index, { name: train, track: wanted }] of trains.entries()) {
    const parts = tracks
      .map((cars, row) => ({
        track: at(task.tracks, row).number,
        cars: cars.filter((car) => at(task.cars, car).train === index),
      }))
      .filter(({ cars }) => cars.length > 0)
    const [part] = parts
    if (!part) return say('planNoSuchTrain', { train })
    if (parts.length > 1)
      return say('planTrainScattered', { train, tracks: parts.map(({ track }) => track).join(', ') })
    const { track, cars } = part
    if (wanted !== undefined && wanted !== track) return say('planTrainElsewhere', { train, track, wanted })
    const other = owners.get(track)
    if (other !== undefined) return say('planTrainsShareTrack', { train: other, other: train, track })
    owners.set(track, train)
    const disorder = disorderIn(task, cars)
    if (disorder) return say('planTrainOutOfOrder', { train, ...disorder })
  }
  return null
}
