import { at } from '../at.ts'
import { DEFAULT_WAGON } from '../bill.ts'
import { orNone, readTrain, readWords, trainLetter, trainText, type Read } from './notation.ts'
import {
  MOST_CARS,
  MOST_STATION,
  MOST_TRAINS,
  runsOf,
  STAYS,
  trackNumberSchema,
  type Car,
  type SortingTrack,
  type Train,
} from './task.ts'

// How wagons that stand on several tracks, and the trains that they are for, are written.

/** The text begins with a track and a colon. */
export function isByTrack(text: string): boolean {
  return /^\s*\d+\s*:/.test(text.replace(/#.*/g, ''))
}

function trainIn(letter: string): number | null {
  const train = letter.toUpperCase().charCodeAt(0) - 65
  return train < MOST_TRAINS ? train : null
}

/** A train's groups, or those of each track: "10: 0x4 A2x3 B1 11: A1", where a letter is a train and 0 stays. */
export function readStanding(text: string): Read<Car[]> {
  if (!isByTrack(text)) return readTrain(text)
  const tracks: number[] = []
  const read = readWords<Car>(
    text.replace(/[^\S\r\n]*:/g, ': '),
    / ?([xX×*]) ?/g,
    { items: MOST_CARS, code: 'planTooManyCars' },
    (word) => {
      if (word.endsWith(':')) {
        const track = /^\d+:$/.test(word) ? trackNumberSchema.safeParse(parseInt(word)).data : undefined
        if (track === undefined) return 'planBadTrack'
        if (tracks.includes(track)) return 'planTrackTwice'
        tracks.push(track)
        return []
      }
      const [, letter, station, count = '1'] = /^([a-z])?(\d+)(?:[x×*](\d+))?$/i.exec(word) ?? []
      const train = letter === undefined ? undefined : trainIn(letter)
      if (station === undefined || train === null) return 'planBadStandingGroup'
      if (Number(station) > MOST_STATION || (letter && Number(station) === STAYS)) return 'planBadStation'
      if (Number(count) < 1) return 'planEmptyGroup'
      const car = { station: Number(station), lengthM: DEFAULT_WAGON.lengthM, track: tracks.at(-1), train }
      return Array.from({ length: Math.min(Number(count), MOST_CARS + 1) }, () => car)
    },
  )
  return orNone(read, 'planNoCars')
}

/** What `readStanding` reads. */
export function standingText(cars: readonly Car[]): string {
  return runsOf(cars, (ahead, next) => ahead.track !== next.track)
    .map((run) => {
      const { track } = at(run, 0)
      return track === undefined ? trainText(run) : `${track}: ${trainText(run)}`
    })
    .join('\n')
}

/**
 * The trains that the cars are for, with the tracks that a text such as "A=12 B=13" names for them. Undefined where
 * no car has a letter, so that the one train ends on the locomotive.
 */
export function readTrains(
  text: string,
  cars: readonly Car[],
  names: readonly string[] = [],
): Read<Train[] | undefined> {
  const count = Math.max(...cars.map(({ train = -1 }) => train)) + 1
  const most = { items: MOST_TRAINS, code: 'planTooManyTrains' } as const
  const read = readWords<{ train: number; track: number }>(text, / ?(=) ?/g, most, (word, before) => {
    const [, letter, number] = /^([a-z])=(\d+)$/i.exec(word) ?? []
    const [train, track] = [letter ? trainIn(letter) : null, trackNumberSchema.safeParse(Number(number)).data]
    const isKnown = train !== null && train < count && before.every((each) => each.train !== train)
    return isKnown && track !== undefined ? [{ train, track }] : 'planBadFormingTrack'
  })
  if ('problem' in read) return read
  const trains = Array.from({ length: count }, (_, index) => ({
    name: names[index] || trainLetter(index),
    track: read.value.find(({ train }) => train === index)?.track,
  }))
  return { value: count > 0 ? trains : undefined }
}

/** A track that wagons start on, or that a train is to be formed on, need not be listed too. */
export function withTracksOf(
  listed: readonly SortingTrack[],
  users: readonly { track?: number }[],
): SortingTrack[] {
  const named = new Set(users.flatMap(({ track }) => track ?? []))
  const unlisted = [...named].filter((track) => listed.every(({ number }) => number !== track))
  return [...unlisted.map((number) => ({ number })), ...listed]
}
