import type { BillCut } from '../bill.ts'
import type { Message } from '../message.ts'
import { cutsOf, linesOf, withTrack, type BillLine } from './lines.ts'
import type { SortingPlan } from './schemas.ts'
import { plainWords, tidyText } from './text.ts'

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

/**
 * A track that the bill itself gives stands, unless `overrules`. One that came from the plan follows the plan, and is
 * gone when its destination has left it.
 */
export function sortedLines(lines: readonly BillLine[], plan: SortingPlan, overrules = false): BillLine[] {
  const trackFor = trackFinder(plan)
  return lines.map((line) => {
    const planned = trackFor(line.wagon.destination) ?? null
    const follows = line.isByPlan === true || line.track === null || (overrules && planned !== null)
    return follows ? withTrack(line, planned, 'plan') : line
  })
}

/** Null if the plan has nothing to add. */
export function sortedCuts(cuts: readonly BillCut[], plan: SortingPlan): BillCut[] | null {
  const lines = linesOf(cuts)
  const sorted = sortedLines(lines, plan)
  return sorted.some((line, index) => line !== lines[index]) ? cutsOf(sorted) : null
}

/** The names in a typed or pasted list. A name's own comma can be left out, since `destinationKey` drops it too. */
export function destinationsIn(text: string): string[] {
  return text
    .split(/[,;\t\r\n]/)
    .map(tidyText)
    .filter(Boolean)
}

export function withDestination(plan: SortingPlan, name: string, track: number | null): SortingPlan {
  const others = plan.destinations.filter((each) => destinationKey(each.name) !== destinationKey(name))
  return { ...plan, destinations: track === null ? others : [...others, { name, track }] }
}

/** The tracks that the plan names, and that the yard no longer has. */
export function removedTracks(
  { destinations, outOfUse, shed, repair }: SortingPlan,
  known: readonly number[],
): number[] {
  const named = new Set([
    ...destinations.map(({ track }) => track),
    ...outOfUse,
    ...shed,
    ...(repair ? [repair] : []),
  ])
  return [...named].filter((track) => !known.includes(track)).sort((a, b) => a - b)
}

/** The plan with all of one track's destinations given to another. */
export function withTrackMoved(plan: SortingPlan, from: number, track: number): SortingPlan {
  const destinations = plan.destinations.map((each) => (each.track === from ? { ...each, track } : each))
  return { ...plan, destinations }
}

/** False for news of what the plan did to a destination's wagons, once none of them has that track any more. */
export function stillHolds({ code, params }: Message, lines: readonly BillLine[]): boolean {
  if (code !== 'billFollowedPlan' && code !== 'billLeftPlan') return true
  const key = destinationKey(String(params.destination))
  return lines.some(
    ({ wagon, track }) => track === (params.track ?? null) && destinationKey(wagon.destination ?? '') === key,
  )
}
