import { at } from '../at.ts'
import { say, type Message, type MessageCode, type MessageParams } from '../message.ts'
import { round, sum } from '../numbers.ts'
import { mustPrecede, whyUnfinished } from './check-end.ts'
import { tripText } from './notation.ts'
import { isPlain, STAYS, type Task, type Trip } from './task.ts'

// The checker replays trips car by car. It shares no logic with either way of planning.

/** Where the cars are, by their places in the task. Each list begins at the far end. */
export interface Stand {
  held: number[]
  /** In the order of the task's tracks. */
  tracks: number[][]
  apart: number[]
}

export interface Replay {
  /** At the start, and after each trip that could be made. */
  stands: Stand[]
  /** The first trip that cannot be made. */
  impossible: Message | null
  /** Why the train is not finished after the last trip. */
  unfinished: Message | null
  waitsApart: boolean
}

export interface Verdict extends Replay {
  ok: boolean
  problems: Message[]
}

/** Where the rest may wait apart, a plan that has no need of that is good too. */
export function check(task: Task, trips: readonly Trip[]): Verdict {
  const plain = replay(task, trips, false)
  const apart = isPlain(task) ? replay(task, trips, true) : plain
  const isGood = ({ impossible, unfinished }: Replay): boolean => !impossible && !unfinished
  const isAsFar = apart.stands.length >= plain.stands.length
  const taken = task.restWaitsApart && !isGood(plain) && isAsFar ? apart : plain
  const problem = taken.impossible ?? taken.unfinished
  const reaching = problem && isGood(apart) ? reachForRest(task, trips, plain, apart) : null
  return { ...taken, ok: !problem, problems: [reaching, problem].filter((each) => each !== null) }
}

/**
 * With `waitsApart`, the cars beyond the furthest one for the first station stand aside. After the first trip,
 * couplings on the home track fetch those, until none is left.
 */
export function replay(task: Task, trips: readonly Trip[], waitsApart: boolean): Replay {
  const all = task.cars.map((_, car) => car)
  const isFirstStation = (car: number): boolean => all.every((other) => !mustPrecede(task, other, car))
  const waiting = waitsApart ? all.findIndex(isFirstStation) : 0
  let stand: Stand = {
    held: [],
    tracks: task.tracks.map(({ number }) =>
      all.slice(waiting).filter((car) => (at(task.cars, car).track ?? task.home) === number),
    ),
    apart: all.slice(0, waiting),
  }
  const stands = [stand]
  for (const [index, trip] of trips.entries()) {
    const after = make(task, stand, trip, index + 1)
    if ('code' in after) return { stands, impossible: after, unfinished: null, waitsApart }
    stands.push((stand = after))
  }
  return { stands, impossible: null, unfinished: whyUnfinished(task, stand), waitsApart }
}

function areTied({ cars }: Task, car: number | undefined, next: number | undefined): boolean {
  return car !== undefined && next === car + 1 && at(cars, car).staysWithNext === true
}

/** A car of no train may move only if a train's car starts beyond it. */
function mayMove({ cars, home }: Task, car: number): boolean {
  const own = at(cars, car).track ?? home
  return cars.slice(0, car + 1).some(({ station, track = home }) => station !== STAYS && track === own)
}

function make(task: Task, stand: Stand, trip: Trip, number: number): Stand | Message {
  const cannot = (code: MessageCode, params: MessageParams = {}): Message =>
    say(code, { number, trip: tripText(trip), track: trip.track, ...params })
  const index = task.tracks.findIndex((track) => track.number === trip.track)
  if (index < 0) return cannot('tripUnknownTrack')
  if (trip.cars < 1) return cannot('tripMovesNothing')
  const { held, apart } = stand
  const standing = at(stand.tracks, index)
  const withTrack = (cars: number[]): number[][] =>
    stand.tracks.map((each, other) => (other === index ? cars : each))

  if (trip.couples) {
    const isFromApart = trip.track === task.home && number > 1 && apart.length > 0
    const from = isFromApart ? apart : standing
    if (trip.cars > from.length)
      return cannot(isFromApart ? 'tripTooFewApart' : 'tripTooFewOnTrack', { has: from.length })
    const [left, taken] = [from.slice(0, -trip.cars), from.slice(-trip.cars)]
    if (areTied(task, left.at(-1), taken[0])) return cannot('tripPartsGroup')
    if (!mayMove(task, at(taken, 0))) return cannot('tripMovesOther')
    return {
      ...stand,
      held: [...taken, ...held],
      ...(isFromApart ? { apart: left } : { tracks: withTrack(left) }),
    }
  }

  if (trip.cars > held.length) return cannot('tripTooFewHeld', { has: held.length })
  if (held.length > (task.pullLimit ?? Infinity))
    return cannot('tripPastPullLimit', { has: held.length, most: task.pullLimit ?? 0 })
  if (areTied(task, held[trip.cars - 1], held[trip.cars])) return cannot('tripPartsGroup')
  const filled = [...standing, ...held.slice(0, trip.cars)]
  const { cars: mostCars = Infinity, lengthM: mostM = Infinity } = at(task.tracks, index)
  const lengthM = round(
    sum(filled, (car) => at(task.cars, car).lengthM),
    6,
  )
  if (filled.length > mostCars) return cannot('tripPastTrackCars', { has: filled.length, most: mostCars })
  if (lengthM > mostM) return cannot('tripPastTrackLength', { has: round(lengthM, 2), most: mostM })
  return { held: held.slice(trip.cars), tracks: withTrack(filled), apart }
}

/** The plan would work if the rest waited apart, so one of its couplings is meant for cars that it cannot reach. */
function reachForRest(task: Task, trips: readonly Trip[], plain: Replay, apart: Replay): Message | null {
  const index =
    apart.stands.findIndex(({ held }, step) => String(held) !== String(plain.stands[step]?.held)) - 1
  const [trip, before] = [trips[index], apart.stands[index]]
  if (!trip || !before) return null
  const inTheWay = at(
    before.tracks,
    task.tracks.findIndex(({ number }) => number === task.home),
  ).length
  return say('tripReachesBehind', {
    number: index + 1,
    trip: tripText(trip),
    track: task.home,
    cars: inTheWay,
  })
}
