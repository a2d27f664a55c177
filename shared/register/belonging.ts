import { destinationKey, trackFinder } from '../bills/plan.ts'
import type { SortingPlan } from '../bills/schemas.ts'
import { numberOf } from './numbers.ts'
import type { Registered } from './register.ts'

// Where wagons belong, and which of them the register has twice.

/** Null where nothing says so. A bill's own track stands against the plan, as it does at the hump. */
export function homeFinder(
  plan: SortingPlan,
): (of: Pick<Registered, 'wagon' | 'billedFor'>) => number | null {
  const planned = trackFinder(plan)
  return ({ wagon, billedFor }) =>
    (wagon.defect === undefined ? undefined : plan.repair) ?? billedFor ?? planned(wagon.destination) ?? null
}

/** The destination that most of the wagons have. */
export function mainDestination(wagons: readonly Pick<Registered, 'wagon'>[]): string | null {
  const counts = new Map<string, number>()
  for (const { wagon } of wagons)
    if (wagon.destination !== null) counts.set(wagon.destination, (counts.get(wagon.destination) ?? 0) + 1)
  const names = [...counts.keys()]
  const countOf = (name: string): number =>
    names.reduce((all, other) => all + (isSameDestination(name, other) ? (counts.get(other) ?? 0) : 0), 0)
  return names.length > 1 ? (names.sort((a, b) => countOf(b) - countOf(a))[0] ?? null) : (names[0] ?? null)
}

export function isSameDestination(a: string | null, b: string | null): boolean {
  return a === b || (a !== null && b !== null && destinationKey(a) === destinationKey(b))
}

type Counted = Pick<Registered, 'wagon' | 'place' | 'batch'>

/**
 * Each pair is one wagon that has come again while the register had it. Two of one train with the same number are
 * two wagons, since the axles of both are counted.
 */
export function doublesIn<Each extends Counted>(wagons: readonly Each[]): [earlier: Each, later: Each][] {
  const seen = new Map<string, Each>()
  const pairs: [Each, Each][] = []
  for (const each of wagons) {
    const number = numberOf(each.wagon)
    const other = number === null ? undefined : seen.get(number)
    if (!other || other.batch === each.batch) {
      if (number !== null) seen.set(number, each)
      continue
    }
    const isLater =
      (each.place === 'hump') === (other.place === 'hump') ? each.batch > other.batch : each.place === 'hump'
    pairs.push(isLater ? [other, each] : [each, other])
    if (isLater && number !== null) seen.set(number, each)
  }
  return pairs
}
