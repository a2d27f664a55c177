import type { BillWagon } from '../bill.ts'
import { destinationKey } from '../bills/plan.ts'
import { say, type Message } from '../message.ts'
import { sum } from '../numbers.ts'
import type { ListedWagon } from '../register/office.ts'
import { isOnTrack, mustStay, wagonsAt } from '../register/register.ts'
import { MOST_CARS, MOST_TRAIN_CHARS, MOST_TRAINS, STAYS, type Car } from './task.ts'

// How trains that are asked for become the cars of a task, with the register's wagons where they stand.

export interface WantedTrain {
  name: string
  /** In the order in which they are reached. The first one's wagons are to stand at the far end. */
  stations: string[]
  /** The register's keys of its wagons. */
  keys: string[]
}

export interface StandingWagon {
  wagon: BillWagon
  track: number
  /** Its train's place among the trains. Null if it stays. */
  train: number | null
}

export interface Standing {
  trains: Omit<WantedTrain, 'keys'>[]
  /** Track by track, and far end first. */
  wagons: StandingWagon[]
}

export function stationOf({ destination }: BillWagon, stations: readonly string[]): number {
  return stations.map(destinationKey).indexOf(destinationKey(destination ?? '')) + 1
}

/** The wagons on these tracks that a train may take: a held or defective one stays. */
export function freeWagonsOn(register: readonly ListedWagon[], tracks: readonly number[]): ListedWagon[] {
  return tracks.flatMap((track) => wagonsAt(register, track)).filter(({ wagon }) => !mustStay(wagon))
}

export function keysFor(wagons: readonly ListedWagon[], stations: readonly string[]): string[] {
  return wagons.flatMap(({ key, wagon }) => (stationOf(wagon, stations) > 0 ? key : []))
}

/** The tracks that the trains' wagons stand on. */
export function tracksOf(register: readonly ListedWagon[], wanted: readonly WantedTrain[]): number[] {
  const keys = new Set(wanted.flatMap((train) => train.keys))
  const tracks = register.flatMap(({ key, place }) =>
    keys.has(key) && typeof place === 'number' ? place : [],
  )
  return [...new Set(tracks)].sort((a, b) => a - b)
}

/**
 * The trains' wagons, with the others on their tracks and on `workTracks`. A train with no wagons is left out, and a
 * destination that a train's stations lack comes after them.
 */
export function standingFor(
  register: readonly ListedWagon[],
  asked: readonly WantedTrain[],
  workTracks: readonly number[],
): Standing | Message {
  const wanted = asked.filter(({ keys }) => keys.length > 0)
  if (wanted.length === 0) return say('planAllStay')
  if (wanted.length > MOST_TRAINS) return say('planTooManyTrains', { most: MOST_TRAINS })
  const onTracks = new Map(register.filter(isOnTrack).map(({ key, wagon }) => [key, wagon]))
  const trainOf = new Map<string, number>()
  const trains: Standing['trains'] = []
  for (const [index, { name, keys, stations: given }] of wanted.entries()) {
    const stations = [...new Map(given.map((station) => [destinationKey(station), station])).values()]
    for (const key of new Set(keys)) {
      const [wagon, other] = [onTracks.get(key), wanted[trainOf.get(key) ?? -1]]
      if (!wagon) return say('planWagonNotOnTrack', { train: name })
      if (other) return say('planWagonInTwoTrains', { train: other.name, other: name })
      if (stationOf(wagon, stations) === 0) stations.push(wagon.destination ?? '')
      trainOf.set(key, index)
    }
    trains.push({ name: name.slice(0, MOST_TRAIN_CHARS), stations })
  }
  const strings = [...new Set([...tracksOf(register, wanted), ...workTracks])].map((track) =>
    wagonsAt(register, track).map(({ key, wagon }) => ({ wagon, track, train: trainOf.get(key) ?? null })),
  )
  // Wagons that are in nobody's way only take room, so the furthest of them are left out where all are too many.
  const keeping = (unmoved: number): StandingWagon[] =>
    strings.flatMap((string) => {
      const first = string.findIndex(({ train }) => train !== null)
      return string.slice(Math.max(0, (first < 0 ? string.length : first) - unmoved))
    })
  const wagons = [Infinity, 1, 0].map(keeping).find(({ length }) => length <= MOST_CARS)
  return wagons ? { trains, wagons } : say('planTooManyToMove', { cars: keeping(0).length, most: MOST_CARS })
}

/** A single train has no letter, and so ends on the locomotive. */
export function carsIn({ trains, wagons }: Standing): Car[] {
  return wagons.map(({ wagon, track, train }) => ({
    station: train === null ? STAYS : stationOf(wagon, trains[train]?.stations ?? []),
    lengthM: wagon.lengthM,
    track,
    train: train === null || trains.length === 1 ? undefined : train,
  }))
}

/** What a track holds in a task: the task's own wagons on it, and `spareM` more. */
export function roomWith(wagons: readonly StandingWagon[], track: number, spareM: number): number {
  const ownM = sum(wagons, (each) => (each.track === track ? each.wagon.lengthM : 0))
  return Math.ceil(ownM) + Math.max(0, Math.floor(spareM))
}
