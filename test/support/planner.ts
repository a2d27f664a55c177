import { defaultWagon } from '../../shared/bill.ts'
import { readTracks, readTrips, trainLetter } from '../../shared/planner/notation.ts'
import { readStanding, readTrains, withTracksOf } from '../../shared/planner/standing-notation.ts'
import { USUAL_COSTS } from '../../shared/planner/task.ts'

/** A task from groups such as "4x3 7 2", on tracks that are numbered from `home`. */
export function taskOf(train, tracks, more = {}) {
  const { home = 1 } = more
  return {
    cars: train.split(' ').flatMap((group) => {
      const [station, count = 1] = group.split('x').map(Number)
      return Array.from({ length: count }, () => ({ station, lengthM: 10.5 }))
    }),
    tracks: Array.from({ length: tracks }, (_, index) => ({ number: home + index })),
    home,
    costs: USUAL_COSTS,
    ...more,
  }
}

export const between = (random, least, most) => least + Math.floor(random.uniform() * (most - least + 1))

/** Neighbouring groups are for different stations. */
export function randomTrain(random, groups, stations, mostCars = 1) {
  const train = []
  while (train.length < groups) {
    const station = between(random, 1, stations)
    if (station !== train.at(-1)) train.push(station)
  }
  return train.map((station) => `${station}x${between(random, 1, mostCars)}`).join(' ')
}

/** A budget that does not depend on the machine's speed. */
export function withinStates(most) {
  let states = 0
  // A sweep too small to report its states still counts for something.
  return (more) => (states += more || 10) / most
}

/** The two worked examples of Fei Wang's paper, with its trips as printed. */
export const CASE_1 = {
  train: '4x3 7x3 2x3 7x1 6x5 3x3 1x2 4x3 5x4 7x2 6x3 5x2 2x4',
  home: 10,
  printed:
    '10+18 11-3 12-4 14-2 13-3 12-2 10-4 10+18 11-3 13-3 10-3 13-1 12-5 10-3 14+2 13+7 12+11 11+6 10+12',
}
export const CASE_2 = {
  train: '6x3 7x2 2x3 5x2 1x1 4x5 1x1 3x2 2x3 6x4 3x2 1x3',
  home: 7,
  printed: '7+19 10-5 7-1 9-3 8-3 11-4 8-2 7-7 7+10 11-5 7-3 10-2 11+9 10+7 9+3 8+5 7+8',
}
export const paperTask = ({ train, home }, more = {}) => taskOf(train, 5, { home, pullLimit: 20, ...more })

/** Each with the cost to reach. */
export const KNOWN_CASES = [
  ['case 1', paperTask(CASE_1), 32],
  ['case 2', paperTask(CASE_2), 30],
  ['10 groups on 3 tracks', taskOf('5 2 6 1 4 7 3 2 6 1', 3), 30],
  ['7 groups on 2 tracks', taskOf('3 1 4 2 5 1 3', 2), 22],
  ['13 groups on 4 tracks', taskOf('6 2 8 4 1 7 3 5 2 8 1 6 4', 4), 34],
  ['15 groups on 5 tracks', taskOf('7 4 9 2 6 1 8 3 5 9 2 7 4 1 6', 5), 37],
]

/** The command that works these trips. Each wagon is named by its place, and has its station as its destination. */
export function workPlan(task, trips, { wagon = {}, ...more } = {}) {
  return {
    type: 'workPlan',
    train: 'P',
    cars: task.cars.map(({ station }, place) => ({
      station,
      wagon: { ...defaultWagon(), id: `W${place + 1}`, destination: String(station), ...wagon },
    })),
    home: task.home,
    isStanding: false,
    trips: typeof trips === 'string' ? readTrips(trips).value : trips,
    automatic: true,
    ...more,
  }
}

/** A task from wagons that are written track by track, such as "10: 0 A2 B1 11: A1". */
export function standingTask(standing, tracks, { formOn = '', ...more } = {}) {
  const cars = readStanding(standing).value
  const trains = readTrains(formOn, cars).value
  const listed = withTracksOf(readTracks(tracks).value, [...cars, ...(trains ?? [])])
  return { cars, tracks: listed, home: cars[0].track, trains, costs: USUAL_COSTS, ...more }
}

/** Wagons in random order on tracks from 1 on. With no `trains`, the one train has no letter. */
export function randomStanding(random, { wagons, tracks, stations, trains = 0, staying = 0 }) {
  const marks = Array.from({ length: wagons }, (_, place) => {
    // The first wagons give every train one.
    if (place >= Math.max(1, trains) && random.uniform() < staying) return '0'
    const letter = trains === 0 ? '' : trainLetter(place < trains ? place : between(random, 0, trains - 1))
    return `${letter}${between(random, 1, stations)}`
  })
  const on = (track) =>
    marks
      .filter((_, place) => place % tracks === track)
      .reverse()
      .join(' ')
  return Array.from({ length: tracks }, (_, track) => `${track + 1}: ${on(track)}`).join('\n')
}

/** The command that stands a task's wagons in the yard, and the one that works these trips with them. */
export function standAndWork(task, trips) {
  const cars = task.cars.map(({ station, track, train, lengthM }, place) => ({
    station,
    track,
    train,
    wagon: { ...defaultWagon(), lengthM, id: `W${place + 1}`, destination: String(station) },
  }))
  const tracks = task.tracks.map(({ number }) => ({
    track: number,
    wagons: cars.filter(({ track }) => track === number).map(({ wagon }) => wagon),
  }))
  return [
    { type: 'takeStock', tracks, why: 'Counted' },
    workPlan(task, trips, { cars, trains: task.trains, isStanding: true }),
  ]
}
