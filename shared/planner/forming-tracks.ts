import { at } from '../at.ts'
import { say, type Message } from '../message.ts'
import { round, sum } from '../numbers.ts'
import { holds, startingOn, STAYS, type Car, type SortingTrack, type Task } from './task.ts'

export function lengthShown(cars: readonly Car[]): number {
  return round(
    sum(cars, ({ lengthM }) => lengthM),
    1,
  )
}

/** The track that each train is to be formed on, or why one has none. */
export function formingTracks(task: Task): number[] | Message {
  const trains = (task.trains ?? []).map((train, index) => ({
    ...train,
    index,
    cars: task.cars.filter((car) => car.train === index),
  }))
  const standingOn = ({ number }: SortingTrack): Car[] =>
    startingOn(task, number).map((car) => at(task.cars, car))
  const othersOn = (track: SortingTrack): Car[] =>
    standingOn(track).filter(({ station }) => station === STAYS)
  const fits = (cars: Car[], track: SortingTrack): boolean => holds(track, [...othersOn(track), ...cars])

  const owners = new Map<number, (typeof trains)[number]>()
  for (const train of trains) {
    const track = task.tracks.find(({ number }) => number === train.track)
    if (!track) continue
    const params = { train: train.name, track: track.number }
    const other = owners.get(track.number)
    if (other) return say('planTrainsShareTrack', { ...params, other: other.name })
    if (!fits(train.cars, track))
      return say('planTrainTooLong', { ...params, length: lengthShown(train.cars) })
    owners.set(track.number, train)
  }

  /** Most of all for the cars that need not move, and then for a track with no other wagons. */
  const merit = ({ index, cars }: (typeof trains)[number], track: SortingTrack): number => {
    const order = cars.map(({ station }) => station).sort((a, b) => (task.lowestNext ? b - a : a - b))
    const [standing, others] = [standingOn(track), othersOn(track).length]
    const nearer = standing.slice(others)
    const end = nearer.findIndex(({ train, station }, place) => train !== index || station !== order[place])
    const isClear = standing.slice(0, others).every(({ station }) => station === STAYS)
    const inPlace = !isClear ? 0 : end < 0 ? nearer.length : end
    return 4 * inPlace + (others === 0 ? 2 : 0) + (standing.length === 0 ? 1 : 0)
  }
  /** A train takes a free track if it can, and otherwise one whose train can be given another. */
  const place = (train: (typeof trains)[number], tried: Set<number>): boolean => {
    const fitting = task.tracks
      .filter((track) => fits(train.cars, track))
      .sort((a, b) => merit(train, b) - merit(train, a))
    const found =
      fitting.find(({ number }) => !owners.has(number)) ??
      fitting.find(({ number }) => {
        const owner = owners.get(number)
        return owner && owner.track === undefined && !tried.has(number) && place(owner, tried.add(number))
      })
    if (found) owners.set(found.number, train)
    return found !== undefined
  }
  for (const train of trains)
    if (train.track === undefined && !place(train, new Set()))
      return say('planNoTrackForTrain', { train: train.name, length: lengthShown(train.cars) })
  return [...owners].sort(([, a], [, b]) => a.index - b.index).map(([track]) => track)
}
