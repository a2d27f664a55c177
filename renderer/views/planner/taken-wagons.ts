import { z } from 'zod'
import { destinationKey } from '../../../shared/bills/plan.ts'
import { wagonSchema } from '../../../shared/bills/schemas.ts'
import { areNumbered, placesIn } from '../../../shared/planner/stations.ts'

/** The real wagons that the planner has taken. They are kept between starts, as its form is. */
export const takenSchema = z.object({
  name: z.string(),
  /** Far end first. */
  lines: z.array(z.object({ wagon: wagonSchema, track: z.int().nullable() })),
  /** Null for a bill. */
  standsOn: z.int().nullable(),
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

/** The places that `before` has keep their order, and new ones come last. */
export function orderFor(lines: Taken['lines'], before: Taken['order'] = null): Taken['order'] {
  if (areNumbered(lines)) return null
  const keys = (before ?? []).map(destinationKey)
  const rankOf = (place: string): number => keys.indexOf(destinationKey(place)) + 1 || keys.length + 1
  return placesIn(lines).sort((a, b) => rankOf(a) - rankOf(b))
}
