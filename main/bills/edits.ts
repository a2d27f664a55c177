import { wagonsOf } from '../../shared/bill.ts'
import { doubtsAbout } from '../../shared/bills/doubts.ts'
import { linesOf, markedCutsOf, type MarkedCuts } from '../../shared/bills/lines.ts'
import { isSame, merged, type Draft } from '../../shared/bills/merge.ts'
import { sortedLines } from '../../shared/bills/plan.ts'
import type { SortingPlan } from '../../shared/bills/schemas.ts'
import { say, type Message } from '../../shared/message.ts'
import type { BillVersion } from '../log/entries.ts'

export type Edit = MarkedCuts & { train: string }
type Content = BillVersion['content']

/** What was said of a bill's file may no longer hold after an edit, so the wagons are looked over anew. */
export function contentAfter(edit: Edit, ...news: Message[]): Content {
  const warnings = doubtsAbout(wagonsOf(edit)).map(({ kind, index, params }) =>
    say(`wagon${kind}`, { place: index + 1, ...params }),
  )
  return { ...edit, warnings, ...(news.length > 0 && { news }) }
}

/** An edit of `base`, joined with what has made `latest` of it meanwhile. */
export function joined(base: Edit, edit: Edit, latest: Content, plan: SortingPlan): Content {
  // With the plan applied to all three, a track that has only followed the plan is nobody's change.
  const asDraft = ({ train, cuts, byPlan }: Edit): Draft => ({
    train,
    lines: sortedLines(linesOf(cuts, byPlan), plan),
  })
  const [before, theirs] = [asDraft(base), asDraft(latest)]
  const { train, lines, hasClash } = merged(before, asDraft(edit), theirs)
  const news = isSame(before, theirs)
    ? (latest.news ?? [])
    : [say(hasClash ? 'billEditsClashed' : 'billEditsJoined')]
  return contentAfter({ train, ...markedCutsOf(lines) }, ...news)
}
