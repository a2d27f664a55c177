import { at } from '../at.ts'
import { DEFAULT_WAGON } from '../bill.ts'
import { say, type Message, type MessageCode, type MessageParams } from '../message.ts'
import {
  MOST_CARS,
  MOST_STATION,
  MOST_TRACK_M,
  MOST_TRACKS,
  MOST_TRIPS,
  runsOf,
  trackNumberSchema,
  type Car,
  type SortingTrack,
  type Trip,
} from './task.ts'

/** `line` counts from 1. */
export type Read<Value> = { value: Value } | { problem: Message; line: number }

const MOST_QUOTED_CHARS = 30
/** What word processors make of a hyphen. */
const DASHES = /[\u2010-\u2015\u2212]/g

/** Reads each word of a text. A "#" begins a remark, and spaces around the `signs` do not part words. */
export function readWords<Item>(
  text: string,
  signs: RegExp,
  most: { items: number; code: MessageCode },
  read: (word: string, before: readonly Item[]) => Item[] | MessageCode,
): Read<Item[]> {
  const items: Item[] = []
  for (const [index, line] of text.split(/\r\n?|\n/).entries()) {
    const words = line.replace(/#.*/, '').replace(DASHES, '-').replace(/\s+/g, ' ').replace(signs, '$1')
    for (const word of words.split(/[ ,;]+/).filter(Boolean)) {
      const found = read(word, items)
      const refuse = (code: MessageCode, params: MessageParams): Read<Item[]> => ({
        problem: say(code, params),
        line: index + 1,
      })
      if (typeof found === 'string') return refuse(found, { word: word.slice(0, MOST_QUOTED_CHARS) })
      if (items.push(...found) > most.items) return refuse(most.code, { most: most.items })
    }
  }
  return { value: items }
}

export function orNone<Item>(read: Read<Item[]>, code: MessageCode): Read<Item[]> {
  return 'value' in read && read.value.length === 0 ? { problem: say(code), line: 1 } : read
}

/** "4x3 7 2×2": a station, and how many cars are for it. */
export function readTrain(text: string): Read<Car[]> {
  const read = readWords<Car>(
    text,
    / ?([xX×*]) ?/g,
    { items: MOST_CARS, code: 'planTooManyCars' },
    (word) => {
      const [, station, count = '1'] = /^(\d+)(?:[xX×*](\d+))?$/.exec(word) ?? []
      if (station === undefined) return 'planBadGroup'
      if (Number(station) < 1 || Number(station) > MOST_STATION) return 'planBadStation'
      if (Number(count) < 1) return 'planEmptyGroup'
      const car = { station: Number(station), lengthM: DEFAULT_WAGON.lengthM }
      return Array.from({ length: Math.min(Number(count), MOST_CARS + 1) }, () => car)
    },
  )
  return orNone(read, 'planNoCars')
}

/** "10-12 14:8 15:120m": a range, a track for 8 cars, and one of 120 m. */
export function readTracks(text: string): Read<SortingTrack[]> {
  const most = { items: MOST_TRACKS, code: 'planTooManyTracks' } as const
  const read = readWords<SortingTrack>(
    text.replace(/(?<=\d) m\b/g, 'm'),
    / ?([-:]) ?/g,
    most,
    (word, before) => {
      const [, from, to = from, room, metres] =
        /^(\d+)(?:-(\d+))?(?::(\d+|\d+\.\d+(?=m))(m)?)?$/.exec(word) ?? []
      const [first, last] = [Number(from), Number(to)]
      const isKnown = [first, last].every((number) => trackNumberSchema.safeParse(number).success)
      if (!isKnown || last < first || Number(room) > MOST_TRACK_M) return 'planBadTrack'
      if (before.some(({ number }) => number >= first && number <= last)) return 'planTrackTwice'
      const limit = room === undefined ? {} : metres ? { lengthM: Number(room) } : { cars: Number(room) }
      return Array.from({ length: last - first + 1 }, (_, index) => ({ number: first + index, ...limit }))
    },
  )
  return orNone(read, 'planNoTracks')
}

/** "10+18 11-3". The last move, to a departure track, is no trip of the plan: "DF1-38" is passed over at the end. */
export function readTrips(text: string): Read<Trip[]> {
  const most = { items: MOST_TRIPS, code: 'planTooManyTrips' } as const
  return readWords<Trip>(text.trimEnd().replace(/\bDF\d+.\d+$/i, ''), / ?([-+]) ?/g, most, (word) => {
    const [, track, sign, cars] = /^(\d{1,6})([-+])(\d{1,6})$/.exec(word) ?? []
    return sign ? [{ track: Number(track), couples: sign === '+', cars: Number(cars) }] : 'planBadTrip'
  })
}

export function tripText({ track, couples, cars }: Trip): string {
  return `${track}${couples ? '+' : '-'}${cars}`
}

/** What a car is sorted by. */
export type Bound = Pick<Car, 'station' | 'train'>

export interface Group extends Bound {
  cars: number
}

export function groupsOf(cars: readonly Bound[]): Group[] {
  return runsOf(cars, (ahead, next) => markOf(ahead) !== markOf(next)).map((run) => ({
    station: at(run, 0).station,
    train: at(run, 0).train,
    cars: run.length,
  }))
}

export function trainLetter(train: number): string {
  return String.fromCharCode(65 + train)
}

/** The station, after the train's letter where there are several trains. */
export function markOf({ station, train }: Bound): string {
  return `${train === undefined ? '' : trainLetter(train)}${station}`
}

export function groupText(group: Group): string {
  return group.cars === 1 ? markOf(group) : `${markOf(group)}x${group.cars}`
}

export function trainText(cars: readonly Bound[]): string {
  return groupsOf(cars).map(groupText).join(' ')
}

export function tracksText(tracks: readonly SortingTrack[]): string {
  const room = ({ cars, lengthM }: SortingTrack): string =>
    lengthM !== undefined ? `:${lengthM}m` : cars !== undefined ? `:${cars}` : ''
  return tracks.map((track) => `${track.number}${room(track)}`).join(' ')
}
