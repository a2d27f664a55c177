import type { BillCut } from '../bill.ts'
import { cutsOf, linesOf, withTracks, type BillLine } from './lines.ts'
import type { SortingPlan } from './schemas.ts'
import { plainWords } from './text.ts'

/** "LULEÅ" and "Luleå" are one destination. */
export function destinationKey(name: string): string {
  return plainWords(name) || name
}

export function trackFinder({
  destinations,
}: SortingPlan): (destination: string | null) => number | undefined {
  const tracks = new Map(destinations.map(({ name, track }) => [destinationKey(name), track]))
  return (destination) => (destination === null ? undefined : tracks.get(destinationKey(destination)))
}

/** A track that the bill itself gives stands, unless `overrules`. */
export function sortedLines(lines: readonly BillLine[], plan: SortingPlan, overrules = false): BillLine[] {
  const trackFor = trackFinder(plan)
  return withTracks(lines, ({ track, wagon }) =>
    track === null || overrules ? trackFor(wagon.destination) : undefined,
  )
}

/** Null if the plan has nothing to add. */
export function sortedCuts(cuts: readonly BillCut[], plan: SortingPlan): BillCut[] | null {
  const lines = linesOf(cuts)
  const sorted = sortedLines(lines, plan)
  return sorted.some((line, index) => line !== lines[index]) ? cutsOf(sorted) : null
}

export function withDestination(plan: SortingPlan, name: string, track: number | null): SortingPlan {
  const others = plan.destinations.filter((each) => destinationKey(each.name) !== destinationKey(name))
  return { ...plan, destinations: track === null ? others : [...others, { name, track }] }
}
