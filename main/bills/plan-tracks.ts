import { linesOf, markedCutsOf, type BillLine, type MarkedCuts } from '../../shared/bills/lines.ts'
import { destinationKey, sortedLines, stillHolds, trackFinder } from '../../shared/bills/plan.ts'
import type { SortingPlan } from '../../shared/bills/schemas.ts'
import { say, type Message } from '../../shared/message.ts'
import { contentOf } from '../log/bill-queries.ts'
import type { BillVersion } from '../log/entries.ts'
import type { Queries } from '../log/queries.ts'

// Which of a bill's tracks came from the sorting plan, and how they follow it.

type Content = BillVersion['content']

const MOST_NEWS = 20

/** A stored version, with `byPlan` worked out from the bill's history where an earlier release did not store it. */
export function markedContentOf(
  queries: Queries,
  version: number,
): { bill: number; content: Content } | null {
  const found = contentOf(queries, version)
  if (!found || found.content.byPlan) return found
  const history = queries.all<{ seq: number; origin: string }>(
    `SELECT seq, origin FROM bill_versions WHERE bill = ? AND seq <= ? AND origin != 'editor' ORDER BY seq DESC LIMIT 2`,
    found.bill,
    version,
  )
  // Such a release wrote the plan's version straight after the file's, and only filled in what that left open.
  if (history[0]?.origin !== 'plan') return found
  const [sorted = [], read = []] = history.map(({ seq }) =>
    linesOf(contentOf(queries, seq)?.content.cuts ?? []),
  )
  const before = sorted.map((line, place) => ({ ...line, isByPlan: read[place]?.track !== line.track }))
  return { ...found, content: { ...found.content, byPlan: stillByPlan(before, found.content) } }
}

/** For an edit that does not say: the wagons with a destination and a track that only the plan had paired `before`. */
export function stillByPlan(before: readonly BillLine[], { cuts }: MarkedCuts): number[] {
  const pairOf = ({ wagon, track }: BillLine): string => `${track} ${destinationKey(wagon.destination ?? '')}`
  const planned = new Set(before.filter(({ isByPlan }) => isByPlan).map(pairOf))
  for (const line of before) if (!line.isByPlan) planned.delete(pairOf(line))
  return linesOf(cuts).flatMap((line, place) => (planned.has(pairOf(line)) ? place : []))
}

/** For a train that was made up from the plan: the wagons whose track the plan gives. */
export function agreeingWith(plan: SortingPlan, { cuts }: MarkedCuts): number[] {
  const trackFor = trackFinder(plan)
  return linesOf(cuts).flatMap(({ wagon, track }, place) =>
    trackFor(wagon.destination) === track ? place : [],
  )
}

/** The bill as the plan has it, with news of each track that has changed. Null if the plan changes nothing. */
export function followingPlan(content: Content, plan: SortingPlan, fillsIn = true): Content | null {
  const lines = linesOf(content.cuts, content.byPlan)
  const news = new Map<string, Message>()
  const sorted = sortedLines(lines, plan).map((line, place) => {
    const before = lines[place]
    if (!before?.track) return fillsIn ? line : (before ?? line)
    if (line === before) return line
    const params = { destination: line.wagon.destination ?? '', from: before.track }
    news.set(
      destinationKey(params.destination),
      line.track === null
        ? say('billLeftPlan', params)
        : say('billFollowedPlan', { ...params, track: line.track }),
    )
    return line
  })
  if (sorted.every((line, place) => line === lines[place])) return null
  const earlier = (content.news ?? []).filter((each) => stillHolds(each, sorted))
  const all = [...earlier, ...news.values()].slice(-MOST_NEWS)
  return { ...content, ...markedCutsOf(sorted), news: all.length > 0 ? all : undefined }
}
