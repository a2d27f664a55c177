import { z } from 'zod'
import { MOST_WAGONS_AT_HUMP, RANGES } from '../bill.ts'
import { sum } from '../numbers.ts'

export const MOST_CARS = MOST_WAGONS_AT_HUMP
export const MOST_STATION = 999
export const MOST_TRACKS = 40
export const MOST_TRACK_M = 10_000
export const MOST_TRIPS = 5000
export const MOST_TRAINS = 20
export const MOST_TRAIN_CHARS = 40
/** The station of a wagon that belongs to none of the trains, and is left where it stands. */
export const STAYS = 0
export const MOST_COST = 100
export const USUAL_COSTS = { coupling: 4, uncoupling: 1 } as const
export const SEARCH_SECONDS = { least: 0.1, usual: 3, most: 600 } as const

export const trackNumberSchema = z.int().min(RANGES.track.least).max(RANGES.track.most)
export const stationSchema = z.int().min(1).max(MOST_STATION)
const cost = z.int().min(1).max(MOST_COST)

/** What a car is sorted by, and where it starts. */
export const carFields = {
  station: z.int().min(STAYS).max(MOST_STATION),
  /** Left out, it starts on the home track. */
  track: trackNumberSchema.optional(),
  /** Its train's place in `trains`, from 0. */
  train: z
    .int()
    .min(0)
    .max(MOST_TRAINS - 1)
    .optional(),
}

/** Each ends on a track of its own, which the plan chooses unless it is named. */
export const trainsSchema = z
  .array(
    z.strictObject({ name: z.string().min(1).max(MOST_TRAIN_CHARS), track: trackNumberSchema.optional() }),
  )
  .min(1)
  .max(MOST_TRAINS)

export const taskSchema = z.strictObject({
  /** Track by track, and far end first: a track's last stands next to the locomotive. */
  cars: z
    .array(
      z.strictObject({
        ...carFields,
        lengthM: z.number().min(1).max(RANGES.lengthM.most),
        /** The car must not be parted from the next one. */
        staysWithNext: z.literal(true).optional(),
      }),
    )
    .min(1)
    .max(MOST_CARS),
  tracks: z
    .array(
      z.strictObject({
        number: trackNumberSchema,
        /** What it holds. With neither, it has room for the whole train. */
        lengthM: z.number().min(0).max(MOST_TRACK_M).optional(),
        cars: z.int().min(0).max(MOST_TRACK_M).optional(),
      }),
    )
    .min(1)
    .max(MOST_TRACKS),
  /** Where the train stands at the start. */
  home: trackNumberSchema,
  /** Left out, there is one train, which ends on the locomotive. */
  trains: trainsSchema.optional(),
  /** The most cars that the locomotive may hold when it uncouples. */
  pullLimit: z.int().min(1).optional(),
  /** The train is to end with its lowest station next to the locomotive, and not its highest. */
  lowestNext: z.boolean().optional(),
  /** The cars beyond the position to pull out may wait apart from the home track. */
  restWaitsApart: z.boolean().optional(),
  costs: z.strictObject({ coupling: cost, uncoupling: cost }),
})

export const tripsSchema = z
  .array(
    z.strictObject({ track: trackNumberSchema, couples: z.boolean(), cars: z.int().min(1).max(MOST_CARS) }),
  )
  .max(MOST_TRIPS)

export type Task = z.infer<typeof taskSchema>
export type Car = Task['cars'][number]
export type Train = z.infer<typeof trainsSchema>[number]
export type SortingTrack = Task['tracks'][number]
export type Costs = Task['costs']
export type Trip = z.infer<typeof tripsSchema>[number]

export interface Plan {
  trips: Trip[]
  /** The plan works only if the rest of the train waits apart. */
  waitsApart: boolean
}

export interface Tally {
  couplings: number
  uncouplings: number
  cost: number
}

export function tally(trips: readonly Trip[], costs: Costs): Tally {
  const couplings = trips.filter(({ couples }) => couples).length
  const uncouplings = trips.length - couplings
  return { couplings, uncouplings, cost: couplings * costs.coupling + uncouplings * costs.uncoupling }
}

/** One train stands on its home track, with no other wagons in the task. */
export function isPlain({ cars, home, trains }: Task): boolean {
  return !trains && cars.every(({ station, track = home }) => station !== STAYS && track === home)
}

/** The places in the task of the cars that start on a track, far end first. */
export function startingOn({ cars, home }: Pick<Task, 'cars' | 'home'>, number: number): number[] {
  return cars.flatMap(({ track = home }, car) => (track === number ? car : []))
}

/** For each car: its station's place in the finished train, from 0 at the far end. */
export function ranksOf({ cars, lowestNext }: Pick<Task, 'cars' | 'lowestNext'>): number[] {
  const order = [...new Set(cars.map(({ station }) => station))].sort((a, b) => (lowestNext ? b - a : a - b))
  return cars.map(({ station }) => order.indexOf(station))
}

export function isAscending(ranks: readonly number[]): boolean {
  return ranks.every((rank, index) => rank >= (ranks[index - 1] ?? rank))
}

/** Sums of lengths are not exact. */
export const LENGTH_SLACK_M = 1e-6

export function holds(track: SortingTrack, cars: readonly Car[]): boolean {
  return (
    cars.length <= (track.cars ?? Infinity) &&
    sum(cars, ({ lengthM }) => lengthM) <= (track.lengthM ?? Infinity) + LENGTH_SLACK_M
  )
}

/** Splits a list wherever `parts` holds between two neighbours. */
export function runsOf<Item>(items: readonly Item[], parts: (ahead: Item, next: Item) => boolean): Item[][] {
  const runs: Item[][] = []
  for (const [index, item] of items.entries()) {
    const ahead = items[index - 1]
    if (ahead === undefined || parts(ahead, item)) runs.push([])
    runs.at(-1)?.push(item)
  }
  return runs
}

/** A round is the couplings that follow each other, with the uncouplings after them. */
export function roundsOf(trips: readonly Trip[]): Trip[][] {
  return runsOf(trips, (ahead, next) => !ahead.couples && next.couples)
}
