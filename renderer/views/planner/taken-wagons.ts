import { z } from 'zod'
import { destinationKey } from '../../../shared/bills/plan.ts'
import { wagonSchema } from '../../../shared/bills/schemas.ts'
import { carsIn, type Standing } from '../../../shared/planner/from-register.ts'
import { areNumbered, carsOf, placesIn } from '../../../shared/planner/stations.ts'
import type { Car } from '../../../shared/planner/task.ts'

/** The real wagons that the planner has taken. They are kept between starts, as its form is. */
export const takenSchema = z.object({
  name: z.string(),
  /** Far end first. */
  lines: z.array(z.object({ wagon: wagonSchema, track: z.int().nullable() })),
  /** Null for a bill, and where `trains` is given. */
  standsOn: z.int().nullable(),
  /** For wagons from the register. Each line's track is then where it stands. */
  trains: z.array(z.object({ name: z.string(), stations: z.array(z.string()) })).optional(),
  /** With `trains`, for each line: its train's place among them, or null if it stays. */
  trainOf: z.array(z.int().nullable()).optional(),
  /** The time tells the bill from one with the same number in another log. */
  bill: z.object({ bill: z.int(), version: z.int(), cameAtMs: z.number() }).optional(),
  /** The names of stations 1, 2 and so on. Null where the wagons are marked with numbers. */
  order: z.array(z.string()).nullable(),
  /** The bill has been changed since it was first taken. */
  hasFollowed: z.boolean().optional(),
  /** The user has said that the typed train is these wagons, with other stations. */
  isRenumbered: z.boolean().optional(),
})

export type Taken = z.infer<typeof takenSchema>

export function standingIn({ lines, trains, trainOf = [] }: Taken): Standing | null {
  const wagons = lines.map(({ wagon, track }, line) => ({
    wagon,
    track: track ?? 0,
    train: trainOf[line] ?? null,
  }))
  return trains ? { trains, wagons } : null
}

export function carsTaken(taken: Taken): Car[] {
  const standing = standingIn(taken)
  return standing ? carsIn(standing) : carsOf(taken.lines, taken.order)
}

/** For each line: the track that its wagon stood on when it was taken. Null for a bill. */
export function tracksTaken({ lines, trains, standsOn }: Taken): (number | null)[] {
  return lines.map(({ track }) => (trains ? track : standsOn))
}

/** The places that `before` has keep their order, and new ones come last. */
export function orderFor(lines: Taken['lines'], before: Taken['order'] = null): Taken['order'] {
  if (areNumbered(lines)) return null
  const keys = (before ?? []).map(destinationKey)
  const rankOf = (place: string): number => keys.indexOf(destinationKey(place)) + 1 || keys.length + 1
  return placesIn(lines).sort((a, b) => rankOf(a) - rankOf(b))
}
